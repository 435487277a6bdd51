//! An RFC 8259 parser that borrows from its input.
//!
//! ```
//! use json::Value;
//!
//! assert_eq!(json::parse("[null]").unwrap(), Value::Array(vec![Value::Null]));
//! ```

#![forbid(unsafe_code)]

mod literals;

mod grammar {
    yy_runtime::include_generated!("json.y");
}

mod repairing {
    yy_runtime::include_generated!("repairing.y");
}

use std::borrow::Cow;

pub use grammar::parse;

/// Goes on after errors, and gives what it could make of the text with all of them.
///
/// ```
/// let (value, errors) = json::parse_repairing("[null null]");
/// assert_eq!(value, json::parse("[null, null]").ok());
/// assert_eq!(errors[0].to_string(), "1:7: missing ','");
/// ```
pub fn parse_repairing(text: &str) -> (Option<Value<'_>>, Vec<yy_runtime::ParseError>) {
    repairing::Parser::new().parse_recovering(text)
}

/// A string is copied only if it has an escape.
#[derive(Clone, Debug, PartialEq)]
pub enum Value<'input> {
    Null,
    Bool(bool),
    Number(f64),
    String(Cow<'input, str>),
    Array(Vec<Value<'input>>),
    /// The members as written, repeated names included.
    Object(Vec<(Cow<'input, str>, Value<'input>)>),
}
