//! From pieces of C to a typed tree.

pub mod tree;
pub mod types;
