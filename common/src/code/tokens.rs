//! Splits code into tokens, so that braces and words are found outside strings and comments.
//!
//! `check` must find the end of an action in any language, so this reads C, C++, Java and Go as
//! well as Rust, and never fails.

use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Word,
    Number,
    Lifetime,
    Character,
    String,
    Comment,
    /// Any other single character.
    Punct(char),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token {
    pub kind: Kind,
    pub span: Span,
}

/// The tokens of `text[within]`, comments included, with spans into `text`.
pub fn tokens(text: &str, within: Span) -> Tokens<'_> {
    Tokens { text: &text[..within.end], offset: within.start, comments_may_nest: true }
}

/// The offset just past the `}` that closes the `{` at `open`, if there is one.
pub fn block_end(text: &str, open: usize) -> Option<usize> {
    let mut depth = 0_usize;
    for token in tokens(text, Span::new(open, text.len())) {
        match token.kind {
            Kind::Punct('{') => depth += 1,
            Kind::Punct('}') if depth <= 1 => return Some(token.span.end),
            Kind::Punct('}') => depth -= 1,
            _ => {}
        }
    }
    None
}

#[derive(Clone, Debug)]
pub struct Tokens<'text> {
    text: &'text str,
    offset: usize,
    comments_may_nest: bool,
}

impl Iterator for Tokens<'_> {
    type Item = Token;

    fn next(&mut self) -> Option<Token> {
        let rest = self.text[self.offset..].trim_start();
        let start = self.text.len() - rest.len();
        let first = rest.chars().next()?;
        let (kind, length) = match first {
            '/' if rest.starts_with("//") => (Kind::Comment, line_length(rest)),
            '/' if rest.starts_with("/*") => (Kind::Comment, self.comment_length(rest)),
            '"' => (Kind::String, string_length(rest)),
            '\'' => quote(rest),
            '“' | '”' | '„' | '‘' | '’' => typeset(rest, first),
            '0'..='9' => (Kind::Number, word_length(rest)),
            _ if is_word_character(first) => word(rest),
            _ => (Kind::Punct(first), first.len_utf8()),
        };
        self.offset = start + length;
        Some(Token { kind, span: Span::new(start, self.offset) })
    }
}

impl Tokens<'_> {
    /// Rust nests comments and C does not; one that never closes when nested is taken as C's.
    fn comment_length(&mut self, text: &str) -> usize {
        let flat = text[2..].find("*/").map_or(text.len(), |offset| offset + 4);
        if !self.comments_may_nest || !text[2..flat].contains("/*") {
            return flat;
        }
        let bytes = text.as_bytes();
        let (mut depth, mut offset) = (1_usize, 2);
        while offset + 1 < bytes.len() {
            match &bytes[offset..offset + 2] {
                b"/*" => depth += 1,
                // In a pattern such as `.*/x`, this is a repeat and trailing context.
                b"*/" if depth == 1 && !may_follow_comment(bytes.get(offset + 2)) => break,
                b"*/" if depth == 1 => return offset + 2,
                b"\n%" if offset >= flat && bytes.get(offset + 2) == Some(&b'%') => break,
                b"*/" => depth -= 1,
                // A `"*/"` further down is a pattern or a string, and closes nothing.
                b"\"*" if offset >= flat => {}
                _ => offset -= 1,
            }
            offset += 2;
        }
        self.comments_may_nest = false;
        flat
    }
}

fn may_follow_comment(byte: Option<&u8>) -> bool {
    byte.is_none_or(|byte| byte.is_ascii_whitespace() || b"});,".contains(byte))
}

fn is_word_character(character: char) -> bool {
    character == '_' || character.is_alphanumeric()
}

fn word_length(text: &str) -> usize {
    text.find(|character| !is_word_character(character)).unwrap_or(text.len())
}

/// Without the newline.
pub fn line_length(text: &str) -> usize {
    text.find('\n').unwrap_or(text.len())
}

