//! The plain grammar that every method, report and back end works on.
//!
//! Symbols and rules are numbered as Bison numbers them, so that states come out in its order.

mod build;
mod expand;
mod fallback;
pub mod graph;
pub mod inline;
mod model;
mod resolve;
mod rule_count;
pub mod sets;
mod starts;
mod symbols;
mod terminal_set;
#[cfg(feature = "cli")]
pub mod tree;
mod useless;

pub use expand::expand;
pub use model::*;
pub use resolve::{Resolved, resolve};
pub(crate) use rule_count::count_rules;
pub use starts::Start;
pub use terminal_set::TerminalSet;
pub use useless::Usefulness;
pub(crate) use useless::ranks;

pub use crate::spec::syntax::{Associativity, Name};

/// The most terminals and nonterminals that a grammar may have: a column's number takes 16 bits.
pub const MOST_SYMBOLS: usize = u16::MAX as usize;
