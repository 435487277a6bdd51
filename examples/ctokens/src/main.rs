//! Lists the C tokens on standard input, one a line.

#![forbid(unsafe_code)]

use std::io::{self, BufWriter, Write};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut lexer = ctokens::Lexer::from_reader(io::stdin());
    let mut output = BufWriter::new(io::stdout().lock());
    while let Some(token) = lexer.next() {
        let (line, column) = (lexer.line(), lexer.column());
        writeln!(output, "{line}:{column}\t{:?}\t{}", token?, lexer.text().escape_ascii())?;
    }
    Ok(output.flush()?)
}
