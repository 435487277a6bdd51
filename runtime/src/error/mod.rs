//! The errors of scanners and parsers.

mod parse;
mod render;
mod repair;
mod scan;

use alloc::boxed::Box;
use alloc::string::{String, ToString};
use alloc::sync::Arc;
use core::error::Error;
use core::fmt;

pub use parse::{ParseError, ParseErrorKind, ParseErrors};
pub use repair::Repair;
pub use scan::{Fault, ScanError, ScanErrorKind};

use crate::place::{Position, Span};

/// An error of the user's own.
pub type Cause = Box<dyn Error + Send + Sync>;

/// What both kinds of error hold.
#[derive(Clone, Debug, Default)]
pub(crate) struct Details {
    pub(crate) message: String,
    pub(crate) span: Span,
    /// Whether `span` counts tokens, and so names no place in any text.
    pub(crate) counts_tokens: bool,
    pub(crate) position: Option<Position>,
    pub(crate) text: String,
    pub(crate) cause: Option<Arc<dyn Error + Send + Sync>>,
}

impl Details {
    pub(crate) fn caused_by(self, cause: Cause) -> Self {
        Self { message: cause.to_string(), cause: Some(cause.into()), ..self }
    }

    fn source(&self) -> Option<&(dyn Error + 'static)> {
        self.cause.as_deref().map(|cause| cause as &(dyn Error + 'static))
    }
}

/// Causes cannot be compared, but the message is made from the cause.
impl PartialEq for Details {
    fn eq(&self, other: &Self) -> bool {
        (&self.message, self.span, self.position, &self.text)
            == (&other.message, other.span, other.position, &other.text)
    }
}

impl Eq for Details {}

impl fmt::Display for Details {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.position {
            Some(position) => write!(f, "{position}: {}", self.message),
            None => f.write_str(&self.message),
        }
    }
}

/// Input text as a message shows it: quoted, escaped, and cut short if it is long.
pub(crate) fn quoted(text: &[u8]) -> String {
    const LONGEST: usize = 40;
    let mut shown = String::from("'");
    let mut count = 0;
    for chunk in text.utf8_chunks() {
        for character in chunk.valid().chars() {
            count += 1;
            match character {
                _ if count > LONGEST => return shown + "...'",
                '"' => shown.push(character),
                _ => shown.extend(character.escape_debug()),
            }
        }
        count += chunk.invalid().len();
        if count > LONGEST {
            return shown + "...'";
        }
        shown.extend(chunk.invalid().escape_ascii().map(char::from));
    }
    shown + "'"
}
