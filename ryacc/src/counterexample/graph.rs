//! The automaton as the searches walk it: backwards, and from a rule out to the rules around it.

use std::collections::VecDeque;

use super::context::Path;
use crate::automaton::{Automaton, Item, ItemSetId};
use crate::grammar::sets::Sets;
use crate::grammar::{Grammar, Occurrence, RuleId, Symbol, TerminalId};

pub struct Graph<'a> {
    pub grammar: &'a Grammar,
    pub sets: Sets,
    /// By nonterminal: the rule at the top of a shallowest derivation of the empty string.
    pub empty_rules: Vec<Option<RuleId>>,
    automaton: &'a Automaton,
    /// By state, those nearest to the start first.
    predecessors: Vec<Vec<ItemSetId>>,
}

/// Whether a string of symbols can begin with a token.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Begins {
    Yes,
    /// No, but it can be empty.
    Vanishes,
    No,
}

impl<'a> Graph<'a> {
    pub fn new(grammar: &'a Grammar, automaton: &'a Automaton) -> Self {
        let mut predecessors = vec![Vec::new(); automaton.item_sets.len()];
        let mut pending = VecDeque::from([ItemSetId::START]);
        while let Some(state) = pending.pop_front() {
            let mut reach = |target: ItemSetId| {
                let known = &mut predecessors.as_mut_slice()[target.index()];
                if known.is_empty() {
                    pending.push_back(target);
                }
                known.push(state);
            };
            automaton[state].gotos.iter().for_each(|&(_, target)| reach(target));
            automaton[state].shifts.iter().for_each(|&(_, target)| reach(target));
        }
        let (sets, empty_rules) = (Sets::new(grammar), empty_rules(grammar));
        Self { grammar, sets, empty_rules, automaton, predecessors }
    }

    pub fn predecessors(&self, state: ItemSetId) -> &[ItemSetId] {
        &self.predecessors[state.index()]
    }

    pub fn shortest_path(&self, state: ItemSetId) -> Path {
        let back = std::iter::successors(Some(state), |&at| self.predecessors(at).first().copied());
        let mut path: Path = back.collect();
        path.reverse();
        path
    }

    /// The items of the state whose dot stands before the symbol.
    pub fn awaiting(
        &self,
        state: ItemSetId,
        symbol: Symbol,
    ) -> impl Iterator<Item = Item> + use<'a> {
        let automaton = self.automaton;
        let target = automaton[state].successor(symbol);
        let kernel = target.map_or(&[][..], |target| &automaton[target].kernel);
        kernel.iter().map(|item| Item { rule: item.rule, dot: item.dot - 1 })
    }

    /// The items that a rule which begins in this state can be a child of.
    pub fn parents(&self, state: ItemSetId, rule: RuleId) -> impl Iterator<Item = Item> + use<'a> {
        self.awaiting(state, Symbol::Nonterminal(self.grammar[rule].lhs))
    }

    /// What comes after the child that the item awaits.
    pub fn after_child(&self, parent: Item) -> &'a [Occurrence] {
        &self.grammar[parent.rule].rhs[parent.dot + 1..]
    }

    pub fn can_begin(&self, symbol: Symbol, token: TerminalId) -> bool {
        match symbol {
            Symbol::Terminal(own) => own == token,
            Symbol::Nonterminal(name) => self.sets.first(name).contains(token),
        }
    }

    pub fn begins(&self, symbols: &[Occurrence], token: TerminalId) -> Begins {
        for part in symbols {
            if self.can_begin(part.symbol, token) {
                return Begins::Yes;
            } else if !self.sets.is_nullable(part.symbol) {
                return Begins::No;
            }
        }
        Begins::Vanishes
    }
}

fn empty_rules(grammar: &Grammar) -> Vec<Option<RuleId>> {
    let mut chosen = vec![None; grammar.nonterminals.len()];
    let mut users = vec![Vec::new(); grammar.nonterminals.len()];
    let mut unproven: Vec<usize> = grammar.rules.iter().map(|rule| rule.rhs.len()).collect();
    for rule in grammar.rule_ids() {
        for part in &grammar[rule].rhs {
            if let Symbol::Nonterminal(name) = part.symbol {
                users[name.index()].push(rule);
            }
        }
    }
    let mut ready: VecDeque<_> =
        grammar.rule_ids().filter(|rule| unproven[rule.index()] == 0).collect();
    while let Some(rule) = ready.pop_front() {
        let lhs = grammar[rule].lhs.index();
        chosen[lhs].get_or_insert(rule);
        for user in std::mem::take(&mut users[lhs]) {
            unproven[user.index()] -= 1;
            ready.extend((unproven[user.index()] == 0).then_some(user));
        }
    }
    chosen
}
