//! Textbook notation, and `transform`.

mod notation;
mod properties;
mod transform;

use ryacc::grammar::Grammar;
use ryacc::spec::Overrides;
use ryacc::transform::Goals;
use yy_common::diagnostic::{Diagnostics, Severity};
use yy_common::source::Source;

const RECURSION: Goals = Goals { left_recursion: true, left_factor: false };
const FACTOR: Goals = Goals { left_recursion: false, left_factor: true };
const BOTH: Goals = Goals { left_recursion: true, left_factor: true };

/// The grammar, and each diagnostic as `Severity line:column message`.
fn read(text: &str) -> (Option<Grammar>, Vec<String>) {
    let (source, mut found) = (Source::new("test", text), Diagnostics::new());
    let read = ryacc::analysis::read(&source, &Overrides::default(), &mut found);
    let lines = found.iter().map(|one| {
        assert!(one.severity == Severity::Note || !one.help.is_empty(), "{}", one.message);
        let place = source.position(one.primary.span.start);
        format!("{:?} {}:{} {}", one.severity, place.line, place.column, one.message)
    });
    (read.map(|(_, grammar)| grammar), lines.collect())
}

fn grammar(text: &str) -> Grammar {
    let (grammar, messages) = read(text);
    grammar.unwrap_or_else(|| panic!("{text}\n{messages:#?}"))
}

/// The new rules, or the error.
fn transformed(text: &str, goals: Goals) -> Result<String, String> {
    let mut found = Diagnostics::new();
    let rules = ryacc::transform::transform(&grammar(text), goals, &mut found);
    rules.ok_or_else(|| found.iter().last().unwrap().message.clone())
}
