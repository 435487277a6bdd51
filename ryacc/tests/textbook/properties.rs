//! Random grammars, full of empty rules and cycles, against plain definitions of the goals.

use std::collections::BTreeSet;

use ryacc::grammar::{Grammar, NonterminalId, Symbol, sets};
use ryacc::spec::{Method, Overrides};
use yy_common::diagnostic::Diagnostics;
use yy_common::source::Source;
use yy_tests::Random;

use crate::{BOTH, FACTOR, RECURSION, grammar, transformed};

const LONGEST_SENTENCE: usize = 4;

fn random_grammar(random: &mut Random) -> String {
    let heads = &["S", "A", "S'", "B"][..1 + random.below(4)];
    let symbols = [heads, &["a", "b"]].concat();
    let mut text = String::new();
    for head in heads {
        for _ in 0..1 + random.below(3) {
            let body: Vec<_> = (0..random.below(4)).map(|_| random.pick(&symbols)).collect();
            text += &format!("{head} -> {} ε\n", body.join(" "));
        }
    }
    text
}

fn sentences(grammar: &Grammar) -> BTreeSet<String> {
    let mut derived = vec![BTreeSet::<String>::new(); grammar.nonterminals.len()];
    loop {
        let before: usize = derived.iter().map(BTreeSet::len).sum();
        for rule in grammar.rules[1..].iter().rev() {
            let mut fronts = BTreeSet::from([String::new()]);
            for part in &rule.rhs {
                let backs = match part.symbol {
                    Symbol::Terminal(_) => &BTreeSet::from([grammar.name(part.symbol)]),
                    Symbol::Nonterminal(id) => &derived[id.index()],
                };
                let pairs = fronts.iter().flat_map(|front| backs.iter().map(move |b| (front, b)));
                let short =
                    pairs.filter(|(front, back)| front.len() + back.len() <= LONGEST_SENTENCE);
                fronts = short.map(|(front, back)| front.clone() + back).collect();
            }
            derived[rule.lhs.index()].extend(fronts);
        }
        if before == derived.iter().map(BTreeSet::len).sum::<usize>() {
            return derived.swap_remove(grammar.start.index());
        }
    }
}

fn is_left_recursive(grammar: &Grammar) -> bool {
    let nullable = sets::nullable(grammar);
    grammar.nonterminal_ids().any(|from| {
        let (mut seen, mut pending) = (BTreeSet::<NonterminalId>::new(), vec![from]);
        while let Some(id) = pending.pop() {
            for &rule in &grammar[id].rules {
                for part in &grammar[rule].rhs {
                    let Symbol::Nonterminal(corner) = part.symbol else { break };
                    pending.extend(seen.insert(corner).then_some(corner));
                    if !nullable[corner.index()] {
                        break;
                    }
                }
            }
        }
        seen.contains(&from)
    })
}

fn is_factored(grammar: &Grammar) -> bool {
    let firsts = grammar.rules.iter().map(|rule| (rule.lhs, rule.rhs.first().map(|p| p.symbol)));
    BTreeSet::from_iter(firsts).len() == grammar.rules.len()
}

#[test]
fn transforms_keep_the_language_reach_their_goal_and_read_back() {
    let (mut random, mut recursive) = (Random::new(5), 0);
    for _ in 0..200 {
        let text = random_grammar(&mut random);
        let before = grammar(&text);
        let language = sentences(&before);
        recursive += usize::from(is_left_recursive(&before));
        for goals in [RECURSION, FACTOR, BOTH] {
            let Ok(rules) = transformed(&text, goals) else {
                assert!(!sets::productive(&before)[before.start.index()], "{text}");
                continue;
            };
            let after = grammar(&rules);
            assert_eq!(sentences(&after), language, "{text}\n{rules}");
            assert!(!goals.left_recursion || !is_left_recursive(&after), "{text}\n{rules}");
            assert!(!goals.left_factor || is_factored(&after), "{text}\n{rules}");
            assert_eq!(transformed(&rules, goals).as_ref(), Ok(&rules), "{text}");
        }
    }
    assert!(recursive > 80);
}

#[test]
fn useless_rules_keep_their_numbers_under_every_method() {
    let mut random = Random::new(6);
    for _ in 0..150 {
        let text = random_grammar(&mut random);
        let overrides = Overrides { method: Some(random.pick(Method::ALL)), ..Default::default() };
        let source = Source::new("test", &text);
        let analysis = ryacc::analysis::analyse(&source, &overrides, &mut Diagnostics::new());
        assert_eq!(analysis.expect(&text).counts().rules, text.lines().count());
    }
}
