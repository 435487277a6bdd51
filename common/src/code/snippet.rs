//! A piece of the user's code with our edits, none of which moves a line.

use std::cmp::Reverse;

use super::tokens::{Kind, Token, tokens};
use crate::source::{Source, Span};

/// Orders the edits at one offset, so that wrappers nest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Turn {
    Close { length: usize, number: Reverse<usize> },
    Open { length: Reverse<usize>, number: usize },
    Replace,
}

#[derive(Clone, Debug)]
struct Edit {
    span: Span,
    turn: Turn,
    text: String,
}

/// The indices of the brackets after a word.
#[derive(Clone, Copy, Debug)]
pub struct Brackets {
    pub open: usize,
    pub close: usize,
}

impl Brackets {
    pub fn is_empty(self) -> bool {
        self.close == self.open + 1
    }

    pub fn inside(self) -> std::ops::Range<usize> {
        self.open + 1..self.close
    }
}

#[derive(Clone, Debug)]
pub struct Snippet<'source> {
    pub source: &'source Source,
    /// From the first token to the last, so that no `//` comment swallows what we put after it.
    pub span: Span,
    /// Without comments.
    pub tokens: Vec<Token>,
    edits: Vec<Edit>,
}

impl<'source> Snippet<'source> {
    pub fn new(source: &'source Source, within: Span) -> Self {
        let tokens: Vec<Token> =
            tokens(source.text(), within).filter(|token| token.kind != Kind::Comment).collect();
        let end = tokens.last().map_or(within.start, |last| last.span.end);
        // A comment at the start may be the documentation of the first item.
        let start = source.trim(Span::new(within.start, end)).start;
        Self { source, span: Span::new(start, end), tokens, edits: Vec::new() }
    }

