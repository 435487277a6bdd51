//! A small language whose blocks are indented. `sample.mini` shows all of it.

#![forbid(unsafe_code)]

mod interpreter;
mod tree;
mod value;

mod grammar {
    yy_runtime::include_generated!("minilang.y");
}

use std::io::Write;

use bumpalo::Bump;

/// Runs `text`, which is the file `name`. The error is ready to print: every syntax error, or else
/// the fault that stopped the program.
pub fn run(name: &str, text: &str, out: &mut dyn Write) -> Result<(), String> {
    let arena = Bump::new();
    let parsed = grammar::Parser::new(&arena).parse(text);
    let program = parsed.map_err(|errors| errors.render(name, text))?;
    interpreter::interpret(program, out).map_err(|error| error.render(name, text))
}
