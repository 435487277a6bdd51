//! What one `return` gives.

use super::Vocabulary;
use super::code::length_to;
use crate::grammar::{Name, TerminalId};
use crate::spec::read_literal;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Returned {
    /// `IF`, `NUM(value)`; or `0`, which gives the end of the input.
    Token(TerminalId),
    /// `'+'`, `"<="`
    Spelling(String),
    /// `yytext`
    Text,
    /// `yytext[0]`, `*yytext`
    FirstCharacter,
    /// Only running the code would tell.
    Computed,
}

impl Returned {
    pub fn read(mut words: &[&str], vocabulary: &Vocabulary) -> Self {
        loop {
            words = match words {
                ["(", inside @ .., ")"] if is_balanced(inside) => inside,
                ["(", "int" | "char", ")", rest @ ..]
                | ["(", "unsigned", "char", ")", rest @ ..]
                | ["Token", ":", ":", rest @ ..] => rest,
                ["Char", rest @ ..] if rest.first() == Some(&"(") => rest,
                _ => break,
            };
        }
        let named = |name| vocabulary.named(name).map(Self::Token);
        let known = match words {
            ["0" | "YY_NULL" | "YYEOF"] => Some(Self::Token(TerminalId::END)),
            ["EOF"] => named("EOF").or(Some(Self::Token(TerminalId::END))),
            ["yytext"] => Some(Self::Text),
            ["yytext", "[", "0", "]"] | ["*", "yytext"] => Some(Self::FirstCharacter),
            [word] => named(word).or_else(|| spelling(word).map(Self::Spelling)),
            [name, "(", value @ .., ")"] if is_balanced(value) => named(name),
            _ => None,
        };
        known.unwrap_or(Self::Computed)
    }
}

fn is_balanced(words: &[&str]) -> bool {
    length_to(words, &[]) == words.len()
}

fn spelling(literal: &str) -> Option<String> {
    match read_literal(literal.strip_prefix('b').unwrap_or(literal))? {
        Name::Character(character) => Some(character.into()),
        Name::String(text) | Name::Identifier(text) => Some(text),
    }
}
