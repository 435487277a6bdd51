//! The tables: their figures, and the sentences that a plain walk through them accepts.

use ryacc::analysis::Analysis;
use ryacc::grammar::sets::Sets;
use ryacc::grammar::{Symbol, TerminalId, TerminalSet};
use ryacc::spec::{Method, Overrides};
use ryacc::tables::{Action, StateId};

use super::{analysed, run};

pub fn accepts(Analysis { grammar, tables, .. }: &Analysis, sentence: &str) -> bool {
    let token = |word| grammar.terminal_ids().find(|&id| grammar[id].name.to_string() == word);
    let mut input = sentence.split_whitespace().map(|word| token(word).unwrap()).peekable();
    let mut stack = vec![StateId::START];
    loop {
        match tables[stack[stack.len() - 1]].action(*input.peek().unwrap_or(&TerminalId::END)) {
            Action::Shift(state) => {
                stack.push(state);
                input.next();
            }
            Action::Reduce(rule) => {
                stack.truncate(stack.len() - grammar[rule].rhs.len());
                stack.push(tables[stack[stack.len() - 1]].goto(grammar[rule].lhs).unwrap());
            }
            Action::Accept => return true,
            Action::Error => return false,
        }
    }
}

pub fn figures(analysis: &Analysis) -> [usize; 4] {
    let counts = analysis.counts();
    [counts.rules, counts.states, counts.shift_reduce, counts.reduce_reduce]
}

#[test]
fn known_faults_of_other_generators() {
    for line in include_str!("../data/grammar.jsonl").lines() {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        let analysis = analysed(case["text"].as_str().unwrap());
        let wanted = ["states", "sr", "rr"].map(|key| case[key].as_u64().unwrap() as usize);
        assert_eq!(figures(&analysis)[1..], wanted, "{line}");
        for (key, verdict) in [("accept", true), ("reject", false)] {
            for sentence in case[key].as_array().unwrap() {
                assert_eq!(accepts(&analysis, sentence.as_str().unwrap()), verdict, "{line}");
            }
        }
    }
}

/// Rules, states, shift/reduce and reduce/reduce conflicts.
#[test]
fn figures_are_counted_as_bison_counts_them() {
    const SHADOWED: &str = "%left 'a'\n%%\ns: x 'a' | 'a' 'a' 'b';\nx: 'a';";
    for (text, wanted) in [
        ("%%\ns: 'a'", [1, 4, 0, 0]),
        ("%%\ns: 'a' | u;\nu: u 'b';\nv: 'c';", [1, 4, 0, 0]),
        ("%precedence '+'\n%%\ne: e '+' e | 'n';", [2, 6, 1, 0]),
        ("%left '+'\n%%\ne: e '+' 'x' e | 'n';", [2, 7, 1, 0]),
        ("%left '+'\n%no-default-prec\n%%\ne: e '+' e | 'n';", [2, 6, 1, 0]),
        ("%left 'p'\n%left 'x'\n%%\ns: a 'x' | b 'x';\na: %prec 'p';\nb: %prec 'x';", [4, 7, 0, 1]),
        ("%%\ns: a | b | c;\na: ;\nb: ;\nc: ;", [6, 6, 0, 2]),
        ("%%\ns: a 'x' | b 'x' | 'x';\na: ;\nb: ;", [5, 8, 1, 1]),
        ("%%\ns: {} 'a' | {} 'a' 'b';", [4, 8, 0, 1]),
        (SHADOWED, [3, 6, 0, 0]),
        (&format!("%define lr.keep-unreachable-state\n{SHADOWED}"), [3, 8, 0, 0]),
    ] {
        assert_eq!(figures(&analysed(text)), wanted, "{text}");
    }
}

#[test]
fn nonassoc_overrides_the_default_reduction() {
    let analysis = analysed("%nonassoc '<'\n%%\ne: e '<' e | 'n';");
    assert!(accepts(&analysis, "'n' '<' 'n'"));
    assert!(!accepts(&analysis, "'n' '<' 'n' '<' 'n'"));
}

