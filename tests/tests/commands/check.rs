//! `check`, for people and as JSON.

use serde_json::{Value, json};
use yy_tests::{Finish, Finished, Scratch};

fn parse(finished: &Finished) -> Value {
    assert_eq!(finished.stderr, "");
    serde_json::from_str(&finished.stdout).unwrap()
}

#[test]
fn counts_are_given_whatever_language_the_actions_are_in() {
    let scratch = Scratch::new();
    scratch.write("c.l", "%%\n[a-z]+ { printf(\"%s\", yytext); }\n.|\\n ;\n");
    scratch.write("c.y", "%%\ne : e '+' e { $$ = (int) $1; } | 'n' ;\n");
    assert_eq!(scratch.rlex(&["check", "c.l"]).finish("").quiet_success(), "");
    let scanner = parse(&scratch.rlex(&["check", "c.l", "--json"]).finish(""));
    assert_eq!((&scanner["rules"], &scanner["diagnostics"]), (&json!(2), &json!([])));
    let grammar = parse(&scratch.ryacc(&["check", "c.y", "--json"]).finish(""));
    let counts = ["rules", "states", "shift_reduce", "reduce_reduce"].map(|name| &grammar[name]);
    assert_eq!(counts, [2, 6, 1, 0]);
}

#[test]
fn every_fault_has_its_place() {
    let scratch = Scratch::new();
    scratch.write("bad.l", "digit [0-9]\n%%\né{digt} ;\n<NOWHERE>a ;\n");
    let text = scratch.rlex(&["check", "bad.l"]).finish("");
    text.ends_with(1, &["--> bad.l:3:", "did you mean", "--> bad.l:4:2"]);
    assert!(!text.stderr.contains('\u{1b}'), "colour went into a pipe");

    let finished = scratch.rlex(&["check", "--json", "bad.l"]).finish("");
    let report = parse(&finished);
    assert_eq!((finished.status, &report["states"]), (Some(1), &Value::Null));
    let last = &report["diagnostics"][1];
    assert_eq!(json!([last["severity"], last["line"], last["column"]]), json!(["error", 4, 2]));
}

#[test]
fn a_missing_file_is_still_json() {
    let finished = Scratch::new().ryacc(&["check", "--json", "none.y"]).finish("");
    assert_eq!(finished.status, Some(1));
    assert_eq!(parse(&finished)["diagnostics"][0]["severity"], "error");
}

#[test]
fn warnings_can_be_hidden_or_made_errors() {
    let scratch = Scratch::new();
    scratch.write("w.l", "%%\n.|\\n ;\na ;\n");
    scratch.write("w.y", "%%\ne : e e | 'n' ;\n");
    for (tool, file, category) in
        [("rlex", "w.l", "never-matches"), ("ryacc", "w.y", "conflicts-sr")]
    {
        let check = |flag: &str| scratch.tool(tool, &["check", flag, file]).finish("");
        check("-Wother").ends_with(0, &[&format!("warning[{category}]")]);
        check("-Werror").ends_with(1, &[&format!("error[{category}]")]);
        check(&format!("-Wno-{category}")).quiet_success();
        scratch.tool(tool, &["-Werror", "-o", "w.rs", file]).finish("").ends_with(1, &[category]);
        assert!(!scratch.path("w.rs").exists());
    }
}

#[test]
fn a_definition_on_the_command_line_takes_effect() {
    let scratch = Scratch::with_programs();
    scratch.rlex(&["check", "-Ddfa-limit=1", "shout.l"]).finish("").ends_with(1, &["too large"]);
    scratch
        .ryacc(&["check", "-Dlr.state-limit=2", "calc.y"])
        .finish("")
        .ends_with(1, &["limit of 2"]);
}

#[test]
fn a_refusal_stops_generation_but_not_check() {
    let scratch = Scratch::new();
    scratch.write("x.l", "%option c++\n%%\na ;\n");
    scratch.rlex(&["check", "x.l"]).finish("").ends_with(0, &["warning: option `c++`"]);
    scratch.rlex(&["x.l"]).finish("").ends_with(1, &["error: option `c++`"]);
}

#[test]
fn a_scanner_in_c_shows_that_its_grammar_is_in_c_too() {
    let scratch = Scratch::new();
    scratch.write("c.l", "%%\n[0-9]+ { yylval = atoi(yytext); return NUM; }\n");
    scratch.write("c.y", "%scanner \"c.l\"\n%token NUM\n%%\ne : NUM NUM { $$ = $1 + $2; } ;\n");
    scratch.ryacc(&["check", "c.y"]).finish("").quiet_success();
}

#[test]
fn faults_in_plain_rust_are_those_of_generating() {
    let yywrap = "impl Fields { fn yywrap(&mut self) -> Option<Box<dyn Read>> { None } }";
    let scratch = Scratch::new();
    scratch.write("s.l", "%%\na { let n = 1; return A(n); }\n");
    for (tool, file, text, fault) in [
        ("rlex", "x.l", "%field n: u8\n%%\na BEGIN(NOPE);\n", "`NOPE`"),
        ("rlex", "x.l", "%%\na ;\n%%\nfn yywrap() -> i32 { 1 }\n", "`yywrap`"),
        (
            "rlex",
            "x.l",
            "%token-type &'input str\n%%\na { unput('b'); return yytext; }\n",
            "`unput`",
        ),
        ("rlex", "x.l", "%field n: Option<u8\n%%\na ;\n", "not valid Rust"),
        ("rlex", "x.l", "%field n: u8 = 1 2\n%%\na ;\n", "not valid Rust"),
        ("ryacc", "x.y", "%token <Vec<u8> u8> A\n%%\ns: A;\n", "not valid Rust"),
        ("ryacc", "x.y", "%field n: u8\n%field n: u8\n%%\ns: 'a';\n", "`n`"),
        ("ryacc", "x.y", &format!("%%\ns: 'a';\n%%\n{yywrap}\n"), "has no scanner"),
        ("ryacc", "x.y", "%scanner \"s.l\"\n%token A\n%%\ns: A;\n", "`A` carries no value"),
    ] {
        scratch.write(file, text);
        let checked = scratch.tool(tool, &["check", file]).finish("");
        checked.ends_with(1, &[fault]);
        assert_eq!(checked.stderr, scratch.tool(tool, &[file]).finish("").stderr);
    }
    // Only a grammar could say what is wrong with these tokens.
    scratch.rlex(&["check", "s.l"]).finish("").quiet_success();
}
