//! The user's code inside a `.l` or `.y` file.

pub mod tokens;
