//! `cargo run -p minilang examples/minilang/sample.mini`

use std::process::ExitCode;
use std::{env, fs, io};

fn main() -> ExitCode {
    let Some(path) = env::args_os().nth(1) else {
        eprintln!("usage: minilang FILE");
        return ExitCode::from(2);
    };
    let name = path.to_string_lossy();
    let text = fs::read_to_string(&path).map_err(|error| format!("cannot read {name}: {error}"));
    match text.and_then(|text| minilang::run(&name, &text, &mut io::stdout())) {
        Ok(()) => ExitCode::SUCCESS,
        Err(report) => {
            eprintln!("{report}");
            ExitCode::FAILURE
        }
    }
}
