//! The errors of parsers.

use alloc::boxed::Box;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::error::Error;
use core::fmt;
use core::ops::Deref;

use super::{Details, Repair, ScanError, ScanErrorKind};
use crate::place::{LineIndex, Span};

/// Why parsing failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ParseErrorKind {
    /// A token that cannot stand here.
    Syntax,
    /// The scanner failed.
    Scan(ScanErrorKind),
    /// An action used `yyerror`, `YYERROR`, `YYABORT` or `?`.
    Action,
    /// The input nests deeper than the parser's limit. Parsing ends.
    TooDeep,
    /// The grammar's conflicts make the parser go round in a circle. Parsing ends.
    NoProgress,
}

/// One error from a parser. It displays as `1:5: unexpected '*', expected number or '('`.
///
/// ```
/// # mod sum { include!(concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/compatibility/0.2.0/frozen/sum.y.rs")); }
/// use std::error::Error;
///
/// let errors = sum::parse("1 + )").unwrap_err();
/// assert_eq!(errors[0].kind(), sum::ParseErrorKind::Syntax);
/// assert_eq!((errors[0].line(), errors[0].column(), errors[0].text()), (1, 5, ")"));
/// assert_eq!(errors[0].expected(), ["number", "'('"]);
///
/// // What `?` raised in an action is kept.
/// let errors = sum::parse("300").unwrap_err();
/// assert!(errors[0].source().unwrap().is::<std::num::ParseIntError>());
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseError {
    kind: ParseErrorKind,
    pub(super) details: Box<Details>,
    token: Option<String>,
    expected: Vec<String>,
    repair: Option<Box<Repair>>,
}

impl ParseError {
    pub(crate) fn new(kind: ParseErrorKind, details: Details) -> Self {
        Self { kind, details: Box::new(details), token: None, expected: Vec::new(), repair: None }
    }

    pub(crate) fn syntax(mut details: Details, token: String, expected: Vec<String>) -> Self {
        details.message = format!("unexpected {token}");
        for (index, name) in expected.iter().enumerate() {
            details.message += match index {
                0 => ", expected ",
                _ if index + 1 == expected.len() => " or ",
                _ => ", ",
            };
            details.message += name;
        }
        Self { token: Some(token), expected, ..Self::new(ParseErrorKind::Syntax, details) }
    }

    pub(crate) fn reword(&mut self, message: String) {
        self.details.message = message;
    }

    pub(crate) fn repaired(self, repair: Repair) -> Self {
        Self { repair: Some(Box::new(repair)), ..self }
    }

    /// Why parsing failed.
    pub fn kind(&self) -> ParseErrorKind {
        self.kind
    }

    /// The message without its position.
    pub fn message(&self) -> &str {
        &self.details.message
    }

    /// The bytes of the input that the error is about. If the tokens came without spans, it
    /// counts tokens from 0.
    pub fn span(&self) -> Span {
        self.details.span
    }

    /// The line on which the span starts, from 1; or 0 if the parser was given tokens and no
    /// text (see [`ParseErrors::locate`]).
    pub fn line(&self) -> usize {
        self.details.position.map_or(0, |position| position.line)
    }

    /// The column at which the span starts, in characters from 1; 0 where the line is.
    pub fn column(&self) -> usize {
        self.details.position.map_or(0, |position| position.column)
    }

    /// For a syntax error, the token found, named as in the message.
    pub fn token(&self) -> Option<&str> {
        self.token.as_deref()
    }

    /// For a syntax or scan error, the text found.
    pub fn text(&self) -> &str {
        &self.details.text
    }

    /// For a syntax error, exactly the tokens that could stand here, in the order in which the
    /// grammar first names them.
    pub fn expected(&self) -> &[String] {
        &self.expected
    }

    /// What the parser changed in order to go on, under `%define parse.recovery repair`.
    pub fn repair(&self) -> Option<&Repair> {
        self.repair.as_deref()
    }
}

impl From<ScanError> for ParseError {
    fn from(error: ScanError) -> Self {
        Self::new(ParseErrorKind::Scan(error.kind()), *error.details)
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.details.fmt(f)
    }
}

impl Error for ParseError {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        self.details.source()
    }
}

/// Every error of one parse, in order; never empty. It derefs to a slice, and displays one error
/// a line.
///
/// ```
/// use yy_runtime::{ParseError, ParseErrors};
///
/// let errors = ParseErrors::from(ParseError::custom(6..7, "unknown name")).locate("1 +\n  x");
/// for error in &errors {
///     assert_eq!(error.to_string(), "2:3: unknown name");
/// }
/// assert_eq!(Vec::from(errors).len(), 1);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseErrors(pub(crate) Vec<ParseError>);

impl ParseErrors {
    /// Fills in lines, columns and text from the input that a foreign lexer's spans point into.
    /// Errors about tokens without spans stay as they are.
    #[must_use]
    pub fn locate(mut self, input: impl AsRef<[u8]>) -> Self {
        let (input, mut index) = (input.as_ref(), LineIndex::default());
        let is_unplaced = |error: &&mut ParseError| {
            error.details.position.is_none() && !error.details.counts_tokens
        };
        for error in self.0.iter_mut().filter(is_unplaced) {
            let span = error.details.span;
            error.details.position = Some(index.position(input, span.start));
            if error.kind != ParseErrorKind::Action {
                let found = input.get(span.range()).unwrap_or_default();
                error.details.text = String::from_utf8_lossy(found).into_owned();
            }
        }
        self
    }
}

impl From<ParseError> for ParseErrors {
    fn from(error: ParseError) -> Self {
        Self(alloc::vec![error])
    }
}

impl From<ParseErrors> for Vec<ParseError> {
    fn from(errors: ParseErrors) -> Self {
        errors.0
    }
}

impl AsRef<[ParseError]> for ParseErrors {
    fn as_ref(&self) -> &[ParseError] {
        self
    }
}

impl Deref for ParseErrors {
    type Target = [ParseError];

    fn deref(&self) -> &[ParseError] {
        &self.0
    }
}

impl IntoIterator for ParseErrors {
    type Item = ParseError;
    type IntoIter = alloc::vec::IntoIter<ParseError>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl<'errors> IntoIterator for &'errors ParseErrors {
    type Item = &'errors ParseError;
    type IntoIter = core::slice::Iter<'errors, ParseError>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.iter()
    }
}

impl fmt::Display for ParseErrors {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, error) in self.iter().enumerate() {
            write!(f, "{}{error}", if index == 0 { "" } else { "\n" })?;
        }
        Ok(())
    }
}

impl Error for ParseErrors {
    /// The first cause that any of the errors has.
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        self.iter().find_map(Error::source)
    }
}
