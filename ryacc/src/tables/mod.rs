//! The parse tables: one action for each state and token, with conflicts settled as Bison does.

mod build;
mod settle;

use std::ops::Index;

pub use build::build;
use yy_common::define_id;

pub use crate::automaton::Choice;
use crate::automaton::{ItemSetId, lookup};
use crate::grammar::{NonterminalId, RuleId, Start, Symbol, TerminalId};

define_id! {
    /// A state of the parser, with the number that Bison gives it.
    pub struct StateId;
}

impl StateId {
    pub const START: Self = Self::new(0);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Shift(StateId),
    Reduce(RuleId),
    /// Stands for shifting `$end` into one of [`Tables::final_states`].
    Accept,
    /// From `%nonassoc`; it overrides the default reduction.
    Error,
}

#[derive(Clone, Debug)]
pub struct State {
    pub item_set: ItemSetId,
    /// The symbol whose value lies on the stack with this state; none for the start.
    pub accessing_symbol: Option<Symbol>,
    /// Sorted, and without the tokens on which the default reduction is made.
    pub actions: Vec<(TerminalId, Action)>,
    /// For every token not in `actions`. Without one, those are errors.
    pub default_reduction: Option<RuleId>,
    /// Sorted.
    pub gotos: Vec<(NonterminalId, StateId)>,
}

impl State {
    /// The reduction that is made without reading a token, if this state has one.
    pub fn immediate_reduction(&self) -> Option<RuleId> {
        self.default_reduction.filter(|_| self.actions.is_empty())
    }

    pub fn action(&self, token: TerminalId) -> Action {
        let default = self.default_reduction.map_or(Action::Error, Action::Reduce);
        lookup(&self.actions, token).unwrap_or(default)
    }

    pub fn goto(&self, nonterminal: NonterminalId) -> Option<StateId> {
        lookup(&self.gotos, nonterminal)
    }
}

/// A token on which precedence left several actions. The shift wins, or else the first rule.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Conflict {
    pub state: StateId,
    pub token: TerminalId,
    pub can_shift: bool,
    /// In rising order.
    pub reductions: Vec<RuleId>,
}

/// A shift/reduce conflict that precedence settled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Resolution {
    pub state: StateId,
    pub token: TerminalId,
    pub rule: RuleId,
    pub choice: Choice,
    /// Whether the levels were equal, so that associativity decided.
    pub by_associativity: bool,
}

#[derive(Clone, Debug)]
pub struct Tables {
    pub states: Vec<State>,
    /// By rule of `$accept`, the state after `$end`. It is counted, but never entered.
    pub final_states: Vec<StateId>,
    /// By state, then by token.
    pub conflicts: Vec<Conflict>,
    pub resolutions: Vec<Resolution>,
}

impl Tables {
    /// Where a parse from this start symbol begins.
    pub fn entry(&self, start: Start) -> StateId {
        match start.selector.map(|selector| self[StateId::START].action(selector)) {
            Some(Action::Shift(state)) => state,
            _ => StateId::START,
        }
    }

    pub fn shift_reduce_count(&self) -> usize {
        self.conflicts.iter().filter(|conflict| conflict.can_shift).count()
    }

    pub fn reduce_reduce_count(&self) -> usize {
        self.conflicts.iter().map(|conflict| conflict.reductions.len() - 1).sum()
    }
}

impl Index<StateId> for Tables {
    type Output = State;

    fn index(&self, id: StateId) -> &State {
        &self.states[id.index()]
    }
}
