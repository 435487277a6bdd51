//! The `rlex` command. Each subcommand has a file with its arguments and its work.

mod check;
mod explain;
mod generate;
mod lex_flags;
mod run;
mod settings;
mod tokens;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

const EXAMPLES: &str = "\
rlex run words.l < input.txt     # compile the scanner and run it
rlex check words.l               # report faults, also with actions in C
rlex tokens words.l input.txt    # show which rule takes which text
rlex explain --regex '(a|b)*'    # show the NFA, the DFA and the minimal DFA
rlex -o src/words.rs words.l     # write a module that uses yy-runtime
rlex --standalone --main words.l && rustc --edition 2024 lex_yy.rs";

/// lex for Rust: turns a .l file into a scanner
#[derive(Debug, Parser)]
#[command(name = "rlex", bin_name = "rlex", version, after_help = EXAMPLES)]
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
    Tokens(tokens::Arguments),
    Explain(explain::Arguments),
}

pub fn main() -> ExitCode {
    yy_common::cli::main(|cli: Cli| match cli.command {
        None => cli.generate.execute(),
        Some(Command::Run(arguments)) => arguments.execute(),
        Some(Command::Tokens(arguments)) => arguments.execute(),
        Some(Command::Explain(arguments)) => arguments.execute(),
        Some(Command::Check(arguments)) => arguments.execute(),
    })
}
