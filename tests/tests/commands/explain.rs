//! `ryacc explain`

use serde_json::{Value, json};
use yy_tests::{Finish, Finished, Random, Scratch};

const TWO_LISTS: &str = "S -> A A\nA -> a A | b\n";
const AMBIGUOUS: &str = "E -> E + E | E * E | ( E ) | id\n";

fn explain(grammar: &str, arguments: &[&str]) -> Finished {
    Scratch::new().ryacc(&[&["explain", "-"], arguments].concat()).finish(grammar)
}

fn as_json(grammar: &str, method: &str) -> Value {
    serde_json::from_str(&explain(grammar, &["--json", "--method", method]).success()).unwrap()
}

#[track_caller]
fn assert_has(text: &str, phrases: &[&str]) {
    for phrase in phrases {
        assert!(text.contains(phrase), "no {phrase:?} in:\n{text}");
    }
}

#[test]
fn textbook_cases_match_cell_for_cell() {
    for line in include_str!("../../data/textbook.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let [grammar, method] = ["grammar", "method"].map(|key| case[key].as_str().unwrap());
        let found = as_json(grammar, method);
        for key in ["first", "follow", "conflicts", "table"] {
            assert_eq!(found[key], case[key], "{key} of {}", case["id"]);
        }
        for (key, status) in [("accept", 0), ("reject", 1)] {
            for tokens in case[key].as_array().into_iter().flatten() {
                let arguments = ["--method", method, "--tokens", tokens.as_str().unwrap()];
                explain(grammar, &arguments).ends_with(status, &[]);
            }
        }
    }
}

#[test]
fn the_verdict_places_a_grammar_in_each_class() {
    let classes =
        "regular,operator grammar,left recursive,LL(1),LR(0),SLR(1),LALR(1),LR(1),ambiguous";
    for (grammar, answers) in [
        ("A -> a A | b", "yynyyyyyn"),
        ("A -> A a | b", "yyynyyyyn"),
        ("A -> a B | c\nB -> A b", "nynyyyyyn"),
        ("E -> T + E | T\nT -> id", "nynnnyyyn"),
        ("S -> L = R | R\nL -> * R | id\nR -> L", "nynnnnyyn"),
        ("S -> a A d | b B d | a B e | b A e\nA -> c\nB -> c", "nynnnnnyn"),
        ("S -> a S a | b S b | ε", "nnnnnnnnu"),
        ("S -> A S b | c\nA -> ε", "nnynnnnnu"),
        ("S -> S | a", "yyynnnnny"),
        (AMBIGUOUS, "nyynnnnny"),
    ] {
        let verdict = &as_json(grammar, "lalr")["verdict"];
        let initial = |class| &verdict[class]["answer"].as_str().unwrap()[..1];
        assert_eq!(classes.split(',').map(initial).collect::<String>(), answers, "{grammar}");
    }
}

#[test]
fn an_ambiguous_sentence_is_made_of_terminals() {
    assert_eq!(as_json(AMBIGUOUS, "lalr")["ambiguous_sentence"], "id + id * id");
    let dangling = "S -> i E t S | i E t S e S | a\nE -> b\n";
    assert_eq!(as_json(dangling, "ll1")["ambiguous_sentence"], "i b t i b t a e a");
}

#[test]
fn item_sets_have_lookaheads_and_merged_names() {
    let canonical = explain(TWO_LISTS, &["--method", "lr1"]).quiet_success();
    assert_has(&canonical, &["I6 = goto(I2, a)\n    A -> a • A, $\n  + A -> • a A, $\n"]);
    let merged = explain(TWO_LISTS, &[]).quiet_success();
    assert_has(&merged, &["A -> a • A, a/b/$", "I3, I6  I36", "I4, I7  I47", "I8, I9  I89"]);
}