    /// A copy for editing and rendering that lasts as long as `source`, which must be this snippet's own.
    pub(crate) fn copy_for<'other>(&self, source: &'other Source) -> Snippet<'other> {
        Snippet { source, span: self.span, tokens: Vec::new(), edits: self.edits.clone() }
    }

    /// The text of a token, and nothing for an index out of range.
    pub fn text(&self, index: usize) -> &'source str {
        self.tokens.get(index).map_or("", |token| self.source.slice(token.span))
    }

    /// The text of the token `distance` places before `index`.
    pub fn before(&self, index: usize, distance: usize) -> &'source str {
        self.text(index.wrapping_sub(distance))
    }

    pub fn kind(&self, index: usize) -> Option<Kind> {
        self.tokens.get(index).map(|token| token.kind)
    }

    pub fn span_of(&self, first: usize, last: usize) -> Span {
        self.tokens[first].span.to(self.tokens[last].span)
    }

    /// Whether no blank stands between this token and the next.
    pub fn is_joined(&self, index: usize) -> bool {
        let next = self.tokens.get(index.wrapping_add(1));
        self.tokens.get(index).zip(next).is_some_and(|(a, b)| a.span.end == b.span.start)
    }

    /// The word at `index`, unless it names a member, is part of a path, or is being defined.
    pub fn free_word(&self, index: usize) -> Option<&'source str> {
        let is_member = self.before(index, 1) == "." && self.before(index, 2) != ".";
        let in_path = self.before(index, 1) == ":" && self.before(index, 2) == ":";
        let is_defined = matches!(self.before(index, 1), "fn" | "$") || self.text(index + 1) == ":";
        let is_free = self.kind(index)? == Kind::Word && !is_member && !in_path && !is_defined;
        is_free.then(|| self.text(index))
    }

    pub fn uses(&self, word: &str) -> bool {
        (0..self.tokens.len()).any(|index| self.free_word(index) == Some(word))
    }

    /// The bracket at `open` and its partner.
    pub fn brackets(&self, open: usize) -> Option<Brackets> {
        let mut depth = 0_usize;
        for (index, token) in self.tokens.iter().enumerate().skip(open) {
            match token.kind {
                Kind::Punct('(' | '[' | '{') => depth += 1,
                Kind::Punct(')' | ']' | '}') if depth == 1 => {
                    return Some(Brackets { open, close: index });
                }
                Kind::Punct(')' | ']' | '}') => depth = depth.checked_sub(1)?,
                _ if depth == 0 => return None,
                _ => {}
            }
        }
        None
    }

    /// The parentheses after the word at `index`.
    pub fn arguments(&self, index: usize) -> Option<Brackets> {
        (self.text(index + 1) == "(").then(|| self.brackets(index + 1))?
    }

    /// Whether `=`, `+=` or `-=` follows the token at `index`.
    pub fn is_assigned(&self, index: usize) -> bool {
        match (self.text(index + 1), self.text(index + 2)) {
            ("=", "=" | ">") => false,
            ("=", _) | ("+" | "-", "=") => true,
            _ => false,
        }
    }

    pub fn replace(&mut self, span: Span, text: impl Into<String>) {
        self.edits.push(Edit { span, turn: Turn::Replace, text: text.into() });
    }

    pub fn replace_token(&mut self, index: usize, text: impl Into<String>) {
        self.replace(self.tokens[index].span, text);
    }

    /// Replaces a word that may be written with or without `()`.
    pub fn replace_word(&mut self, index: usize, text: impl Into<String>) {
        let empty = self.arguments(index).filter(|arguments| arguments.is_empty());
        self.replace(self.span_of(index, empty.map_or(index, |arguments| arguments.close)), text);
    }

    /// Makes `word(argument)` into `before argument after`.
    pub fn replace_call(&mut self, word: usize, arguments: Brackets, before: &str, after: &str) {
        self.replace(self.span_of(word, arguments.open), before);
        let comma = usize::from(self.text(arguments.close - 1) == ",");
        self.replace(self.span_of(arguments.close - comma, arguments.close), after);
    }

    /// Adds a last argument.
    pub fn append_argument(&mut self, arguments: Brackets, text: &str) {
        let needs_comma = !arguments.is_empty() && self.text(arguments.close - 1) != ",";
        let text = if needs_comma { format!(", {text}") } else { text.to_owned() };
        self.wrap(self.tokens[arguments.close].span, text, "");
    }

    /// Of two wrappers of one span, the first made is the outer one.
    pub fn wrap(&mut self, span: Span, before: impl Into<String>, after: impl Into<String>) {
        let (length, number) = (span.end - span.start, self.edits.len());
        let open = Turn::Open { length: Reverse(length), number };
        let close = Turn::Close { length, number: Reverse(number) };
        self.edits.push(Edit { span: Span::at(span.start), turn: open, text: before.into() });
        self.edits.push(Edit { span: Span::at(span.end), turn: close, text: after.into() });
    }

    /// The edited code. An edit inside a replaced span is dropped.
    pub fn render(&self) -> String {
        let mut edits: Vec<&Edit> = self.edits.iter().collect();
        edits.sort_by_key(|edit| (edit.span.start, edit.turn));
        let (mut code, mut copied) = (String::new(), self.span.start);
        for edit in edits {
            if edit.span.start >= copied {
                code += self.source.slice(Span::new(copied, edit.span.start));
                code += &edit.text;
                code.extend(self.source.slice(edit.span).matches('\n'));
                copied = edit.span.end;
            }
        }
        code + self.source.slice(Span::new(copied, self.span.end))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wrappers_nest_and_lines_stay() {
        let source = Source::new("test", "f(\na) + b // comment");
        let mut snippet = Snippet::new(&source, Span::new(0, source.text().len()));
        snippet.wrap(snippet.span_of(0, 3), "<", ">");
        snippet.wrap(snippet.span, "[", "]");
        snippet.replace(snippet.span_of(0, 3), "g");
        assert_eq!(snippet.render(), "[<g\n> + b]");
    }
}
