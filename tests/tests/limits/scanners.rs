//! Patterns, definitions, start conditions and automata.

use crate::{DEEP, nested, numbered, rlex};

#[test]
fn explosive_patterns_are_refused_at_their_rule() {
    for (pattern, option) in [
        ("(a|b)*a(a|b){40}", "dfa-limit"),
        ("((a{1000}){1000}){1000}", "nfa-limit"),
        ("a{10001}", "repeat-limit"),
        (&nested("(", "a", ")", DEEP), "nesting-limit"),
        (&format!("a{}", "?".repeat(1000)), "nesting-limit"),
    ] {
        rlex(&["check"], &format!("%%\nx ;\n{pattern} ;\ny ;\n")).ends_with(1, &["t.l:3:", option]);
    }
}

#[test]
fn definitions_that_loop_or_double_are_refused() {
    rlex(&["check"], "A {B}\nB {A}\n%%\n{A} ;\n").ends_with(1, &["t.l:2:3", "uses itself"]);
    let doubling = format!("D0 a\n{}%%\n{{D60}} ;\n", numbered("D@ {D#}{D#}\n", 60));
    rlex(&["check", "--expansion-limit=20000"], &doubling)
        .ends_with(1, &["t.l:63:1", "expansion-limit"]);
}

#[test]
fn all_work_on_automata_counts_against_one_limit() {
    let classes = (0..300).map(|n| format!("[^\\u{{{:x}}}]a ;\n", 0x100 + 2 * n)).collect();
    let large_sets = "(a?){400}a{400} ;\n".to_owned();
    // Each is far below the limit on its own.
    let contexts = numbered("x#(a|b)+/(a|b){6}a(a|b)* ;\n", 20);
    for rules in [classes, large_sets, contexts] {
        let text = format!("%%\n{rules}");
        rlex(&["check", "--dfa-limit=1000"], &text).ends_with(1, &["t.l:", "dfa-limit"]);
        rlex(&["check"], &text).success();
    }
}

#[test]
fn a_rule_counts_once_for_each_of_its_conditions() {
    let text = format!("{}%%\n{}", numbered("%s C#\n", 99), numbered("a# ;\n", 100));
    rlex(&["check", "--expansion-limit=5000"], &text)
        .ends_with(1, &["t.l:151:1", "expansion-limit"]);
    let lowered = format!("%option expansion-limit=5000\n{text}");
    rlex(&["check", "--expansion-limit=10000"], &lowered).success();
}

#[test]
fn a_raised_nesting_limit_gets_its_stack() {
    let text = format!("%%\n{} ;\n", nested("(a|b", "c", ")?d", 1500));
    rlex(&["check"], &text).ends_with(1, &["t.l:2:1", "nesting-limit"]);
    let text = format!("%%\nb{} ;\n", nested("(", "a", ")+", 20_000));
    for command in ["check", "-t", "explain"] {
        rlex(&[command, "--nesting-limit=40000"], &text).success();
    }
}

#[test]
fn thousands_of_faults_are_shown_in_part_and_listed_whole() {
    let text = format!(
        "{}%%\n{}",
        numbered("known_name_# a\n", 6000),
        numbered("{known_nam_#} ;\n", 6000)
    );
    let json = rlex(&["check", "--json"], &text);
    assert_eq!(json.status, Some(1));
    assert_eq!(json.stdout.matches("unknown definition").count(), 6000);
    rlex(&["check"], &text).ends_with(1, &["did you mean `known_name_0`", "more not shown"]);
}
