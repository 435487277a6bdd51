use crate::{BOTH, FACTOR, RECURSION, transformed};

#[test]
fn classic_exercises_get_the_classic_answers() {
    for (text, goals, expected) in [
        (
            "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id",
            BOTH,
            "E -> T E'\nE' -> + T E' | ε\nT -> F T'\nT' -> * F T' | ε\nF -> ( E ) | id\n",
        ),
        (
            "S -> Aa | b, A -> Ac | Sd | ε",
            RECURSION,
            "S -> A a | b\nA -> b d A' | A'\nA' -> c A' | a d A' | ε\n",
        ),
        ("S -> iEtS | iEtSeS | a\nE -> b", FACTOR, "S -> i E t S S' | a\nS' -> e S | ε\nE -> b\n"),
        ("A -> BAc | d\nB -> b | ε", RECURSION, "A -> B' A c A' | d A'\nA' -> c A' | ε\nB' -> b\n"),
        ("A -> B | a\nB -> A | b", RECURSION, "A -> B | a\nB -> a | b\n"),
        ("E -> E a | E'\nE' -> b", BOTH, "E -> E' E''\nE'' -> a E'' | ε\nE' -> b\n"),
    ] {
        assert_eq!(transformed(text, goals).as_deref(), Ok(expected));
    }
}

#[test]
fn yacc_symbols_are_quoted_only_where_needed() {
    for (text, expected) in [
        (
            "%token x eps\n%start s\n%%\nt: x 'x' 't' eps; s: t {} '|' '\\n' \"<=\" '\\'' ';';",
            "s -> t '|' \\n <= \"'\" ;\nt -> x \"'x'\" 't' 'eps'\n",
        ),
        ("%token NUM id\n%%\ns: NUM | id | '+';", "s -> 'NUM' | id | +\n"),
        ("%%\ns: t ';'; t: 'a' ';';", "s -> t ';'\nt -> a ';'\n"),
        ("%%\ns: aB; aB: 'x';", "<s> -> <aB>\n<aB> -> 'x'\n"),
    ] {
        assert_eq!(transformed(text, BOTH).as_deref(), Ok(expected));
    }
}

#[test]
fn what_cannot_be_rewritten_is_refused() {
    assert!(transformed("S -> S a", BOTH).unwrap_err().contains("derives no sentence"));
    let doubling: String = (1..40).map(|n| format!("A{n} -> A{0} a | A{0} b\n", n - 1)).collect();
    let text = format!("A0 -> A39 c | d\n{doubling}");
    assert!(transformed(&text, RECURSION).unwrap_err().contains("outgrows its limit"));
}
