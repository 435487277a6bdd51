//! Tables in a form that both ours and Bison's report can be brought into.

use std::collections::BTreeSet;

use ryacc::analysis::Analysis;
use ryacc::grammar::Symbol;
use ryacc::tables::{Action, Choice};

/// Stands in place of a token for the default reduction.
pub const DEFAULT: &str = "$default";

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Entry {
    /// A shift or a goto.
    Transition {
        symbol: String,
        target: usize,
    },
    Reduction {
        token: String,
        rule: usize,
    },
    Error {
        token: String,
    },
    Resolution {
        token: String,
        rule: usize,
        choice: String,
    },
}

#[derive(Default)]
pub struct Listing {
    pub states: Vec<BTreeSet<Entry>>,
    pub shift_reduce: usize,
    pub reduce_reduce: usize,
}

impl Listing {
    pub fn of(Analysis { grammar, tables, .. }: &Analysis) -> Self {
        let name = |token| grammar.name(Symbol::Terminal(token));
        let mut states = Vec::new();
        for state in &tables.states {
            let actions = state.actions.iter().map(|&(token, action)| match action {
                Action::Shift(to) => Entry::Transition { symbol: name(token), target: to.index() },
                Action::Accept => Entry::Transition {
                    symbol: name(token),
                    target: tables.final_states[0].index(),
                },
                Action::Reduce(rule) => Entry::Reduction { token: name(token), rule: rule.index() },
                Action::Error => Entry::Error { token: name(token) },
            });
            let gotos = state.gotos.iter().map(|&(symbol, target)| Entry::Transition {
                symbol: grammar[symbol].name.clone(),
                target: target.index(),
            });
            let default = (state.default_reduction)
                .map(|rule| Entry::Reduction { token: DEFAULT.to_owned(), rule: rule.index() });
            states.push(actions.chain(gotos).chain(default).collect::<BTreeSet<_>>());
        }
        for settled in &tables.resolutions {
            let choice = match settled.choice {
                Choice::Shift => "shift",
                Choice::Reduce => "reduce",
                Choice::Error => "error",
            };
            states[settled.state.index()].insert(Entry::Resolution {
                token: name(settled.token),
                rule: settled.rule.index(),
                choice: choice.to_owned(),
            });
        }
        let (shift_reduce, reduce_reduce) =
            (tables.shift_reduce_count(), tables.reduce_reduce_count());
        Self { states, shift_reduce, reduce_reduce }
    }

    /// The first that there is.
    pub fn difference(&self, bisons: &Self) -> Option<String> {
        let [ours, theirs] =
            [self, bisons].map(|each| (each.states.len(), each.shift_reduce, each.reduce_reduce));
        if ours != theirs {
            return Some(format!("states and conflicts are {ours:?}, but Bison's are {theirs:?}"));
        }
        let mut pairs = self.states.iter().zip(&bisons.states).enumerate();
        let (number, (ours, theirs)) = pairs.find(|(_, (ours, theirs))| ours != theirs)?;
        Some(format!("state {number} is\n{ours:?}\nbut Bison's is\n{theirs:?}"))
    }
}