#[test]
fn the_earlier_rule_wins_whatever_the_precedence() {
    let rules = "s: a 'x' 'a' | b 'x' 'b';\na: %prec 'p';\nb: %prec 'q';";
    let analysis = analysed(&format!("%left 'p'\n%left 'x'\n%left 'q'\n%%\n{rules}"));
    assert!(accepts(&analysis, "'x' 'a'"));
    assert!(!accepts(&analysis, "'x' 'b'"));
}

#[test]
fn a_mid_rule_action_takes_a_slot() {
    let grammar = analysed("%%\ns: 'a' {} 'b';").grammar;
    assert_eq!(grammar.rule_text(grammar[grammar.start].rules[0], None), "s: 'a' $@1 'b'");
}

#[test]
fn expect_must_match_exactly() {
    const ONE_SHIFT_REDUCE: &str = "e: e '+' e | 'n';";
    const ONE_OF_EACH: &str = "s: a 'x' | b 'x' | 'x';\na: ;\nb: ;";
    for (declarations, rules, is_met) in [
        ("%expect 0", ONE_SHIFT_REDUCE, false),
        ("%expect 1", ONE_SHIFT_REDUCE, true),
        ("%expect 2", ONE_SHIFT_REDUCE, false),
        ("%expect 1", ONE_OF_EACH, false),
        ("%expect 1 %expect-rr 1", ONE_OF_EACH, true),
        ("%expect 1 %expect-rr 2", ONE_OF_EACH, false),
    ] {
        let (_, messages) = run(&format!("{declarations}\n%%\n{rules}"), &Overrides::default());
        let has_error = messages.iter().any(|line| line.starts_with("Error"));
        assert_eq!(!has_error, is_met, "{declarations} {rules}: {messages:?}");
    }
}

#[test]
fn a_lone_reduction_reads_no_token() {
    let immediate = |text: &str| -> Vec<usize> {
        let states = analysed(text).tables.states;
        states.iter().filter_map(|state| Some(state.immediate_reduction()?.index())).collect()
    };
    assert_eq!(immediate("%%\ns: 'a' | 'a' 'b';"), [2]);
    assert_eq!(immediate("%left '+'\n%%\ne: e '+' e | 'n';"), [2, 1]);
    assert_eq!(immediate("%define lr.default-reduction accepting\n%%\ns: 'a';"), [0; 0]);
}

#[test]
fn a_state_that_shifts_error_has_no_default() {
    let default = |text| analysed(text).tables[StateId::START].default_reduction;
    assert!(default("%%\ns: %empty | 'a';").is_some());
    assert!(default("%%\ns: %empty | error;").is_none());
}

#[test]
fn weaker_methods_have_more_conflicts() {
    let conflicts = |text, method| {
        let overrides = Overrides { method: Some(method), ..Overrides::default() };
        run(text, &overrides).0.unwrap().tables.conflicts.len()
    };
    let methods = [Method::Lr0, Method::Slr, Method::Lalr];
    let assignment = "%%\ns: l '=' r | r;\nl: '*' r | 'i';\nr: l;";
    assert_eq!(methods.map(|method| conflicts(assignment, method)), [1, 1, 0]);
    assert_eq!(methods.map(|method| conflicts("%%\ns: 'a' | 'a' s;", method)), [1, 0, 0]);
}

#[test]
fn first_and_follow_see_through_nullable_symbols() {
    let grammar = analysed("%%\ns: a b 'c' | 'd' b;\na: | 'a';\nb: | 'b';").grammar;
    let sets = Sets::new(&grammar);
    let names = |set: &TerminalSet| -> String {
        set.iter().map(|token| grammar.name(Symbol::Terminal(token))).collect()
    };
    let symbols = grammar.nonterminal_ids().skip(1);
    let found: Vec<_> =
        symbols.map(|id| format!("{} {}", names(sets.first(id)), names(sets.follow(id)))).collect();
    assert_eq!(found, ["'c''d''a''b' $end", "'a' 'c''b'", "'b' $end'c'"]);
}

#[test]
fn long_chains_need_no_deep_stack() {
    let chain: String = (0..20_000).map(|n| format!("n{n}: n{};\n", n + 1)).collect();
    assert!(accepts(&analysed(&format!("%%\n{chain}n20000: 'a';")), "'a'"));
}
