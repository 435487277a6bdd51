//! What is said about `x*`, lists and `%rule`s: when they are misused, and in every report.

use yy_tests::{Finish, Finished, Scratch};

const HEAD: &str = "%token <i64> N \"number\"\n%rule parens(X) <X>: '(' X ')' { $2 } ;\n";

/// The grammar begins on line 3.
fn run(command: &[&str], grammar: &str) -> Finished {
    let scratch = Scratch::new();
    scratch.write("test.y", format!("{HEAD}{grammar}"));
    scratch.ryacc(command).arg("test.y").finish("")
}

#[rustfmt::skip]
const MISUSED: &[(&str, &[&str])] = &[
    ("%%\ns: parens(N, N);", &["`parens` takes 1 argument, but is given 2", "4:4"]),
    ("%%\ns: separated_list(N);", &["takes 2 arguments", "separated_list(separator, item)"]),
    ("%%\ns: parens();", &["expected an argument"]),
    ("%%\ns: parens(N N);", &["expected `,` or `)`", "a rule of its own"]),
    ("%%\ns: parens(N;", &["expected `,` or `)`"]),
    ("%%\ns: parems(N);", &["there is no `%rule parems`", "did you mean `parens`?"]),
    ("%%\ns: seperated_list(',', N);", &["did you mean `separated_list`?"]),
    ("%%\ns: t(N); t: N;", &["this symbol takes no arguments"]),
    ("%%\ns: parens;", &["`parens` needs arguments", "4:4"]),
    ("%%\ns: parens(parens);", &["`parens` needs arguments", "4:11"]),
    ("%%\ns: parens(exrp); expr: N;", &["undefined symbol `exrp`", "4:11", "`expr`?"]),
    ("%rule f(X, X): X;\n%%\ns: f(N, N);", &["`f` has two parameters `X`", "3:12"]),
    ("%rule f(F): F(N);\n%%\ns: f(N);", &["the parameter `F` takes no arguments"]),
    ("%rule f: N;\n%%\ns: N;", &["needs no `%rule`"]),
    ("%rule parens(Y): Y;\n%%\ns: N;", &["`%rule parens` is defined twice"]),
    ("%%\ns: N; parens: N;", &["`parens` is a `%rule` and a symbol too"]),
    ("%%\ns: N;\nf(X): X;", &["begins `%rule f(`"]),
    ("%start parens\n%%\ns: N;", &["cannot be the start symbol"]),
    ("%start parens(N)\n%%\ns: N;", &["only plain symbols"]),
    ("%type <u8> parens\n%%\ns: N;", &["`%rule parens(X) <Type>:`"]),
    ("%%\ns: N**;", &["`**` after a symbol is ambiguous", "write `*` alone"]),
    ("%%\ns: N?*;", &["`?*` after a symbol is ambiguous"]),
    ("%%\ns: N * N;", &["write `'*'` for the token", "`N*`, with no blank"]),
    ("%%\ns: N[n]?;", &["`N?[n]`"]),
    ("%%\ns: n = N;", &["`symbol[n]`"]),
    ("%%\ns: <n:N> N;", &["`expr[name]`"]),
    ("%%\ns: N ( N N )*;", &["cannot group"]),
    ("%%\ns: option(N);", &["write `x?`"]),
    ("%%\ns: N;\n%inline f(X): X;", &["begins `%rule %inline f(X)`"]),
    ("%rule %inline op: '+';\n%%\ns: N;", &["write `%inline op: ... ;` after the first `%%`"]),
    ("%type <Vec<String>> s\n%%\ns: N*;", &["type clash"]),
    ("%type <Expr> s t\n%%\ns: t*; t: N { f() };", &["type clash"]),
    ("%code { struct Expr; }\n%type <Expr> s\n%%\ns: N;", &["type clash"]),
    ("%%\ns: ( N ',' | s )* N;", &["cannot group", "`pair: a b ;`"]),
    ("%%\ns: N* { $N; };", &["nothing before this action is named `N`"]),
    ("%%\ns: parens(N) { $1; } | parens(';') { $1; };", &["`parens(';')` has no value"]),
    ("%type <i64> s\n%%\ns: N*;", &["gives it `N*`, of type `Vec<i64>`"]),
    ("%rule f(X) <X>: '(' X { $1 };\n%%\ns: f(N);", &["the token `'('` has no value", "3:25"]),
    ("%rule f(X) <&X>: X { &$1 };\n%%\ns: f(N);", &["this borrow needs a lifetime", "3:13"]),
    ("%rule f(X): X | f(X*);\n%%\ns: f(N);", &["the expansion of `f` never ends", "3:19"]),
    ("%rule f(A, B): A | g(parens(A));\n%rule g(X): h(N, X);\n%rule h(A, B): f(B, A);\n%%\ns: g(N);", &["`f` never ends"]),
    ("%define rule.expansion-limit 9\n%%\ns: parens(N);", &["`parens` passes the limit of 9 bytes"]),
];

