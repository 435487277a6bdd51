//! `ryacc explain`

use std::path::PathBuf;

use yy_common::cli::{self, Outcome, streams};
use yy_common::fault::Fault;
use yy_common::files::Output;
use yy_common::report::Report;

use super::parse::{TOKENS, read_tokens};
use super::settings::Flags;
use crate::course::Course;
use crate::explain::html::{self, Replay};
use crate::explain::trace::Trace;
use crate::explain::{graphs, json, markdown, text};

/// Show FIRST, FOLLOW, item sets and tables as a course does
#[derive(Debug, clap::Args)]
#[command(after_help = "\
ryacc explain expr.txt --method slr --tokens 'id * id + id'
ryacc explain expr.txt --method ll1 --markdown > report.md
ryacc explain expr.txt --tokens 'id * id' --html expr.html
ryacc explain calc.y --dot > calc.gv    # then: dot -Tsvg -O calc.gv")]
pub(super) struct Arguments {
    /// A .y file or textbook notation, or - for standard input
    grammar: PathBuf,
    /// Trace the parse of these names, aliases and literals
    #[arg(long, allow_hyphen_values = true)]
    tokens: Option<String>,
    /// Begin from this start symbol, and not from the first
    #[arg(long, value_name = "NAME")]
    start: Option<String>,
    /// Print the report as JSON
    #[arg(long, group = "form")]
    json: bool,
    /// Print the report as Markdown
    #[arg(long, group = "form")]
    markdown: bool,
    /// Print the automaton for Graphviz
    #[arg(long, group = "form")]
    dot: bool,
    /// Write a page that draws the automaton and the parse
    #[arg(long = "html", group = "form", value_name = "FILE")]
    page: Option<PathBuf>,
    #[command(flatten)]
    flags: Flags,
}

impl Arguments {
    pub(super) fn execute(mut self) -> Outcome {
        // The tables show the conflicts, and the warnings would give the states other numbers.
        self.flags.warnings.hide_by_default(&["conflicts-sr", "conflicts-rr", "conflicts-ll"]);
        let file = self.flags.load(&self.grammar)?;
        let mut report = file.clone().check_without_actions();
        let Some(analysis) = &file.analysis else { return Err(report.into()) };
        let start = super::start::choose(&analysis.grammar, self.start.as_deref())?;
        // A course's augmented grammar has one start symbol.
        let alone = match analysis.with_only_start(&analysis.grammar[start].name) {
            Ok(alone) => alone,
            Err(fault) => {
                report.inputs[0].diagnostics.push(*fault);
                return Err(report.into());
            }
        };
        let analysis = alone.as_ref().unwrap_or(analysis);
        if let Err(fault) = crate::report::size::check_course(analysis) {
            report.inputs[0].diagnostics.push(*fault);
            return Err(report.into());
        }
        let tokens = self.tokens.as_ref().map(|tokens| read_tokens(&analysis.grammar, tokens));
        let sentence = match tokens.transpose() {
            Ok(sentence) => sentence,
            Err(Report { inputs, .. }) => {
                report.inputs.extend(inputs);
                return Err(report.into());
            }
        };
        let course = Course::new(analysis);
        let trace =
            sentence.as_ref().map(|it| Trace::new(&course, &file.input.source, analysis, it));
        let written = match self.page.clone() {
            Some(path) => {
                let parse = sentence.as_ref().zip(trace.as_ref());
                let replay =
                    parse.map(|(sentence, trace)| Replay { sentence, steps: &trace.steps });
                let text = html::page(&self.title(), &course, replay);
                cli::write(&[Output { path, text }], &report.inputs)
            }
            None => streams::print(self.render(&course, trace.as_ref()), &report.inputs),
        };
        report.faults.extend(written.err());
        report.inputs[0].diagnostics.extend(trace.as_ref().and_then(|it| it.obstacle.clone()));
        let errors = trace.iter().flat_map(|trace| &trace.errors);
        report.faults.extend(errors.map(|error| Fault::new(format!("{TOKENS}:{error}"))));
        cli::conclude(report)
    }

    /// Without its folder, so that a page says nothing of the machine that made it.
    fn title(&self) -> String {
        let name = self.grammar.file_name().filter(|&name| name != "-");
        name.map_or("Grammar".into(), |name| name.to_string_lossy().into_owned())
    }

    fn render(&self, course: &Course<'_>, trace: Option<&Trace>) -> String {
        match self {
            Self { json: true, .. } => json::render(course, trace),
            Self { markdown: true, .. } => markdown::render(course, trace),
            Self { dot: true, .. } => graphs::automaton(course, trace).dot(),
            _ => text::render(course, trace),
        }
    }
}
