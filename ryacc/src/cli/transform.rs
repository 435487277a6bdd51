//! `ryacc transform`

use std::path::PathBuf;

use yy_common::cli::{Outcome, print};
use yy_common::files::{DEFAULT_SIZE_LIMIT, Input};
use yy_common::report::Report;

use crate::analysis;
use crate::spec::{Overrides, Warnings};
use crate::transform::{Goals, transform};

/// Remove left recursion and left-factor (both, unless one is chosen), and print the new rules
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:\n  ryacc transform expr.txt | ryacc check - --method ll1")]
pub(super) struct Arguments {
    /// The grammar file, in textbook notation or .y, or - for standard input
    grammar: PathBuf,
    /// Remove direct, indirect and hidden left recursion
    #[arg(long)]
    left_recursion: bool,
    /// Factor out what alternatives begin with in common
    #[arg(long)]
    left_factor: bool,
    /// Choose warnings: all, none, error, CATEGORY, no-CATEGORY, error=CATEGORY
    #[arg(short = 'W', long, value_name = "SETTING")]
    warnings: Vec<String>,
    /// Refuse a file larger than this
    #[arg(long, value_name = "BYTES", default_value_t = DEFAULT_SIZE_LIMIT)]
    size_limit: u64,
}

impl Arguments {
    pub(super) fn execute(self) -> Outcome {
        let mut warnings = Warnings::default();
        for settings in &self.warnings {
            warnings.set(settings).map_err(yy_common::cli::Failure::Usage)?;
        }
        let goals = Goals {
            left_recursion: self.left_recursion || !self.left_factor,
            left_factor: self.left_factor || !self.left_recursion,
        };
        let mut input = Input::read(&self.grammar, self.size_limit)?;
        crate::spec::mend(&mut input);
        let found = &mut input.diagnostics;
        let rules = analysis::read(&input.source, &Overrides::default(), found)
            .and_then(|(_, grammar)| transform(&grammar, goals, found));
        warnings.apply_to_all(found);
        let report = Report::from(vec![input]);
        let Some(rules) = rules.filter(|_| !report.has_errors()) else { return Err(report.into()) };
        report.print();
        Ok(print(rules)?)
    }
}
