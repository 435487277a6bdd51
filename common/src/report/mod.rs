//! All that one command or one call of `build` has to say.

mod excerpt;
mod printable;
mod render;
mod style;

pub use style::Style;

use crate::diagnostic::{Diagnostic, Severity};
use crate::fault::Fault;
use crate::files::Input;
use crate::source::{Position, Source, Span};

#[derive(Clone, Debug, Default)]
pub struct Report {
    /// Every file that was read, the one the user named first.
    pub inputs: Vec<Input>,
    pub faults: Vec<Fault>,
}

/// A diagnostic and the file it is about; a fault has none.
#[derive(Clone, Debug)]
pub struct Entry<'report> {
    pub source: Option<&'report Source>,
    pub diagnostic: Diagnostic,
}

impl Report {
    pub fn has_errors(&self) -> bool {
        !self.faults.is_empty() || self.inputs.iter().any(|input| input.diagnostics.has_errors())
    }

    /// File by file in the order of the text, and then the faults.
    pub fn entries(&self) -> Vec<Entry<'_>> {
        let placed = self.inputs.iter().flat_map(|input| {
            let sorted = input.diagnostics.clone().into_sorted().into_iter();
            sorted.map(|diagnostic| Entry {
                source: Some(input.source.as_typed()),
                diagnostic: diagnostic.moved(|span| input.source.span_as_typed(span)),
            })
        });
        let unplaced = self.faults.iter().map(|fault| fault.clone().at(Span::default()));
        placed.chain(unplaced.map(|diagnostic| Entry { source: None, diagnostic })).collect()
    }
}

impl From<Fault> for Report {
    fn from(fault: Fault) -> Self {
        Self { inputs: Vec::new(), faults: vec![fault] }
    }
}

impl From<Vec<Input>> for Report {
    fn from(inputs: Vec<Input>) -> Self {
        Self { inputs, faults: Vec::new() }
    }
}

impl Entry<'_> {
    pub fn position(&self) -> Option<Position> {
        let source = self.source?;
        Some(source.position(excerpt::visible(source, self.diagnostic.primary.span).start))
    }

    pub fn severity_name(&self) -> &'static str {
        match self.diagnostic.severity {
            Severity::Note => "note",
            Severity::Warning => "warning",
            Severity::Error => "error",
        }
    }
}
