//! The files that a command writes, and their names.

use std::path::{Path, PathBuf};

use yy_common::diagnostic::Diagnostic;
use yy_common::files::{self, Output};

use crate::analysis::Analysis;
use crate::driver::GrammarFile;
use crate::report::{Description, Detail, Dot, size};
use crate::spec::Options;

pub(super) const OUTPUTS: &str = "Outputs";

#[derive(Debug, clap::Args)]
pub(super) struct Outputs {
    /// Write to FILE instead of y_tab.rs
    #[arg(short, long, alias = "output-file", value_name = "FILE")]
    output: Option<PathBuf>,
    /// Begin the names of the outputs with PREFIX instead of y
    #[arg(short = 'b', long, value_name = "PREFIX", help_heading = OUTPUTS)]
    file_prefix: Option<String>,
    /// Describe the states in y.output
    #[arg(short, long)]
    verbose: bool,
    /// As -v, and choose what is shown
    #[arg(short, long, value_name = "THINGS", value_delimiter = ',', help_heading = OUTPUTS)]
    report: Vec<Thing>,
    /// As -v, but in FILE
    #[arg(long, value_name = "FILE", help_heading = OUTPUTS)]
    report_file: Option<PathBuf>,
    /// Draw the automaton for Graphviz, in y.gv or FILE
    #[arg(short, long, value_name = "FILE", require_equals = true, help_heading = OUTPUTS)]
    graph: Option<Option<PathBuf>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
enum Thing {
    #[value(alias = "states")]
    State,
    #[value(alias = "itemsets")]
    Itemset,
    #[value(aliases = ["lookaheads", "look-ahead"])]
    Lookahead,
    Solved,
    #[value(alias = "cex", hide = true)]
    Counterexamples,
    All,
    None,
}

impl Outputs {
    /// The command line wins over the file.
    pub(super) fn parser(&self, options: &Options) -> PathBuf {
        self.named(options).unwrap_or_else(|| format!("{}_tab.rs", self.prefix(options)).into())
    }

    /// `%verbose` counts only when `is_generating`.
    pub(super) fn reports(&self, file: &mut GrammarFile, is_generating: bool) -> Vec<Output> {
        let Some(analysis) = &file.analysis else { return Vec::new() };
        let reports = self.describe(analysis, is_generating);
        reports.map_err(|fault| file.input.diagnostics.push(*fault)).unwrap_or_default()
    }

    fn describe(
        &self,
        analysis: &Analysis,
        is_generating: bool,
    ) -> Result<Vec<Output>, Box<Diagnostic>> {
        let options = &analysis.spec.options;
        let things = self.report.rsplit(|&thing| thing == Thing::None).next().unwrap_or_default();
        let shows = |thing| things.contains(&thing) || things.contains(&Thing::All);
        let detail = Detail {
            closure: shows(Thing::Itemset),
            lookaheads: shows(Thing::Lookahead),
            solved: shows(Thing::Solved),
        };
        let is_implied =
            self.verbose || self.report_file.is_some() || (options.verbose && is_generating);
        let path = |given: &Option<PathBuf>, extension| {
            given.clone().unwrap_or_else(|| self.beside_parser(options, extension))
        };
        let is_described = !things.is_empty() || (is_implied && self.report.is_empty());
        if is_described || self.graph.is_some() {
            size::check_description(analysis, detail)?;
        }
        let description = is_described.then(|| {
            let text = Description(analysis, detail).to_string();
            Output { path: path(&self.report_file, ".output"), text }
        });
        let graph = self.graph.as_ref().map(|given| Output {
            path: path(given, ".gv"),
            text: Dot(analysis, detail).to_string(),
        });
        Ok(description.into_iter().chain(graph).collect())
    }

    fn named(&self, options: &Options) -> Option<PathBuf> {
        let in_file = options.output.as_ref().filter(|_| self.file_prefix.is_none());
        self.output.clone().or(in_file.map(PathBuf::from))
    }

    fn prefix<'a>(&'a self, options: &'a Options) -> &'a str {
        self.file_prefix.as_deref().or(options.file_prefix.as_deref()).unwrap_or("y")
    }

    /// `calc.rs`, `calc_tab.rs` and `calc.tab.rs` all give `calc` and the extension.
    fn beside_parser(&self, options: &Options, extension: &str) -> PathBuf {
        let Some(parser) = self.named(options).filter(|path| !files::is_stream(path)) else {
            return format!("{}{extension}", self.prefix(options)).into();
        };
        let stem = Path::file_stem(&parser).unwrap_or_default().to_string_lossy();
        let bare = stem.strip_suffix("_tab").or(stem.strip_suffix(".tab")).unwrap_or(&stem);
        parser.with_file_name(format!("{bare}{extension}"))
    }
}
