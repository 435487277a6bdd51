//! `ryacc parse`

use std::fs::File;
use std::io::{self, BufWriter, Read, Write};
use std::path::{Path, PathBuf};

use yy_common::cli::{Failure, Outcome};
use yy_common::diagnostic::{Diagnostic, Diagnostics};
use yy_common::files::Input;
use yy_common::report::{Fault, Report};
use yy_common::source::Source;

use super::settings::Flags;
use crate::analysis::Analysis;
use crate::driver::GrammarFile;
use crate::grammar::Grammar;
use crate::interpret::derivation::{Derivation, Side};
use crate::interpret::lr::{self, CutShort, Parse};
use crate::interpret::tree::Outline;
use crate::interpret::{Sentence, lr_trace, text, words};

pub(super) const TOKENS: &str = "<tokens>";

/// Run the grammar on tokens or on text; nothing is compiled, whatever language the actions are in
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  ryacc parse calc.y --tokens 'NUM + NUM' --trace
  ryacc parse calc.y input.txt --tree")]
pub(super) struct Arguments {
    /// The grammar file, or - for standard input
    grammar: PathBuf,
    /// The text for the grammar's %scanner, or - for standard input
    #[arg(id = "INPUT", default_value = "-")]
    input: PathBuf,
    /// Parse these names, aliases and literals instead of a text
    #[arg(long, conflicts_with = "INPUT", allow_hyphen_values = true)]
    tokens: Option<String>,
    /// Show the stack, the input and the action of each step
    #[arg(long)]
    trace: bool,
    /// Show the parse tree
    #[arg(long)]
    tree: bool,
    /// Show the leftmost or the rightmost derivation
    #[arg(long, value_name = "SIDE")]
    derivation: Vec<Side>,
    #[command(flatten)]
    flags: Flags,
}

impl Arguments {
    pub(super) fn execute(self) -> Outcome {
        if self.tokens.is_none() && is_stdin(&self.grammar) && is_stdin(&self.input) {
            let message = "standard input cannot be both the grammar and its input: name a file";
            return Err(Failure::Usage(message.into()));
        }
        let file = self.flags.load(&self.grammar)?;
        let report = file.clone().check_without_actions();
        let Some(analysis) = file.analysis.as_ref().filter(|_| !report.has_errors()) else {
            return Err(report.into());
        };
        report.print();
        let sentence = match &self.tokens {
            Some(tokens) => read_tokens(&analysis.grammar, tokens)?,
            None => self.scan(&file, analysis)?,
        };
        let parse = lr::parse(&file.input.source, analysis, &sentence);
        let mut report = self.faults(&file, analysis, &sentence, &parse);
        let mut output = BufWriter::new(io::stdout().lock());
        let shown = self.show(&mut output, &analysis.grammar, &sentence, &parse);
        if let Err(error) = shown.and_then(|()| output.flush())
            && error.kind() != io::ErrorKind::BrokenPipe
        {
            report.faults.push(Fault::io("write", Path::new("<stdout>"), &error));
        }
        if report.has_errors() { Err(report.into()) } else { Ok(()) }
    }

    fn scan(&self, file: &GrammarFile, analysis: &Analysis) -> Result<Sentence, Fault> {
        let Some((source, scanner)) = file.analysed_scanner() else {
            let fault = Fault::new("this grammar has no `%scanner` to read text with");
            return Err(fault.help("give `--tokens '...'`, or add `%scanner \"file.l\"`"));
        };
        let (mut bytes, limit) = (Vec::new(), self.flags.size_limit);
        let mut read =
            |from: &mut dyn Read| from.take(limit.saturating_add(1)).read_to_end(&mut bytes);
        let length = match is_stdin(&self.input) {
            true => read(&mut io::stdin()),
            false => File::open(&self.input).and_then(|mut file| read(&mut file)),
        };
        if length.map_err(|error| Fault::io("read", &self.input, &error))? as u64 > limit {
            let fault = Fault::new(format!("`{}` is larger than {limit} bytes", self.input_name()));
            return Err(fault.help("raise the limit with `--size-limit`"));
        }
        Ok(text::scan(&analysis.grammar, source, scanner, bytes))
    }

    fn input_name(&self) -> String {
        match &self.tokens {
            Some(_) => TOKENS.to_owned(),
            None if is_stdin(&self.input) => "<stdin>".to_owned(),
            None => self.input.display().to_string(),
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
            CutShort::Feedback(rule) => {
                let message =
                    "this action steers the scanner, and cannot run without being compiled";
                let fault = Diagnostic::error(analysis.grammar[rule].action?, message);
                Some((
                    &file.input,
                    fault.help("use `ryacc run`, or give the tokens with `--tokens`"),
                ))
            }
        });
        let inputs = obstacle.map(|(input, obstacle)| {
            let mut diagnostics = Diagnostics::new();
            diagnostics.push(obstacle);
            Input { diagnostics, ..input.clone() }
        });
        let name = self.input_name();
        let faults = parse.errors.iter().map(|error| Fault::new(format!("{name}:{error}")));
        Report { inputs: Vec::from_iter(inputs), faults: faults.collect() }
    }

    fn show(
        &self,
        output: &mut impl Write,
        grammar: &Grammar,
        sentence: &Sentence,
        parse: &Parse,
    ) -> io::Result<()> {
        let mut parts: Vec<Box<dyn std::fmt::Display>> = Vec::new();
        if self.trace {
            parts.push(Box::new(lr_trace::table(grammar, sentence, &parse.steps)));
        }
        if let Some(tree) = &parse.tree {
            if self.tree {
                parts.push(Box::new(Outline(grammar, tree)));
            }
            for &side in &self.derivation {
                parts.push(Box::new(Derivation(grammar, tree, side)));
            }
            if parts.is_empty() && parse.errors.is_empty() {
                parts.push(Box::new("accepted\n"));
            }
        }
        let mut parts = parts.iter().enumerate();
        parts.try_for_each(|(index, part)| {
            write!(output, "{}{part}", if index == 0 { "" } else { "\n" })
        })
    }
}

pub(super) fn read_tokens(grammar: &Grammar, tokens: &str) -> Result<Sentence, Report> {
    let (source, mut diagnostics) = (Source::new(TOKENS, tokens), Diagnostics::new());
    words::read(grammar, &source, &mut diagnostics)
        .ok_or_else(|| vec![Input { path: TOKENS.into(), source, diagnostics }].into())
}

fn is_stdin(path: &Path) -> bool {
    path == Path::new("-")
}
