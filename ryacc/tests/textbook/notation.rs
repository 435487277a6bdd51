use ryacc::grammar::Notation;
use yy_common::source::Source;
use yy_tests::Random;

use crate::{grammar, read};

#[track_caller]
fn reads_as(text: &str, expected: &str) {
    let grammar = grammar(text);
    let rules: Vec<_> = grammar.rule_ids().skip(1).map(|id| grammar.rule_text(id, None)).collect();
    assert_eq!(rules.join("; "), expected, "{text}");
}

#[test]
fn one_grammar_in_many_hands() {
    for text in [
        "E -> T E'\nE' -> + T E' | ε\nT -> ( E ) | id",
        "E->TE'\nE'->+TE'|eps\nT->(E)|id",
        "E → TE’\nE′ → +TE’ | ϵ\nT → (E) | id",
        "E ::= T E'\nE' ::= +TE' | %empty\nT ::= (E) | id",
        "E\u{a0}–>\u{a0}T\u{a0}E´\r\nE` —> + T E` ∣ ∈\r\n𝑇 \u{f0e0} ( 𝐸 ) | id\u{200b}",
        "E --> T E'\nE' => '+' T E'\n   | epsilon\nT := \"(\" E \")\" |\n id",
        "1. E -> T E'\n2) E' -> + T E'\n(3) E' -> λ\n4 T -> ( E )\n  -> id",
        "Grammar:\n# sums\n• E -> TE' // the start\n/* a\nb */ E' -> +TE' |\nT -> (E) | id # atoms",
        "E -> TE', E' -> +TE' | ε; T -> (E) | id",
        "E -> T E';\nE' -> + T E' | '';\nT -> ( E ) | id ;",
        "E=TE'\nE'=+TE'/ε\nT=(E)/id",
        "0. S -> E $\n1. E -> T\n   E'\n2. E' -> + T E' | ε\n4. T -> ( E ) | id",
    ] {
        reads_as(text, "E -> T E'; E' -> + T E'; E' -> ε; T -> ( E ); T -> id");
    }
}

#[test]
fn symbols_are_cut_as_the_spacing_says() {
    reads_as("S -> aABe\nA -> num\nB -> ab", "S -> a A B e; A -> num; B -> a b");
    reads_as("S->0A1|A2b\nA->a\nA2->c", "S -> 0 A 1; S -> A2 b; A -> a; A2 -> c");
    reads_as("E->E'+'E|'if'E|'|'", "E -> E + E; E -> if E; E -> |");
    reads_as("s -> if e then s | other\ne -> e<=e", "s -> if e then s; s -> other; e -> e <= e");
    reads_as("S -> id := S | f () | S || S", "S -> id := S; S -> f ( ); S -> S || S");
    reads_as(
        "<a b> ::= <c><c> | x <a b>\n<c> ::= <",
        "<a b> -> <c> <c>; <a b> -> x <a b>; <c> -> <",
    );
    reads_as("E -> E // E | # E # | λ x . E", "E -> E // E; E -> # E #; E -> λ x . E");
    reads_as("S -> NP P\nNP -> N\nN -> n\nP -> 'P'", "S -> NP P; NP -> N; N -> n; P -> \"P\"");
    reads_as("S -> a S'''\nS''' -> b", "S -> a S'''; S''' -> b");
    reads_as("S -> A\nA -> a\nS -> b", "S -> A; A -> a; S -> b");
}

#[test]
fn punctuation_ends_rules_that_share_a_line() {
    for text in ["S -> A a ; A -> b ;\n", "S -> A a; A -> b;", "S->Aa;A->b;"] {
        reads_as(text, "S -> A a; A -> b");
        let note = "`;` is read as the end of each rule";
        assert!(read(text).1.iter().any(|message| message.ends_with(note)), "{text}");
    }
    for text in
        ["S -> A B; A -> a;\nB -> b;", "S -> A B;\nA -> a; B -> b;", "S -> A B, A -> a,\nB -> b"]
    {
        reads_as(text, "S -> A B; A -> a; B -> b");
    }
    reads_as("S -> A ; ; A -> b ;", "S -> A ;; A -> b");
    reads_as("S -> A B ; A -> a ;\nB -> b", "S -> A B; A -> a ;; B -> b");
}

#[test]
fn doubts_and_faults_are_told() {
    for (text, expected) in [
        ("S -> true | false", "Note 1:6 `true` is read as `t r u e`"),
        ("S -> aS | #", "Note 1:11 `#` is read as a terminal"),
        ("S->A1|A|1\nA->a\nA1->b", "Note 1:4 `A1` is read as one nonterminal, not as `A 1`"),
        ("S -> a S | aB\nB -> b", "Warning 1:12 `aB` is read as one terminal, but looks glued"),
        ("S -> a S | (id)", "Warning 1:12 `(id)` is read as one terminal, but looks glued"),
        ("S -> a S'", "Warning 1:8 `S'` has no rules, so it is read as a terminal"),
        ("S -> aB\naB -> ab", "Error 2:1 the grammar is not context-free: `aB` is several symbols"),
        (
            "S -> A B\nA B -> a",
            "Error 2:1 the grammar is not context-free: `A B` is several symbols",
        ),
        (
            "S->AB\nAB->BA\nA->a\nB->b",
            "Error 2:1 the grammar is not context-free: `AB` is several symbols",
        ),
        ("S -> a\nB b", "Error 2:1 this line has no arrow"),
        ("-> a", "Error 1:1 this rule has no head"),
        ("S -> id S | id\0", "Error 1:15 this is the control character U+0000"),
        ("S -> A\nA\x1b -> \x01", "Error 2:2 this is the control character U+001B"),
    ] {
        let (_, messages) = read(text);
        assert!(messages.iter().any(|message| message == expected), "{text}\n{messages:#?}");
    }
    assert_eq!(read("S -> IF E Then S ELSE S | id\nE -> b | ε").1, [""; 0]);
}

#[test]
fn arrows_in_yacc_files_do_not_mislead() {
    for text in
        ["%%\ns: a { p->x; }", "%token A\ns: A {\n p->x; }", "s: a\n{\n p->x; }", "s: \"->\";", ""]
    {
        assert_eq!(ryacc::textbook::notation_of(&Source::new("", text)), Notation::Yacc, "{text}");
    }
}

#[test]
fn any_text_gives_a_grammar_or_an_error() {
    let pieces = [
        "S", "A", "a", "'", "\"", "\\", " ", " ", "\n", "\nA->", "->", "|", "<", ">", "ε", "/",
        "*", "#", "1", ".", ";", ",", "$", "′", "″", "=", "0.", "•",
    ];
    let mut random = Random::new(1);
    for _ in 0..5000 {
        let text: String = (0..random.below(16)).map(|_| random.pick(&pieces)).collect();
        let text = format!("{}{text}", random.pick(&["S->", "<S> -> ", ""]));
        let (grammar, messages) = read(&text);
        assert!(grammar.is_some() || messages.iter().any(|one| one.starts_with("Error")), "{text}");
        if grammar.is_some() {
            let rules = crate::transformed(&text, crate::FACTOR);
            assert!(rules.is_ok(), "{text:?}: {rules:?}");
        }
    }
}
