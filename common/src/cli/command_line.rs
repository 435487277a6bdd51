//! From the words of a command line to an exit status.

use std::ffi::OsString;
use std::io::{self, Write};
use std::process::ExitCode;

use clap::error::{ContextKind, ErrorKind};
use clap::{ArgMatches, Command};
use clap_complete::Shell;

use super::colour::{self, When};
use super::{Failure, Outcome, completions, help, manual, streams};
use crate::report::Style;
use crate::stack::{Depth, with_room};
use crate::suggest::nearest;

const WRONG_USAGE: u8 = 2;

/// Reads the command line, carries it out, and reports how that went.
pub fn main<Cli: clap::Parser>(execute: impl FnOnce(Cli) -> Outcome + Send) -> ExitCode {
    main_on(std::env::args_os(), execute)
}

/// For a command that rewrites its words first.
pub fn main_on<Cli: clap::Parser>(
    words: impl IntoIterator<Item = OsString>,
    execute: impl FnOnce(Cli) -> Outcome + Send,
) -> ExitCode {
    survive_file_size_limit();
    let words = Vec::from_iter(words);
    let command = || help::finish(Cli::command());
    let outcome = match command().try_get_matches_from(&words) {
        Ok(matches) => with_room(Depth::DEFAULT, || carry_out(command, &matches, execute)),
        Err(error) => {
            When::among(&words).apply();
            match misplaced_word(&command(), &words, &error) {
                Some(message) => Err(Failure::Usage(message)),
                None => return show(&error),
            }
        }
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(Failure::Usage(message)) => show(&wrong_usage(command(), &words, message)),
        Err(Failure::Faults(report)) => {
            report.print();
            ExitCode::FAILURE
        }
    }
}

fn carry_out<Cli: clap::Parser>(
    command: impl Fn() -> Command,
    matches: &ArgMatches,
    execute: impl FnOnce(Cli) -> Outcome,
) -> Outcome {
    let chosen = matches.subcommand().map_or(matches, |(_, chosen)| chosen);
    chosen.get_one::<When>(colour::FLAG).copied().unwrap_or_default().apply();
    if let Some(&shell) = matches.get_one::<Shell>(help::COMPLETIONS) {
        return Ok(streams::print(completions::script(&command(), shell), &[])?);
    }
    if matches.get_flag(help::MAN_PAGE) {
        return Ok(streams::print(manual::page(command()), &[])?);
    }
    execute(Cli::from_arg_matches(matches).map_err(|error| {
        let text = error.to_string();
        Failure::Usage(text.trim_start_matches("error: ").trim_end().to_owned())
    })?)
}

/// clap takes a word after the file for a misplaced subcommand, whatever it is.
fn misplaced_word(command: &Command, words: &[OsString], error: &clap::Error) -> Option<String> {
    let word = error.get(ContextKind::InvalidSubcommand);
    let word = word.filter(|_| error.kind() == ErrorKind::ArgumentConflict)?;
    let first = words.get(1)?.to_string_lossy();
    Some(match nearest(&first, command.get_subcommands().map(Command::get_name)) {
        Some(near) => format!("there is no command `{first}`; did you mean `{near}`?"),
        None => format!("unexpected `{word}`: give one file, and put a command before any flag"),
    })
}

/// With the usage of the subcommand, if there is one.
fn wrong_usage(mut command: Command, words: &[OsString], message: String) -> clap::Error {
    command.build();
    let chosen = words.get(1).and_then(|name| command.find_subcommand(name)).cloned();
    chosen.unwrap_or(command).error(ErrorKind::InvalidValue, message)
}

/// Help, the version or wrong usage. clap would choose colours by rules of its own, and take a full
/// disk for success.
fn show(error: &clap::Error) -> ExitCode {
    let text = |style| match style {
        Style::Plain => error.render().to_string(),
        Style::Coloured => error.render().ansi().to_string(),
    };
    if error.use_stderr() {
        let _ = io::stderr().write_all(text(Style::of_stderr()).as_bytes());
        return ExitCode::from(WRONG_USAGE);
    }
    match streams::print(text(Style::of(&io::stdout())), &[]) {
        Ok(()) => ExitCode::SUCCESS,
        Err(fault) => {
            crate::report::Report::from(fault).print();
            ExitCode::FAILURE
        }
    }
}

/// Past `ulimit -f`, a write should fail as on a full disk. The signal would end the process without
/// a word and leave its temporary files. A handler, unlike ignoring, is not passed on to programs.
fn survive_file_size_limit() {
    #[cfg(unix)]
    let _ = signal_hook::flag::register(signal_hook::consts::SIGXFSZ, std::sync::Arc::default());
}
