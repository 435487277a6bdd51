//! The `yyport` command.

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Parser;
use yy_common::cli::{Failure, Outcome};
use yy_common::code::depth::with_room;
use yy_common::files::{self, DEFAULT_SIZE_LIMIT, Input, Output};
use yy_common::generated::Target;
use yy_common::report::{Fault, Report};

use crate::port::{Files, port};

const EXAMPLES: &str = "\
Examples:
  yyport count.l -o rust          port a scanner, then: rlex run rust/count.l
  yyport calc.l calc.y -o rust    port a pair, then: ryacc run rust/calc.y
  yyport desk.y -o rust           port a grammar that has a yylex of its own

C that cannot be translated is listed, and stays as a comment beside a compile_error!.

Exit status: 0 all was translated, 1 something was not, 2 wrong usage.";

/// Translates the C in a lex or yacc program to Rust, for rlex and ryacc
#[derive(Debug, Parser)]
#[command(name = "yyport", bin_name = "yyport", version, after_help = EXAMPLES, arg_required_else_help = true)]
struct Cli {
    /// A scanner, a grammar, or both in either order
    #[arg(value_name = "FILE", required = true, num_args = 1..)]
    files: Vec<PathBuf>,
    /// The folder for the new files, which keep their names; it is made if need be
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,
    /// Refuse a file that is larger than this
    #[arg(long, value_name = "BYTES", default_value_t = DEFAULT_SIZE_LIMIT)]
    size_limit: u64,
}

pub fn main() -> ExitCode {
    yy_common::cli::main(|cli: Cli| cli.execute())
}

impl Cli {
    fn execute(&self) -> Outcome {
        let mut files = self.read()?;
        files.mend().print();
        let assembled = with_room(|| port(&mut files))?;
        let output = |input: &Option<Input>, text: Option<String>| {
            Some(Output { path: self.output.join(input.as_ref()?.path.file_name()?), text: text? })
        };
        let outputs =
            [output(&files.scanner, assembled.scanner), output(&files.grammar, assembled.grammar)];
        let outputs = Vec::from_iter(outputs.into_iter().flatten());
        std::fs::create_dir_all(&self.output)
            .map_err(|error| Fault::io("make the folder", &self.output, &error))?;
        files::write_all(&outputs, &files.inputs()).map_err(|fault| {
            match fault.message.contains("would overwrite") {
                true => fault.help("give `-o` another folder"),
                false => fault,
            }
        })?;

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
        Ok(yy_common::cli::print(format!(
            "Wrote {written}. Run it with:\n    {command} run {path}\n"
        ))?)
    }

    fn read(&self) -> Result<Files, Failure> {
        let mut files = Files { scanner: None, grammar: None };
        if self.files.len() > 2 || self.files.iter().any(|path| path == Path::new("-")) {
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

/// By its name, or else by declarations that only a grammar has.
fn is_grammar(input: &Input) -> bool {
    const DECLARATIONS: &[&str] =
        &["%token ", "%token\t", "%token<", "%union", "%left", "%right", "%type"];
    match input.path.extension().map(|ending| ending.to_string_lossy().to_lowercase()).as_deref() {
        Some("y" | "yy" | "yacc" | "ypp" | "bison") => true,
        Some("l" | "ll" | "lex" | "lpp" | "flex") => false,
        _ => input
            .source
            .text()
            .lines()
            .any(|line| DECLARATIONS.iter().any(|it| line.trim_start().starts_with(it))),
    }
}
