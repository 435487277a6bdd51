//! A pattern with its definitions written out.

use regex_syntax::hir::{ClassUnicode, Hir};
use yy_common::source::Span;

use super::Encoding;

pub(super) struct Token {
    pub kind: Kind,
    pub span: Span,
}

pub(super) enum Kind {
    /// A character, a quoted string or `.`.
    Atom(Hir),
    /// Kept as a set for `{-}` and `{+}`. A byte stands as the character of the same number.
    Class(ClassUnicode, Encoding),
    Difference,
    Union,
    Open,
    Close,
    Bar,
    Slash,
    /// An anchor at the start of a rule, and a character elsewhere.
    Caret,
    /// An anchor at the end of a rule, and a character elsewhere.
    Dollar,
    /// `*`, `+`, `?`, or a count in braces.
    Repeat {
        min: u32,
        max: Option<u32>,
        is_count: bool,
    },
}

/// What `(?isx: )` sets.
#[derive(Clone, Copy)]
pub(super) struct Flags {
    pub ignore_case: bool,
    pub dot_takes_newline: bool,
    pub ignore_blanks: bool,
}
