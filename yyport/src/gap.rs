//! What could not be translated.

use crate::fragment::Place;

/// C that stays as a comment beside a `compile_error!`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Gap {
    pub place: Place,
    pub reason: String,
    /// What to write in Rust.
    pub hint: String,
}

impl Gap {
    pub fn new(place: Place, reason: impl Into<String>, hint: impl Into<String>) -> Self {
        Self { place, reason: reason.into(), hint: hint.into() }
    }
}
