//! Look-alikes in code. Comments, and strings in plain quotes, may hold any character.

use super::LookAlike;
use crate::code::tokens::{Kind, tokens};
use crate::source::Span;

#[derive(Debug, Default)]
pub struct InCode {
    /// None of these is valid as it stands, in Rust or in C.
    pub invalid: Vec<LookAlike>,
    /// Inside a character literal, or inside typographic quotes.
    pub quoted: Vec<LookAlike>,
}

impl InCode {
    pub fn search(&mut self, text: &str, code: Span) {
        let mut offset = code.start;
        for token in tokens(text, code) {
            self.invalid.extend(LookAlike::all(text, Span::new(offset, token.span.start)));
            offset = token.span.end;
            match token.kind {
                Kind::Comment => {}
                Kind::String | Kind::Character => self.search_literal(text, token.span),
                _ => self.invalid.extend(
                    LookAlike::all(text, token.span).map(|one| with_dashes_parted(one, text)),
                ),
            }
        }
        self.invalid.extend(LookAlike::all(text, Span::new(offset, code.end)));
    }

    /// `literal` includes its quotes.
    pub fn search_literal(&mut self, text: &str, literal: Span) {
        let written = &text[literal.range()];
        let is_typeset = !written.starts_with(|c: char| c.is_ascii());
        for one in LookAlike::all(text, literal) {
            let is_end = one.span.start == literal.start || one.span.end == literal.end;
            let is_escaped = is_typeset && text[..one.span.start].ends_with('\\');
            if one.is_quote() {
                self.invalid.extend((is_end || is_escaped).then_some(one));
            } else if is_typeset || written.starts_with('\'') {
                self.quoted.push(one);
            }
        }
    }
}

/// Word and TeX make one dash of two, and nothing is subtracted at the end of an expression.
fn with_dashes_parted(one: LookAlike, text: &str) -> LookAlike {
    let is_decrement = matches!(one.typed, '–' | '—')
        && !text[..one.span.start].ends_with(['-', '–', '—'])
        && text[one.span.end..].starts_with([';', ')']);
    if is_decrement { one.read_as("--") } else { one }
}
