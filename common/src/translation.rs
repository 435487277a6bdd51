//! What a generator hands to the commands and to build scripts.

use std::path::Path;

use crate::fault::Fault;
use crate::files::Output;
use crate::generated::Generated;
use crate::report::Report;

/// Code without errors, and the files it came from with their warnings.
#[derive(Clone, Debug)]
pub struct Translation {
    pub generated: Generated,
    pub report: Report,
}

impl Translation {
    /// Code may exist despite an error, such as a warning that `-Werror` has raised.
    pub fn new(generated: Option<Generated>, report: Report) -> Result<Self, Report> {
        match generated {
            Some(generated) if !report.has_errors() => Ok(Self { generated, report }),
            _ => Err(report),
        }
    }

    /// The main file at `path`, and then its companions beside it: one for each input.
    pub fn outputs(&self, path: &Path) -> Vec<Output> {
        let main = Output { path: path.to_owned(), text: self.generated.main.clone() };
        let companions = self.generated.companions.iter().map(|companion| Output {
            path: path.with_file_name(&companion.name),
            text: companion.text.clone(),
        });
        [main].into_iter().chain(companions).collect()
    }

    /// The code with each companion in the place of its `include!`.
    pub fn as_one_file(&self) -> String {
        self.generated.companions.iter().fold(self.generated.main.clone(), |main, companion| {
            main.replacen(&format!("include!({:?});", companion.name), &companion.text, 1)
        })
    }

    pub fn fail(mut self, fault: Fault) -> Report {
        self.report.faults.push(fault);
        self.report
    }
}
