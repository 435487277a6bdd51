//! yacc for Rust: turns .y files into LR parsers.

#[doc(hidden)]
pub mod analysis;
#[doc(hidden)]
pub mod automaton;
#[doc(hidden)]
pub mod emit;
#[doc(hidden)]
pub mod encode;
#[doc(hidden)]
pub mod grammar;
#[doc(hidden)]
pub mod lint;
#[doc(hidden)]
pub mod spec;
#[doc(hidden)]
pub mod tables;
