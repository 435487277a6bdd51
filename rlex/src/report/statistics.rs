//! The size of a scanner.

use yy_common::diagnostic::{Diagnostic, Severity};

use super::backup::Paths;
use crate::analysis::Analysis;
use crate::spec::TableLayout;
use crate::tables::Automaton;

/// A note, so that it reaches the user wherever warnings do.
pub(crate) fn statistics(analysis: &Analysis) -> Diagnostic {
    let Analysis { spec, dfa, .. } = analysis;
    let table = Automaton::new(dfa, spec.options.table_layout.unwrap_or(TableLayout::Compressed));
    let figures = [
        ("rules", spec.rules.len()),
        ("start conditions", spec.conditions.len()),
        ("DFA states", dfa.state_count()),
        ("states that back up", Paths::new(analysis).backing_up.len()),
        ("byte classes", dfa.class_count),
        ("table entries", table.cells.len()),
    ];
    let figures = figures.map(|(name, count)| format!("{name}: {count}"));
    Diagnostic::new(Severity::Note, spec.rules_marker, figures.join(", "))
}
