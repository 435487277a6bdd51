//! The page knows a symbol by its column: the terminals, `$` last, and then the nonterminals.

use indexmap::IndexSet;

use crate::course::Course;
use crate::grammar::{NonterminalId, Symbol, TerminalId};

pub struct Columns(IndexSet<Symbol>);

impl Columns {
    pub fn new(course: &Course<'_>) -> Self {
        let terminals = course.terminals.iter().copied().map(Symbol::Terminal);
        Self(
            terminals.chain(course.nonterminals.iter().copied().map(Symbol::Nonterminal)).collect(),
        )
    }

    pub fn symbols(&self) -> impl Iterator<Item = Symbol> {
        self.0.iter().copied()
    }

    /// None for the added start symbol, and for a token that no rule uses.
    pub fn of(&self, symbol: Symbol) -> Option<usize> {
        self.0.get_index_of(&symbol)
    }

    pub fn of_terminal(&self, terminal: TerminalId) -> Option<usize> {
        self.of(Symbol::Terminal(terminal))
    }

    pub fn of_nonterminal(&self, nonterminal: NonterminalId) -> Option<usize> {
        self.of(Symbol::Nonterminal(nonterminal))
    }
}
