//! The logos lexer, and its lexemes as the grammar's tokens.

use std::fmt;
use std::num::ParseIntError;
use std::ops::Range;

use logos::Logos;

use crate::grammar::Token;

#[derive(Logos)]
#[logos(error = LexError, skip r"[ \t\r\n]+")]
enum Lexeme<'input> {
    #[regex("[A-Za-z_][A-Za-z0-9_]*")]
    Name(&'input str),
    #[regex(r#""[^"\n]*""#, |lexer| lexer.slice().trim_matches('"'))]
    String(&'input str),
    #[regex("-?[0-9]+", |lexer| lexer.slice().parse().map_err(LexError::Number))]
    Number(i64),
    #[regex(r"[=;,\[\]]", |lexer| lexer.slice().chars().next())]
    Punctuation(char),
}

/// The parser reports it at the lexeme's span, and gives it back as the error's `source()`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum LexError {
    #[default]
    Unknown,
    Number(ParseIntError),
}

impl fmt::Display for LexError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unknown => f.write_str("unknown token"),
            Self::Number(error) => error.fmt(f),
        }
    }
}

impl std::error::Error for LexError {}

/// `parse_tokens` takes the pairs of logos's `spanned` as they are, so only the token is mapped.
pub fn tokens(text: &str) -> impl Iterator<Item = (Result<Token<'_>, LexError>, Range<usize>)> {
    Lexeme::lexer(text).spanned().map(|(lexeme, span)| (lexeme.map(token), span))
}

fn token(lexeme: Lexeme<'_>) -> Token<'_> {
    match lexeme {
        Lexeme::Name(name) => Token::NAME(name),
        Lexeme::String(text) => Token::STRING(text),
        Lexeme::Number(number) => Token::NUMBER(number),
        Lexeme::Punctuation(character) => Token::Char(character),
    }
}
