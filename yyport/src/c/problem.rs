//! Why a piece of C cannot be read. It becomes a gap on the statement or item around it.

use crate::fragment::Place;
use crate::gap::Gap;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    reason: String,
    hint: String,
}

pub type Outcome<T> = Result<T, Problem>;

impl Problem {
    pub fn new(reason: impl Into<String>, hint: impl Into<String>) -> Self {
        Self { reason: reason.into(), hint: hint.into() }
    }

    /// What a C compiler refuses too.
    pub fn invalid(reason: impl Into<String>) -> Self {
        Self::new(reason, "correct the C and run yyport again")
    }

    pub fn untranslated(what: &str, hint: &str) -> Self {
        Self::new(format!("{what} is not translated"), hint)
    }

    pub fn too_deep() -> Self {
        Self::new("this is too long or too deeply nested", "split it into smaller parts")
    }

    pub fn at(self, place: Place) -> Gap {
        Gap::new(place, self.reason, self.hint)
    }
}
