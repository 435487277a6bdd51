//! Patterns with every operator where it was written, for `rlex explain`.

use regex_syntax::hir::Hir;
use yy_common::diagnostic::Diagnostics;
use yy_common::source::Source;

use super::{Notation, Patterns, Shape};
use crate::spec::Spec;

#[derive(Clone, Debug)]
pub(crate) enum Written {
    Atom(Hir),
    Sequence(Vec<Self>),
    Choice(Vec<Self>),
    Repeat { body: Box<Self>, min: u32, max: Option<u32> },
}

pub(crate) fn parse(
    source: &Source,
    spec: &Spec,
    notation: Notation,
    diagnostics: &mut Diagnostics,
) -> Patterns<Written> {
    super::parse_into(source, spec, notation, diagnostics)
}

impl Shape for Written {
    fn atom(hir: Hir) -> Self {
        Self::Atom(hir)
    }

    fn sequence(parts: Vec<Self>) -> Self {
        <[_; 1]>::try_from(parts).map_or_else(Self::Sequence, |[only]| only)
    }

    fn choice(alternatives: Vec<Self>) -> Self {
        <[_; 1]>::try_from(alternatives).map_or_else(Self::Choice, |[only]| only)
    }

    fn repeat(self, min: u32, max: Option<u32>) -> Self {
        Self::Repeat { body: Box::new(self), min, max }
    }
}
