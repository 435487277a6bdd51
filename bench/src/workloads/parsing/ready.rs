//! Files of ready tokens: for each, its kind and its length as two native 64-bit numbers.

use anyhow::{Context, Result};

/// A kind, which is an index into a grammar's `SPELLINGS`, and a length.
pub type ReadyToken = (usize, usize);

pub fn write(tokens: &[ReadyToken]) -> Vec<u8> {
    let numbers = tokens.iter().flat_map(|&(kind, length)| [kind as u64, length as u64]);
    numbers.flat_map(u64::to_ne_bytes).collect()
}

pub fn read(file: &[u8]) -> Vec<ReadyToken> {
    let number = |bytes| u64::from_ne_bytes(bytes) as usize;
    let (pairs, _) = file.as_chunks::<8>().0.as_chunks::<2>();
    pairs.iter().map(|&[kind, length]| (number(kind), number(length))).collect()
}

/// The tokens of C, which also serve for JSON and the expression language.
pub fn lexemes(text: &[u8]) -> Result<Vec<&[u8]>> {
    let (mut lexer, mut lexemes) = (ctokens::Lexer::new(text), Vec::new());
    while let Some(token) = lexer.next() {
        token?;
        lexemes.push(&text[lexer.span().start..lexer.span().end]);
    }
    Ok(lexemes)
}

pub fn kind(spellings: &[&str], spelling: &[u8]) -> Option<usize> {
    spellings.iter().position(|known| known.as_bytes() == spelling)
}

/// For a grammar whose other tokens are `STRING`, `NUMBER` and `NAME`.
pub fn of_text(text: &[u8], spellings: &[&str]) -> Result<Vec<u8>> {
    let (mut tokens, mut sign) = (Vec::new(), 0);
    for lexeme in lexemes(text)? {
        let class: &[u8] = match lexeme[0] {
            b'"' => b"STRING",
            b'0'..=b'9' => b"NUMBER",
            // A name may be spelled as one of the classes is.
            b'A'..=b'Z' => b"NAME",
            _ => lexeme,
        };
        let is_name = lexeme[0] == b'_' || lexeme[0].is_ascii_alphabetic();
        let found = kind(spellings, class).or(kind(spellings, b"NAME").filter(|_| is_name));
        // Where it is no operator, it belongs to the number.
        if found.is_none() && lexeme == b"-" {
            sign = 1;
            continue;
        }
        let found = found.with_context(|| format!("`{}` is no token", lexeme.escape_ascii()))?;
        tokens.push((found, lexeme.len() + std::mem::take(&mut sign)));
    }
    Ok(write(&tokens))
}
