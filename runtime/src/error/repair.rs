//! What a parser did to go on after an error.

use alloc::string::String;
use alloc::vec::Vec;

use crate::place::Span;

/// What a parser with `%define parse.recovery repair` changed at the place of an error.
///
/// ```
/// fn explain(error: &yy_runtime::ParseError) {
///     if let Some(repair) = error.repair() {
///         println!("inserted {:?}, skipped {} tokens", repair.inserted(), repair.deleted());
///     }
/// }
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Repair {
    pub(crate) inserted: Vec<String>,
    pub(crate) deleted: usize,
    pub(crate) deleted_span: Option<Span>,
    pub(crate) popped: usize,
}

impl Repair {
    /// The tokens that it inserted, named as in messages. None of them has a value.
    pub fn inserted(&self) -> &[String] {
        &self.inserted
    }

    /// How many tokens it skipped, from the faulty one on.
    pub fn deleted(&self) -> usize {
        self.deleted
    }

    /// Where the skipped tokens lie, if there are any.
    pub fn deleted_span(&self) -> Option<Span> {
        self.deleted_span
    }

    /// How many symbols before the error it gave up, with their values.
    pub fn popped(&self) -> usize {
        self.popped
    }
}
