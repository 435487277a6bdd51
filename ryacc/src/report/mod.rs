//! The tables as people read them: Bison's `y.output`, and a graph for Graphviz.

mod dot;
mod items;
mod listing;
pub mod size;
mod state;
mod summary;

use std::fmt;

pub use dot::Dot;

use crate::analysis::Analysis;

/// What is shown of a state beside its kernel and its actions.
#[derive(Clone, Copy, Debug, Default)]
pub struct Detail {
    pub closure: bool,
    pub lookaheads: bool,
    /// The conflicts that precedence settled.
    pub solved: bool,
}

/// Displays as `y.output`.
pub struct Description<'a>(pub &'a Analysis, pub Detail);

impl fmt::Display for Description<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(analysis, detail) = *self;
        summary::write(f, analysis)?;
        items::states(analysis).try_for_each(|id| state::write(f, analysis, id, detail))
    }
}
