//! `rlex check`

use std::path::PathBuf;

use yy_common::cli::{Failure, Outcome, check};

use super::settings::Flags;

/// Report faults and warnings, whatever language the actions are in
#[derive(Debug, clap::Args)]
#[command(after_help = "\
rlex check words.l
rlex check -Werror words.l    # fail on a warning too
rlex check --json words.l")]
pub(super) struct Arguments {
    /// The scanner file, or - for standard input
    spec: PathBuf,
    /// Print counts and diagnostics as JSON on standard output
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    flags: Flags,
}

impl Arguments {
    pub(super) fn execute(self) -> Outcome {
        let (counts, report) = match self.flags.load(&self.spec) {
            Ok(file) => {
                let counts =
                    file.analysis.as_ref().map(|a| (a.spec.rules.len(), a.dfa.state_count()));
                (counts, vec![file.check()].into())
            }
            Err(Failure::Faults(report)) => (None, report),
            Err(usage) => return Err(usage),
        };
        let (rules, states) = counts.unzip();
        check::conclude(&report, &[("rules", rules), ("states", states)], self.json)
    }
}
