//! A compiler for assignments such as `position = initial + rate * 60`, one module for each phase.

#![forbid(unsafe_code)]

mod check;
mod optimise;
mod registers;
mod symbols;
mod three_address;
mod tree;
mod value;

mod preprocess {
    yy_runtime::include_generated!("preprocess.l");
}

mod syntax {
    yy_runtime::include_generated!("program.y");
}

use symbols::Symbols;
use syntax::{Lexer, Token};

/// The later phases recurse over the tree, which is no deeper than its statement has tokens.
const LONGEST_STATEMENT: usize = 1000;

/// Hands `show` the title and the result of each phase, up to the first that finds an error.
pub fn compile(source: &str, mut show: impl FnMut(&str, String)) -> Result<(), String> {
    let text = preprocess::preprocess(source)?;
    show("Preprocessed", lines(text.lines().map(str::trim).filter(|line| !line.is_empty())));

    let (tokens, symbols) = scan(&text)?;
    show("Tokens", lines(tokens.split_inclusive(|token| token == "<;>").map(|of| of.join(" "))));
    show("Symbol table", lines(symbols.ids().map(|id| format!("{}  {}", id.0, symbols.name(id)))));

    let program = syntax::parse(&text).map_err(|errors| errors.to_string())?;
    show("Syntax tree", lines(&program));

    let (program, types) = check::check(program, &symbols)?;
    show("After type checking", lines(&program));

    let code = three_address::translate(&program);
    show("Three-address code", lines(&code));

    let code = optimise::optimise(&code);
    show("Optimised code", lines(&code));

    show("Register code", lines(registers::generate(&code, &types)));
    Ok(())
}

/// Runs the scanner alone, to show the tokens that the parser will get.
fn scan(text: &str) -> Result<(Vec<String>, Symbols), String> {
    let mut lexer = Lexer::new(text);
    let (mut tokens, mut length) = (Vec::new(), 0);
    while let Some(token) = lexer.next() {
        tokens.push(match token.map_err(|error| error.to_string())? {
            Token::ID(id) => format!("<id,{}>", id.0),
            _ => format!("<{}>", lexer.text()),
        });
        length = if lexer.text() == ";" { 0 } else { length + 1 };
        if length > LONGEST_STATEMENT {
            let line = lexer.line();
            return Err(format!(
                "{line}: split this statement: it has over {LONGEST_STATEMENT} tokens"
            ));
        }
    }
    Ok((tokens, std::mem::take(&mut lexer.fields.symbols)))
}

fn lines(items: impl IntoIterator<Item: std::fmt::Display>) -> String {
    items.into_iter().map(|item| format!("{item}\n")).collect()
}
