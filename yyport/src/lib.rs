//! Translates the C in lex and yacc programs to Rust. Use it through the `yyport` command.

#[doc(hidden)]
pub mod c;
#[doc(hidden)]
pub mod fragment;
#[doc(hidden)]
pub mod gap;
#[doc(hidden)]
pub mod rust;
#[doc(hidden)]
pub mod split;
#[doc(hidden)]
pub mod plan;
