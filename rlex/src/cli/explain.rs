//! `rlex explain`

use std::num::NonZeroUsize;
use std::path::PathBuf;

use yy_common::cli::{self, Failure, Outcome};
use yy_common::diagnostic::Diagnostics;
use yy_common::files::{Input, Output};
use yy_common::report::Report;
use yy_common::source::Source;

use super::settings::Flags;
use super::tokens::condition;
use crate::analysis::refuse;
use crate::explain::{self, Construction, Lesson, Selection, Subject};
use crate::lint;
use crate::pattern::written::{self, Written};
use crate::pattern::{Notation, Patterns};
use crate::spec::{self, Spec};

const EXAMPLES: &str = "\
rlex explain --regex '(a|b)*abb'
rlex explain words.l --html words.html
rlex explain words.l --rule 1 --dot > words.gv   # then: dot -Tsvg -O words.gv";

const DEFAULT_LIMIT: usize = 200;

/// Show the Thompson NFA, the subset construction and the minimal DFA
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Arguments {
    /// The scanner file, or - for standard input
    #[arg(required_unless_present = "regex")]
    spec: Option<PathBuf>,
    /// Explain this pattern; ε is empty, and blanks are ignored
    #[arg(long, value_name = "RE", allow_hyphen_values = true, conflicts_with_all = ["spec", "start", "rule"])]
    regex: Option<String>,
    /// Write one self-contained page with the automata drawn
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
    /// Print the three automata for Graphviz
    #[arg(long, conflicts_with = "html")]
    dot: bool,
    /// Show only these start conditions
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    start: Vec<String>,
    /// Show only these rules, counted from 1
    #[arg(long, value_name = "NUMBERS", value_delimiter = ',')]
    rule: Vec<usize>,
    /// Show only the first N states: 200, or all with --dot
    #[arg(long, value_name = "N")]
    states: Option<NonZeroUsize>,
    #[command(flatten)]
    flags: Flags,
}

/// The patterns to explain, and where they stand.
struct Reading {
    input: Input,
    spec: Spec,
    patterns: Patterns<Written>,
}

impl Arguments {
    pub(super) fn execute(self) -> Outcome {
        let Reading { mut input, spec, patterns } = match &self.regex {
            Some(regex) => self.read_regex(regex)?,
            None => self.read_file()?,
        };
        if input.diagnostics.has_errors() {
            return Err(Report::from(vec![input]).into());
        }
        let construction = match Construction::new(&spec, &patterns, &self.selection(&spec)?) {
            Ok(construction) => construction,
            Err(excess) => {
                input.diagnostics.push(refuse(&spec, excess));
                return Err(Report::from(vec![input]).into());
            }
        };
        let limit = if self.dot { usize::MAX } else { DEFAULT_LIMIT };
        let lesson = Lesson::new(&Subject {
            source: &input.source,
            spec: &spec,
            construction: &construction,
            is_regex: self.regex.is_some(),
            limit: self.states.map_or(limit, NonZeroUsize::get),
        });
        let output = match self.html {
            Some(path) => Output { path, text: explain::html(&lesson) },
            None if self.dot => Output { path: "-".into(), text: lesson.dot() },
            None => Output { path: "-".into(), text: explain::text(&lesson) },
        };
        let report = Report::from(vec![input]);
        report.print();
        Ok(cli::write(&[output], &report.inputs)?)
    }

    fn read_regex(&self, regex: &str) -> Result<Reading, Failure> {
        if regex.trim().is_empty() {
            return Err(Failure::Usage(
                "the pattern is blank; write ε for the empty string".into(),
            ));
        }
        let settings = self.flags.settings()?;
        let source = Source::new("<regex>", regex);
        let mut input = Input { path: "<regex>".into(), source, diagnostics: Diagnostics::new() };
        spec::mend_lone_pattern(&mut input);
        let Input { path, source, mut diagnostics } = input;
        let spec = explain::lone_rule(&source, &settings.overrides);
        let patterns =
            written::parse(&source, &spec, Notation { is_textbook: true }, &mut diagnostics);
        if spec.options.warn {
            lint::check_text(&source, &patterns, &mut diagnostics);
        }
        settings.warnings.apply_to_all(&mut diagnostics);
        Ok(Reading { input: Input { path, source, diagnostics }, spec, patterns })
    }

    fn read_file(&self) -> Result<Reading, Failure> {
        let file = self.flags.load(&self.spec.clone().unwrap_or_default())?;
        let spec = file.analysis.as_ref().map(|analysis| analysis.spec.clone());
        let input = file.check_without_actions();
        let Some(spec) = spec else { return Err(Report::from(vec![input]).into()) };
        // The analysis has said all there is to say of the patterns.
        let patterns =
            written::parse(&input.source, &spec, Notation::default(), &mut Diagnostics::new());
        Ok(Reading { input, spec, patterns })
    }

    fn selection(&self, spec: &Spec) -> Result<Selection, Failure> {
        let rule = |&number: &usize| {
            let rule = number.checked_sub(1).and_then(|index| spec.rules.get(index));
            rule.map(|rule| rule.id).ok_or_else(|| {
                let count = spec.rules.len();
                Failure::Usage(format!("there is no rule {number}; the file has {count}, from 1"))
            })
        };
        Ok(Selection {
            conditions: self.start.iter().map(|n| condition(spec, n)).collect::<Result<_, _>>()?,
            rules: self.rule.iter().map(rule).collect::<Result<_, _>>()?,
        })
    }
}
