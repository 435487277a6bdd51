//! An IELR parser does what the canonical one does, but may reduce further before an error.

use std::collections::{BTreeMap, HashSet};

use ryacc::analysis::Analysis;
use ryacc::automaton::{Item, kernel_lookaheads};
use ryacc::grammar::{RuleId, TerminalId, TerminalSet};
use ryacc::tables::{Action, StateId, Tables};
use yy_tests::Random;

use crate::{analysed, grammars, is_full_sample, seeds};

const INPUTS: usize = 30;
/// Conflicts can make a parser reduce for ever.
const MOST_REDUCTIONS: usize = 300;
const LALR: &[&str] = &[];
const IELR: &[&str] = &["lr.type=ielr"];
const CANONICAL: &[&str] = &["lr.type=canonical-lr", "lr.default-reduction=accepting"];

#[test]
fn ielr_parses_as_canonical_lr_does() {
    let (mut accepted, mut rejected, mut split) = (0, 0, 0);
    for seed in seeds() {
        let mut random = Random::new(seed);
        let text = grammars::random(&mut random);
        let case = format!("BISON_SEED={seed}\n{text}");
        let [lalr, ielr, canonical] =
            [LALR, IELR, CANONICAL].map(|definitions| analysed(&text, definitions));
        assert!(acts_like(&ielr.tables, &canonical.tables), "{case}");
        split += usize::from(!acts_like(&lalr.tables, &canonical.tables));
        for _ in 0..INPUTS {
            let input = grammars::input(&mut random, &ielr.grammar);
            let (mut found, wanted) = (parse(&ielr, &input), parse(&canonical, &input));
            if wanted.accepted {
                accepted += 1;
            } else {
                rejected += 1;
                found.reductions.truncate(wanted.reductions.len());
            }
            assert_eq!(found, wanted, "{input:?} with {case}");
        }
    }
    println!("ielr: {accepted} inputs accepted, {rejected} not; LALR differs on {split} grammars");
    assert!(!is_full_sample() || accepted.min(rejected).min(split) > 0);
}

#[test]
fn lalr_lookaheads_are_the_union_of_the_canonical_ones() {
    let by_core = |Analysis { grammar, automaton, .. }: Analysis| {
        let mut merged: BTreeMap<Vec<Item>, Vec<TerminalSet>> = BTreeMap::new();
        for (set, tokens) in automaton.item_sets.iter().zip(kernel_lookaheads(&grammar, &automaton))
        {
            for reduction in &set.reductions {
                let item = Item { rule: reduction.rule, dot: grammar[reduction.rule].rhs.len() };
                if let Ok(index) = set.kernel.binary_search(&item) {
                    assert_eq!(tokens[index], reduction.lookaheads);
                }
            }
            let union = merged.entry(set.kernel.clone()).or_insert_with(|| tokens.clone());
            union.iter_mut().zip(&tokens).for_each(|(union, tokens)| union.add_all(tokens));
        }
        merged
    };
    for seed in seeds() {
        let text = grammars::random(&mut Random::new(seed));
        let [lalr, canonical] = [LALR, CANONICAL].map(|each| by_core(analysed(&text, each)));
        assert_eq!(lalr, canonical, "BISON_SEED={seed}\n{text}");
    }
}

/// Whether `tables` has each of the canonical actions, in every pair of states that one stack of
/// symbols leads to. This holds for all inputs what [`parse`] tries for some.
fn acts_like(tables: &Tables, canonical: &Tables) -> bool {
    let mut seen = HashSet::new();
    let mut pending = vec![(StateId::START, StateId::START)];
    while let Some(pair) = pending.pop() {
        if !seen.insert(pair) {
            continue;
        }
        let (state, model) = (&tables[pair.0], &canonical[pair.1]);
        for &(token, wanted) in &model.actions {
            match (state.action(token), wanted) {
                (Action::Shift(found), Action::Shift(wanted)) => pending.push((found, wanted)),
                (found, wanted) if found == wanted => {}
                _ => return false,
            }
        }
        pending.extend(model.gotos.iter().map(|&(symbol, to)| (state.goto(symbol).unwrap(), to)));
    }
    true
}

#[derive(Debug, Default, PartialEq, Eq)]
struct Parse {
    accepted: bool,
    shifted: usize,
    reductions: Vec<RuleId>,
}

fn parse(Analysis { grammar, tables, .. }: &Analysis, input: &[TerminalId]) -> Parse {
    let (mut parse, mut stack) = (Parse::default(), vec![StateId::START]);
    while parse.reductions.len() < MOST_REDUCTIONS {
        let token = *input.get(parse.shifted).unwrap_or(&TerminalId::END);
        match tables[stack[stack.len() - 1]].action(token) {
            Action::Shift(state) => {
                stack.push(state);
                parse.shifted += 1;
            }
            Action::Reduce(rule) => {
                stack.truncate(stack.len() - grammar[rule].rhs.len());
                stack.push(tables[stack[stack.len() - 1]].goto(grammar[rule].lhs).unwrap());
                parse.reductions.push(rule);
            }
            Action::Accept => return Parse { accepted: true, ..parse },
            Action::Error => break,
        }
    }
    parse
}
