//! `ryacc parse`

use std::io::{self, BufWriter, Read, Write};
use std::path::PathBuf;

use yy_common::cli::Outcome;
use yy_common::cli::headings::LIMITS;
use yy_common::cli::saved_text::likely_cause;
use yy_common::cli::streams::{self, Text};
use yy_common::diagnostic::Diagnostics;
use yy_common::fault::Fault;
use yy_common::files::Input;
use yy_common::report::Report;
use yy_common::source::Source;

use super::settings::{Flags, with_backtrack};
use crate::analysis::Analysis;
use crate::driver::GrammarFile;
use crate::grammar::Grammar;
use crate::grammar::tree::{Outline, Tree};
use crate::interpret::derivation::{Derivation, Side};
use crate::interpret::opinion::{self, Opinion};
use crate::interpret::{self, CutShort, Parse, Sentence, Strategy, text, trace, words};

pub(super) const TOKENS: &str = "<tokens>";

/// Run the grammar on tokens or on text, without compiling
#[derive(Debug, clap::Args)]
#[command(after_help = "\
ryacc parse expr.txt --tokens 'id + id' --trace
ryacc parse calc.y input.txt --tree
ryacc parse expr.txt --tokens id+id --derivation left
echo 'S -> cAd, A -> ab | a' | ryacc parse - --method backtrack --tokens cad")]
#[command(mut_arg("method", with_backtrack))]
pub(super) struct Arguments {
    /// A .y file or textbook notation, or - for standard input
    grammar: PathBuf,
    /// The text for the %scanner, or - for standard input
    #[arg(id = "INPUT", default_value = "-", value_hint = clap::ValueHint::FilePath)]
    input: Text,
    /// Parse these names and literals instead of a text
    #[arg(long, conflicts_with = "INPUT", allow_hyphen_values = true)]
    tokens: Option<String>,
    /// Begin from this start symbol, and not from the first
    #[arg(long, value_name = "NAME")]
    start: Option<String>,
    /// Show the stack, the input and the action of each step
    #[arg(long)]
    trace: bool,
    /// Show the parse tree
    #[arg(long)]
    tree: bool,
    /// Show a derivation
    #[arg(long, value_name = "SIDE")]
    derivation: Vec<Side>,
    /// Give up backtracking after this many steps, and ll1 after this many on one token
    #[arg(long, value_name = "N", default_value_t = interpret::DEFAULT_STEP_LIMIT, help_heading = LIMITS)]
    step_limit: usize,
    #[command(flatten)]
    flags: Flags,
}

impl Arguments {
    pub(super) fn execute(self) -> Outcome {
        if self.tokens.is_none() {
            self.input.check_apart_from(&self.grammar, "grammar")?;
        }
        let mut file = self.flags.load(&self.grammar)?;
        if let Some(Analysis { grammar, .. }) = &mut file.analysis {
            grammar.start = super::start::choose(grammar, self.start.as_deref())?;
            if self.flags.strategy() == Strategy::Backtrack {
                file.input.diagnostics.extend(grammar.refuse_fallback("backtrack"));
            }
        }
        let report = file.clone().check_without_actions();
        let Some(analysis) = file.analysis.as_ref().filter(|_| !report.has_errors()) else {
            return Err(report.into());
        };
        report.print();
        streams::spare_inputs(&report.inputs)?;
        let sentence = match &self.tokens {
            Some(tokens) => read_tokens(&analysis.grammar, tokens)?,
            None => self.scan(&file, analysis)?,
        };
        let strategy = self.flags.strategy();
        let parse =
            interpret::parse(&file.input.source, analysis, &sentence, strategy, self.step_limit);
        let opinion = opinion::of(analysis, &sentence, strategy, &parse);
        let mut report = self.faults(&file, analysis, &sentence, &parse);
        let mut output = BufWriter::new(io::stdout().lock());
        let shown = self.show(&mut output, analysis, &sentence, &parse, &opinion);
        report.faults.extend(streams::printed(shown.and_then(|()| output.flush())).err());
        report.print();
        if let Some(note) = self.note(analysis, &parse, &opinion) {
            let _ = writeln!(io::stderr(), "note: {note}");
        }
        if report.has_errors() { Err(Report::default().into()) } else { Ok(()) }
    }

    fn shows_trees(&self) -> bool {
        self.tree || !self.derivation.is_empty()
    }

    fn note(&self, analysis: &Analysis, parse: &Parse, opinion: &Opinion) -> Option<String> {
        let method = analysis.spec.options.method.name();
        Some(match opinion {
            Opinion::Agrees => return None,
            Opinion::Ambiguous(_) if self.shows_trees() => return None,
            Opinion::Ambiguous(_) => "the sentence is ambiguous; `--tree` shows two trees".into(),
            Opinion::Missed(_) if self.flags.strategy() == Strategy::Backtrack => {
                "the sentence is in the language, though backtracking cannot show it".into()
            }
            Opinion::Missed(_) => format!(
                "the sentence is in the language, and is rejected only because of a conflict in \
                 the {method} table"
            ),
            Opinion::Unknown if parse.tree.is_some() && !self.shows_trees() => return None,
            Opinion::Unknown => {
                "the input is too long to search for trees that the parser misses".into()
            }
        })
    }

