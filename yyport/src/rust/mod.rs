//! From the typed tree of C to Rust text.
//!
//! `classic` and `library` see each expression first, and the rest is C itself.

mod addresses;
mod analysis;
mod assign;
mod body;
mod calls;
pub mod classic;
mod coerce;
mod conditional;
mod expression;
mod heap;
mod initialisers;
mod items;
pub mod library;
mod loops;
mod names;
mod operators;
mod order;
mod pointers;
mod prepare;
mod statement;
mod structs;
mod switch;
mod text;
mod translator;
mod ty;
mod types;
mod value;

pub use body::{Body, indented};
pub use items::Field;
pub use prepare::prepare;
pub use translator::{Helper, Result, Translator, Usage};
pub use ty::Ty;
pub use value::{Known, Precedence, Rust};
