//! What the parser builds.

use regex_syntax::hir::{Hir, Repetition};

pub(super) trait Shape: Sized {
    /// A character, a class or a quoted string.
    fn atom(hir: Hir) -> Self;
    fn sequence(parts: Vec<Self>) -> Self;
    fn choice(alternatives: Vec<Self>) -> Self;
    fn repeat(self, min: u32, max: Option<u32>) -> Self;
}

/// Simplifies as it goes: `a|b` becomes `[ab]`.
impl Shape for Hir {
    fn atom(hir: Hir) -> Self {
        hir
    }

    fn sequence(parts: Vec<Self>) -> Self {
        Self::concat(parts)
    }

    fn choice(alternatives: Vec<Self>) -> Self {
        Self::alternation(alternatives)
    }

    fn repeat(self, min: u32, max: Option<u32>) -> Self {
        Self::repetition(Repetition { min, max, greedy: true, sub: Box::new(self) })
    }
}
