//! The errors of scanners.

use alloc::boxed::Box;
use alloc::format;
use alloc::string::String;
use core::error::Error;
use core::fmt;

use super::{Cause, Details, quoted};
use crate::place::{Position, Span};

/// Why scanning failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ScanErrorKind {
    /// No rule matches this character.
    Unmatched,
    /// `return yytext` gave a spelling that no token of the grammar has.
    UnknownToken,
    /// An action failed with `?`, or misused an action word.
    Action,
    /// The reader gave bytes that are not UTF-8.
    InvalidUtf8,
    /// The reader failed. Scanning ends.
    Read,
    /// The output of `ECHO` could not be written. Scanning ends.
    Write,
    /// A token from a reader, or the nesting of inputs, passed its limit. Scanning ends.
    Limit,
    /// The rules went round in a circle without taking any input. Scanning ends.
    NoProgress,
}

impl ScanErrorKind {
    pub(crate) fn is_fatal(self) -> bool {
        matches!(self, Self::Read | Self::Write | Self::Limit | Self::NoProgress)
    }
}

/// An error from a scanner. It displays as `3:7: unexpected character '?'`.
///
/// ```
/// # mod sum { include!(concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/compatibility/0.2.0/frozen/sum.y.rs")); }
/// use sum::{Lexer, ScanErrorKind, Token};
///
/// let mut lexer = Lexer::new("? 7");
/// let error = lexer.next().unwrap().unwrap_err();
/// assert_eq!((error.kind(), error.text()), (ScanErrorKind::Unmatched, "?"));
/// assert_eq!(lexer.next(), Some(Ok(Token::NUM(7))));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
// With the kind first, a small token in a `Result` lies beside the pointer, and not inside its word.
#[repr(C)]
pub struct ScanError {
    kind: ScanErrorKind,
    pub(crate) details: Box<Details>,
}

impl ScanError {
    /// Why scanning failed.
    pub fn kind(&self) -> ScanErrorKind {
        self.kind
    }

    /// The message without its position.
    pub fn message(&self) -> &str {
        &self.details.message
    }

    /// The bytes of the input that the error is about.
    pub fn span(&self) -> Span {
        self.details.span
    }

    /// The line on which the span starts, from 1.
    pub fn line(&self) -> usize {
        self.details.position.map_or(0, |position| position.line)
    }

    /// The column at which the span starts, in characters from 1.
    pub fn column(&self) -> usize {
        self.details.position.map_or(0, |position| position.column)
    }

    /// The lexeme, with U+FFFD for what is not UTF-8.
    pub fn text(&self) -> &str {
        &self.details.text
    }
}

impl fmt::Display for ScanError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.details.fmt(f)
    }
}

impl Error for ScanError {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        self.details.source()
    }
}

/// A scan error that has no place yet. It is no `Error` itself, so that `?` can make one from any.
#[derive(Debug)]
pub struct Fault(Box<Reason>);

#[derive(Debug)]
enum Reason {
    Unmatched,
    UnknownToken,
    InvalidUtf8 { first: u8, length: usize },
    Caused { kind: ScanErrorKind, cause: Cause },
    Stated { kind: ScanErrorKind, message: String },
}

impl Fault {
    /// No rule matches the lexeme.
    #[cold]
    pub fn unmatched() -> Self {
        Self(Box::new(Reason::Unmatched))
    }

    /// No token is spelled as the lexeme is.
    #[cold]
    pub fn unknown_token() -> Self {
        Self(Box::new(Reason::UnknownToken))
    }

    pub(crate) fn invalid_utf8(first: u8, length: usize) -> Self {
        Self(Box::new(Reason::InvalidUtf8 { first, length }))
    }

    pub(crate) fn caused(kind: ScanErrorKind, cause: Cause) -> Self {
        Self(Box::new(Reason::Caused { kind, cause }))
    }

    pub(crate) fn stated(kind: ScanErrorKind, message: impl Into<String>) -> Self {
        Self(Box::new(Reason::Stated { kind, message: message.into() }))
    }

    pub(crate) fn at(self, span: Span, position: Position, lexeme: &[u8]) -> ScanError {
        let text = String::from_utf8_lossy(lexeme).into_owned();
        let mut details = Details { span, position: Some(position), text, ..Details::default() };
        let kind = match *self.0 {
            Reason::Unmatched => {
                details.message = format!("unexpected character {}", quoted(lexeme));
                ScanErrorKind::Unmatched
            }
            Reason::UnknownToken => {
                details.message = format!("no token is spelled {}", quoted(lexeme));
                ScanErrorKind::UnknownToken
            }
            Reason::InvalidUtf8 { first, length } => {
                details.message = format!(
                    "invalid UTF-8 (byte 0x{first:02X}); `%option bytes` scans any encoding"
                );
                details.span.end += length;
                details.text.push(char::REPLACEMENT_CHARACTER);
                ScanErrorKind::InvalidUtf8
            }
            Reason::Caused { kind, cause } => {
                details = details.caused_by(cause);
                match kind {
                    ScanErrorKind::Read => details.message.insert_str(0, "cannot read input: "),
                    ScanErrorKind::Write => details.message.insert_str(0, "cannot write output: "),
                    _ => {}
                }
                kind
            }
            Reason::Stated { kind, message } => {
                details.message = message;
                kind
            }
        };
        ScanError { kind, details: Box::new(details) }
    }
}

impl<E: Into<Cause>> From<E> for Fault {
    #[cold]
    fn from(error: E) -> Self {
        Self::caused(ScanErrorKind::Action, error.into())
    }
}
