//! `phases [PROGRAM | -]` prints each phase of compiling the program; `-` is standard input.

use std::io::{self, Write};
use std::process::ExitCode;

const EXAMPLE: &str = "\
#define SECONDS 60
position = initial + rate * SECONDS  /* after a minute */
";

fn main() -> ExitCode {
    let words: Vec<String> = std::env::args().skip(1).collect();
    let source = match words.join(" ") {
        none if none.is_empty() => Ok(EXAMPLE.to_owned()),
        dash if dash == "-" => io::read_to_string(io::stdin()).map_err(|error| error.to_string()),
        program => Ok(program),
    };
    let compiled = source.and_then(|source| {
        show("Source", source.clone());
        phases::compile(&source, show)
    });
    match compiled {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            eprintln!("error: {message}");
            ExitCode::FAILURE
        }
    }
}

fn show(title: &str, text: String) {
    let indented: String = text.lines().map(|line| format!("    {line}\n")).collect();
    // A reader that has left is no fault.
    let _ = writeln!(io::stdout(), "{title}\n{indented}");
}
