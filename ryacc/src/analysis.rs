//! From the text of a grammar file to its tables.

use crate::automaton::Automaton;
use crate::grammar::Grammar;
use crate::spec::Spec;
use crate::tables::Tables;

#[derive(Clone, Debug)]
pub struct Analysis {
    pub spec: Spec,
    pub grammar: Grammar,
    pub automaton: Automaton,
    pub tables: Tables,
}

/// The figures of a grammar, counted as Bison counts them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Counts {
    pub rules: usize,
    pub states: usize,
    pub shift_reduce: usize,
    pub reduce_reduce: usize,
}

impl Analysis {
    pub fn counts(&self) -> Counts {
        Counts {
            rules: self.grammar.rules.len() - 1,
            states: self.tables.states.len(),
            shift_reduce: self.tables.shift_reduce_count(),
            reduce_reduce: self.tables.reduce_reduce_count(),
        }
    }
}
