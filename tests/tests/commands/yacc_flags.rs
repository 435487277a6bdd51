//! The flags of yacc and Bison, and the reports that they ask for.

use yy_tests::{Finish, Scratch};

const GRAMMAR: &str = r#"%token NUM "number" UNUSED IF
%left '+'
%right '^'
%nonassoc '<'
%%
s: e o | IF a | IF b;
a: '"';
b: '"';
o: %empty | ';';
e: e '+' e | e '<' e | e '^' e | e '*' e | NUM;
u: NUM;
"#;

fn scratch() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("g.y", GRAMMAR);
    scratch
}

fn files_written(flags: &str, declarations: &str) -> String {
    let scratch = Scratch::new();
    scratch.write("g.y", format!("{declarations}\n{GRAMMAR}"));
    scratch.ryacc(&[]).args(flags.split_whitespace()).arg("g.y").finish("").success();
    let entries = std::fs::read_dir(scratch.path("")).unwrap();
    let mut names: Vec<_> =
        entries.map(|e| e.unwrap().file_name().into_string().unwrap()).collect();
    names.retain(|name| name != "g.y");
    names.sort();
    names.join(" ")
}

#[test]
fn outputs_are_named_as_bison_names_them() {
    for (flags, declarations, files) in [
        ("-dly -p zz --defines=x.h -Hx.h -k --color=never", "", "y_tab.rs"),
        ("-dvv", "", "y.output y_tab.rs"),
        ("", "%verbose", "y.output y_tab.rs"),
        ("--report=none", "%verbose", "y_tab.rs"),
        ("-vbcalc", "%file-prefix \"other\"", "calc.output calc_tab.rs"),
        ("-vg -ocalc.tab.rs", "", "calc.gv calc.output calc.tab.rs"),
        ("-v -b p --output q.rs", "", "q.output q.rs"),
        ("-vgpicture.dot --report-file=states", "", "picture.dot states y_tab.rs"),
        ("-r all -o -", "", "y.output"),
        ("check", "%verbose", ""),
        ("check -v --graph", "", "y.gv y.output"),
    ] {
        assert_eq!(files_written(flags, declarations), files, "{flags} with {declarations:?}");
    }
}

#[test]
fn what_cannot_be_done_is_refused() {
    let scratch = scratch();
    for (flag, phrase) in [
        ("-Slalr1.cc", "ryacc writes Rust"),
        ("--xml", "use `-v`"),
        ("--report=itemsest", "itemset"),
        ("--method=glr", "lalr"),
    ] {
        scratch.ryacc(&[flag, "g.y"]).finish("").ends_with(2, &[phrase]);
    }
    scratch.ryacc(&["--report-file=g.y", "g.y"]).finish("").ends_with(1, &["overwrite the input"]);
    assert_eq!(scratch.read("g.y"), GRAMMAR);
}

#[test]
fn the_method_and_tracing_reach_the_code() {
    let scratch = Scratch::new();
    scratch.write("g.y", "%%\ns: l '=' r | r;\nl: '*' r | 'x';\nr: l;\n");
    let run = |flags: &[&str]| scratch.ryacc(flags).args(["-o-", "g.y"]).finish("");
    assert_eq!(run(&["-t"]).success(), run(&["-Dparse.trace"]).success());
    assert_ne!(run(&["-t"]).success(), run(&[]).quiet_success());
    run(&["--method", "slr"]).ends_with(0, &["shift/reduce"]);

    let builder = ryacc::Builder::new(scratch.path("g.y")).out_dir(scratch.path("out"));
    let fault = |method| builder.clone().method(method).warnings("error").build().unwrap_err();
    assert!(fault("slr").to_string().contains("shift/reduce"));
    assert!(fault("glr").to_string().contains("there is no method `glr`"));
}

#[test]
fn the_reports_are_written_even_if_expect_is_unmet() {
    let scratch = Scratch::new();
    scratch.write("g.y", format!("%expect 0\n{GRAMMAR}"));
    scratch.ryacc(&["-vg", "g.y"]).finish("").ends_with(1, &[]);
    assert!(!scratch.path("y_tab.rs").exists());
    assert!(scratch.read("y.output").contains("    $end      [reduce using rule 5 (b)]\n"));
    let graph = scratch.read("y.gv");
    assert!(graph.contains(r#"2 -> 5 [style=solid, label="'\"'"]"#), "{graph}");
    assert!(graph.contains(r#"5 -> "5R5d" [label="$end"]"#), "{graph}");
}

#[test]
fn the_description_is_bisons() {
    if !yy_tests::has_tools(&["bison"]) {
        return;
    }
    let scratch = scratch();
    for flag in ["-v", "--report=itemset", "--report=lookahead,solved"] {
        let mut bison = scratch.command("bison");
        bison.env("LC_ALL", "C.UTF-8").args([flag, "g.y"]).finish("").success();
        scratch.ryacc(&["check", flag, "g.y"]).finish("").success();
        // Bison's choice of characters depends on the locales that are installed.
        let read = |file| scratch.read(file).replace('•', ".").replace('ε', "%empty");
        assert_eq!(read("y.output"), read("g.output"), "{flag}");
    }
}
