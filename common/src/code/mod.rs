//! The user's code inside a `.l` or `.y` file.

mod depth;
pub mod flow;
pub mod foreign;
pub mod paths;
pub mod snippet;
pub mod syntax;
pub mod tokens;
