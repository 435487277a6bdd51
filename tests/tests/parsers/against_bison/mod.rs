//! Compiled parsers read, reduce and recover as Bison's do.
//!
//! `YY_GRAMMARS` and `YY_SEED` choose a larger or another sample.

mod grammar;

use std::fmt::Write;

use grammar::Grammar;
use yy_tests::{Finish, Random, Scratch, has_tools, runtime};

const INPUTS_EACH: usize = 100;

fn setting(name: &str, usual: usize) -> usize {
    std::env::var(name).map_or(usual, |text| text.parse().unwrap())
}

#[test]
fn random_grammars() {
    if !has_tools(&["bison", "gcc"]) {
        return;
    }
    let mut random = Random::new(setting("YY_SEED", 1) as u64);
    let grammars: Vec<_> =
        (0..setting("YY_GRAMMARS", 30)).map(|_| Grammar::new(&mut random)).collect();
    let mut input = String::new();
    for (number, grammar) in grammars.iter().enumerate() {
        (0..INPUTS_EACH)
            .for_each(|_| writeln!(input, "{number} {}", grammar.input(&mut random)).unwrap());
    }
    let (theirs, ours) = (run_bison(&grammars, &input), run_ours(&grammars, &input));
    let runs = input.lines().count();
    assert_eq!((theirs.lines().count(), ours.lines().count()), (runs, runs));

    let (mut clean, mut recovered, mut loops, mut differences) = (0, 0, 0, Vec::new());
    for (run, ((theirs, ours), input)) in
        theirs.lines().zip(ours.lines()).zip(input.lines()).enumerate()
    {
        if theirs.ends_with("loops") {
            loops += 1;
        } else if theirs != ours {
            let text = &grammars[run / INPUTS_EACH].text;
            differences.push(format!("{text}input {input}\nBison {theirs}\nryacc {ours}"));
        } else if theirs.ends_with("accept") {
            *(if theirs.contains("error") { &mut recovered } else { &mut clean }) += 1;
        }
    }
    println!("{runs} runs: {clean} clean, {recovered} recovered, {loops} in which Bison loops");
    if let Some(shortest) = differences.iter().min_by_key(|text| text.len()) {
        panic!("{} runs differ, such as\n{shortest}", differences.len());
    }
    assert!(clean > runs / 20 && recovered > runs / 20 && loops < runs / 3);
}

fn run_bison(grammars: &[Grammar], input: &str) -> String {
    let (scratch, mut parsers, mut cases) = (Scratch::new(), String::new(), String::new());
    for (number, Grammar { text, .. }) in grammars.iter().enumerate() {
        let name = format!("g{number}");
        let head = format!(
            "%define api.prefix {{{name}}}\n%define api.token.prefix {{{name}_}}\n%define parse.trace\n\
             %union {{ unsigned n; unsigned m; }}\n\
             %code {{\n#define {name}lex() lex(&{name}lval.n)\n#define {name}error report\n}}\n"
        );
        scratch.write("test.y", head + text);
        scratch
            .command("bison")
            .args(["-Wnone", "-l", "-o", "test.c", "test.y"])
            .finish("")
            .success();
        // Bison's file-level names all begin so, and several parsers share this file.
        let code = scratch.read("test.c").replace("YYFPRINTF", "TRACE");
        parsers +=
            &code.replace("yy", &format!("yy{number}_")).replace("YY", &format!("YY{number}_"));
        writeln!(cases, "case {number}: {name}debug = 1; return {name}parse();").unwrap();
    }
    scratch.write(
        "parsers.c",
        format!("{parsers}int parse(long n) {{ switch (n) {{ {cases} }} abort(); }}"),
    );
    scratch.write("driver.c", include_str!("driver.c.in"));
    scratch.command("gcc").args(["-w", "-o", "driver", "driver.c"]).finish("").success();
    scratch.command(scratch.path("driver")).finish(input).success()
}

fn run_ours(grammars: &[Grammar], input: &str) -> String {
    let (scratch, mut list) = (Scratch::new(), String::new());
    let mut root = include_str!("driver.rs.in").to_owned();
    for (number, Grammar { text, .. }) in grammars.iter().enumerate() {
        let file = format!("g{number}.rs");
        // So many tokens that the tables are packed.
        let unused = ('一'..).take(if number % 10 == 9 { 4000 } else { 0 });
        let unused: String = unused.map(|letter| format!("%token '{letter}'\n")).collect();
        scratch.write("test.y", format!("%union {{ n: u32, m: Other }}\n{unused}{text}"));
        scratch.ryacc(&["-Wnone", "-o", &file, "test.y"]).finish("").success();
        writeln!(root, "parser!(g{number}, {file:?});").unwrap();
        write!(list, "g{number}::accepts, ").unwrap();
    }
    root += &format!(
        "const PARSERS: &[fn(&mut dyn Iterator<Item = (char, u32)>) -> bool] = &[{list}];"
    );
    scratch.write("driver.rs", root);
    let mut rustc = scratch.command("rustc");
    rustc.args(["--edition=2024", "--cap-lints=allow", "driver.rs", "--extern", runtime()]);
    rustc.finish("").success();
    scratch.command(scratch.path("driver")).finish(input).success()
}
