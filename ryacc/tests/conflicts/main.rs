//! Counterexamples, and the warnings that show them.

mod messages;
mod proof;
mod search;

use ryacc::analysis::{Analysis, analyse};
use ryacc::spec::Overrides;
use yy_common::diagnostic::{Diagnostic, Diagnostics};
use yy_common::source::Source;

/// `flags` is what follows `-W`.
fn run(text: &str, flags: &str) -> (Option<Analysis>, Vec<Diagnostic>) {
    let (mut overrides, mut diagnostics) = (Overrides::default(), Diagnostics::new());
    overrides.warnings.set(flags).unwrap();
    let analysis = analyse(&Source::new("test.y", text), &overrides, &mut diagnostics);
    (analysis, diagnostics.into_sorted())
}
