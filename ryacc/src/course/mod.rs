//! A grammar as a compiler course presents it: plain data, for the renderers in `explain`.
//!
//! Ids are those of `Analysis::grammar`. [`Names`] spells them.

mod ambiguity;
mod build;
mod collection;
mod methods;
mod names;
mod shape;
mod verdict;

pub use collection::{Collection, Entry, Line, Number, Settled, State};
pub use names::Names;
pub use verdict::{Ambiguity, Answer, Finding, Property, Verdict};

use crate::grammar::{NonterminalId, RuleId, TerminalId};
use crate::spec::Method;

pub struct Course<'a> {
    pub names: Names<'a>,
    pub method: Method,
    /// The grammar as it was read, useless rules included.
    pub productions: Vec<Production>,
    /// How spellings were read, and what the tables leave out.
    pub notes: Vec<String>,
    pub verdict: Verdict,
    pub sets: Vec<SetsRow>,
    /// The columns of ACTION and of the LL(1) table: in order of first use, then `$`.
    pub terminals: Vec<TerminalId>,
    /// The columns of GOTO, in the order of their first rules.
    pub nonterminals: Vec<NonterminalId>,
    pub table: Table,
}

pub struct Production {
    /// From 1.
    pub number: usize,
    pub head: String,
    /// `ε` if it is empty.
    pub body: String,
}

/// The sets of one nonterminal, in the order of the table's columns.
pub struct SetsRow {
    pub nonterminal: String,
    pub nullable: bool,
    /// Ends in `ε` if the nonterminal is nullable.
    pub first: Vec<String>,
    pub follow: Vec<String>,
}

pub enum Table {
    Ll1(Vec<PredictiveRow>),
    Lr(Collection),
}

pub struct PredictiveRow {
    pub nonterminal: NonterminalId,
    /// The cells that are not empty, sorted by token. Several rules in one are a conflict.
    pub cells: Vec<(TerminalId, Vec<RuleId>)>,
}

impl Table {
    /// The number of cells with more than one entry.
    pub fn conflicts(&self) -> usize {
        match self {
            Self::Ll1(rows) => {
                rows.iter().flat_map(|row| &row.cells).filter(|(_, rules)| rules.len() > 1).count()
            }
            Self::Lr(collection) => collection.conflicts().count(),
        }
    }
}
