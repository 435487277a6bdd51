//! `ryacc check`

use std::path::PathBuf;

use yy_common::cli::{Failure, Outcome, check};
use yy_common::files;

use super::outputs::Outputs;
use super::settings::Flags;
use crate::analysis::Analysis;

/// Report faults, conflicts and warnings, whatever language the actions are in
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:\n  ryacc check -Werror calc.y")]
pub(super) struct Arguments {
    /// The grammar file, or - for standard input
    grammar: PathBuf,
    /// Print counts and diagnostics as JSON on standard output
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    outputs: Outputs,
    #[command(flatten)]
    flags: Flags,
}

impl Arguments {
    pub(super) fn execute(self) -> Outcome {
        let (counts, report) = match self.flags.load(&self.grammar) {
            Ok(file) => {
                let analysis = file.analysis.as_ref();
                let counts = analysis.map(Analysis::counts);
                let outputs = analysis.map(|analysis| self.outputs.reports(analysis, false));
                let mut report = file.check();
                let written = files::write_all(&outputs.unwrap_or_default(), &report.inputs);
                report.faults.extend(written.err());
                (counts, report)
            }
            Err(Failure::Faults(report)) => (None, report),
            Err(usage) => return Err(usage),
        };
        let figures = [
            ("rules", counts.map(|counts| counts.rules)),
            ("states", counts.map(|counts| counts.states)),
            ("shift_reduce", counts.map(|counts| counts.shift_reduce)),
            ("reduce_reduce", counts.map(|counts| counts.reduce_reduce)),
        ];
        check::conclude(&report, &figures, self.json)
    }
}
