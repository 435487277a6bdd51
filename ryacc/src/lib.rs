//! yacc for Rust: turns `.y` files into LR parsers.
//!
//! Call [`build`] from `build.rs`:
//!
//! ```no_run
//! ryacc::build("src/sum.y");
//! ```
//!
//! Then depend on `yy-runtime`, and include the parser in a module:
//!
//! ```
//! # mod sum { include!(concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/compatibility/0.2.0/frozen/sum.y.rs")); }
//! # #[cfg(any())]
//! mod sum {
//!     yy_runtime::include_generated!("sum.y");
//! }
//!
//! assert_eq!(sum::parse("1 + (2 + 3)")?, 6);
//! # Ok::<(), sum::ParseErrors>(())
//! ```
//!
//! [`yy_runtime`] shows that grammar, and documents the errors.
//!
//! [`Builder`] takes options. The default feature `cli` is the `ryacc` command, which a build
//! script does not need.

#[doc(hidden)]
pub mod analysis;
#[doc(hidden)]
pub mod automaton;
mod builder;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
#[doc(hidden)]
pub mod counterexample;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod course;
#[doc(hidden)]
pub mod driver;
#[doc(hidden)]
pub mod emit;
#[doc(hidden)]
pub mod encode;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod explain;
#[doc(hidden)]
pub mod grammar;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod interpret;
#[doc(hidden)]
pub mod lint;
#[doc(hidden)]
pub mod ll1;
mod repair;
#[cfg(feature = "cli")]
mod report;
mod scanner;
#[doc(hidden)]
pub mod slips;
#[doc(hidden)]
pub mod spec;
#[doc(hidden)]
pub mod tables;
#[doc(hidden)]
pub mod textbook;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod transform;

pub use builder::{Builder, build};
#[doc(inline)]
pub use yy_common::build_script::{Built, Error};
