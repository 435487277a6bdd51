//! A parser for preprocessed C11. It checks syntax and follows scopes, but does not check types.
//!
//! ```
//! let names = c11::parse(b"typedef int T; void f(T T) { T = T * T; }").unwrap();
//! assert_eq!((names[0].name, names[0].kind), (&b"T"[..], c11::Kind::Typedef));
//! ```

#![forbid(unsafe_code)]

mod declarator;
mod lines;
mod scopes;

mod grammar {
    yy_runtime::include_generated!("c11.y");
}

mod repairing {
    yy_runtime::include_generated!("repairing.y");
}

use std::fmt;

use scopes::Scopes;
pub use scopes::{Declaration, Kind};

/// Parses a translation unit, and gives its declarations at file scope, or its first fault.
pub fn parse(text: &[u8]) -> Result<Vec<Declaration<'_>>, Error> {
    let mut parser = grammar::Parser::new();
    match parser.parse(text) {
        Ok(()) => Ok(parser.fields.scopes.close(Scopes::FILE)),
        Err(errors) => {
            let (file, line) = parser.fields.lines.origin(errors[0].line());
            let message = errors[0].message().to_owned();
            Err(Error { file: file.map(str::to_owned), line, message })
        }
    }
}

/// Goes on after errors, and gives all of them, with the declarations if it came to the end.
pub fn parse_repairing(text: &[u8]) -> (Option<Vec<Declaration<'_>>>, Vec<yy_runtime::ParseError>) {
    let mut parser = repairing::Parser::new();
    let (unit, errors) = parser.parse_recovering(text);
    (unit.map(|()| parser.fields.scopes.close(Scopes::FILE)), errors)
}

/// A fault, placed by the line markers before it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    /// None if no marker has named a file.
    pub file: Option<String>,
    pub line: usize,
    pub message: String,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}: {}", self.file.as_deref().unwrap_or("<input>"), self.line, self.message)
    }
}

impl std::error::Error for Error {}
