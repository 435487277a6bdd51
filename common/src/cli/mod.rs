//! What the two commands share.

pub mod check;
pub mod run;

use std::path::Path;
use std::process::ExitCode;

use clap::error::{ContextKind, ErrorKind};

use crate::files::{self, Output};
use crate::report::{Fault, Report};
use crate::suggest::nearest;
use crate::translation::Translation;

/// Why a command did not succeed.
#[derive(Debug)]
pub enum Failure {
    /// A fault in a file, or a rejected input: status 1. The report is empty if all has been said.
    Faults(Report),
    /// A flag's value that clap could not judge: status 2.
    Usage(String),
}

pub type Outcome = Result<(), Failure>;

impl From<Report> for Failure {
    fn from(report: Report) -> Self {
        Self::Faults(report)
    }
}

impl From<Fault> for Failure {
    fn from(fault: Fault) -> Self {
        Self::Faults(fault.into())
    }
}

/// Reads the command line, carries it out, and reports how that went.
pub fn main<Cli: clap::Parser>(execute: impl FnOnce(Cli) -> Outcome) -> ExitCode {
    let parsed = Cli::try_parse().map_err(|error| explain_usage(&Cli::command(), &error));
    match parsed.and_then(execute) {
        Ok(()) => ExitCode::SUCCESS,
        Err(Failure::Faults(report)) => {
            report.print();
            ExitCode::FAILURE
        }
        Err(Failure::Usage(message)) => {
            Cli::command().error(ErrorKind::InvalidValue, message).exit()
        }
    }
}

/// clap takes a word after the file for a misplaced subcommand, whatever it is. For its other
/// errors, and for `--help`, this ends the process with clap's own words.
fn explain_usage(command: &clap::Command, error: &clap::Error) -> Failure {
    let word = error.get(ContextKind::InvalidSubcommand);
    let Some(word) = word.filter(|_| error.kind() == ErrorKind::ArgumentConflict) else {
        error.exit()
    };
    let first = std::env::args_os().nth(1).unwrap_or_default();
    let subcommands = command.get_subcommands().map(clap::Command::get_name);
    Failure::Usage(match nearest(&first.to_string_lossy(), subcommands) {
        Some(near) => format!("there is no command `{}`; did you mean `{near}`?", first.display()),
        None => format!("unexpected `{word}`: give one file, and put a command before any flag"),
    })
}

/// Writes to standard output. A reader that has left is no fault.
pub fn print(text: String) -> Result<(), Fault> {
    files::write_all(&[Output { path: "-".into(), text }], &[])
}

/// Writes the code to `path`, and shows the warnings.
pub fn write(translation: Translation, path: &Path) -> Outcome {
    let outputs = if files::is_stream(path) {
        vec![Output { path: path.to_owned(), text: translation.as_one_file() }]
    } else {
        translation.outputs(path)
    };
    if let Err(fault) = files::write_all(&outputs, &translation.report.inputs) {
        return Err(translation.fail(fault).into());
    }
    translation.report.print();
    Ok(())
}
