//! The tables as rows of the engine's steps, before they have a layout.

use yy_runtime::v1::{Move, Step};

use super::value_stack;
use crate::grammar::Grammar;
use crate::tables::{Action, State, Tables};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Entry {
    /// A terminal among the actions, a nonterminal among the gotos.
    pub symbol: u32,
    pub step: Step,
}

/// A state that the engine enters. Both lists are sorted.
#[derive(Clone, Debug)]
pub struct Row {
    pub actions: Vec<Entry>,
    pub default: Step,
    pub gotos: Vec<Entry>,
    pub value_stack: u16,
}

/// Its steps name a state by the index of its row.
pub struct Machine {
    /// By rule of `$accept`.
    pub starts: Vec<Step>,
    pub rows: Vec<Row>,
    pub terminal_count: usize,
    pub nonterminal_count: usize,
}

impl Machine {
    pub fn new(grammar: &Grammar, tables: &Tables, enter_every_state: bool) -> Self {
        let mut entered: Vec<&State> = Vec::new();
        let mut arrivals = Vec::new();
        for state in &tables.states {
            let row = entered.len() as u32;
            let arrival = match state.immediate_reduction() {
                None => Move::Read(row),
                Some(rule) if enter_every_state || grammar[rule].rhs.is_empty() => Move::Pass(row),
                Some(rule) => Move::Reduce(rule.index() as u32),
            };
            if !matches!(arrival, Move::Reduce(_)) {
                entered.push(state);
            }
            arrivals.push(Step::new(arrival));
        }
        Self {
            starts: grammar.starts().map(|start| arrivals[tables.entry(start).index()]).collect(),
            rows: entered.into_iter().map(|state| Row::new(grammar, state, &arrivals)).collect(),
            terminal_count: grammar.terminals.len(),
            nonterminal_count: grammar.nonterminals.len(),
        }
    }

    pub fn width(&self) -> usize {
        self.terminal_count + self.nonterminal_count
    }
}

impl Row {
    /// `arrivals` has, for each state, the step that goes to it.
    fn new(grammar: &Grammar, state: &State, arrivals: &[Step]) -> Self {
        let default = state.default_reduction.map(|rule| Move::Reduce(rule.index() as u32));
        let default = default.map_or(Step::ERROR, Step::new);
        let mut actions = Vec::with_capacity(state.actions.len());
        for &(terminal, action) in &state.actions {
            let step = match action {
                Action::Shift(target) => arrivals[target.index()].after_shift(),
                Action::Reduce(rule) => Step::new(Move::Reduce(rule.index() as u32)),
                Action::Accept => Step::new(Move::Reduce(0)).after_shift(),
                Action::Error => Step::ERROR,
            };
            if step.0 != default.0 {
                actions.push(Entry { symbol: terminal.index() as u32, step });
            }
        }
        let gotos = state.gotos.iter().map(|&(nonterminal, target)| Entry {
            symbol: nonterminal.index() as u32,
            step: arrivals[target.index()],
        });
        let value_stack = state.accessing_symbol.map_or(0, |symbol| value_stack(grammar, symbol));
        Self { actions, default, gotos: gotos.collect(), value_stack }
    }

    pub fn action(&self, terminal: u32) -> Step {
        find(&self.actions, terminal).unwrap_or(self.default)
    }
}

pub fn find(entries: &[Entry], symbol: u32) -> Option<Step> {
    let index = entries.binary_search_by_key(&symbol, |entry| entry.symbol).ok()?;
    Some(entries[index].step)
}

/// The same step, with another number for the state that it enters.
pub fn renumber(step: Step, number: impl FnOnce(u32) -> u32) -> Step {
    let moved = Step::new(match step.next() {
        Move::Read(state) => Move::Read(number(state)),
        Move::Pass(state) => Move::Pass(number(state)),
        _ => return step,
    });
    if step.shifts() { moved.after_shift() } else { moved }
}
