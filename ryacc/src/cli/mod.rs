//! The `ryacc` command. Each subcommand has a file with its arguments and its work.

mod check;
mod generate;
mod run;
mod settings;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

const EXAMPLES: &str = "\
Examples:
  ryacc run calc.y < input.txt    compile the parser and run it
  ryacc check -Wall calc.y        report faults, whatever language the actions are in
  ryacc -o src/calc.rs calc.y     write a module that uses the yy-runtime crate
  ryacc --standalone calc.y && rustc --edition 2024 y_tab.rs

Exit status: 0 done (conflicts are warnings), 1 a fault in the file, 2 wrong usage.";

/// yacc for Rust: turns a .y file into a parser
#[derive(Debug, Parser)]
#[command(name = "ryacc", bin_name = "ryacc", version, after_help = EXAMPLES)]
#[command(args_conflicts_with_subcommands = true, arg_required_else_help = true)]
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
}

pub fn main() -> ExitCode {
    yy_common::cli::main(|cli: Cli| match cli.command {
        None => cli.generate.execute(),
        Some(Command::Run(arguments)) => arguments.execute(),
        Some(Command::Check(arguments)) => arguments.execute(),
    })
}
