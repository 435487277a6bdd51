//! Random rule sets give the tokens that flex gives. Each is a start condition of one scanner.

use std::fmt::Write;
use std::path::Path;
use std::process::Command;

use rlex::spec::ConditionId;

use crate::random::Random;
use crate::walker::{analysed, scan};

const SETS: usize = 150;
#[rustfmt::skip]
const ATOMS: &[&str] = &[
    "a", "b", "K", "\\n", ".", "\"ab\"", "\"\"", "\\x41", "\\142", "\\-", "{D}", "{E}", "[ab]", "[^a]", "[a-k]",
    "[^A-K]", "[A-k]", "[@-B]", "[_-{]", "[]-]", "[[:upper:]]", "[^[:lower:]]", "[[:^alpha:]]", "[[:punct:]]",
    "[[:space:]a]", "[a-z]{-}[b]", "[^a]{-}[\\nK]{+}[_]",
];

#[test]
fn random_rule_sets() {
    if ["flex", "cc"].iter().any(|tool| Command::new(tool).arg("--version").output().is_err()) {
        assert!(std::env::var_os("CI").is_none(), "flex and cc are needed");
        return eprintln!("skipped: flex or cc is missing");
    }
    let mut random = Random(1);
    let input =
        random.text(&["a", "a", "b", "A", "B", "k", "K", "z", "_", "-", "]", " ", "\n"], 200);
    let (mut text, mut rules, mut count) =
        (String::from("%option noyywrap\nD a|bK\nE {D}+_?\n"), String::new(), 0);
    for set in 1..=SETS {
        writeln!(text, "%x S{set}").unwrap();
        for _ in 0..=random.below(4) {
            count += 1;
            let (before, after) =
                [("^", ""), ("", "[ab]$"), ("", "[^_]/[ab]"), ("", ""), ("", ""), ("", "")]
                    [random.below(6)];
            let pattern = random.pattern(ATOMS, 3);
            writeln!(rules, "<S{set}>{before}{pattern}{after} show({count});").unwrap();
        }
    }
    text +=
        "%{\n#define show(rule) printf(\"%d:%d \", rule, (int)yyleng)\n#define ECHO show(0)\n%}\n";
    write!(
        text,
        "%%\n{rules}%%\nint main(void) {{ for (int set = 1; set <= {SETS}; set++) {{
            yy_scan_string({input:?}); BEGIN(set); yylex(); puts(\"\"); }} }}\n"
    )
    .unwrap();

    let expected = run_flex(&text);
    assert_eq!(expected.lines().count(), SETS);
    for options in ["", "%option bytes\n"] {
        let analysis = analysed(&format!("{options}{text}"));
        for (set, expected) in (1..).zip(expected.lines()) {
            let matches = scan(&analysis, ConditionId::new(set), input.as_bytes());
            let found: String =
                matches.iter().map(|(rule, length)| format!("{rule}:{length} ")).collect();
            let own: Vec<_> =
                rules.lines().filter(|rule| rule.starts_with(&format!("<S{set}>"))).collect();
            assert_eq!(found, expected, "{own:#?} on {input:?}");
        }
    }
}

fn run_flex(text: &str) -> String {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("patterns-against-flex");
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(folder.join("sets.l"), text).unwrap();
    let run = |command: &mut Command| {
        let output = command.current_dir(&folder).output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    };
    run(Command::new("flex").args(["-w", "sets.l"]));
    run(Command::new("cc").args(["-w", "-o", "sets", "lex.yy.c"]));
    run(&mut Command::new(folder.join("sets")))
}
