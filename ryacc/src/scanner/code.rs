//! Code as a list of words, with just enough structure to find statements.

use yy_common::code::tokens::{Kind, tokens};
use yy_common::source::{Source, Span};

/// Without comments. `texts` and `kinds` are in step.
pub struct Code<'source> {
    pub texts: Vec<&'source str>,
    pub kinds: Vec<Kind>,
}

impl<'source> Code<'source> {
    pub fn new(source: &'source Source, span: Span) -> Self {
        let found = tokens(source.text(), span).filter(|token| token.kind != Kind::Comment);
        let (texts, kinds) = found.map(|token| (source.slice(token.span), token.kind)).unzip();
        Self { texts, kinds }
    }

    /// The statements in order, without their `;`. Plain blocks are opened; an `if` or a loop runs
    /// on to the next `;` outside it.
    #[cfg(feature = "cli")]
    pub fn statements(&self) -> Vec<&[&'source str]> {
        let (mut rest, mut statements) = (&self.texts[..], Vec::new());
        while let Some(first) = rest.first() {
            let length = if ["{", "}", ";"].contains(first) { 0 } else { length_to(rest, &[";"]) };
            statements.extend((length > 0).then(|| &rest[..length]));
            rest = &rest[length.max(1)..];
        }
        statements
    }

    /// The operand of each `return` and `yyemit`, however deep it stands.
    pub fn handed_over(&self) -> impl Iterator<Item = &[&'source str]> {
        let places = self.texts.iter().enumerate();
        places.filter(|(_, word)| ["return", "yyemit"].contains(word)).map(|(index, _)| {
            let rest = &self.texts[index + 1..];
            &rest[..length_to(rest, &[";", ","])]
        })
    }
}

/// The number of words before one of `ends` outside brackets, or before an unmatched closer.
pub(super) fn length_to(words: &[&str], ends: &[&str]) -> usize {
    let mut depth = 0_usize;
    let end = words.iter().position(|word| {
        match *word {
            "(" | "[" | "{" => depth += 1,
            ")" | "]" | "}" if depth == 0 => return true,
            ")" | "]" | "}" => depth -= 1,
            _ => {}
        }
        depth == 0 && ends.contains(word)
    });
    end.unwrap_or(words.len())
}
