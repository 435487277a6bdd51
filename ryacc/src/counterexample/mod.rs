//! Examples of conflicts, after Isradisaikul and Myers, "Finding Counterexamples from Parsing
//! Conflicts" (2015).
//!
//! Every search starts at the conflict and works outwards. It reads the automaton's transitions
//! and none of its lookaheads, so it serves every method. Limits count steps, never time.

mod context;
mod derivation;
mod diagram;
mod graph;
mod side;
mod spine;
mod state_sets;
mod unify;

use context::{Outcome, Path};
pub use derivation::{Derivation, Step};
pub use diagram::diagram;
use graph::Graph;

use crate::automaton::{Automaton, Item, ItemSetId};
use crate::grammar::{Grammar, RuleId, Symbol, TerminalId};

/// Steps in the search for a prefix after which both moves are right.
const PREFIX_STEPS: usize = 40_000;
/// Steps in the search for one input with two derivations.
const UNIFYING_STEPS: usize = 40_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    Shift,
    Reduce(RuleId),
}

/// Two moves that compete in a state, on a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rivals {
    pub state: ItemSetId,
    pub token: TerminalId,
    pub moves: [Move; 2],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Likeness {
    /// The derivations have the same leaves, so the grammar is ambiguous.
    Unifying,
    /// The leaves are the same up to the dot, and so is the token after it.
    CommonPrefix,
    /// Different prefixes lead to the state, and the same token follows the dot.
    SameState,
    /// The token never follows the reduction with this index in this state, as happens with
    /// LR(0) and SLR. Its derivation shows something that does.
    NeverFollows(usize),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Counterexample {
    pub likeness: Likeness,
    /// One for each move, from `$accept`.
    pub derivations: [Derivation; 2],
}

pub struct Explainer<'a> {
    graph: Graph<'a>,
}

impl<'a> Explainer<'a> {
    pub fn new(grammar: &'a Grammar, automaton: &'a Automaton) -> Self {
        Self { graph: Graph::new(grammar, automaton) }
    }

    /// None only if the example would be far too long to read.
    pub fn explain(&self, rivals: Rivals) -> Option<Counterexample> {
        let Rivals { state, token, moves } = rivals;
        let graph = &self.graph;
        let items = moves.map(|one| self.items(rivals, one));
        let needs = [0, 1].map(|side| (moves[side] != Move::Shift).then_some(items[side][0]));
        let limit = if needs.contains(&None) { usize::MAX } else { PREFIX_STEPS };
        let shared = context::find(graph, &[state], needs, token, &mut { limit });
        if shared != Outcome::Impossible
            && let Some(derivations) = unify::search(graph, rivals, &items, UNIFYING_STEPS)
        {
            return Some(Counterexample { likeness: Likeness::Unifying, derivations });
        }

        let derive = |path: &Path, side: usize, is_followed: bool| {
            let token = needs[side].and(is_followed.then_some(token));
            spine::derive(graph, path, &items[side], token, &[Step::Dot])
        };
        if let Outcome::Found(path) = shared {
            let derivations = [derive(&path, 0, true)?, derive(&path, 1, true)?];
            return Some(Counterexample { likeness: Likeness::CommonPrefix, derivations });
        }
        let mut likeness = Likeness::SameState;
        let [first, second] = [0, 1].map(|side| {
            match context::find(graph, &[state], [needs[side], None], token, &mut { usize::MAX }) {
                Outcome::Found(path) => derive(&path, side, true),
                _ => {
                    likeness = Likeness::NeverFollows(side);
                    derive(&graph.shortest_path(state), side, false)
                }
            }
        });
        Some(Counterexample { likeness, derivations: [first?, second?] })
    }

    /// The items of the state that call for the move.
    pub fn items(&self, rivals: Rivals, chosen: Move) -> Vec<Item> {
        match chosen {
            Move::Shift => {
                self.graph.awaiting(rivals.state, Symbol::Terminal(rivals.token)).collect()
            }
            Move::Reduce(rule) => vec![Item { rule, dot: self.graph.grammar[rule].rhs.len() }],
        }
    }
}
