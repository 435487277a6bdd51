//! What is left to read of a rule's pattern, or of one definition.

use yy_common::source::{Source, Span};

#[derive(Clone, Copy)]
pub(super) struct Cursor<'a> {
    pub rest: &'a str,
    end: usize,
}

impl<'a> Cursor<'a> {
    pub fn new(source: &'a Source, span: Span) -> Self {
        Self { rest: source.slice(span), end: span.end }
    }

    pub fn offset(&self) -> usize {
        self.end - self.rest.len()
    }

    pub fn since(&self, start: usize) -> Span {
        Span::new(start, self.offset())
    }

    pub fn skip(&mut self, length: usize) {
        self.rest = &self.rest[length..];
    }

    pub fn take(&mut self) -> Option<char> {
        let next = self.rest.chars().next()?;
        self.skip(next.len_utf8());
        Some(next)
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let found = self.rest.starts_with(text);
        self.skip(if found { text.len() } else { 0 });
        found
    }

    /// Moves past the next `text`, if there is one.
    pub fn skip_past(&mut self, text: &str) -> bool {
        self.rest.find(text).map(|offset| self.skip(offset + text.len())).is_some()
    }

    /// Up to `most` digits, as a number that saturates.
    pub fn number(&mut self, radix: u32, most: usize) -> Option<u32> {
        let digits = self.rest.chars().take(most).take_while(|c| c.is_digit(radix)).count();
        let number = u32::from_str_radix(&self.rest[..digits], radix).unwrap_or(u32::MAX);
        self.skip(digits);
        (digits > 0).then_some(number)
    }

    /// What stands between the `{` here and the next `}`.
    pub fn braced(&self) -> Option<&'a str> {
        self.rest.strip_prefix('{')?.split_once('}').map(|(inside, _)| inside)
    }
}
