//! lex for Rust: turns `.l` files into DFA scanners.
//!
//! Given `src/words.l`:
//!
//! ```lex
//! %token-type &'input str
//! %%
//! [a-zà-ÿ]+  return yytext;
//! .|\n       ;
//! ```
//!
//! call [`build`] from `build.rs`:
//!
//! ```no_run
//! rlex::build("src/words.l");
//! ```
//!
//! Then depend on `yy-runtime`, and include the scanner in a module:
//!
//! ```
//! # mod words { include!(concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/compatibility/0.2.0/frozen/words.l.rs")); }
//! # #[cfg(any())]
//! mod words {
//!     yy_runtime::include_generated!("words.l");
//! }
//!
//! let words: Result<Vec<&str>, _> = words::Lexer::new("one, two").collect();
//! assert_eq!(words?, ["one", "two"]);
//! # Ok::<(), words::ScanError>(())
//! ```
//!
//! [`Builder`] takes options. The default feature `cli` is the `rlex` command, which a build script
//! does not need.

#[doc(hidden)]
pub mod analysis;
mod builder;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
#[doc(hidden)]
pub mod dfa;
#[doc(hidden)]
pub mod driver;
#[doc(hidden)]
pub mod emit;
#[cfg(feature = "cli")]
mod explain;
#[doc(hidden)]
pub mod interpret;
#[doc(hidden)]
pub mod lint;
#[doc(hidden)]
pub mod matcher;
mod nfa;
mod pattern;
mod plan;
mod report;
#[doc(hidden)]
pub mod spec;
#[doc(hidden)]
pub mod tables;

pub use builder::{Builder, build};
#[doc(inline)]
pub use yy_common::build_script::{Built, Error};
