//! `ryacc explain`

use std::path::PathBuf;

use yy_common::cli::{self, Outcome};
use yy_common::report::{Fault, Report};

use super::parse::{TOKENS, read_tokens};
use super::settings::Flags;
use crate::course::Course;
use crate::explain::trace::Trace;
use crate::explain::{graphs, json, markdown, text};

/// Show a grammar as a compiler course does: its classes, FIRST and FOLLOW, item sets and tables
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  ryacc explain expr.txt --method slr --tokens 'id * id + id'
  ryacc explain expr.txt --method ll1 --markdown > report.md
  ryacc explain calc.y --dot | dot -Tsvg > calc.svg")]
pub(super) struct Arguments {
    /// The grammar, as a .y file or in textbook notation, or - for standard input
    grammar: PathBuf,
    /// Also trace the parse of these names, aliases and literals
    #[arg(long, allow_hyphen_values = true, conflicts_with = "dot")]
    tokens: Option<String>,
    /// Print JSON
    #[arg(long, group = "form")]
    json: bool,
    /// Print Markdown
    #[arg(long, group = "form")]
    markdown: bool,
    /// Print the automaton for Graphviz
    #[arg(long, group = "form")]
    dot: bool,
    #[command(flatten)]
    flags: Flags,
}

impl Arguments {
    pub(super) fn execute(mut self) -> Outcome {
        // The tables show the conflicts, and the warnings would give the states other numbers.
        self.flags.hide_by_default(&["conflicts-sr", "conflicts-rr", "conflicts-ll"]);
        let file = self.flags.load(&self.grammar)?;
        let mut report = file.clone().check_without_actions();
        let Some(analysis) = &file.analysis else { return Err(report.into()) };
        let tokens = self.tokens.as_ref().map(|tokens| read_tokens(&analysis.grammar, tokens));
        let sentence = match tokens.transpose() {
            Ok(sentence) => sentence,
            Err(Report { inputs, .. }) => {
                report.inputs.extend(inputs);
                return Err(report.into());
            }
        };
        let course = Course::new(analysis);
        let trace = sentence.map(|it| Trace::new(&course, &file.input.source, analysis, &it));
        report.faults.extend(cli::print(self.render(&course, trace.as_ref())).err());
        report.inputs[0].diagnostics.extend(trace.as_ref().and_then(|it| it.obstacle.clone()));
        let errors = trace.iter().flat_map(|trace| &trace.errors);
        report.faults.extend(errors.map(|error| Fault::new(format!("{TOKENS}:{error}"))));
        if report.has_errors() {
            return Err(report.into());
        }
        report.print();
        Ok(())
    }

    fn render(&self, course: &Course<'_>, trace: Option<&Trace>) -> String {
        match self {
            Self { json: true, .. } => json::render(course, trace),
            Self { markdown: true, .. } => markdown::render(course, trace),
            Self { dot: true, .. } => graphs::automaton(course).dot(),
            _ => text::render(course, trace),
        }
    }
}