/// The items are worked out apart from the table, so each checks the other.
#[test]
fn finished_items_agree_with_the_table_on_random_grammars() {
    let mut random = Random::new(5);
    for _ in 0..25 {
        let mut grammar = String::new();
        for head in ["S", "A", "B", "S", "A", "B"] {
            let body = (0..random.below(4)).map(|_| random.pick(&["S", "A", "B", "a", "b", "c"]));
            let body = body.collect::<Vec<_>>().join(" ");
            grammar += &format!("{head} -> {}\n", if body.is_empty() { "ε" } else { &body });
        }
        let all = as_json(&(grammar.clone() + "S -> a b\n"), random.pick(&["lalr", "lr1"]));
        for (number, state) in all["states"].as_array().unwrap().iter().enumerate() {
            let items = state["items"].as_array().unwrap().iter();
            let finished = items.filter(|item| item["item"].as_str().unwrap().ends_with('•'));
            let tokens = finished.flat_map(|item| item["lookaheads"].as_array().unwrap());
            let mut tokens: Vec<_> = tokens.map(|token| token.as_str().unwrap()).collect();
            tokens.sort();
            let mut reducing = Vec::new();
            for (token, cell) in all["table"][number.to_string()].as_object().unwrap() {
                let entries = cell.as_array().unwrap().iter().map(|it| it.as_str().unwrap());
                reducing.extend(entries.filter(|it| it.starts_with(['r', 'a'])).map(|_| token));
            }
            assert_eq!(tokens, reducing, "state {number} of\n{grammar}");
        }
    }
}

#[test]
fn tokens_are_traced_by_the_method() {
    let bottom_up = explain(AMBIGUOUS, &["--tokens", "id + id * id"]).success();
    assert_has(&bottom_up, &["\n0 1 4 7 5 8  $ E + [E * E]", "has another tree"]);
    let top_down = explain(TWO_LISTS, &["--method", "ll1", "--tokens", "b b"]).success();
    assert_has(&top_down, &["Parse\n=====\n\nStack", "expand by S -> A A"]);
    explain(AMBIGUOUS, &["--method", "ll1", "--tokens", "id"]).ends_with(1, &["left"]);
}

#[test]
fn precedence_leaves_one_entry_and_is_listed() {
    let grammar = "%nonassoc '<'\n%left '+'\n%%\ne: e '<' e | e '+' e | 'n';";
    let all = as_json(grammar, "lalr");
    assert_eq!(all["conflicts"], 0);
    assert_eq!(all["table"]["5"], json!({"$": ["r1"], "+": ["s4"]}));
    assert_eq!(all["table"]["6"], json!({"$": ["r2"], "+": ["r2"], "<": ["r2"]}));
    assert_has(&explain(grammar, &[]).success(), &["error   same level, %nonassoc"]);
}

#[test]
fn useless_rules_keep_their_numbers() {
    let all = as_json("%%\ns: u | 'a';\nu: u 'b';", "slr");
    assert_eq!(all["table"]["2"], json!({"$": ["r2"]}));
}

#[test]
fn grammar_text_stays_text() {
    let grammar = "%%\ns: '<' '|' \"</script>\" \"```\" '$' '\"' 's';";
    let markdown = explain(grammar, &["--markdown"]).success();
    assert_has(
        &markdown,
        &["| \\|", "&lt;/script&gt;", "| '\\$'", "````text\n(1) s -> < | </script>"],
    );
    assert_has(&explain(grammar, &["--dot"]).success(), &["digraph", "\\\""]);
}

#[test]
fn columns_align_under_wide_characters() {
    let text = explain("文 -> 名詞 動詞\n", &["--method", "slr"]).success();
    assert_has(&text, &["State  | 名詞  動詞  $    | 文\n", "1      |             acc  |\n"]);
}

#[test]
fn a_large_grammar_says_what_it_left_out() {
    let tokens: String = (0..3100).map(|index| format!(" t{}", index % 2)).collect();
    let all = as_json(&format!("S ->{tokens}"), "ll1");
    assert_eq!(all["verdict"]["LR(0)"]["answer"], "not computed");
    assert_eq!(all["verdict"]["LL(1)"]["answer"], "yes");
}

#[test]
fn faults_and_wrong_usage_are_told_apart() {
    explain("%%\ns: t;", &[]).ends_with(1, &["`t`"]);
    explain(TWO_LISTS, &["--tokens", "a x"]).ends_with(1, &["<tokens>", "`x`"]);
    explain(TWO_LISTS, &["--json", "--dot"]).ends_with(2, &["cannot be used with"]);
}

#[test]
fn the_graph_shows_where_a_parse_goes() {
    for (method, bold) in [("slr", "I0 I1 I2"), ("ll1", "S")] {
        let flags = ["--dot", "--tokens", "a", "--method", method];
        let graph = explain("S -> a | b B\nB -> c", &flags).success();
        let lines = graph.lines().filter(|line| line.contains("penwidth"));
        let titles: Vec<_> = lines.filter_map(|line| line.split(['"', '\\']).nth(1)).collect();
        assert_eq!(titles.join(" "), bold, "{graph}");
    }
}
