//! From pieces of C to a typed tree.

pub mod tree;
pub mod types;

use crate::fragment::{Fragments, Texts};

/// Never fails: what cannot be read is a gap.
pub fn read(_texts: Texts, _fragments: &Fragments) -> tree::Program {
    unimplemented!("the reader of C is not written yet")
}