/// A word, or a literal with a prefix: `b'x'`, `b"x"`, `r#"x"#`.
fn word(text: &str) -> (Kind, usize) {
    let length = word_length(text);
    let (prefix, rest) = text.split_at(length);
    let after_hashes = rest.trim_start_matches('#');
    match prefix {
        "r" | "br" | "cr" if after_hashes.starts_with('"') => {
            let closer = format!("\"{}", &rest[..rest.len() - after_hashes.len()]);
            let body = &after_hashes[1..];
            let end = body.find(&closer).map(|offset| offset + closer.len());
            (Kind::String, text.len() - body.len() + end.unwrap_or_else(|| line_length(body)))
        }
        "r" if rest.starts_with('#') => (Kind::Word, 2 + word_length(&rest[1..])),
        "b" | "c" if rest.starts_with('"') => (Kind::String, 1 + string_length(rest)),
        "b" if rest.starts_with('\'') => (Kind::Character, 1 + quote(rest).1),
        _ => (Kind::Word, length),
    }
}

/// A string that never closes ends with its line, so that the rest of the file is still read.
fn string_length(text: &str) -> usize {
    let Some(length) = closing(text.as_bytes(), b'"') else {
        return half_typeset_length(&text[..line_length(text)])
            .unwrap_or_else(|| line_length(text));
    };
    let first_line = text[..length].split_once('\n');
    first_line.and_then(|(line, _)| half_typeset_length(line)).unwrap_or(length)
}

/// The `"text”` of `print("text”);`, which would otherwise run on to the next line.
fn half_typeset_length(line: &str) -> Option<usize> {
    let (inside, after) = line.split_once('”')?;
    let is_closed = after.starts_with([')', ',']) && after.trim_end().ends_with([';', '}']);
    (is_closed && !inside.contains('“')).then_some(line.len() - after.len())
}

/// A literal that a word processor has given typographic quotes, or one such quote.
fn typeset(text: &str, opener: char) -> (Kind, usize) {
    /// In characters; it keeps a line of stray quotes from taking quadratic time.
    const LONGEST_STRING: usize = 500;
    let (kind, closers, longest) = match opener {
        '‘' | '’' => (
            Kind::Character,
            ['‘', '’', '\''],
            if text[opener.len_utf8()..].starts_with('\\') { 12 } else { 2 },
        ),
        _ => (Kind::String, ['“', '”', '"'], LONGEST_STRING),
    };
    let mut rest = text.char_indices().skip(1).take(longest).take_while(|&(_, c)| c != '\n');
    while let Some((offset, character)) = rest.next() {
        if character == '\\' {
            rest.next();
        } else if closers.contains(&character) {
            return (kind, offset + character.len_utf8());
        }
    }
    (Kind::Punct(opener), opener.len_utf8())
}

fn closing(bytes: &[u8], delimiter: u8) -> Option<usize> {
    let mut offset = 1;
    while *bytes.get(offset)? != delimiter {
        offset += if bytes[offset] == b'\\' { 2 } else { 1 };
    }
    Some(offset + 1)
}

/// A character literal, a lifetime or a stray apostrophe.
fn quote(text: &str) -> (Kind, usize) {
    /// Room for `'\u{10FFFF}'` and for C's multi-character constants.
    const LONGEST_LITERAL: usize = 16;
    let name = word_length(&text[1..]);
    if name > 0 && !text[1 + name..].starts_with('\'') {
        return (Kind::Lifetime, 1 + name);
    }
    let near = &text.as_bytes()[..text.len().min(LONGEST_LITERAL)];
    match closing(near, b'\'') {
        Some(length) if !near[..length].contains(&b'\n') => (Kind::Character, length),
        _ => (Kind::Punct('\''), 1),
    }
}

#[cfg(test)]
mod tests {
    use super::block_end;

    #[test]
    fn braces_in_literals_and_comments_do_not_count() {
        for block in [
            "{ '}' }",
            "{ b'}' '\\'' '\"' }",
            "{ \"}\\\"\" }",
            "{ r#\"\"}\"# r\"\\\" }",
            "{ fn f<'a>(x: &'a str) {} 'outer: loop {} }",
            "{ // }\n }",
            "{ /* /* } */ } */ }",
            "{ /* C: /* } */ }",
            "{ x = 'ab'; }",
        ] {
            assert_eq!(block_end(&format!("{block} }}"), 0), Some(block.len()), "{block}");
        }
        assert_eq!(block_end("{ {}", 0), None);
    }
}
