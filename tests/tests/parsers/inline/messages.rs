//! Misuse of `%inline`, and what is said of a grammar that has it.

use yy_tests::{Finish, Finished, Scratch};

fn run(command: &[&str], grammar: &str, input: &str) -> Finished {
    let scratch = Scratch::new();
    scratch.write("test.y", grammar);
    scratch.ryacc(&[&command[..1], &["test.y"], &command[1..]].concat()).finish(input)
}

fn says_once(grammar: &str, status: i32, phrases: &[&str]) {
    let finished = run(&["check"], grammar, "");
    finished.ends_with(status, phrases);
    assert_eq!(finished.stderr.matches("-->").count(), 1, "{}", finished.stderr);
}

#[test]
fn each_misuse_gets_one_error() {
    for (rest, phrase) in [
        ("%inline N\n%%\ns: N;", "cannot inline `N`: it is a token"),
        ("%inline s\n%%\ns: N;", "cannot inline `s`: it is a start symbol"),
        ("%inline iten\n%%\ns: item; item: N;", "did you mean `item`?"),
        ("%inline N*\n%%\ns: N*;", "cannot inline `N*`: it is recursive"),
        ("%inline N?\n%%\ns: N;", "no rule uses it"),
        ("%inline f\n%rule f(X): X | X f(X);\n%%\ns: f(N);", "`f(N)`: it is recursive"),
        ("%inline\n%%\ns: N;", "names no symbol"),
        ("%inline a\n%%\ns: a; a: N | a N;", "`a: a N` uses `a`"),
        ("%inline a b\n%%\ns: a; a: N | b N; b: a;", "`b: a` uses `a`"),
        ("%inline <i64> a\n%%\ns: a { $1; } N; a: N;", "has no value until the end"),
        ("%inline a\n%%\ns: N a; a: N { $<i64>0; };", "has no place of its own"),
        ("%inline a\n%%\ns: a b; a: N; b: c; c: N { $<i64>0; };", "`a` can lie under this rule"),
        ("%inline a\n%%\ns: N a N b; a: N; b: N { @-2; };", "`a` can lie under this rule"),
        ("%inline a\n%%\ns: a a; a: N { $2 } | '+';", "there is no `$2`"),
    ] {
        says_once(&format!("%token <i64> N\n{rest}"), 1, &[phrase]);
    }
}

#[test]
fn an_explosion_is_bounded() {
    let wide = |count| format!("%inline a\n%%\ns: {}; a: 'x' | 'y';", "a ".repeat(count));
    says_once(&wide(200), 1, &["limit of 10000 rules", "`s: a a", "inline.rule-limit"]);
    says_once(&format!("%define inline.rule-limit 7\n{}", wide(3)), 1, &["limit of 7"]);
    run(&["check"], &format!("%define inline.rule-limit 8\n{}", wide(3)), "").quiet_success();
    let doubling = (0..99).map(|n| format!("%inline a{n}; a{n}: a{0} a{0};\n", n + 1));
    says_once(&format!("%%\ns: a0; a99: 'x';\n{}", String::from_iter(doubling)), 1, &["limit"]);
}

const SUM: &str = "%%\ne: e op e | 'n';\nop: '+' | '*';";

#[test]
fn a_conflict_proposes_inlining_and_is_not_repeated_for_each_copy() {
    says_once(SUM, 0, &["declare `%inline op`", "`%left '+'`"]);
    let inlined = format!("%inline op\n{SUM}");
    says_once(
        &inlined,
        0,
        &["4 shift/reduce conflicts", "test.y:3:4", "is `e: e op e, with op: '+'`"],
    );
    run(&["check"], &format!("%left '+' '*'\n{inlined}"), "").quiet_success();
    let expected = "%expect 4\n%inline op\n%%\ne: e op e %expect 4 | 'n';\nop: '+' | '*';";
    run(&["check"], expected, "").quiet_success();
}

#[test]
fn inlining_removes_the_conflict_of_an_option() {
    let grammar = "%token A B\n%%\ns: A? B ';' | B '=';";
    run(&["check"], grammar, "").ends_with(0, &["as `%inline A?` does"]);
    run(&["check"], &format!("%inline A?\n{grammar}"), "").quiet_success();
}

#[test]
fn a_rule_that_is_never_reduced_is_named_once() {
    let grammar = "%expect-rr 2\n%inline a\n%%\ns: b | c; b: a; c: a; a: 'x' | 'y';";
    says_once(grammar, 0, &["rule `c: a` is never reduced"]);
    let grammar = "%expect-rr 1\n%inline a\n%%\ns: a a; a: %empty | 'x';";
    says_once(grammar, 0, &["`s: a a` is never reduced in 1 of its 4 inlined forms"]);
}

#[test]
fn reports_and_traces_name_the_written_rules() {
    let scratch = Scratch::new();
    scratch.write("test.y", format!("%debug\n%left '+' '*'\n%inline op\n{SUM}"));
    let origin = "e: e op e, with op: '*'";
    scratch.ryacc(&["-v", "test.y"]).finish("").quiet_success();
    assert!(scratch.read("y_tab.rs").contains(origin));
    let report = scratch.read("y.output");
    assert!(report.contains(origin) && !report.contains("useless"), "{report}");
    let trace =
        scratch.ryacc(&["parse", "test.y", "--trace", "--tokens", "n * n"]).finish("").success();
    assert!(trace.contains(origin), "{trace}");
    assert!(scratch.ryacc(&["explain", "test.y"]).finish("").success().contains("`%inline`"));
}
