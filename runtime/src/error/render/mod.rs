//! An error with the lines of the input that it is about.

mod glyphs;
mod row;

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::{self, Display};

use super::{Cause, Details, ParseError, ParseErrorKind, ParseErrors, ScanError};
use crate::place::{LineIndex, Position, Span, newlines};
use row::Row;

impl ScanError {
    /// The message, the place in the file `name`, and the line of `input` with the span marked.
    /// If `input` is plainly not what was scanned, the line is left out.
    pub fn render(&self, name: impl Display, input: &(impl AsRef<[u8]> + ?Sized)) -> String {
        Report::new(&self.details, &name, input.as_ref(), &mut LineIndex::default()).to_string()
    }
}

impl ParseError {
    /// An error of kind `Action` for a fault that is found after parsing, so that it can be shown
    /// like the others. `cause` is a message or an error, which `source()` gives back.
    ///
    /// ```
    /// let error = yy_runtime::ParseError::custom(4..5, "unknown name");
    /// let shown = "\
    /// error: unknown name
    ///  --> input:1:5
    ///   |
    /// 1 | 1 + x
    ///   |     ^";
    /// assert_eq!(error.render("input", "1 + x"), shown);
    /// ```
    pub fn custom(span: impl Into<Span>, cause: impl Into<Cause>) -> Self {
        let details = Details { span: span.into(), ..Details::default() };
        Self::new(ParseErrorKind::Action, details.caused_by(cause.into()))
    }

    /// The message, the place in the file `name`, and the line of `input` with the span marked.
    /// If `input` is plainly not what was parsed, or the tokens had no spans, the line is left out.
    pub fn render(&self, name: impl Display, input: &(impl AsRef<[u8]> + ?Sized)) -> String {
        Report::new(&self.details, &name, input.as_ref(), &mut LineIndex::default()).to_string()
    }
}

impl ParseErrors {
    /// Each error as [`ParseError::render`] shows it, with a blank line between them.
    pub fn render(&self, name: impl Display, input: &(impl AsRef<[u8]> + ?Sized)) -> String {
        let (mut index, mut text) = (LineIndex::default(), String::new());
        for error in self {
            text += if text.is_empty() { "" } else { "\n\n" };
            text += &Report::new(&error.details, &name, input.as_ref(), &mut index).to_string();
        }
        text
    }
}

struct Report<'a> {
    message: &'a str,
    name: &'a dyn Display,
    position: Option<Position>,
    rows: Vec<Row>,
}

impl<'a> Report<'a> {
    fn new(error: &'a Details, name: &'a dyn Display, input: &[u8], index: &mut LineIndex) -> Self {
        let found = position_in(input, error, index);
        Self {
            message: &error.message,
            name,
            position: found.or(error.position),
            rows: found.map(|start| rows(input, error, start.line)).unwrap_or_default(),
        }
    }
}

/// Where the error lies, unless `input` contradicts what the error knows.
fn position_in(input: &[u8], error: &Details, index: &mut LineIndex) -> Option<Position> {
    let covered = input.get(error.span.range()).filter(|_| !error.counts_tokens)?;
    let position = index.position(input, error.span.start);
    let known_text = error.text.split(char::REPLACEMENT_CHARACTER).next().unwrap_or_default();
    let has_text = covered.iter().zip(known_text.as_bytes()).all(|(ours, theirs)| ours == theirs);
    (has_text && error.position.is_none_or(|known| known == position)).then_some(position)
}

/// The first and last line of the span, and the one between if there is just one.
fn rows(input: &[u8], error: &Details, line: usize) -> Vec<Row> {
    let (start, end) = (error.span.start, error.span.end);
    let is_newline = |byte: &u8| *byte == b'\n';
    let mut rows = Vec::new();
    if start == input.len() && input.ends_with(b"\n") {
        // The caret will stand on an empty line, which alone says little.
        let last = input.trim_ascii_end().len();
        rows.extend(
            (last > 0).then(|| Row::unmarked(input, last, line - newlines(&input[last..]))),
        );
    }
    // A line end that closes the span belongs to the line before it.
    let inner = &input[start..end];
    let inner = inner.strip_suffix(b"\n").unwrap_or(inner);
    let end = start + inner.len();
    match (inner.iter().position(is_newline), inner.iter().rposition(is_newline)) {
        (Some(first), Some(last)) => {
            let further = newlines(inner);
            rows.push(Row::marked(input, start..start + first, line));
            if further == 2 {
                rows.push(Row::continued(input, start + first + 1..start + last, line + 1));
            }
            rows.push(Row::continued(input, start + last + 1..end, line + further));
        }
        _ => rows.push(Row::marked(input, start..end, line)),
    }
    rows
}

impl Display for Report<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let gutter = self.rows.last().map_or(1, |row| row.line.to_string().len());
        write!(f, "error: {}\n{:gutter$}--> {}", self.message, "", self.name)?;
        if let Some(position) = self.position {
            write!(f, ":{position}")?;
        }
        let mut previous = None;
        for row in &self.rows {
            match previous.replace(row.line) {
                None => write!(f, "\n{:gutter$} |", "")?,
                Some(line) if line + 1 < row.line => f.write_str("\n...")?,
                Some(_) => {}
            }
            let blank = if row.text.is_empty() { "" } else { " " };
            write!(f, "\n{:gutter$} |{blank}{}", row.line, row.text)?;
            if !row.carets.is_empty() {
                let (indent, carets) = (row.carets.start, "^".repeat(row.carets.len()));
                write!(f, "\n{:gutter$} | {:indent$}{carets}", "", "")?;
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests;
