//! From the typed tree of C to Rust text.
//!
//! `classic` and `library` see each expression first, and the rest is C itself.

pub mod api;
pub mod library;
pub mod ty;
pub mod value;

pub use api::{Body, Field, Helper, Result, Translator, Usage, prepare};
pub use ty::Ty;
pub use value::{Known, Precedence, Rust};
