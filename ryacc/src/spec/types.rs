//! Rust types and lists of `name: Type` inside declarations.

use yy_common::code::tokens::Kind;
use yy_common::declarations::significant;
use yy_common::source::{Source, Span};

/// The same text for a type however it is spaced.
pub fn normalise_type(text: &str) -> String {
    let mut normal = String::new();
    let mut previous = None;
    for token in significant(text, Span::new(0, text.len())) {
        let word = &text[token.span.range()];
        let is_arrow = text[token.span.start..].starts_with("->");
        let spaced = match (previous, token.kind) {
            (None, _) | (_, Kind::Punct(',' | '>' | ')' | ']')) => false,
            (Some((Kind::Punct(',' | ';' | '+' | '=') | Kind::Lifetime, _)), _) => true,
            (Some((_, "mut" | "const" | "dyn" | "impl")), _) | (_, Kind::Punct('+' | '=')) => true,
            _ if is_arrow || normal.ends_with("->") => true,
            (Some((Kind::Punct(before), _)), after) => before == '>' && after == Kind::Word,
            (_, after) => !matches!(after, Kind::Punct(_)),
        };
        if spaced {
            normal.push(' ');
        }
        normal.push_str(word);
        previous = Some((token.kind, word));
    }
    normal
}

/// The pieces of `name: Type, name: Type`, or nothing if the list is not Rust (`int count;`).
/// A `;` or a line end between two pieces does as well as the comma.
pub fn split_fields(source: &Source, list: Span) -> Option<Vec<Span>> {
    let text = source.text();
    let words = significant(text, list);
    let begins_field = |index: usize| match &words[index..] {
        [name, colon, ..] if name.kind == Kind::Word && colon.kind == Kind::Punct(':') => {
            !text[colon.span.end..].starts_with(':')
        }
        _ => false,
    };
    if !words.is_empty() && !begins_field(0) {
        return None;
    }
    let (mut pieces, mut depth) = (Vec::<Span>::new(), 0_usize);
    for (index, word) in words.iter().enumerate() {
        match pieces.last_mut() {
            Some(piece) if depth > 0 || !begins_field(index) => piece.end = word.span.end,
            _ => pieces.push(word.span),
        }
        match word.kind {
            Kind::Punct('(' | '[' | '{') => depth += 1,
            Kind::Punct(')' | ']' | '}') => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    Some(pieces)
}
