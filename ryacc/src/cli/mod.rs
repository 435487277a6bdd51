//! The `ryacc` command. Each subcommand has a file with its arguments and its work.

mod check;
mod explain;
mod generate;
mod outputs;
mod parse;
mod run;
mod settings;
mod start;
mod transform;
mod yacc_flags;

use std::ffi::OsString;
use std::process::ExitCode;

use clap::{Parser, Subcommand};

const EXAMPLES: &str = "\
ryacc run calc.y < input.txt         # compile the parser and run it
ryacc check -Wall calc.y             # report faults, in C files too
ryacc parse --tree calc.y input.txt  # show how an input parses
ryacc explain calc.y                 # show FIRST, FOLLOW and the tables
ryacc -v calc.y                      # write y_tab.rs, and y.output too
ryacc -o src/calc.rs calc.y          # write a module for a crate
ryacc --standalone --main calc.y && rustc --edition 2024 y_tab.rs";

/// yacc for Rust: turns a .y file into a parser
#[derive(Debug, Parser)]
#[command(name = "ryacc", bin_name = "ryacc", version, after_help = EXAMPLES)]
#[command(
    args_conflicts_with_subcommands = true,
    arg_required_else_help = true,
    args_override_self = true
)]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    generate: generate::Arguments,
}

#[derive(Debug, Subcommand)]
enum Command {
    Run(run::Arguments),
    Check(check::Arguments),
    Parse(parse::Arguments),
    Explain(explain::Arguments),
    Transform(transform::Arguments),
}

/// The command line as clap needs it.
fn words() -> impl Iterator<Item = OsString> {
    // What `run` passes on, and the tokens of `parse` and `explain`, are not ours to rewrite.
    let mut is_ours =
        !std::env::args_os().nth(1).is_some_and(|w| w == "run" || w == "parse" || w == "explain");
    std::env::args_os().map(move |argument| {
        is_ours &= argument != "--";
        if is_ours { yacc_flags::attach_optional_value(argument) } else { argument }
    })
}

pub fn main() -> ExitCode {
    yy_common::cli::main_on(words(), |cli: Cli| match cli.command {
        None => cli.generate.execute(),
        Some(Command::Run(arguments)) => arguments.execute(),
        Some(Command::Check(arguments)) => arguments.execute(),
        Some(Command::Parse(arguments)) => arguments.execute(),
        Some(Command::Explain(arguments)) => arguments.execute(),
        Some(Command::Transform(arguments)) => arguments.execute(),
    })
}
