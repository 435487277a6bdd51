//! Deterministic automata over classes of bytes.
//!
//! The subset construction and minimisation work on whole characters, in classes that no pattern
//! tells apart. Only the minimal automaton is spelt out in bytes, which keeps it minimal.

mod alphabet;
mod budget;
mod build;
mod encode;
mod example;
mod interner;
mod minimise;
mod subsets;
#[cfg(feature = "cli")]
pub(crate) mod textbook;
mod utf8_trie;

use yy_common::define_id;

use crate::spec::{ConditionId, RuleId};

pub use budget::Budget;
pub use build::{of_pattern, of_scanner, trailing};

define_id! {
    pub struct StateId;
}

impl StateId {
    /// No match goes on from here: it accepts nothing, and leads only to itself.
    pub const DEAD: Self = Self::new(0);
}

/// In a scanner's automaton no start state accepts, so no match is empty, and no transition leads
/// to a start state. In UTF-8 mode only whole, valid characters lead to an accepting state.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dfa {
    /// Bytes that no state tells apart share a class.
    pub classes: [u8; 256],
    pub class_count: usize,
    /// Indexed by `state * class_count + class`.
    pub transitions: Vec<StateId>,
    /// Indexed by `condition * 2 + at_line_start`. The automata of [`Trailing`] have just one.
    pub starts: Vec<StateId>,
    /// For each state, the rule that wins there; with `REJECT`, all that match, best first.
    pub accepts: Vec<Vec<RuleId>>,
}

/// How to find where the lexeme ends in a match of `head/tail`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Trailing {
    /// The lexeme is this many bytes long.
    FixedHead(usize),
    /// The lexeme is the match without this many bytes.
    FixedTail(usize),
    /// The lexeme is the longest prefix that `head` accepts and whose remainder, read backwards,
    /// `reversed_tail` accepts. Both begin at `starts[0]`, which may accept.
    Variable { head: Box<Dfa>, reversed_tail: Box<Dfa> },
}

/// An automaton over the classes of an [`alphabet::Alphabet`], laid out as a [`Dfa`] is.
pub(crate) struct SymbolDfa {
    class_count: usize,
    transitions: Vec<StateId>,
    pub starts: Vec<StateId>,
    pub accepts: Vec<Vec<RuleId>>,
}

impl SymbolDfa {
    pub fn row(&self, state: usize) -> &[StateId] {
        &self.transitions[state * self.class_count..][..self.class_count]
    }
}

impl Dfa {
    /// The dead state included.
    pub fn state_count(&self) -> usize {
        self.accepts.len()
    }

    pub fn states(&self) -> impl Iterator<Item = StateId> + use<> {
        (0..self.state_count()).map(StateId::new)
    }

    pub fn start(&self, condition: ConditionId, at_line_start: bool) -> StateId {
        self.starts[condition.index() * 2 + usize::from(at_line_start)]
    }

    /// Where each class leads from `state`.
    pub fn row(&self, state: StateId) -> &[StateId] {
        &self.transitions[state.index() * self.class_count..][..self.class_count]
    }

    pub fn next(&self, state: StateId, byte: u8) -> StateId {
        let class = usize::from(self.classes[usize::from(byte)]);
        self.transitions[state.index() * self.class_count + class]
    }

    pub fn winner(&self, state: StateId) -> Option<RuleId> {
        self.accepts[state.index()].first().copied()
    }
}
