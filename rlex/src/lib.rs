//! lex for Rust: turns .l files into DFA scanners.

#[doc(hidden)]
pub mod analysis;
#[doc(hidden)]
pub mod dfa;
#[doc(hidden)]
pub mod emit;
#[doc(hidden)]
pub mod lint;
#[doc(hidden)]
pub mod matcher;
#[doc(hidden)]
pub mod nfa;
#[doc(hidden)]
pub mod pattern;
mod plan;
#[doc(hidden)]
pub mod spec;
#[doc(hidden)]
pub mod tables;
