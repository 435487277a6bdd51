//! The flags and the help that all commands have alike.
//!
//! `-h` fits a screen: it has the flags without a heading, and the first example. `--help` has all.
//! A command gives its examples with `after_help`, one a line, each ready to be pasted into a shell.

use clap::{Arg, ArgAction, Command};
use clap_complete::Shell;

use super::colour;

const INSTALLING: &str = "Installing";

pub(super) const COMPLETIONS: &str = "completions";
pub(super) const MAN_PAGE: &str = "man-page";

// The manual page takes each of these as a heading and its lines.
const EXIT_STATUS: &str = "\
Exit status:
  0  Done, perhaps with warnings
  1  A fault in a file, a rejected input, or a failure to read or write
  2  Wrong usage";

const ENVIRONMENT: &str = "\
Environment:
  NO_COLOR        Unless it is empty, messages have no colour";

const ENVIRONMENT_OF_RUN: &str = "
  RUSTC           The compiler that run calls, instead of rustc
  XDG_CACHE_HOME  Where run keeps its programs, instead of ~/.cache";

pub(super) fn finish(command: Command) -> Command {
    let name = command.get_name().to_owned();
    let runs = command.find_subcommand("run").is_some();
    let installing = [
        Arg::new(COMPLETIONS)
            .long(COMPLETIONS)
            .value_name("SHELL")
            .value_parser(clap::value_parser!(Shell))
            .help(format!(
                "Print a completion script; in bash, eval \"$({name} --completions bash)\""
            )),
        Arg::new(MAN_PAGE)
            .long(MAN_PAGE)
            .action(ArgAction::SetTrue)
            .help(format!("Print the manual page; read it with {name} --man-page | man -l -")),
    ];
    let environment = [ENVIRONMENT, if runs { ENVIRONMENT_OF_RUN } else { "" }].concat();
    let command = command.mut_subcommands(|subcommand| with_help(subcommand, &[]));
    with_help(command, &[EXIT_STATUS, &environment])
        .args(installing.map(|flag| flag.exclusive(true).help_heading(INSTALLING)))
        .mut_args(out_of_short_help)
}

fn with_help(command: Command, closing_sections: &[&str]) -> Command {
    let examples = command.get_after_help().map(ToString::to_string).unwrap_or_default();
    let first = examples.lines().next().unwrap_or_default().split("  #").next().unwrap_or_default();
    let indented: String = examples.lines().flat_map(|line| ["\n  ", line]).collect();
    let sections = [&[&*format!("Examples:{indented}")], closing_sections].concat().join("\n\n");
    let help = Arg::new("help").short('h').long("help").action(ArgAction::Help);
    let help = help
        .help("Print this; --help has more examples and every flag")
        .long_help("Print this; -h is shorter");
    command
        .disable_help_flag(true)
        .args([colour::flag(), help])
        .mut_args(out_of_short_help)
        .after_help(format!("Example: {}", first.trim_end()))
        .after_long_help(sections)
}

fn out_of_short_help(flag: Arg) -> Arg {
    let has_heading = flag.get_help_heading().is_some();
    flag.hide_short_help(has_heading)
}
