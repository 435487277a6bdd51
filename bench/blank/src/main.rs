//! Prints a `.l` or `.y` file with the same automaton and none of its code, so that our generators
//! and those for C can read one file.

mod grammar;
mod scanner;

use std::process::ExitCode;

use yy_common::diagnostic::Diagnostics;
use yy_common::files::{DEFAULT_SIZE_LIMIT, Input};
use yy_common::report::Report;
use yy_common::source::Source;

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let words: Vec<&str> = arguments.iter().map(String::as_str).collect();
    let (rewrite, path): (fn(&Source, &mut Diagnostics) -> String, _) = match words[..] {
        ["scanner", path] => (scanner::blank, path),
        ["grammar", path] => (grammar::blank, path),
        ["typed-grammar", path] => (grammar::typed, path),
        _ => {
            eprintln!("usage: blank (scanner | grammar | typed-grammar) FILE");
            return ExitCode::from(2);
        }
    };
    let report: Report = match Input::read(path.as_ref(), DEFAULT_SIZE_LIMIT) {
        Ok(mut input) => {
            print!("{}", rewrite(&input.source, &mut input.diagnostics));
            vec![input].into()
        }
        Err(fault) => fault.into(),
    };
    report.print();
    ExitCode::from(u8::from(report.has_errors()))
}
