//! What scanners from `rlex` and parsers from `ryacc` link.
//!
//! Bring generated code in with [`include_generated!`]. It re-exports the types of this crate that
//! it uses, so most programs name nothing else here.

#![no_std]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[cfg(feature = "bundle")]
#[doc(hidden)]
pub mod bundle;
mod error;
mod parse;
mod place;
mod scan;
#[doc(hidden)]
pub mod v1;
mod widest;

pub use error::{ParseError, ParseErrorKind, ParseErrors, Repair, ScanError, ScanErrorKind};
pub use parse::{ExpectedToken, PushStatus, TokenItem};
pub use place::{Position, Span};
pub use scan::{NoReader, StandardOutput};

/// Includes the code that `rlex::build` or `ryacc::build` generated from the file of this name.
///
/// ```ignore
/// mod calc {
///     yy_runtime::include_generated!("calc.y");
/// }
/// ```
#[macro_export]
macro_rules! include_generated {
    ($name:literal) => {
        include!(concat!(env!("OUT_DIR"), "/", $name, ".rs"));
    };
}
