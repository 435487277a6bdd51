//! From the text of a grammar to its tables and messages; nothing is generated here.

#[cfg(feature = "cli")]
mod agreement;
mod messages;
mod methods;
mod reading;
mod tables;

use ryacc::analysis::{Analysis, analyse};
use ryacc::spec::Overrides;
use yy_common::diagnostic::Diagnostics;
use yy_common::source::Source;

/// The analysis, and each diagnostic as `Severity line:column message`.
fn run(text: &str, overrides: &Overrides) -> (Option<Analysis>, Vec<String>) {
    let source = Source::new("test.y", text);
    let mut diagnostics = Diagnostics::new();
    let analysis = analyse(&source, overrides, &mut diagnostics);
    let lines = diagnostics.iter().map(|found| {
        assert!(!found.help.is_empty(), "no way out of: {}", found.message);
        let place = source.position(found.primary.span.start);
        format!("{:?} {}:{} {}", found.severity, place.line, place.column, found.message)
    });
    (analysis, lines.collect())
}

fn analysed(text: &str) -> Analysis {
    let (analysis, messages) = run(text, &Overrides::default());
    assert!(!messages.iter().any(|line| line.starts_with("Error")), "{text}\n{messages:#?}");
    analysis.unwrap()
}
