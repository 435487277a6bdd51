//! LALR(1) lookaheads by the relations of DeRemer and Pennello (1982).
//!
//! A "goto" is a transition on a nonterminal; they are numbered through, item set by item set.

use super::{Automaton, ItemSet, ItemSetId};
use crate::grammar::graph::propagate;
use crate::grammar::sets::nullable;
use crate::grammar::{Grammar, Symbol, TerminalSet};

pub fn add_lookaheads(grammar: &Grammar, automaton: &mut Automaton) {
    let nullable = nullable(grammar);
    let read = read_sets(grammar, automaton, &nullable);
    let gotos = automaton.item_sets.iter().flat_map(|set| &set.gotos);
    let mut follow: Vec<TerminalSet> = gotos.map(|(_, to)| read[to.index()].clone()).collect();
    let Relations { includes, lookback } = Relations::new(grammar, automaton, &nullable);
    propagate(&includes, &mut follow);
    let reductions = automaton.item_sets.iter_mut().flat_map(|set| &mut set.reductions);
    let follow = &*follow;
    for (reduction, gotos) in reductions.zip(lookback) {
        for goto in gotos {
            reduction.lookaheads.add_all(&follow[goto]);
        }
    }
}

/// The tokens that can be shifted from each item set, after nullable symbols if need be. The
/// paper has such a set for each goto, but it depends on the goto's target alone.
pub fn read_sets(grammar: &Grammar, automaton: &Automaton, nullable: &[bool]) -> Vec<TerminalSet> {
    let mut read = vec![TerminalSet::new(grammar.terminals.len()); automaton.item_sets.len()];
    let mut reads = vec![Vec::new(); read.len()];
    for (index, set) in automaton.item_sets.iter().enumerate() {
        if let Some(Symbol::Nonterminal(_)) = set.accessing_symbol {
            let tokens = &mut read[index];
            set.shifts.iter().for_each(|&(token, _)| tokens.insert(token));
            let vanishing = set.gotos.iter().filter(|(symbol, _)| nullable[symbol.index()]);
            reads[index].extend(vanishing.map(|(_, target)| target.index()));
        }
    }
    propagate(&reads, &mut read);
    read
}

struct Relations {
    /// By goto: the gotos whose following tokens can follow it too.
    includes: Vec<Vec<usize>>,
    /// By reduction, numbered through: the gotos that it can lead to.
    lookback: Vec<Vec<usize>>,
}

impl Relations {
    fn new(grammar: &Grammar, automaton: &Automaton, nullable: &[bool]) -> Self {
        let sets = &*automaton.item_sets;
        let first_goto = offsets(sets, |set| set.gotos.len());
        let first_reduction = offsets(sets, |set| set.reductions.len());
        let mut includes = vec![Vec::new(); first_goto[sets.len()]].into_boxed_slice();
        let mut lookback = vec![Vec::new(); first_reduction[sets.len()]].into_boxed_slice();
        let tails = nullable_tails(grammar, nullable);
        // Most rules are one keyword long, so the first step of a walk is looked up directly.
        let mut first_shift = vec![ItemSetId::START; grammar.terminals.len()].into_boxed_slice();
        for (origin, set) in sets.iter().enumerate().filter(|(_, set)| !set.gotos.is_empty()) {
            for &(token, target) in &set.shifts {
                first_shift[token.index()] = target;
            }
            for (offset, &(lhs, _)) in set.gotos.iter().enumerate() {
                let goto = first_goto[origin] + offset;
                for &rule in &grammar[lhs].rules {
                    let (rhs, mut at, mut dot) = (&*grammar[rule].rhs, origin, 0);
                    while dot < rhs.len() {
                        let here = &sets[at];
                        let target = match rhs[dot].symbol {
                            Symbol::Terminal(token) if dot == 0 => first_shift[token.index()],
                            Symbol::Terminal(token) => {
                                here.shifts[here.shifts.partition_point(|shift| shift.0 < token)].1
                            }
                            Symbol::Nonterminal(symbol) => {
                                let offset = here.gotos.partition_point(|goto| goto.0 < symbol);
                                if dot + 1 >= tails[rule.index()] {
                                    includes[first_goto[at] + offset].push(goto);
                                }
                                here.gotos[offset].1
                            }
                        };
                        (at, dot) = (target.index(), dot + 1);
                    }
                    let offset = match &*sets[at].reductions {
                        [_] => 0,
                        several => several.partition_point(|reduction| reduction.rule < rule),
                    };
                    lookback[first_reduction[at] + offset].push(goto);
                }
            }
        }
        Self { includes: includes.into(), lookback: lookback.into() }
    }
}

/// By rule: the index from which all its symbols are nullable.
pub fn nullable_tails(grammar: &Grammar, nullable: &[bool]) -> Box<[usize]> {
    let is_solid = |symbol| !matches!(symbol, Symbol::Nonterminal(name) if nullable[name.index()]);
    let rules = grammar.rules.iter();
    let last_solid = rules.map(|rule| rule.rhs.iter().rposition(|part| is_solid(part.symbol)));
    last_solid.map(|index| index.map_or(0, |index| index + 1)).collect()
}

/// The running total before each item set, and then the whole.
pub fn offsets(sets: &[ItemSet], count: impl Fn(&ItemSet) -> usize) -> Box<[usize]> {
    let totals = sets.iter().scan(0, |total, set| {
        *total += count(set);
        Some(*total)
    });
    std::iter::once(0).chain(totals).collect()
}
