//! Bad and doubtful files, each with all that is said about it.

use ryacc::analysis::analyse;
use ryacc::spec::Overrides;
use yy_common::diagnostic::Diagnostics;
use yy_common::source::Source;

use super::run;

#[rustfmt::skip]
const CASES: &[(&str, &[&str])] = &[
    ("", &["Error 1:1 the file has no `%%`"]),
    ("%%\n", &["Error 1:1 the grammar has no rules"]),
    ("s: 'a';\n%%\nfn main() {}", &["Error 1:1 a rule before the first `%%`"]),
    ("%{ x\n%%\ns: ;", &["Error 1:1 this `%{` is never closed"]),
    ("%%\ns: 'a' { x ;", &["Error 2:8 this `{` is never closed"]),
    ("%token <u8 A\n%%\ns: A;", &["Error 1:8 this `<` is never closed"]),
    ("%tokn A\n%%\ns: A '<=' + '\\q';", &[
        "Error 1:1 unknown directive `%tokn`",
        "Error 3:6 a character literal holds one character",
        "Error 3:11 expected a symbol or an action, found `+`",
        "Error 3:13 invalid escape `\\q`",
    ]),
    ("%%\ns -> 'a';", &["Error 2:3 a rule has `:` after its name, not `->`"]),
    ("%%\ns: t u t;", &["Error 2:4 undefined symbol `t`", "Error 2:6 undefined symbol `u`"]),
    ("%token A\n%%\ns: A;\nA: ;", &["Error 4:1 `A` is a token, and cannot have rules"]),
    ("%token A\n%start A\n%%\ns: A;", &["Error 2:8 the start symbol `A` is a token"]),
    ("%%\ns: s 'a';", &["Error 2:1 the start symbol `s` derives no sentence"]),
    ("%left 'a'\n%right 'a'\n%%\ns: 'a';", &["Error 2:8 `'a'` is given a precedence twice"]),
    ("%type <u8> s <i8> s\n%%\ns: ;", &["Error 1:19 `s` is given two types"]),
    ("%token A 9 B 9\n%%\ns: A B;", &["Error 1:12 `B` and `A` both have the number 9"]),
    ("%%\ns: %empty 'a';", &["Error 2:4 `%empty` in a rule that is not empty"]),
    ("%define lr.typo lalr\n%define lr.type fast\n%%\ns: ;", &[
        "Error 1:17 unknown `%define` variable `lr.typo`",
        "Error 2:17 `lr.type` cannot be `fast`",
    ]),
    ("%inline t\n%%\ns: 'a';", &[
        "Error 1:9 cannot inline `t`: it has no rules",
    ]),
    ("%define lr.state-limit 3\n%%\ns: 'a' 'b' 'c';", &[
        "Error 3:4 the automaton outgrows its limit of 3 states of ordinary size",
    ]),
    ("%expect 1\n%%\ne: e '+' e | 'n';", &[]),
    ("%expect-rr 1\n%%\ns: a 'x' | b 'x' | b 'y'; a: ; b: ;", &[]),
    ("%expect 2\n%%\ne: e '+' e | 'n';", &[
        "Error 1:1 shift/reduce conflicts: 1 found, 2 expected",
        "Warning 3:4 1 shift/reduce conflict on '+'",
    ]),
    ("%expect 0\n%%\ns: 'a'\n| 'a';", &[
        "Error 1:1 reduce/reduce conflicts: 1 found, 0 expected",
        "Warning 3:4 1 reduce/reduce conflict on $end",
        "Warning 4:3 rule `s: 'a'` is never reduced",
    ]),
    ("%%\ns: 'a' %expect 1;", &["Error 2:8 shift/reduce conflicts for this rule: 0 found, 1 expected"]),
    ("%token A\n%%\ns: 'a' | t;\nt: t 'b';\nu: 'c';", &[
        "Warning 1:8 token `A` is unused",
        "Warning 3:10 this rule is useless in the grammar",
        "Warning 4:1 nonterminal `t` is useless in the grammar",
        "Warning 5:1 nonterminal `u` is useless in the grammar",
    ]),
    ("%expect 1\n%%\ns: s n | 'a';\nn: %empty;", &[
        "Warning 3:4 the grammar is cyclic: `s` derives itself",
        "Warning 4:4 rule `n: %empty` is never reduced",
    ]),
];

