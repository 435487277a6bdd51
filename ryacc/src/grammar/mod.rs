//! The plain grammar that every method, report and back end works on.
//!
//! Symbols and rules are numbered as Bison numbers them, so that states come out in its order.

mod model;
mod terminal_set;

pub use model::*;
pub use terminal_set::TerminalSet;

pub use crate::spec::syntax::{Associativity, Name};
