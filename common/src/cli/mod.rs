//! What the commands share.

pub mod check;
mod colour;
mod command_line;
mod completions;
pub mod headings;
mod help;
mod manual;
pub mod run;
pub mod saved_text;
pub mod streams;
mod warning_flags;
mod writing;

pub use command_line::{main, main_on};
pub use warning_flags::WarningFlags;
pub use writing::{GRAMMAR_ENDINGS, SCANNER_ENDINGS, write, write_code};

use crate::fault::Fault;
use crate::report::Report;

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

/// Fails with the report if it has an error, and otherwise shows its warnings.
pub fn conclude(report: Report) -> Outcome {
    if report.has_errors() {
        return Err(report.into());
    }
    report.print();
    Ok(())
}
