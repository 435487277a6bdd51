//! What must be known of the whole program before any of it is translated.

pub mod aliasing;
pub mod effects;
pub mod flows;
pub mod overruns;
pub mod pools;
pub mod scalars;
pub mod shapes;
mod stores;
mod struct_copies;

pub use crate::c::{constants, walk};
