use std::io::{self, Write};

use ariadne::{Config, IndexType, Label, Report, ReportKind, Source};
use yy_runtime::ParseError;

pub fn report(error: &ParseError, name: &str, text: &str, out: impl Write) -> io::Result<()> {
    let place = (name, error.span().range());
    Report::build(ReportKind::Error, place.clone())
        .with_config(Config::new().with_index_type(IndexType::Byte).with_color(false))
        .with_message(error.message())
        .with_label(Label::new(place).with_message("here"))
        .finish()
        .write((name, Source::from(text)), out)
}
