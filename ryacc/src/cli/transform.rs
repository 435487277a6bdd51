//! `ryacc transform`

use std::path::PathBuf;

use yy_common::cli::headings::LIMITS;
use yy_common::cli::{Outcome, WarningFlags, streams};
use yy_common::files::{DEFAULT_SIZE_LIMIT, Input};
use yy_common::report::Report;

use crate::analysis;
use crate::spec::{Overrides, Warnings};
use crate::transform::{Goals, transform};

/// Remove left recursion, left-factor, and print the new rules
#[derive(Debug, clap::Args)]
#[command(after_help = "\
ryacc transform expr.txt | ryacc check - --method ll1
ryacc transform --left-recursion expr.txt")]
pub(super) struct Arguments {
    /// A .y file or textbook notation, or - for standard input
    grammar: PathBuf,
    /// Only remove left recursion: direct, indirect and hidden
    #[arg(long)]
    left_recursion: bool,
    /// Only factor out what alternatives begin with in common
    #[arg(long)]
    left_factor: bool,
    #[command(flatten)]
    warnings: WarningFlags,
    /// Refuse a file larger than this
    #[arg(long, value_name = "BYTES", default_value_t = DEFAULT_SIZE_LIMIT, help_heading = LIMITS)]
    size_limit: u64,
}

impl Arguments {
    pub(super) fn execute(self) -> Outcome {
        let mut warnings = Warnings::default();
        self.warnings.apply_to(&mut warnings)?;
        let goals = Goals {
            left_recursion: self.left_recursion || !self.left_factor,
            left_factor: self.left_factor || !self.left_recursion,
        };
        let mut input = Input::read(&self.grammar, self.size_limit)?;
        crate::slips::mend(&mut input);
        let found = &mut input.diagnostics;
        let rules = analysis::read(&input.source, &Overrides::default(), found)
            .and_then(|(_, grammar)| transform(&grammar, goals, found));
        warnings.apply_to_all(found);
        let report = Report::from(vec![input]);
        let Some(rules) = rules.filter(|_| !report.has_errors()) else { return Err(report.into()) };
        report.print();
        Ok(streams::print(rules, &report.inputs)?)
    }
}
