//! The specs of each release, and the code that they gave then, as a strict user's crate holds them.
//! `docs/compatibility.md` says how a release is added.

#![forbid(unsafe_code)]
#![deny(warnings, missing_docs, missing_debug_implementations, missing_copy_implementations)]
#![deny(rust_2018_idioms, unreachable_pub, unused_qualifications, unused_import_braces)]
#![deny(single_use_lifetimes, unused_lifetimes, redundant_lifetimes, unnameable_types)]
#![deny(trivial_casts, trivial_numeric_casts, unused_results, let_underscore_drop)]
#![deny(variant_size_differences, unused_macro_rules, meta_variable_misuse, redundant_imports)]
#![deny(clippy::pedantic, clippy::nursery)]

include!(concat!(env!("OUT_DIR"), "/releases.rs"));
