//! The three automata in one form, numbered and named as in the textbooks.

use std::collections::BTreeSet;

use super::Construction;
use super::label::{letters, set};
use crate::dfa::{StateId, SymbolDfa};
use crate::nfa::{Node, NodeId, SymbolSet};
use crate::spec::RuleId;

pub(super) struct Machine<'a> {
    /// What each column reads; `None` is ε.
    pub columns: Vec<Option<&'a SymbolSet>>,
    /// The name of every state.
    pub names: Vec<String>,
    /// The first states, up to the limit.
    pub states: Vec<State>,
    /// The state of each of the construction's starts, unless nothing can match from there.
    pub starts: Vec<Option<usize>>,
}

#[derive(Default)]
pub(super) struct State {
    /// The states of the stage before that this one stands for.
    pub members: String,
    pub accepts: Vec<RuleId>,
    pub moves: Vec<Move>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Move {
    pub column: usize,
    pub to: usize,
}

/// The dead state is not shown, so the others move up by one.
fn place(state: StateId) -> Option<usize> {
    state.index().checked_sub(1)
}

impl Construction {
    /// Rules are joined by new start states, which come first. A lone rule needs none.
    fn added_starts(&self) -> usize {
        if self.rules.len() == 1 && self.starts.len() == 1 { 0 } else { self.starts.len() }
    }

    fn number(&self, node: NodeId) -> usize {
        self.added_starts() + self.nfa.nodes.len() - 1 - node.index()
    }

    pub(super) fn thompson(&self, limit: usize) -> Machine<'_> {
        let mut sets: Vec<&SymbolSet> = self.nfa.sets.iter().collect();
        sets.sort();
        let to = |column, node| Move { column, to: self.number(node) };
        let empty_moves = |nodes: &[NodeId]| {
            let moves: BTreeSet<Move> = nodes.iter().map(|&node| to(sets.len(), node)).collect();
            State { moves: moves.into_iter().collect(), ..State::default() }
        };
        let added = self.starts[..self.added_starts()].iter().map(|s| empty_moves(&s.entries));
        let nodes = self.nfa.nodes.iter().rev().map(|&node| match node {
            Node::Step(set, next) => {
                let column = sets.partition_point(|&other| *other < self.nfa.sets[set.index()]);
                State { moves: vec![to(column, next)], ..State::default() }
            }
            Node::Split(first, second) => empty_moves(&[first, second]),
            Node::Accept(rule) => State { accepts: vec![rule], ..State::default() },
        });
        let count = self.added_starts() + self.nfa.nodes.len();
        Machine {
            states: added.chain(nodes).take(limit).collect(),
            columns: sets.into_iter().map(Some).chain([None]).collect(),
            names: (0..count).map(|number| number.to_string()).collect(),
            starts: (0..self.starts.len()).map(Some).collect(),
        }
    }

    pub(super) fn subsets(&self, limit: usize) -> Machine<'_> {
        let dfa = &self.stages.subsets;
        let names = (0..dfa.accepts.len() - 1).map(letters).collect();
        self.deterministic(dfa, names, limit, |state| {
            let added = dfa.starts[..self.added_starts()].iter().position(|&start| start == state);
            let nodes = self.stages.nodes(state).map(|node| self.number(node));
            set(nodes.chain(added).collect::<BTreeSet<_>>())
        })
    }

    /// Each state bears the name of the first that was merged into it.
    pub(super) fn minimal(&self, limit: usize) -> Machine<'_> {
        let mut groups = vec![Vec::new(); self.stages.minimal.accepts.len()];
        for (place, merged) in self.stages.merged_into[1..].iter().enumerate() {
            groups[merged.index()].push(letters(place));
        }
        let names = groups[1..].iter().map(|group| group[0].clone()).collect();
        self.deterministic(&self.stages.minimal, names, limit, |state| set(&groups[state.index()]))
    }

    /// `move(T, a)`, for the state of the subset construction at `place` and a column of it.
    pub(super) fn moved(&self, place: usize, column: usize) -> BTreeSet<usize> {
        let (symbol, _) = self.stages.classes[column][0];
        let reads = |set: &SymbolSet| set.iter().any(|&(a, b)| (a..=b).contains(&symbol));
        let step = |node: NodeId| match self.nfa.nodes[node.index()] {
            Node::Step(set, next) if reads(&self.nfa.sets[set.index()]) => Some(self.number(next)),
            _ => None,
        };
        self.stages.nodes(StateId::new(place + 1)).filter_map(step).collect()
    }

    fn deterministic(
        &self,
        dfa: &SymbolDfa,
        names: Vec<String>,
        limit: usize,
        members: impl Fn(StateId) -> String,
    ) -> Machine<'_> {
        let state = |state| State {
            members: members(StateId::new(state)),
            accepts: dfa.accepts[state].clone(),
            moves: (dfa.row(state).iter().enumerate())
                .filter_map(|(column, &target)| Some(Move { column, to: place(target)? }))
                .collect(),
        };
        Machine {
            columns: self.stages.classes.iter().map(Some).collect(),
            names,
            states: (1..dfa.accepts.len()).take(limit).map(state).collect(),
            starts: dfa.starts.iter().map(|&start| place(start)).collect(),
        }
    }
}
