//! One line of the input, cut to fit a terminal.

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use super::glyphs::{Glyph, glyphs};

/// The most columns of a line that are shown, not counting the dots where it is cut.
const WIDEST: usize = 100;
/// How much of that a span keeps when its line does not fit.
const WIDEST_SPAN: usize = 60;
/// The bytes that are looked at from each end of a span, so that a huge line costs nothing.
const REACH: usize = 8 * WIDEST;
const DOTS: &str = "...";

pub(super) struct Row {
    pub line: usize,
    pub text: String,
    /// Columns of the terminal, from 0.
    pub carets: Range<usize>,
}

impl Row {
    /// The line around `span`, which holds no line end. An empty span gets one caret.
    pub fn marked(input: &[u8], span: Range<usize>, line: usize) -> Self {
        let mut row = Self::new(input, span, line);
        row.carets.end = row.carets.end.max(row.carets.start + 1);
        row
    }

    /// A later line of a span, whose indentation is not marked.
    pub fn continued(input: &[u8], span: Range<usize>, line: usize) -> Self {
        let start = span.end - input[span.clone()].trim_ascii_start().len();
        Self::new(input, start..span.end, line)
    }

    pub fn unmarked(input: &[u8], offset: usize, line: usize) -> Self {
        Self::new(input, offset..offset, line)
    }

    fn new(input: &[u8], span: Range<usize>, line: usize) -> Self {
        let [before, marked, after] = parts(input, span);
        let (leading, trailing) = (Part::ending(before), Part::starting(after, false));
        let whole = Part::starting(marked, true);
        let fits = !whole.is_cut && leading.width() + whole.width() + trailing.width() <= WIDEST;
        let (middle, width) = if fits || (!whole.is_cut && whole.width() <= WIDEST_SPAN) {
            whole.head(WIDEST)
        } else {
            let (head, head_width) = whole.head(WIDEST_SPAN / 2);
            let (tail, tail_width) = Part::ending(marked).tail(WIDEST_SPAN / 2);
            let rest = tail.strip_prefix(DOTS).unwrap_or(&tail);
            (head + rest, head_width + tail_width - (tail.len() - rest.len()))
        };
        let room = WIDEST.saturating_sub(width);
        let leading_room = leading.width().min(room - trailing.width().min(room / 2));
        let (text, indent) = leading.tail(leading_room);
        let (rest, _) = trailing.head(room - leading_room);
        let mut text = text + &middle + &rest;
        text.truncate(text.trim_end_matches(' ').len());
        Self { line, text, carets: indent..indent + width }
    }
}

/// The line before, in and after the span, in whole characters and without its line end. The outer
/// two stop just past `REACH`.
fn parts(input: &[u8], span: Range<usize>) -> [&[u8]; 3] {
    let start = character_around(input, span.start).start;
    let end = if span.is_empty() { start } else { character_around(input, span.end).end };
    let is_newline = |byte: &u8| *byte == b'\n';
    let before = input[start.saturating_sub(REACH + 1)..start].rsplit(is_newline).next();
    let after = input[end..input.len().min(end + REACH + 2)].split(is_newline).next();
    let (from, mut to) =
        (start - before.map_or(0, <[u8]>::len), end + after.map_or(0, <[u8]>::len));
    if input[from..].get(..=to - from).is_some_and(|line| line.ends_with(b"\r\n")) {
        to -= 1;
    }
    let (start, end) = (start.min(to), end.min(to));
    [&input[from..start], &input[start..end], &input[end..to]]
}

/// The character that `offset` lies inside, or the empty range there.
fn character_around(input: &[u8], offset: usize) -> Range<usize> {
    let mut candidates = (offset.saturating_sub(3)..offset).filter_map(|start| {
        let chunk = input[start..input.len().min(start + 4)].utf8_chunks().next()?;
        Some(start..start + chunk.valid().chars().next()?.len_utf8())
    });
    candidates.find(|range| range.end > offset).unwrap_or(offset..offset)
}

/// One end of a stretch of a line.
struct Part {
    glyphs: Vec<Glyph>,
    is_cut: bool,
}

impl Part {
    fn starting(bytes: &[u8], is_marked: bool) -> Self {
        let end = character_around(bytes, bytes.len().min(REACH)).start;
        Self { glyphs: glyphs(&bytes[..end], is_marked), is_cut: end < bytes.len() }
    }

    fn ending(bytes: &[u8]) -> Self {
        let start = character_around(bytes, bytes.len().saturating_sub(REACH)).end;
        Self { glyphs: glyphs(&bytes[start..], false), is_cut: start > 0 }
    }

    fn width(&self) -> usize {
        self.glyphs.iter().map(|glyph| glyph.width).sum()
    }

    /// The first glyphs that fit, dots for any others, and the width of both.
    fn head(&self, room: usize) -> (String, usize) {
        let (count, width) = fitting(self.glyphs.iter(), room);
        let dots = self.dots(count);
        (joined(&self.glyphs[..count]) + dots, width + dots.len())
    }

    fn tail(&self, room: usize) -> (String, usize) {
        let (count, width) = fitting(self.glyphs.iter().rev(), room);
        let (dots, text) = (self.dots(count), joined(&self.glyphs[self.glyphs.len() - count..]));
        (String::from(dots) + &text, width + dots.len())
    }

    fn dots(&self, shown: usize) -> &'static str {
        if self.is_cut || shown < self.glyphs.len() { DOTS } else { "" }
    }
}

/// How many glyphs fit, and their width.
fn fitting<'a>(glyphs: impl Iterator<Item = &'a Glyph>, room: usize) -> (usize, usize) {
    let (mut count, mut width) = (0, 0);
    for glyph in glyphs {
        if width + glyph.width > room {
            break;
        }
        (count, width) = (count + 1, width + glyph.width);
    }
    (count, width)
}

fn joined(glyphs: &[Glyph]) -> String {
    glyphs.iter().map(|glyph| glyph.text.as_str()).collect()
}
