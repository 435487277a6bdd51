//! `ryacc check`

use std::path::PathBuf;

use yy_common::cli::{self, Failure, Outcome, check};

use super::outputs::{OUTPUTS, Outputs};
use super::settings::Flags;
use crate::analysis::Analysis;

/// Report faults and conflicts, whatever language the actions are in
#[derive(Debug, clap::Args)]
#[command(after_help = "\
ryacc check calc.y
ryacc check -Wall -Werror calc.y      # fail on any warning
ryacc check --method ielr -v calc.y   # describe those states in y.output
ryacc check --json calc.y")]
#[command(mut_arg("output", |flag| flag.help("Name the reports after FILE").help_heading(OUTPUTS)))]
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
            Ok(mut file) => {
                let counts = file.analysis.as_ref().map(Analysis::counts);
                let outputs = self.outputs.reports(&mut file, false);
                let mut report = file.check();
                let written = cli::write(&outputs, &report.inputs);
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
