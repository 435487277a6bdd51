//! What scanners from `rlex` and parsers from `ryacc` link.
//!
//! Bring generated code in with [`include_generated!`]. Its module re-exports the types of this
//! crate that it uses, so most programs name nothing else here.
//!
//! The examples on these pages use a scanner, `sum.l`:
//!
//! ```lex
//! %%
//! [0-9]+  return NUM(yytext.parse()?);
//! [+()]   return yytext;
//! [ \n]+  ;
//! ```
//!
//! and a grammar, `sum.y`:
//!
//! ```yacc
//! %scanner "sum.l"
//! %define api.push-pull both
//! %token <u8> NUM "number"
//! %type <u32> sum term
//! %%
//! sum  : term | sum '+' term  { $1 + $3 } ;
//! term : NUM { $1.into() } | '(' sum ')' { $2 } ;
//! ```
//!
//! With `ryacc::build("src/sum.y")` in `build.rs`:
//!
//! ```
//! # mod sum { include!(concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/compatibility/0.2.0/frozen/sum.y.rs")); }
//! # #[cfg(any())]
//! mod sum {
//!     yy_runtime::include_generated!("sum.y");
//! }
//!
//! assert_eq!(sum::parse("1 + (2 + 3)"), Ok(6));
//! assert_eq!(sum::parse("1 +").unwrap_err()[0].column(), 4);
//! ```
//!
//! The default feature `std` gives readers and standard output. Without it the crate needs only
//! `alloc`.

#![no_std]
#![warn(missing_docs)]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[cfg(feature = "bundle")]
#[doc(hidden)]
pub mod bundle;
mod link;

mod error;
#[allow(missing_docs, reason = "what users name here is documented; the rest is for `v1`")]
mod parse;
mod place;
mod prospects;
#[allow(missing_docs, reason = "what users name here is documented; the rest is for `v1`")]
mod scan;
#[doc(hidden)]
pub mod v1;
mod widest;

pub use error::{ParseError, ParseErrorKind, ParseErrors, Repair, ScanError, ScanErrorKind};
pub use parse::TokenItem;
pub use place::Span;
pub use prospects::{ExpectedToken, PushStatus};
pub use scan::{NoReader, StandardOutput};

/// Includes the code that `rlex::build` or `ryacc::build` generated from the file of this name.
///
/// The name has no folders in it, and `Builder::name` can change it. Give each file a module of its
/// own, as the [crate's example](crate) does.
#[macro_export]
macro_rules! include_generated {
    ($name:literal $(,)?) => {
        ::core::include!(::core::concat!(
            ::core::env!(
                "OUT_DIR",
                "`include_generated!` needs a build.rs that calls `rlex::build` or `ryacc::build`"
            ),
            "/",
            $name,
            ".rs"
        ));
    };
}
