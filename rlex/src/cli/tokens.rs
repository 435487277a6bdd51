//! `rlex tokens`

use std::cell::RefCell;
use std::io::{self, BufRead, BufReader, BufWriter, Read, Write};
use std::path::PathBuf;

use serde_json::json;
use yy_common::cli::saved_text::likely_cause;
use yy_common::cli::streams::{self, Text};
use yy_common::cli::{Failure, Outcome};
use yy_common::fault::Fault;
use yy_common::report::Report;
use yy_common::source::{Position, Source};
use yy_common::suggest::nearest;

use super::settings::Flags;
use crate::interpret::{Error, Interpreter, Lexeme};
use crate::report::Quoted;
use crate::spec::{ConditionId, RuleId, Spec};

/// Show how the patterns split an input, without compiling
#[derive(Debug, clap::Args)]
#[command(after_help = "\
echo 'x = 42' | rlex tokens words.l
rlex tokens words.l input.txt --json")]
pub(super) struct Arguments {
    /// The scanner file, or - for standard input
    spec: PathBuf,
    /// The file to scan, or - for standard input
    #[arg(id = "INPUT", default_value = "-", value_hint = clap::ValueHint::FilePath)]
    input: Text,
    /// Scan in this start condition
    #[arg(long, value_name = "NAME", default_value = "INITIAL")]
    start: String,
    /// Print one JSON object for each lexeme
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    flags: Flags,
}

impl Arguments {
    pub(super) fn execute(self) -> Outcome {
        self.input.check_apart_from(&self.spec, "scanner")?;
        let file = self.flags.load(&self.spec)?;
        let report = Report::from(vec![file.clone().check_without_actions()]);
        let Some(analysis) = file.analysis.filter(|_| !report.has_errors()) else {
            return Err(report.into());
        };
        report.print();
        let condition = condition(&analysis.spec, &self.start)?;
        streams::spare_inputs(&report.inputs)?;
        let output = RefCell::new(BufWriter::new(io::stdout()));
        let mut reader = BufReader::new(self.input.open()?);
        // If this fails, so does the scanner's own read.
        let start = reader.fill_buf().map(<[u8]>::to_vec).unwrap_or_default();
        let reader = FlushingReader { reader: Box::new(reader), output: &output };
        let mut lexemes = Interpreter::new(&analysis, reader);
        lexemes.begin(condition);

        let (mut is_rejected, mut cause) = (false, None);
        let written = lexemes.try_for_each(|item| {
            cause = cause.or_else(|| likely_cause(&start, unmatched(&item)?));
            let mut output = output.borrow_mut();
            match item {
                // The condition never changes here, so the next item is the error about this one.
                Ok(lexeme) if lexeme.text.is_empty() => Ok(()),
                Ok(lexeme) if self.json => write_json(&mut *output, &lexeme),
                Ok(lexeme) => write_text(&mut *output, &lexeme, &file.input.source, &analysis.spec),
                Err(error) => {
                    is_rejected = true;
                    output.flush().map(|()| Report::from(self.fault(&error)).print())
                }
            }
        });
        streams::printed(written.and_then(|()| output.borrow_mut().flush()))?;
        if let Some(cause) = cause {
            let _ = writeln!(io::stderr(), "note: {cause}");
        }
        if is_rejected { Err(Report::default().into()) } else { Ok(()) }
    }

    fn fault(&self, error: &Error) -> Fault {
        let fault = Fault::new(format!("{}:{error}", self.input.name().display()));
        match error {
            Error::NoProgress(_) => fault.help("make the rule take at least one character"),
            Error::Scan(_) => fault,
        }
    }
}

/// The text that no rule of the file has taken.
fn unmatched(item: &Result<Lexeme, Error>) -> Option<&[u8]> {
    match item {
        Ok(lexeme) => (lexeme.rule == RuleId::DEFAULT).then_some(&lexeme.text),
        Err(Error::Scan(error)) => Some(error.text().as_bytes()),
        Err(Error::NoProgress(_)) => None,
    }
}

pub(super) fn condition(spec: &Spec, name: &str) -> Result<ConditionId, Failure> {
    spec.condition_named(name).ok_or_else(|| {
        let known: Vec<&str> = spec.conditions.iter().map(|known| &*known.name).collect();
        let help = match nearest(name, known.iter().copied()) {
            Some(near) => format!("did you mean `{near}`?"),
            None => format!("the file has {}", known.join(", ")),
        };
        Failure::Usage(format!("there is no start condition `{name}`; {help}"))
    })
}

/// Shows the lexemes found so far before each read, which may block.
struct FlushingReader<'a, W> {
    reader: Box<dyn Read>,
    output: &'a RefCell<W>,
}

impl<W: Write> Read for FlushingReader<'_, W> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        // What could not be written stays in the buffer, so the failure comes again at the end.
        if self.output.borrow_mut().flush().is_err() {
            return Ok(0);
        }
        self.reader.read(into)
    }
}

fn write_text(
    out: &mut impl Write,
    found: &Lexeme,
    source: &Source,
    spec: &Spec,
) -> io::Result<()> {
    let Position { line, column } = found.position;
    let pattern = spec.rule(found.rule).map_or("(default)", |rule| source.slice(rule.pattern));
    let first_line = pattern.lines().next().unwrap_or_default();
    writeln!(out, "{line}:{column}\t{}\t{}\t{first_line}", found.rule, Quoted(&found.text))
}

fn write_json(out: &mut impl Write, found: &Lexeme) -> io::Result<()> {
    let Lexeme { rule, text, span, position: Position { line, column } } = found;
    let lossy = json!(String::from_utf8_lossy(text));
    write!(out, r#"{{"rule":{rule},"text":{lossy},"line":{line},"column":{column}"#)?;
    if str::from_utf8(text).is_err() {
        write!(out, r#","bytes":{}"#, json!(text))?;
    }
    writeln!(out, r#","start":{},"end":{}}}"#, span.start, span.end)
}
