//! Expansions, automata, tables and reports.

use crate::{DEEP, nested, numbered, run, ryacc};

#[test]
fn rules_that_loop_or_double_are_refused() {
    let doubling = numbered("%rule f@(X): f#(p(X, X));\n", 60);
    let inlined = numbered("a@: a# a#;\n", 60);
    for (text, phrase) in [
        ("%rule f(X): X | f(X*);\n%%\ns: f('a');".to_owned(), "never"),
        (
            format!("%rule p(X, Y): X Y;\n%rule f0(X): X;\n{doubling}%%\ns: f60('a');"),
            "rule.expansion-limit",
        ),
        (
            format!("%rule f(X): X;\n%%\ns: {};", nested("f(", "'a'", ")", DEEP / 10)),
            "rule.expansion-limit",
        ),
        (
            format!("{}%%\ns: a60; a0: 'a';\n{inlined}", numbered("%inline a#\n", 61)),
            "inline.rule-limit",
        ),
    ] {
        ryacc(&["check"], &text).ends_with(1, &["t.y:", phrase]);
    }
}

#[test]
fn the_rule_that_is_one_too_many_is_named() {
    let bars = format!("%%\ns: {};\n", "|".repeat(DEEP));
    ryacc(&["check"], &bars).ends_with(1, &["t.y:2:100003", "rule.count-limit"]);
    ryacc(&["check", "-Drule.count-limit=2"], "%%\ns: {} {} {} 'a';\n").ends_with(1, &["t.y:2:10"]);
    for (name, text) in [("t.y", "%%\ns: 'a' | 'b'\n | 'c';\n"), ("g.txt", "S -> a\n | b\n | c\n")]
    {
        let limited = |limit| run("ryacc", &["check", limit], name, text);
        limited("-Drule.count-limit=2").ends_with(1, &[&format!("{name}:3:4"), "than 2 rules"]);
        limited("-Drule.count-limit=3").success();
    }
}

#[test]
fn an_exponential_automaton_is_refused_under_every_method() {
    let rule = |own| {
        let others = (0..20).filter(|&n| n != own).map(|n| format!("T{n} a{own} | "));
        format!("a{own}: {}U{own};\n", String::from_iter(others))
    };
    let rules: String = (0..20).map(rule).collect();
    let text = format!("{}%%\n{}{rules}", numbered("%token T# U#\n", 20), numbered("s: a#;\n", 20));
    for method in ["lalr", "ielr", "lr1", "slr", "lr0", "ll1"] {
        ryacc(&["check", "--method", method, "-Dlr.state-limit=500"], &text)
            .ends_with(1, &["t.y:", "lr.state-limit"]);
    }
}

#[test]
fn states_times_tokens_count_against_the_limit() {
    let text =
        format!("{}%%\ns: | s x;\n{}", numbered("%token T#\n", 400), numbered("x: T#;\n", 400));
    let check = |method| ryacc(&["check", "--method", method, "-Dlr.state-limit=1000"], &text);
    // Default reductions keep this table small, and a canonical parser has none.
    check("lalr").success();
    check("lr1").ends_with(1, &["t.y:", "lr.state-limit"]);
}

#[test]
fn a_report_that_would_be_huge_is_refused_before_it_is_made() {
    let rule = |length| format!("%%\ns: 'b' | t;\nt: {};\n", "'a' ".repeat(length));
    for command in [&["check", "-v"][..], &["-g"], &["explain"], &["explain", "--json"]] {
        ryacc(command, &rule(10_000)).ends_with(1, &["t.y:3:4", "report.size-limit"]);
        let limited = |limit| ryacc(&[command, &[limit]].concat(), &rule(50));
        limited("-Dreport.size-limit=5000").ends_with(1, &["t.y:3:4", "limit is 5000"]);
        limited("-Dreport.size-limit=50000").success();
    }
}

#[test]
fn brackets_in_a_textbook_grammar_are_only_symbols() {
    let text = format!("S -> {}\n", nested("(", "a", ")", DEEP / 10));
    run("ryacc", &["check", "-Dlr.state-limit=1000"], "g.txt", &text)
        .ends_with(1, &["g.txt:1:6", "lr.state-limit"]);
}