#[test]
fn each_file_gets_its_messages() {
    for (text, wanted) in CASES {
        assert_eq!(run(text, &Overrides::default()).1, *wanted, "{text}");
    }
}

/// The one message about these rules, with its help.
#[track_caller]
fn advice(rules: &str) -> String {
    let source = Source::new("test.y", &format!("%token A\n%%\n{rules}\n"));
    let mut found = Diagnostics::new();
    analyse(&source, &Overrides::default(), &mut found);
    let [only] = found.iter().as_slice() else { panic!("{rules}\n{found:#?}") };
    format!("{} | {}", only.message, only.help.join(" | "))
}

#[test]
fn an_undefined_epsilon_is_pointed_to_empty() {
    for empty in ["ε", "ϵ", "λ", "Λ", "epsilon", "EPSILON", "eps", "empty", "∈"] {
        let said = advice(&format!("s : A | {empty} ;"));
        assert!(said.contains("| for an empty alternative, write `%empty`"), "{said}");
        assert!(empty.is_ascii() || !said.contains("%token"), "{said}");
    }
    assert!(advice("s : A ε ;").contains("leave it out"));
    assert!(!advice("s : LAMBDA A ;").contains("%empty"));
}

#[test]
fn an_arrow_is_pointed_to_the_colon() {
    for arrow in ["::=", ":=", "->", "-->", "→", "=>", "="] {
        for rules in [format!("s {arrow} A s | A ;"), format!("s: t;\nt{arrow}A;")] {
            let said = advice(&rules);
            assert!(said.contains(&format!("| write `:` in place of `{arrow}`")), "{said}");
        }
    }
    assert!(advice("s: t\nt -> A").contains("write `:` in place of `->`"));
    assert!(advice("s: A -> A;").contains("write `'-'` for the token"));
    assert_eq!(run("%%\ns:={ };", &Overrides::default()).1, [""; 0]);
}

#[test]
fn backticks_are_pointed_to_plain_quotes() {
    for (typed, meant) in [
        ("`+'", "'+'"),
        ("`;`", "';'"),
        ("`\\''", "'\\''"),
        ("``if''", "\"if\""),
        ("`<=’", "\"<=\""),
    ] {
        let said = format!("a backtick does not open a literal | use plain quotes: `{meant}`");
        assert_eq!(advice(&format!("s: A {typed} s | '-' ;")), said);
    }
}

#[test]
fn warning_flags_show_hide_and_promote() {
    let messages = |flags: &str| {
        let mut overrides = Overrides::default();
        overrides.warnings.set(flags).unwrap();
        run("%token A\n%left 'a'\n%%\ns: 'a';", &overrides).1
    };
    let (unused, useless) = ("1:8 token `A` is unused", "2:7 useless precedence for `'a'`");
    assert_eq!(messages("all"), [format!("Warning {unused}"), format!("Warning {useless}")]);
    assert_eq!(messages("error"), [format!("Error {unused}")]);
    assert_eq!(messages("none,error=precedence"), [format!("Error {useless}")]);
    assert_eq!(messages("error,no-error=unused-token"), [format!("Warning {unused}")]);
    assert_eq!(messages("no-unused-token"), [""; 0]);
    assert!(Overrides::default().warnings.set("precedense").unwrap_err().contains("`precedence`"));
}

/// Cuts every stretch of a few characters out of a file that uses most of the language.
#[test]
fn a_damaged_file_gives_tables_or_an_error() {
    let text = "%{ é %}\n%union { n: u8 }\n%field f: u8\n%define parse.error \"verbose\"\n\
                %token <n> A 3 _(\"ä\")\n%left '\\u{e9}'\n%start s\n%%\n\
                s[x]: \"ä\" <u8>{ 1 }[m] t %prec 'é' | error;\nt: %empty { } %expect 0\n%%";
    let characters: Vec<char> = text.chars().collect();
    for start in 0..characters.len() {
        for end in [1, 2, 5, 1000].map(|length| characters.len().min(start + length)) {
            let damaged: String = characters[..start].iter().chain(&characters[end..]).collect();
            let (analysis, messages) = run(&damaged, &Overrides::default());
            let has_error = messages.iter().any(|line| line.starts_with("Error"));
            assert!(analysis.is_some() || has_error, "{damaged}");
        }
    }
}
