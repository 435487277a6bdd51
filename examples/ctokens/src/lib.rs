//! A scanner for the tokens of C.
//!
//! ```
//! use ctokens::{Lexer, Token};
//!
//! let tokens: Vec<Token> = Lexer::new(b"int x;").map(Result::unwrap).collect();
//! assert_eq!(tokens, [Token::Int, Token::Identifier, Token::Punctuator]);
//! ```

#![forbid(unsafe_code)]

mod token;

mod scanner {
    yy_runtime::include_generated!("ctokens.l");
}

pub use scanner::Lexer;
pub use token::Token;