#[test]
fn each_misuse_gets_one_error() {
    for (grammar, wanted) in MISUSED {
        let finished = run(&["check"], grammar);
        let errors = finished.stderr.lines().filter(|line| line.starts_with("error"));
        assert_eq!(errors.count(), 1, "{grammar}\n{}", finished.stderr);
        finished.ends_with(1, wanted);
    }
}

#[test]
fn a_rule_that_nothing_leads_to_is_a_warning() {
    let finished = run(&["check"], "%rule f(X): parens(X);\n%%\ns: N;");
    finished.ends_with(0, &["`%rule parens` is never used", "`%rule f` is never used"]);
}

#[test]
fn a_separator_may_follow_its_list() {
    for rest in ["','?", "',' '.'", "end; end: %empty | ','"] {
        let grammar = format!("%expect 0\n%%\ns: separated_list(',', parens(N)) {rest};");
        run(&["check"], &grammar).quiet_success();
    }
}

#[test]
fn recursion_that_ends_is_accepted() {
    run(&["check"], "%rule f(A, B): A | '!' f(B, A) | '?' f(parens(N), A);\n%%\ns: f('a', 'b');")
        .success();
}

#[test]
fn huge_expansions_stop_at_the_limit() {
    let link = |n| format!("%rule f{n}(X): f{}(two(X, X));\n", n + 1);
    let doubling: String = (0..60).map(link).collect();
    let nested = |name: &str, n| format!("{}N{}", format!("{name}(").repeat(n), ")".repeat(n));
    for (grammar, culprit) in [
        (doubling + "%rule f60(X): X;\n%rule two(A, B): A B;\n%%\ns: f0(N);", "`f0`"),
        (format!("%rule d(X) <(X, X)>: X;\n%%\ns: {};", nested("d", 60)), "`d`"),
        (format!("%%\ns: {};", nested("parens", 200_000)), "`parens`"),
    ] {
        run(&["check"], &grammar).ends_with(1, &[culprit, "%define rule.expansion-limit N"]);
    }
}

#[test]
fn reports_speak_of_what_is_written() {
    let conflict = run(&["check"], "%%\ns: parens(N)*\n parens(N)*;");
    conflict.ends_with(0, &["conflict", "parens(N)*", "test.y:4:4", "or follow it"]);
    let trailing = run(&["check"], "%%\ns: separated_list(',', parens(N)) {} ','?;");
    trailing.ends_with(0, &["use `separated_nonempty_list`"]);
    let rewritten = run(&["transform", "--left-recursion"], "%%\ns: parens(N+) ';'?;").success();
    assert!(rewritten.starts_with("s -> parens_N_plus opt\n"), "{rewritten}");

    let (scratch, grammar) = (Scratch::new(), "%%\ns: N* ';' \"number\"* parens(N*);");
    scratch.write("test.y", format!("{HEAD}{grammar}"));
    scratch.ryacc(&["-v", "-t", "-o", "test.rs", "test.y"]).finish("").success();
    let report = scratch.read("test.output");
    assert_eq!(
        report.matches("| N* \"number\"\n").count(),
        1,
        "equal uses share their rules: {report}"
    );
    assert!(report.contains("s: N* ';' N* parens(N*)"), "{report}");
    assert!(scratch.read("test.rs").contains("\"parens(N*): '(' N* ')'\""), "the trace");
    for command in [&["explain"][..], &["parse", "--tree", "--tokens", "N ; ( N )"]] {
        assert!(run(command, grammar).success().contains("parens(N*)"), "{command:?}");
    }
}
