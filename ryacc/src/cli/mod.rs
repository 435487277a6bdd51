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

use std::process::ExitCode;

use clap::{Args, CommandFactory, Parser, Subcommand};

const EXAMPLES: &str = "\
Examples:
  ryacc run calc.y < input.txt    compile the parser and run it
  ryacc check -Wall calc.y        report faults, whatever language the actions are in
  ryacc parse --tree calc.y in    show how an input parses, without compiling
  ryacc explain calc.y            show FIRST, FOLLOW, item sets and tables as a textbook does
  ryacc -v calc.y                 also describe the states in y.output
  ryacc -o src/calc.rs calc.y     write a module that uses the yy-runtime crate
  ryacc --standalone calc.y && rustc --edition 2024 y_tab.rs

Exit status: 0 done (conflicts are warnings), 1 a fault in the file or a rejected input,
2 wrong usage.";

/// yacc for Rust: turns a .y file into a parser
#[derive(Debug, Args)]
#[command(bin_name = "ryacc", version, after_help = EXAMPLES)]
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
    Parse(parse::Arguments),
    Explain(explain::Arguments),
    Transform(transform::Arguments),
}

impl CommandFactory for Cli {
    fn command() -> clap::Command {
        Self::augment_args(clap::Command::new("ryacc")).args_override_self(true)
    }

    fn command_for_update() -> clap::Command {
        Self::command()
    }
}

impl Parser for Cli {
    fn try_parse() -> Result<Self, clap::Error> {
        // What `run` passes on, and the tokens of `parse` and `explain`, are not ours to rewrite.
        let mut is_ours = !std::env::args_os()
            .nth(1)
            .is_some_and(|w| w == "run" || w == "parse" || w == "explain");
        Self::try_parse_from(std::env::args_os().map(|argument| {
            is_ours &= argument != "--";
            if is_ours { yacc_flags::attach_optional_value(argument) } else { argument }
        }))
    }
}

pub fn main() -> ExitCode {
    yy_common::cli::main(|cli: Cli| match cli.command {
        None => cli.generate.execute(),
        Some(Command::Run(arguments)) => arguments.execute(),
        Some(Command::Check(arguments)) => arguments.execute(),
        Some(Command::Parse(arguments)) => arguments.execute(),
        Some(Command::Explain(arguments)) => arguments.execute(),
        Some(Command::Transform(arguments)) => arguments.execute(),
    })
}
