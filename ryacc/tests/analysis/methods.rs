//! IELR(1) and canonical LR(1) beside LALR(1).

use ryacc::analysis::Analysis;
use ryacc::automaton::kernel_lookaheads;
use ryacc::grammar::Symbol;
use ryacc::spec::{Method, Overrides};

use super::tables::{accepts, figures};
use super::{analysed, run};

fn by(lr_type: &str, text: &str) -> Analysis {
    analysed(&format!("%define lr.type {lr_type}\n{text}"))
}

#[test]
fn merged_states_no_longer_clash() {
    let mut cases = include_str!("../data/grammar.jsonl").lines();
    let case = cases.find(|line| line.contains("grammar-04")).unwrap();
    let case: serde_json::Value = serde_json::from_str(case).unwrap();
    for lr_type in ["ielr", "lr1", "canonical-lr"] {
        let analysis = by(lr_type, case["text"].as_str().unwrap());
        assert_eq!(figures(&analysis), [6, 15, 0, 0]);
        for sentence in ["accept", "reject"].iter().flat_map(|key| case[key].as_array().unwrap()) {
            assert!(accepts(&analysis, sentence.as_str().unwrap()), "{lr_type}: {sentence}");
        }
    }
}

/// The first example of Denny and Malloy: LALR loses a sentence and reports no conflict.
#[test]
fn precedence_acts_only_where_the_conflict_is() {
    let text = "%left 'a'\n%%\ns: 'a' x 'a' | 'b' x 'b';\nx: 'a' | 'a' 'a';";
    let verdicts = ["lalr", "ielr", "lr1"].map(|each| accepts(&by(each, text), "'b' 'a' 'a' 'b'"));
    assert_eq!(verdicts, [false, true, true]);
}

#[test]
fn a_tie_in_precedence_splits_no_state() {
    let text = "%precedence 'a'\n%%\ns: 'a' x 'a' | 'b' x 'b';\nx: 'a' | 'a' 'a';";
    assert_eq!(figures(&by("ielr", text)), figures(&by("lalr", text)));
}

#[test]
fn useless_rules_change_no_lookahead() {
    let text = "%%\ns: 'f' {} 'b' x;\nunused: 'u' 'u' | ;\nx: y;\ny: | 'c';";
    for lr_type in ["ielr", "lr1"] {
        assert!(accepts(&by(lr_type, text), "'f' 'b'"));
    }
}

#[test]
fn canonical_lr_has_default_reductions_only_on_request() {
    let has_defaults = |text: &str| {
        let overrides = Overrides { method: Some(Method::Lr1), ..Overrides::default() };
        let states = run(text, &overrides).0.unwrap().tables.states;
        states.iter().any(|state| state.default_reduction.is_some())
    };
    assert!(!has_defaults("%%\ns: 'a';"));
    assert!(has_defaults("%define lr.default-reduction most\n%%\ns: 'a';"));
}

#[test]
fn kernel_items_have_the_textbook_lookaheads() {
    let after_d = |lr_type| -> Vec<String> {
        let Analysis { grammar, automaton, .. } = by(lr_type, "%%\ns: c c;\nc: 'c' c | 'd';");
        let sets = automaton.item_sets.iter().zip(kernel_lookaheads(&grammar, &automaton));
        sets.filter(|(set, _)| grammar.rule_text(set.kernel[0].rule, None) == "c: 'd'")
            .map(|(_, tokens)| {
                tokens[0].iter().map(|t| grammar.name(Symbol::Terminal(t))).collect()
            })
            .collect()
    };
    assert_eq!(after_d("lalr"), ["$end'c''d'"]);
    assert_eq!(after_d("lr1"), ["'c''d'", "$end"]);
}

#[test]
fn split_states_count_against_the_limit() {
    let rules = "%%\ns: 'a' x 'a' | 'a' y 'b' | 'b' x 'b' | 'b' y 'a';\nx: 'w';\ny: 'w';";
    for lr_type in ["ielr", "lr1"] {
        let limited = |limit: usize| {
            let text =
                format!("%define lr.state-limit {limit}\n%define lr.type {lr_type}\n{rules}");
            run(&text, &Overrides::default())
        };
        assert!(limited(15).0.is_some());
        let (analysis, messages) = limited(14);
        assert!(analysis.is_none());
        assert!(messages[0].contains("limit of 14 states"), "{messages:?}");
    }
}
