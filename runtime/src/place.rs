//! Places in the input.

use alloc::vec::Vec;
use core::fmt;
use core::ops::Range;

use crate::widest::with_widest_vectors;

/// A range of byte offsets in the input.
///
/// ```
/// let span = yy_runtime::Span::from(4..7);
/// assert_eq!((span.start, span.end, span.len()), (4, 7, 3));
/// assert_eq!(&"let sum"[span.range()], "sum");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    /// The offset of the first byte.
    pub start: usize,
    /// The offset just past the last byte.
    pub end: usize,
}

impl Span {
    /// The same offsets as a range, for slicing the input.
    pub const fn range(self) -> Range<usize> {
        self.start..self.end
    }

    /// The length in bytes.
    pub const fn len(self) -> usize {
        self.end.saturating_sub(self.start)
    }

    /// Whether the span covers nothing.
    pub const fn is_empty(self) -> bool {
        self.len() == 0
    }
}

impl From<Range<usize>> for Span {
    fn from(range: Range<usize>) -> Self {
        Self { start: range.start, end: range.end }
    }
}

impl From<Span> for Range<usize> {
    fn from(span: Span) -> Self {
        span.range()
    }
}

/// A line and a column. Both count from 1, and the column counts characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position {
    /// The line.
    pub line: usize,
    /// The column.
    pub column: usize,
}

impl Position {
    pub(crate) const START: Self = Self { line: 1, column: 1 };

    /// Where `text` ends if it starts here. It wraps, as pushed-back text may start before 1:1.
    pub(crate) fn after(self, text: &[u8]) -> Self {
        match newlines(text) {
            0 => Self { line: self.line, column: self.column.wrapping_add(characters(text)) },
            lines => Self {
                line: self.line.wrapping_add(lines),
                column: 1 + characters(last_line(text)),
            },
        }
    }
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.line, self.column)
    }
}

/// Passes over a long line in blocks, which `contains` searches many bytes at a time.
fn last_line(text: &[u8]) -> &[u8] {
    let blocks = text.rchunks_exact(256).take_while(|block| !block.contains(&b'\n')).count();
    let newline = text[..text.len() - 256 * blocks].iter().rposition(|&byte| byte == b'\n');
    &text[newline.map_or(0, |index| index + 1)..]
}

pub(crate) fn newlines(text: &[u8]) -> usize {
    count(text, |byte| byte == b'\n')
}

pub(crate) fn characters(text: &[u8]) -> usize {
    count(text, |byte| byte & 0xC0 != 0x80)
}

/// Sums in bytes, a chunk at a time, which the compiler turns into vector code.
#[inline]
fn count(text: &[u8], wanted: impl Fn(u8) -> bool) -> usize {
    let (chunks, rest) = text.as_chunks::<224>();
    let mut total = usize::from(count_few(rest, &wanted));
    if !chunks.is_empty() {
        with_widest_vectors(
            #[inline(always)]
            || {
                for chunk in chunks {
                    total += usize::from(count_few(chunk, &wanted));
                }
            },
        );
    }
    total
}

#[inline(always)]
fn count_few(text: &[u8], wanted: impl Fn(u8) -> bool) -> u8 {
    text.iter().map(|&byte| u8::from(wanted(byte))).sum()
}

/// Finds the position of any offset in a whole text in constant time, indexing it as far as asked.
#[derive(Debug, Default)]
pub(crate) struct LineIndex {
    after_each_block: Vec<Position>,
}

impl LineIndex {
    const BLOCK: usize = 1024;

    pub(crate) fn position(&mut self, text: &[u8], offset: usize) -> Position {
        let offset = offset.min(text.len());
        let blocks = offset / Self::BLOCK;
        while self.after_each_block.len() < blocks {
            let known = self.after_each_block.len();
            let block = &text[known * Self::BLOCK..][..Self::BLOCK];
            self.after_each_block.push(self.before_block(known).after(block));
        }
        self.before_block(blocks).after(&text[blocks * Self::BLOCK..offset])
    }

    fn before_block(&self, block: usize) -> Position {
        block.checked_sub(1).map_or(Position::START, |earlier| self.after_each_block[earlier])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn long_lines_are_counted_like_short_ones() {
        for (lines, columns) in
            [0, 1, 224, 700].into_iter().flat_map(|n| [(n, 0), (n, 86), (n, 900)])
        {
            let text = "\n".repeat(lines) + &"€".repeat(columns);
            let end = Position::START.after(text.as_bytes());
            assert_eq!(end, Position { line: lines + 1, column: columns + 1 });
        }
    }
}
