//! Everything that generated code calls.
//!
//! Users check generated files in, so what is here may gain items but never changes its meaning. A
//! generator that needs something else gets a `v2` beside it. `docs/compatibility.md` has the steps.

pub use alloc::boxed::Box;
pub use alloc::vec::Vec;

pub use crate::error::{Cause, Fault, Repair};
pub use crate::error::{ParseError, ParseErrorKind, ParseErrors, ScanError, ScanErrorKind};
pub use crate::parse::*;
pub use crate::place::Span;
pub use crate::prospects::{ExpectedToken, PushStatus};
pub use crate::scan::*;

// The user's code shares a module with generated code, and may have its own `Result` or `None`.
pub use alloc::string::{String, ToString};
pub use core::option::Option::{self, None, Some};
pub use core::result::Result::{self, Err, Ok};

/// Evaluated in a constant, so that a spec that needs `std` fails to compile with this message.
#[track_caller]
pub const fn require_std(message: &str) {
    let has_std = cfg!(feature = "std");
    assert!(has_std, "{}", message);
}
