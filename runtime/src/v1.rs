//! Everything that generated code calls.
//!
//! Users check generated files in, so what is here may gain items but never changes its meaning. A
//! generator that needs something else gets a `v2` beside it.

pub use alloc::boxed::Box;
pub use alloc::vec::Vec;

pub use crate::error::{Cause, Fault};
pub use crate::parse::*;
pub use crate::scan::*;
