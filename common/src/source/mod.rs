//! The text of a `.l` or `.y` file, and places in it.

mod edits;

use std::ops::Range;
use std::sync::Arc;

pub use edits::Edit;

/// A range of bytes in a [`Source`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    pub start: usize,
    pub end: usize,
}

impl Span {
    pub const fn new(start: usize, end: usize) -> Self {
        Self { start, end }
    }

    /// The empty span at `offset`.
    pub const fn at(offset: usize) -> Self {
        Self::new(offset, offset)
    }

    /// The smallest span that covers both.
    pub fn to(self, other: Self) -> Self {
        Self::new(self.start.min(other.start), self.end.max(other.end))
    }

    pub const fn range(self) -> Range<usize> {
        self.start..self.end
    }

    pub const fn is_empty(self) -> bool {
        self.start == self.end
    }

    pub const fn contains(self, other: Self) -> bool {
        self.start <= other.start && other.end <= self.end
    }
}

/// A line and a column, both from 1; the column counts characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    pub line: usize,
    pub column: usize,
}

/// A decoded file. Every line of its text, the last one too, ends in a lone `\n`.
#[derive(Clone, Debug)]
pub struct Source {
    name: String,
    text: String,
    line_starts: Vec<usize>,
    earlier: Option<Arc<edits::Earlier>>,
}

impl Source {
    /// `name` is what diagnostics call the file: the path as the user gave it.
    pub fn new(name: impl Into<String>, text: &str) -> Self {
        let text = text.strip_prefix('\u{feff}').unwrap_or(text);
        // DOS ended a text with Ctrl-Z, and an editor that kept one may have added another.
        let body = text.trim_end_matches(|c: char| c == '\x1a' || c.is_whitespace()).len();
        let text = text[body..].find('\x1a').map_or(text, |mark| &text[..body + mark]);
        // A CRLF file that is converted once more ends its lines in CR CR LF.
        let mut text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n");
        // A slide's text box may give its soft line breaks, and no other.
        if text.contains("%%") && !text.trim_end().contains('\n') {
            text = text.replace(['\u{b}', '\u{85}', '\u{2028}', '\u{2029}'], "\n");
        }
        if !text.ends_with('\n') {
            text.push('\n');
        }
        Self::indexed(name.into(), text)
    }

    fn indexed(name: String, text: String) -> Self {
        let after_newlines = text.match_indices('\n').map(|(offset, _)| offset + 1);
        let line_starts = std::iter::once(0).chain(after_newlines).collect();
        Self { name, text, line_starts, earlier: None }
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    /// The name without its folders.
    pub fn file_name(&self) -> &str {
        self.name.rsplit(std::path::is_separator).next().unwrap_or(&self.name)
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn slice(&self, span: Span) -> &str {
        &self.text[span.range()]
    }

    pub fn line(&self, offset: usize) -> usize {
        self.line_starts.partition_point(|&start| start <= offset)
    }

    /// A line without its newline, if the file is that long.
    pub fn line_span(&self, line: usize) -> Option<Span> {
        let start = *self.line_starts.get(line.checked_sub(1)?)?;
        Some(Span::new(start, self.line_starts.get(line)? - 1))
    }

    pub fn position(&self, offset: usize) -> Position {
        let line = self.line(offset);
        let before = &self.text.as_bytes()[self.line_starts[line - 1]..offset.min(self.text.len())];
        let characters = before.iter().filter(|&&byte| byte & 0xC0 != 0x80).count();
        Position { line, column: characters + 1 }
    }

    /// The span without the white space at its ends.
    pub fn trim(&self, span: Span) -> Span {
        let text = self.slice(span);
        let start = span.end - text.trim_start().len();
        Span::new(start, start + text.trim().len())
    }
}
