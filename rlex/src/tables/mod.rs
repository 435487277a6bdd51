//! A scanner's automata in the form that the runtime walks.

mod pack;

use yy_runtime::v1 as runtime;

use crate::analysis::Analysis;
use crate::dfa::{self, Dfa};
use crate::spec::{RuleId, TableLayout};

/// The owner of what a [`runtime::ScanTables`] borrows.
#[derive(Clone, Debug)]
pub struct Tables {
    pub automaton: Automaton,
    pub trailing: Vec<(u32, Trailing)>,
    pub all_accepted: Vec<Vec<u32>>,
    pub unmatched_is_error: bool,
}

/// The owner of what a [`runtime::Automaton`] borrows.
#[derive(Clone, Debug)]
pub struct Automaton {
    pub classes: [u8; 256],
    pub states: Vec<[u32; 3]>,
    pub cells: Vec<u32>,
    pub starts: Vec<u32>,
}

#[derive(Clone, Debug)]
pub enum Trailing {
    FixedHead(usize),
    FixedTail(usize),
    Variable { head: Box<Automaton>, reversed_tail: Box<Automaton> },
}

/// A rule as the runtime names it.
pub(crate) fn number(rule: RuleId) -> u32 {
    rule.index() as u32
}

impl Tables {
    pub fn new(analysis: &Analysis, unmatched_is_error: bool) -> Self {
        let layout = analysis.spec.options.table_layout.unwrap_or(TableLayout::Compressed);
        let packed = |dfa| Box::new(Automaton::new(dfa, layout));
        let trailing = analysis.trailing.iter().map(|(&rule, context)| {
            let context = match context {
                dfa::Trailing::FixedHead(length) => Trailing::FixedHead(*length),
                dfa::Trailing::FixedTail(length) => Trailing::FixedTail(*length),
                dfa::Trailing::Variable { head, reversed_tail } => {
                    Trailing::Variable { head: packed(head), reversed_tail: packed(reversed_tail) }
                }
            };
            (number(rule), context)
        });
        let accepts = if analysis.spec.uses_reject { &analysis.dfa.accepts[..] } else { &[] };
        let numbers = |rules: &Vec<RuleId>| rules.iter().copied().map(number).collect();
        Self {
            automaton: Automaton::new(&analysis.dfa, layout),
            trailing: trailing.collect(),
            all_accepted: accepts.iter().map(numbers).collect(),
            unmatched_is_error,
        }
    }

    /// Lends the tables to code that scans without having been generated.
    pub fn lend<R>(&self, borrower: impl FnOnce(&runtime::ScanTables<'_>) -> R) -> R {
        let trailing: Vec<_> =
            self.trailing.iter().map(|(rule, context)| (*rule, context.view())).collect();
        let all_accepted: Vec<_> = self.all_accepted.iter().map(Vec::as_slice).collect();
        borrower(&runtime::ScanTables {
            automaton: self.automaton.view(),
            trailing: &trailing,
            all_accepted: &all_accepted,
            unmatched_is_error: self.unmatched_is_error,
        })
    }
}

impl Automaton {
    pub fn new(dfa: &Dfa, layout: TableLayout) -> Self {
        let (cells, places) = pack::pack(dfa, layout);
        let states = dfa.states().zip(places).map(|(state, place)| {
            let accepted = dfa.winner(state).map_or(0, |rule| number(rule) + 1);
            let leads_nowhere = dfa.row(state).iter().all(|target| target.index() == 0);
            [place.own as u32, place.template as u32, accepted << 1 | u32::from(leads_nowhere)]
        });
        Self {
            classes: dfa.classes,
            states: states.collect(),
            cells,
            starts: dfa.starts.iter().map(|state| state.index() as u32).collect(),
        }
    }

    pub fn view(&self) -> runtime::Automaton<'_> {
        runtime::Automaton {
            classes: &self.classes,
            states: &self.states,
            cells: &self.cells,
            starts: &self.starts,
        }
    }
}

impl Trailing {
    fn view(&self) -> runtime::Trailing<'_> {
        match self {
            Self::FixedHead(length) => runtime::Trailing::FixedHead(*length),
            Self::FixedTail(length) => runtime::Trailing::FixedTail(*length),
            Self::Variable { head, reversed_tail } => runtime::Trailing::Variable {
                head: head.view(),
                reversed_tail: reversed_tail.view(),
            },
        }
    }
}
