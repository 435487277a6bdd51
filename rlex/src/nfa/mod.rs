//! Thompson's construction: one small automaton for each part of a pattern, joined by empty moves.
//!
//! A move reads a whole symbol: a character, or a byte in a scanner of bytes. UTF-8 comes in only
//! after minimisation, so a class such as `\p{L}` costs one state here.

mod builder;
#[cfg(feature = "cli")]
mod textbook;

use yy_common::define_id;

use crate::pattern::Encoding;
use crate::spec::RuleId;

pub use builder::{Builder, Direction};

define_id! {
    pub struct NodeId;
}

define_id! {
    /// An index into [`Nfa::sets`].
    pub struct SetId;
}

/// Ascending, disjoint ranges of symbols, both ends included.
pub type SymbolSet = Vec<(u32, u32)>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Node {
    /// Reads one symbol of the set.
    Step(SetId, NodeId),
    /// Two empty moves.
    Split(NodeId, NodeId),
    Accept(RuleId),
}

#[derive(Clone, Debug)]
pub struct Nfa {
    pub encoding: Encoding,
    pub nodes: Vec<Node>,
    /// The rule that each node was made for.
    pub owners: Vec<RuleId>,
    /// Each set once, however many steps read it.
    pub sets: Vec<SymbolSet>,
}

/// An automaton has outgrown its limit, mostly because of `rule`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TooLarge {
    Nfa { rule: RuleId },
    Dfa { rule: RuleId },
}

/// The rule with the most nodes, given each node's owner.
pub(crate) fn largest_rule(owners: &[RuleId]) -> RuleId {
    let longest_run = owners.chunk_by(|a, b| a == b).max_by_key(|run| run.len());
    longest_run.map_or(RuleId::DEFAULT, |run| run[0])
}
