//! `ryacc parse` by the methods of a compiler course.

use yy_tests::{Finish, Finished, Scratch};

const EXPRESSIONS: &str = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id\n";
const PREDICTIVE: &str = "E -> TE'\nE' -> +TE' | ε\nT -> FT'\nT' -> *FT' | ε\nF -> (E) | id\n";

fn ryacc(grammar: &str, arguments: &[&str]) -> Finished {
    let scratch = Scratch::new();
    scratch.write("g.y", grammar);
    scratch.ryacc(arguments).arg("g.y").finish("")
}

fn parse(grammar: &str, method: &str, tokens: &str, flag: &str) -> Finished {
    ryacc(grammar, &["parse", "-Wnone", "--method", method, "--tokens", tokens, flag])
}

fn actions(trace: &str) -> Vec<&str> {
    trace.lines().skip(1).filter_map(|line| line.rsplit("  ").next()).collect()
}

#[test]
fn shift_reduce_has_the_textbooks_states_and_no_default_reductions() {
    let trace = parse(EXPRESSIONS, "slr", "id*id$", "--trace").success();
    assert!(trace.contains("0 2 7 10  $ [T * F]"), "{trace}");
    let rejected = parse(EXPRESSIONS, "slr", "id id", "--trace");
    assert_eq!(actions(&rejected.stdout), ["shift to state 5", "error"]);
}

#[test]
fn panic_mode_skips_and_synchronises() {
    let run = parse(PREDICTIVE, "ll1", ")id*+id", "--trace");
    run.ends_with(1, &["1:1: unexpected ), expected ( or id", "1:5: unexpected +"]);
    let mut steps = actions(&run.stdout);
    steps.retain(|step| !step.starts_with("expand"));
    let expected = "error: skip ); match id; match *; error: synchronise on +, pop F; match +; \
                    match id; reject";
    assert_eq!(steps.join("; "), expected);
}

#[test]
fn left_recursion_of_any_kind_stops_top_down_methods() {
    for grammar in ["S -> S a | b", "S -> A a\nA -> S a | b", "S -> A S a | b\nA -> ε"] {
        for method in ["ll1", "backtrack"] {
            let run = parse(grammar, method, "ba", "--trace");
            run.ends_with(1, &["left recursive", "the sentence is in the language"]);
        }
    }
    let explained = ryacc(EXPRESSIONS, &["explain", "--method", "ll1", "--tokens", "id"]);
    explained.ends_with(1, &["would never end"]);
    let check = ryacc(EXPRESSIONS, &["check", "--method", "ll1"]);
    check.ends_with(0, &["LL(1) conflict: `E`", "g.y:2:", "--left-recursion"]);
    ryacc("S -> a S | ε", &["check", "--method", "ll1"]).quiet_success();
}

#[test]
fn backtracking_is_full_and_bounded() {
    let trace = parse("S -> cAd\nA -> ab | a", "backtrack", "cad", "--trace").success();
    let page = yy_tests::read_page("docs/commands.md");
    assert!(page.contains(&format!("```text\n{trace}```")), "{trace}");
    parse("S -> cAd\nA -> a | ab", "backtrack", "cabd", "--tree").success();
    parse("S -> aS | b", "backtrack", &("a".repeat(50_000) + "b"), "-Wnone").success();
    let run = parse("S -> aSb | aSc | d", "backtrack", &"a".repeat(40), "--step-limit=5000");
    run.ends_with(1, &["step limit of 5000"]);
    ryacc("S -> a", &["check", "--method", "backtrack"]).ends_with(2, &["backtrack"]);
}

#[test]
fn a_second_tree_shows_unless_precedence_rules_it_out() {
    let both = parse("E -> E+E | E*E | id", "lalr", "id+id*id", "--derivation=left").success();
    assert!(both.contains("E ⇒ E + E\n") && both.contains("E ⇒ E * E\n"), "{both}");
    let mixed = "%left '+'\n%%\ne: e '+' e | e '*' e | 'x';";
    assert!(!parse(mixed, "lalr", "x+x+x", "--tree").success().contains("Tree 2"));
    assert!(parse(mixed, "lalr", "x*x*x", "--tree").success().contains("Tree 2"));
}

#[test]
fn a_sentence_lost_to_a_conflict_is_told_from_a_wrong_one() {
    let grammar = "S -> aAd | bBd | aBe | bAe\nA -> c\nB -> c";
    parse(grammar, "lalr", "ace", "--trace").ends_with(1, &["only because of a conflict"]);
    let wrong = parse(grammar, "lalr", "ac", "--trace");
    assert!(wrong.status == Some(1) && !wrong.stderr.contains("in the language"));
}
