//! What the warnings say, and that their advice works.

use yy_common::diagnostic::{Diagnostic, Severity};

use crate::run;

fn conflicts(text: &str, flags: &str) -> Vec<Diagnostic> {
    let mut found = run(text, flags).1;
    found.retain(|one| one.message.contains(" conflict") && one.message.contains(" on "));
    found
}

fn example_count(found: &[Diagnostic]) -> usize {
    found.iter().flat_map(|one| &one.notes).filter(|note| note.contains('•')).count()
}

/// A grammar, words from its first cure, and the grammar with that cure followed.
#[rustfmt::skip]
const CURES: &[(&str, &str, &str)] = &[
    ("%%\ne: e '+' e | 'n';", "`%left '+'` to reduce", "%left '+'\n%%\ne: e '+' e | 'n';"),
    ("%precedence '+'\n%%\ne: e '+' e | 'n';", "make it `%left`", "%left '+'\n%%\ne: e '+' e | 'n';"),
    ("%%\ne: e '+' e | e '*' e | 'n';", "`%left '+'`, `%left '*'`",
        "%left '+'\n%left '*'\n%%\ne: e '+' e | e '*' e | 'n';"),
    ("%left '+'\n%%\ne: e '+' e | '!' e | 'n';", "`%left '!'`: above the line of '+' to shift",
        "%left '+'\n%left '!'\n%%\ne: e '+' e | '!' e | 'n';"),
    ("%%\ns: 'i' s | 'i' s 'e' s | 'x';", "`%precedence 'i'` and below it `%precedence 'e'`",
        "%precedence 'i'\n%precedence 'e'\n%%\ns: 'i' s | 'i' s 'e' s | 'x';"),
    ("%%\ns: 'i' s o | 'x'; o: | 'e' s;", "`%precedence END_OF_O` and below it `%precedence 'e'`",
        "%precedence END_OF_O\n%precedence 'e'\n%%\ns: 'i' s o | 'x'; o: %prec END_OF_O | 'e' s;"),
    ("%%\ns: 'a' { } 'b' 'c' | 'a' 'b' 'd';", "move the action", "%%\ns: 'a' 'b' { } 'c' | 'a' 'b' 'd';"),
    ("%%\ns: { } 'b' 'c' | { } 'b' 'd';", "one empty rule", "%%\ns: m 'b' 'c' | m 'b' 'd'; m: { };"),
    ("%%\ns: o 'x' 'y' | 'x' 'z'; o: | 'p';", "write out the alternatives of `o`",
        "%%\ns: 'x' 'y' | 'p' 'x' 'y' | 'x' 'z';"),
    ("%%\ns: a 'x' 'y' | b 'x' 'z'; a: 'n'; b: 'n';", "one nonterminal for both `a` and `b`",
        "%%\ns: a 'x' 'y' | a 'x' 'z'; a: 'n';"),
    ("%%\ns: 'a' e 'c' | 'a' f 'd' | 'b' f 'c' | 'b' e 'd'; e: 'x'; f: 'x';", "`%define lr.type ielr`",
        "%define lr.type ielr\n%%\ns: 'a' e 'c' | 'a' f 'd' | 'b' f 'c' | 'b' e 'd'; e: 'x'; f: 'x';"),
    ("%define lr.type slr\n%%\ns: l '=' r | r; l: '*' r | 'i'; r: l;", "`%define lr.type lalr`",
        "%define lr.type lalr\n%%\ns: l '=' r | r; l: '*' r | 'i'; r: l;"),
];

#[test]
fn each_kind_of_conflict_gets_a_cure_that_works() {
    for (text, words, cured) in CURES {
        let help = &conflicts(text, "other")[0].help[0];
        assert!(help.contains(words), "{text}\n{help}");
        assert_eq!(help.contains("ielr"), words.contains("ielr"), "{text}\n{help}");
        assert_eq!(run(cured, "other").0.unwrap().tables.conflicts, [], "{cured}");
    }
}

#[test]
fn the_first_few_are_explained_unless_all_are_asked_for() {
    let operators: String = ('a'..='g').map(|operator| format!(" | e '{operator}' e")).collect();
    let text = format!("%%\ne: 'n'{operators};");
    assert_eq!(example_count(&conflicts(&text, "other")), 5);
    assert_eq!(example_count(&conflicts(&text, "counterexamples")), 49);
    assert_eq!(example_count(&conflicts(&text, "none,counterexamples")), 49);
}

#[test]
fn expected_conflicts_are_explained_only_on_request() {
    let text = |count: usize| format!("%expect {count}\n%%\ne: e '+' e | 'n';");
    assert_eq!(run(&text(1), "all").1, []);
    assert_eq!(example_count(&conflicts(&text(0), "other")), 1);
    let asked = conflicts(&text(1), "cex,error=conflicts-sr");
    assert_eq!((example_count(&asked), asked[0].severity), (1, Severity::Warning));
}

#[test]
fn the_advice_to_expect_covers_both_kinds() {
    let found = conflicts("%%\ns: e | 'x' | 'x'; e: e '+' e | 'n';", "other");
    assert!(found[0].help[1].ends_with("`%expect 1` and `%expect-rr 1`"), "{found:#?}");
}

#[test]
fn a_derivation_too_wide_to_draw_is_an_outline() {
    let name = "x".repeat(40);
    let found = conflicts(&format!("%%\n{name}: {name} '+' {name} | 'n';"), "other");
    let nested = format!("\n  └ {name}: {name} '+' {name}\n    └ {name}: {name} • '+' {name}\n");
    assert!(found[0].notes[0].contains(&nested), "{}", found[0].notes[0]);
}