    fn scan(&self, file: &GrammarFile, analysis: &Analysis) -> Result<Sentence, Fault> {
        let Some((source, scanner)) = file.analysed_scanner() else {
            let fault = Fault::new("this grammar has no `%scanner` to read text with");
            return Err(fault.help("give `--tokens '...'`, or add `%scanner \"file.l\"`"));
        };
        let (mut bytes, limit) = (Vec::new(), self.flags.size_limit);
        let length = self.input.open()?.take(limit.saturating_add(1)).read_to_end(&mut bytes);
        if length.map_err(|error| Fault::io("read", self.input.name(), &error))? as u64 > limit {
            let fault = Fault::new(format!("`{}` is larger than {limit} bytes", self.input_name()));
            return Err(fault.help("raise the limit with `--size-limit`"));
        }
        Ok(text::scan(&analysis.grammar, source, scanner, bytes))
    }

    fn input_name(&self) -> String {
        match &self.tokens {
            Some(_) => TOKENS.to_owned(),
            None => self.input.name().display().to_string(),
        }
    }

    fn faults(
        &self,
        file: &GrammarFile,
        analysis: &Analysis,
        sentence: &Sentence,
        parse: &Parse,
    ) -> Report {
        let obstacle = parse.cut_short.and_then(|reason| match reason {
            CutShort::Scanner => Some((&file.scanner.as_ref()?.input, sentence.obstacle.clone()?)),
            _ => Some((&file.input, reason.in_grammar(&analysis.grammar)?)),
        });
        let inputs = obstacle.map(|(input, obstacle)| {
            let mut diagnostics = Diagnostics::new();
            diagnostics.push(obstacle);
            Input { diagnostics, ..input.clone() }
        });
        let name = self.input_name();
        let faults = parse.errors.iter().map(|error| Fault::new(format!("{name}:{error}")));
        let mut faults: Vec<Fault> = faults.collect();
        if let Some((fault, error)) = faults.first_mut().zip(parse.errors.first()) {
            let line = sentence.text.split(|&byte| byte == b'\n').nth(error.line.saturating_sub(1));
            let line = String::from_utf8_lossy(line.unwrap_or_default());
            let stumbled_on: String =
                line.chars().skip(error.column.saturating_sub(1)).take(1).collect();
            fault.help = likely_cause(&sentence.text, stumbled_on.as_bytes()).map(str::to_owned);
        }
        Report { inputs: Vec::from_iter(inputs), faults }
    }

    fn show(
        &self,
        output: &mut impl Write,
        analysis: &Analysis,
        sentence: &Sentence,
        parse: &Parse,
        opinion: &Opinion,
    ) -> io::Result<()> {
        let grammar = &analysis.grammar;
        let written = grammar.before_inlining();
        let trees = trees(parse, opinion).into_iter().filter(|_| self.shows_trees());
        let trees: Vec<_> = trees
            .map(|(heading, tree)| (heading, crate::interpret::written_tree(grammar, tree)))
            .collect();
        let mut parts: Vec<Box<dyn std::fmt::Display>> = Vec::new();
        if self.trace && !parse.steps.is_empty() {
            parts.push(Box::new(trace::table(analysis, grammar, sentence, parse)));
        }
        for (heading, tree) in &trees {
            if let Some(heading) = heading {
                parts.push(Box::new(format!("{heading}:\n")));
            }
            if self.tree {
                parts.push(Box::new(Outline(written, tree)));
            }
            for &side in &self.derivation {
                parts.push(Box::new(Derivation(written, tree, side)));
            }
        }
        if parts.is_empty() && parse.tree.is_some() && parse.errors.is_empty() {
            parts.push(Box::new("accepted\n"));
        }
        let mut parts = parts.iter().enumerate();
        parts.try_for_each(|(index, part)| {
            write!(output, "{}{part}", if index == 0 { "" } else { "\n" })
        })
    }
}

/// With a heading for each, unless there is just the parser's.
fn trees<'a>(parse: &'a Parse, opinion: &'a Opinion) -> Vec<(Option<&'static str>, &'a Tree)> {
    let (headings, trees): (&[&str], Vec<_>) = match opinion {
        Opinion::Agrees | Opinion::Unknown => (&[], parse.tree.iter().collect()),
        Opinion::Ambiguous(other) => (
            &["The sentence is ambiguous. Tree 1, which the parser builds", "Tree 2"],
            parse.tree.iter().chain([other]).collect(),
        ),
        Opinion::Missed(trees) if trees.len() == 1 => {
            (&["The tree that the parser misses"], trees.iter().collect())
        }
        Opinion::Missed(trees) => (
            &["The sentence is ambiguous. Tree 1, which the parser misses", "Tree 2"],
            trees.iter().collect(),
        ),
    };
    let headed = trees.into_iter().enumerate();
    headed.map(|(index, tree)| (headings.get(index).copied(), tree)).collect()
}

pub(super) fn read_tokens(grammar: &Grammar, tokens: &str) -> Result<Sentence, Report> {
    let (source, mut diagnostics) = (Source::new(TOKENS, tokens), Diagnostics::new());
    words::read(grammar, &source, &mut diagnostics)
        .ok_or_else(|| vec![Input { path: TOKENS.into(), source, diagnostics }].into())
}
