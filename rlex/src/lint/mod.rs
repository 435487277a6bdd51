//! Warnings about a file that is valid but may not do what its writer meant. One unit for each.

mod catalogue;
mod default_rule;
mod empty_match;
mod habits;
mod never_matches;
mod unused;

use yy_common::diagnostic::Diagnostics;
use yy_common::source::Source;

pub use catalogue::{Categories, Warnings};

use crate::dfa::Dfa;
use crate::pattern::Patterns;
use crate::spec::Spec;

/// What can be said of a file even if it has faults, and may explain them.
pub fn check_text<S>(source: &Source, patterns: &Patterns<S>, diagnostics: &mut Diagnostics) {
    habits::check(source, &patterns.observations, diagnostics);
}

pub fn check_scanner(
    source: &Source,
    spec: &Spec,
    patterns: &Patterns,
    dfa: &Dfa,
    diagnostics: &mut Diagnostics,
) {
    unused::definitions(source, spec, &patterns.observations, diagnostics);
    unused::conditions(source, spec, diagnostics);
    empty_match::check(spec, &patterns.list, diagnostics);
    never_matches::check(spec, &patterns.list, dfa, diagnostics);
    default_rule::check(spec, dfa, diagnostics);
}

/// An input as a string literal.
fn quoted(input: &[u8]) -> String {
    match std::str::from_utf8(input) {
        Ok(text) => format!("{text:?}"),
        Err(_) => format!("\"{}\"", input.escape_ascii()),
    }
}
