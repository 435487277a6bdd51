//! Lists what the C on standard input declares at file scope:
//!
//! ```sh
//! gcc -E -std=c11 -include examples/c11/no_gnu.h main.c | cargo run -p c11
//! ```

use std::error::Error;
use std::io::{BufWriter, Read, Write, stdin, stdout};
use std::process::ExitCode;

fn main() -> ExitCode {
    match list_declarations() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

fn list_declarations() -> Result<(), Box<dyn Error>> {
    let (mut text, mut output) = (Vec::new(), BufWriter::new(stdout().lock()));
    stdin().read_to_end(&mut text)?;
    for c11::Declaration { name, kind } in c11::parse(&text)? {
        writeln!(output, "{kind:?}\t{}", String::from_utf8_lossy(name))?;
    }
    Ok(output.flush()?)
}
