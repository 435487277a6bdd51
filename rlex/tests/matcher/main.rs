//! Packed tables and direct code, against a plain walk of the automaton.

mod differential;
mod rule_sets;
mod shape;
mod tables;

use rlex::analysis::{Analysis, analyse};
use rlex::spec::Overrides;
use yy_common::diagnostic::Diagnostics;
use yy_common::source::Source;

#[track_caller]
fn analysed(text: &str) -> Analysis {
    let mut diagnostics = Diagnostics::new();
    let analysis = analyse(&Source::new("test.l", text), &Overrides::default(), &mut diagnostics);
    analysis.unwrap_or_else(|| panic!("{text}\n{diagnostics:#?}"))
}
