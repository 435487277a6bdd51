//! Compiles generated code with rustc, keeps the program, and runs it.

mod align;
mod cache;
mod compile;
mod messages;
mod neighbours;
mod rustc;

use std::ffi::OsString;
use std::io;
use std::path::Path;
use std::process::Command;

use super::Outcome;
use crate::fault::Fault;
use crate::generated::Target;
use crate::translation::Translation;

/// What `run` asks of a generator.
pub const TARGET: Target = Target { standalone: false, supply_main: true };

/// One list, so that a flag after the file is the program's even if we have one of that name.
#[derive(Clone, Debug, clap::Args)]
pub struct Invocation {
    /// The file, and then the arguments for its program
    #[arg(required = true, trailing_var_arg = true, num_args = 1.., value_names = ["FILE", "ARGS"])]
    #[arg(value_hint = clap::ValueHint::FilePath)]
    words: Vec<OsString>,
}

impl Invocation {
    pub fn file(&self) -> &Path {
        Path::new(&self.words[0])
    }

    /// `cargo run` has taught people to put `--` first.
    fn arguments(&self) -> &[OsString] {
        match &self.words[1..] {
            [first, rest @ ..] if first == "--" => rest,
            all => all,
        }
    }

    /// Returns only if the program could not be started.
    pub fn run(&self, translation: Translation) -> Outcome {
        let compiled = match compile::compile(&translation) {
            Ok(compiled) => compiled,
            Err(fault) => return Err(translation.fail(fault).into()),
        };
        let report = messages::report(&compiled.messages, translation);
        let Some(program) = compiled.program else { return Err(report.into()) };
        report.print();
        let error = replace_process(Command::new(&program).args(self.arguments()), self.file());
        let help = "set `XDG_CACHE_HOME` to a folder from which programs may run";
        Err(Fault::io("run", &program, &error).help(help).into())
    }
}

/// The program takes this process's place, so signals and the exit status are its own.
#[cfg(unix)]
fn replace_process(command: &mut Command, name: &Path) -> io::Error {
    use std::os::unix::process::CommandExt;
    command.arg0(name).exec()
}

#[cfg(not(unix))]
fn replace_process(command: &mut Command, _name: &Path) -> io::Error {
    match command.status() {
        Ok(status) => std::process::exit(status.code().unwrap_or(1)),
        Err(error) => error,
    }
}
