use miette::{LabeledSpan, MietteDiagnostic, NamedSource, Report};
use yy_runtime::ParseError;

pub fn report(error: &ParseError, name: &str, text: &str) -> Report {
    let label = LabeledSpan::at(error.span().range(), "here");
    let diagnostic = MietteDiagnostic::new(error.message()).with_label(label);
    Report::new(diagnostic).with_source_code(NamedSource::new(name, text.to_owned()))
}
