//! Translates the C in lex and yacc programs to Rust. Use it through the `yyport` command.

mod assemble;
mod c;
#[doc(hidden)]
pub mod cli;
mod fragment;
mod gap;
mod plan;
#[doc(hidden)]
pub mod port;
mod rust;
mod split;
