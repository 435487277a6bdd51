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

use std::borrow::Cow;

pub use grammar::parse;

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
