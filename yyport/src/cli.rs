//! The `yyport` command.

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Parser;
use yy_common::cli::headings::LIMITS;
use yy_common::cli::{Failure, GRAMMAR_ENDINGS, Outcome, SCANNER_ENDINGS, streams};
use yy_common::fault::Fault;
use yy_common::files::{self, DEFAULT_SIZE_LIMIT, Input, Output};
use yy_common::generated::Target;
use yy_common::report::Report;

use crate::port::{Files, port};

const EXAMPLES: &str = "\
yyport count.l -o rust        # a scanner; then: rlex run rust/count.l
yyport sum.l sum.y -o rust    # a pair; then: ryacc run rust/sum.y
yyport desk.y -o rust         # a grammar that has a yylex of its own";

/// Translates the C in a lex or yacc program to Rust, for rlex and ryacc
///
/// C that cannot be translated is listed, and makes the exit status 1.
/// It stays as a comment beside a compile_error!.
#[derive(Debug, Parser)]
#[command(name = "yyport", bin_name = "yyport", version, after_help = EXAMPLES, arg_required_else_help = true)]
#[command(verbatim_doc_comment, args_override_self = true)]
struct Cli {
    /// A scanner, a grammar, or both in either order
    #[arg(value_name = "FILE", required = true, num_args = 1..)]
    files: Vec<PathBuf>,
    /// The folder for the new files, which keep their names
    #[arg(short, long, value_name = "DIR", value_hint = clap::ValueHint::DirPath)]
    output: PathBuf,
    /// Refuse a file larger than this
    #[arg(long, value_name = "BYTES", default_value_t = DEFAULT_SIZE_LIMIT, help_heading = LIMITS)]
    size_limit: u64,
}

pub fn main() -> ExitCode {
    yy_common::cli::main(|cli: Cli| cli.execute())
}

impl Cli {
    fn execute(&self) -> Outcome {
        let mut files = self.read()?;
        files.mend().print();
        let assembled = port(&mut files)?;
        let output = |input: &Option<Input>, text: Option<String>| {
            Some(Output { path: self.output.join(input.as_ref()?.path.file_name()?), text: text? })
        };
        let outputs =
            [output(&files.scanner, assembled.scanner), output(&files.grammar, assembled.grammar)];
        let outputs = Vec::from_iter(outputs.into_iter().flatten());
        std::fs::create_dir_all(&self.output)
            .map_err(|error| Fault::io("make the folder", &self.output, &error))?;
        let copies = earlier_versions(&outputs)?;
        files::write_all(&[&copies[..], &outputs].concat(), &files.inputs()).map_err(|fault| {
            match fault.message.contains("would overwrite") {
                true => fault.help("give `-o` another folder"),
                false => fault,
            }
        })?;

        let kept = copies
            .iter()
            .map(|copy| format!("Kept the earlier file as `{}`.\n", copy.path.display()));
        streams::print(kept.collect(), &files.inputs())?;

        let written =
            Vec::from_iter(outputs.iter().map(|output| format!("`{}`", output.path.display())))
                .join(" and ");
        let mut report = files.errors();
        if report.has_errors() {
            let help = format!(
                "each stands in {written} beside a `compile_error!`: write it in Rust there"
            );
            let places = match report.entries().len() {
                1 => "1 place was".to_owned(),
                count => format!("{count} places were"),
            };
            report.faults.push(Fault::new(format!("{places} not translated")).help(help));
            return Err(report.into());
        }
        let Some(last) = outputs.last() else { return Ok(()) };
        if let Err(mut report) = self.generate(&last.path, files.grammar.is_some()) {
            report.faults.push(
                Fault::new("the port needs changes by hand")
                    .help(format!("make them in {written}")),
            );
            return Err(report.into());
        }
        let command = if files.grammar.is_some() { "ryacc" } else { "rlex" };
        let path = last.path.display().to_string();
        let path = if path.contains(' ') { format!("'{path}'") } else { path };
        let advice = format!("Wrote {written}. Run it with:\n    {command} run {path}\n");
        Ok(streams::print(advice, &files.inputs())?)
    }

    fn read(&self) -> Result<Files, Failure> {
        let mut files = Files { scanner: None, grammar: None };
        if self.files.iter().any(|path| path == Path::new("-")) {
            let message =
                "a port takes its file's name, so standard input will not do; name a file";
            return Err(Failure::Usage(message.to_owned()));
        }
        if self.files.len() > 2 {
            return Err(Failure::Usage(
                "name a scanner's file, a grammar's, or one of each".to_owned(),
            ));
        }
        for path in &self.files {
            let input = Input::read(path, self.size_limit)?;
            let (slot, kind) = match is_grammar(&input) {
                true => (&mut files.grammar, "grammars"),
                false => (&mut files.scanner, "scanners"),
            };
            if let Some(other) = slot.replace(input) {
                let (first, second) = (other.path.display(), path.display());
                return Err(Failure::Usage(format!(
                    "`{first}` and `{second}` are both {kind}; port one program at a time"
                )));
            }
        }
        Ok(files)
    }

    /// Whether our generators take the port.
    fn generate(&self, path: &Path, is_grammar: bool) -> Result<(), Report> {
        let target = Target { supply_main: true, standalone: false };
        let size_limit = u64::MAX;
        let translation = if is_grammar {
            let settings = ryacc::driver::Settings { size_limit, ..Default::default() };
            ryacc::driver::GrammarFile::load(path, &settings)?.translate(target)
        } else {
            let settings = rlex::driver::Settings { size_limit, ..Default::default() };
            rlex::driver::ScannerFile::load(path, &settings)?.translate(target)
        };
        translation.map(drop)
    }
}

/// A copy of each file that the port would change, since someone may have written in it by hand.
fn earlier_versions(outputs: &[Output]) -> Result<Vec<Output>, Fault> {
    let mut copies = Vec::new();
    for Output { path, text: new } in outputs.iter().filter(|output| output.path.is_file()) {
        let text = std::fs::read_to_string(path).map_err(|error| {
            Fault::io("keep a copy of", path, &error).help("remove it, or give `-o` another folder")
        })?;
        let mut name = path.clone().into_os_string();
        name.push(".bak");
        copies.extend((text != *new).then(|| Output { path: name.into(), text }));
    }
    Ok(copies)
}

/// By its name, or else by declarations that only a grammar has.
fn is_grammar(input: &Input) -> bool {
    const DECLARATIONS: &[&str] =
        &["%token ", "%token\t", "%token<", "%union", "%left", "%right", "%type"];
    match input.path.extension().map(|ending| ending.to_string_lossy().to_lowercase()).as_deref() {
        Some(ending) if GRAMMAR_ENDINGS.contains(&ending) => true,
        Some(ending) if SCANNER_ENDINGS.contains(&ending) => false,
        _ => input
            .source
            .text()
            .lines()
            .any(|line| DECLARATIONS.iter().any(|it| line.trim_start().starts_with(it))),
    }
}
