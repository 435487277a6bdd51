//! A ryacc parser on a logos lexer, joined by `parse_tokens`.
//!
//! ```
//! let errors = logos_tokens::parse("port = 80;\nhost \"a\";").unwrap_err();
//! assert_eq!(errors.to_string(), "2:6: unexpected string, expected '='");
//! ```

#![forbid(unsafe_code)]

mod lexer;

mod grammar {
    yy_runtime::include_generated!("settings.y");
}

use std::ops::Range;

pub use lexer::LexError;
use yy_runtime::ParseErrors;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Setting<'input> {
    pub name: &'input str,
    pub value: Value<'input>,
    /// From the name to the `;`, in bytes.
    pub span: Range<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Value<'input> {
    Number(i64),
    String(&'input str),
    List(Vec<Value<'input>>),
}

/// Gives every setting, or an error for each faulty one.
pub fn parse(text: &str) -> Result<Vec<Setting<'_>>, ParseErrors> {
    // The parser sees only spans; `locate` turns them into lines and columns.
    grammar::Parser::new().parse_tokens(lexer::tokens(text)).map_err(|errors| errors.locate(text))
}
