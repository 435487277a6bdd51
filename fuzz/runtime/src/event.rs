//! What can be seen of a scan.

use yy_runtime::{ScanErrorKind, Span};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    Token {
        rule: u8,
        text: Vec<u8>,
        place: Option<Place>,
    },
    Error {
        kind: ScanErrorKind,
        place: Option<Place>,
    },
    /// What `input()` gave; a byte stands as the character of that number.
    Input(Option<char>),
    /// `yylineno`
    Line(usize),
    /// All that was echoed, at the end.
    Output(Vec<u8>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    pub span: Span,
    pub line: usize,
    pub column: usize,
}

impl Event {
    /// The model leaves out the places that the manual does not settle.
    pub fn agrees_with(&self, expected: &Self) -> bool {
        match (self, expected) {
            (Self::Token { rule, text, .. }, Self::Token { place: None, .. }) => {
                Self::Token { rule: *rule, text: text.clone(), place: None } == *expected
            }
            (Self::Error { kind, .. }, Self::Error { kind: wanted, place: None }) => kind == wanted,
            _ => self == expected,
        }
    }

    pub fn is_limit(&self) -> bool {
        matches!(self, Self::Error { kind: ScanErrorKind::Limit, .. })
    }
}
