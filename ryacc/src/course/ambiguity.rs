//! A sentence with two trees: a unifying counterexample, with its nonterminals expanded.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};

use super::methods::Built;
use super::{Ambiguity, Entry};
use crate::counterexample::{Derivation, Explainer, Likeness, Move, Rivals, Step};
use crate::grammar::tree::{Forest, Node, Tree};
use crate::grammar::{Grammar, RuleId, Symbol, TerminalId};

/// A search that fails runs to its own limit, so few may.
const MOST_FAILURES: usize = 8;
/// The plainest of so many examples is shown.
const MOST_EXAMPLES: usize = 4;
const MOST_STEPS: usize = 10_000;

pub(super) fn find(grammar: &Grammar, lalr: &Built<'_>) -> Option<Ambiguity> {
    let mut all = rivals(lalr).peekable();
    all.peek()?;
    let (explainer, shortest) = (Explainer::new(grammar, &lalr.automaton), shortest_rules(grammar));
    let (mut found, mut failures) = (Vec::new(), 0);
    for rivals in all {
        let example = explainer.explain(rivals).filter(|it| it.likeness == Likeness::Unifying);
        match example.and_then(|example| in_terminals(grammar, &shortest, &example.derivations)) {
            Some(ambiguity) => found.push(ambiguity),
            None => failures += 1,
        }
        if found.len() == MOST_EXAMPLES
            || failures >= if found.is_empty() { MOST_FAILURES } else { 1 }
        {
            break;
        }
    }
    // `id + id * id` teaches more than `id + id + id`.
    found.into_iter().min_by_key(|Ambiguity { sentence, .. }| {
        (sentence.len(), Reverse(sentence.iter().collect::<BTreeSet<_>>().len()), sentence.clone())
    })
}

/// One conflict of each state before a second of any, so that one state cannot use up the tries.
fn rivals(lalr: &Built<'_>) -> impl Iterator<Item = Rivals> {
    let mut turns = vec![0; lalr.collection.states.len()];
    let mut all = Vec::new();
    let as_move =
        |entry| if let Entry::Reduce(rule) = entry { Move::Reduce(rule) } else { Move::Shift };
    for (number, token, entries) in lalr.collection.conflicts() {
        let state = lalr.collection[number].item_set;
        for pair in entries.windows(2) {
            let moves = [as_move(pair[0]), as_move(pair[1])];
            turns[number.index()] += 1;
            all.push((turns[number.index()], Rivals { state, token, moves }));
        }
    }
    all.sort_by_key(|&(turn, _)| turn);
    all.into_iter().map(|(_, rivals)| rivals)
}

/// By nonterminal: the rule that begins its shortest sentence (Knuth 1977).
fn shortest_rules(grammar: &Grammar) -> Vec<Option<RuleId>> {
    let mut users = vec![Vec::new(); grammar.nonterminals.len()];
    let (mut costs, mut open) = (vec![0_u64; grammar.rules.len()], vec![0; grammar.rules.len()]);
    for rule in grammar.rule_ids() {
        for part in &grammar[rule].rhs {
            match part.symbol {
                // No input holds `error`, so any other way is better.
                Symbol::Terminal(TerminalId::ERROR) => costs[rule.index()] += MOST_STEPS as u64,
                Symbol::Terminal(_) => costs[rule.index()] += 1,
                Symbol::Nonterminal(name) => {
                    users[name.index()].push(rule);
                    open[rule.index()] += 1;
                }
            }
        }
    }
    let ready = grammar.rule_ids().filter(|rule| open[rule.index()] == 0);
    let mut ready: BinaryHeap<_> = ready.map(|rule| Reverse((costs[rule.index()], rule))).collect();
    let mut shortest = vec![None; users.len()];
    while let Some(Reverse((cost, rule))) = ready.pop() {
        let head = grammar[rule].lhs.index();
        shortest[head].get_or_insert(rule);
        for user in std::mem::take(&mut users[head]) {
            costs[user.index()] = costs[user.index()].saturating_add(cost);
            open[user.index()] -= 1;
            ready.extend((open[user.index()] == 0).then_some(Reverse((costs[user.index()], user))));
        }
    }
    shortest
}

fn in_terminals(
    grammar: &Grammar,
    shortest: &[Option<RuleId>],
    derivations: &[Derivation; 2],
) -> Option<Ambiguity> {
    let [one, other] = derivations.each_ref().map(|it| expand(grammar, shortest, it));
    let (one, other) = one.zip(other).filter(|(one, other)| one != other)?;
    let token = |leaf| if let Symbol::Terminal(token) = leaf { Some(token) } else { None };
    let mut sentence: Vec<_> = one.leaves().filter_map(token).collect();
    sentence.pop_if(|last| *last == TerminalId::END);
    Some(Ambiguity { sentence, trees: [tree(grammar, &one)?, tree(grammar, &other)?] })
}

fn expand(grammar: &Grammar, shortest: &[Option<RuleId>], from: &Derivation) -> Option<Derivation> {
    let (mut pending, mut steps): (Vec<_>, _) =
        (from.steps.iter().rev().copied().collect(), vec![]);
    while let Some(step) = pending.pop() {
        match step {
            _ if steps.len() > MOST_STEPS => return None,
            Step::Dot => {}
            Step::Leaf(Symbol::Nonterminal(name)) => {
                let rule = shortest[name.index()]?;
                steps.push(Step::Open(rule));
                pending.push(Step::Close);
                pending.extend(grammar[rule].rhs.iter().rev().map(|part| Step::Leaf(part.symbol)));
            }
            _ => steps.push(step),
        }
    }
    Some(Derivation { steps })
}

/// The tree under the start rule.
fn tree(grammar: &Grammar, derivation: &Derivation) -> Option<Tree> {
    let (mut nodes, mut open) = (Forest::default(), Vec::new());
    let node = |symbol| Node { symbol, rule: None, children: Vec::new(), lexeme: None };
    for &step in &derivation.steps {
        let finished = match step {
            Step::Open(rule) => {
                open.push(node(Symbol::Nonterminal(grammar[rule].lhs)));
                continue;
            }
            Step::Dot => continue,
            Step::Leaf(symbol) => node(symbol),
            Step::Close => open.pop()?,
        };
        match open.last_mut() {
            Some(parent) => parent.children.push(nodes.add(finished)),
            None => return Some(Tree { root: *finished.children.first()?, nodes }),
        }
    }
    None
}
