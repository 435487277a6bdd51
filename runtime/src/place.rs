//! Places in the input.

use alloc::vec::Vec;
use core::fmt;
use core::ops::Range;

/// A range of byte offsets in the input.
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
            lines => {
                let last_line = text.rsplit(|&byte| byte == b'\n').next().unwrap_or(text);
                Self { line: self.line.wrapping_add(lines), column: 1 + characters(last_line) }
            }
        }
    }
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.line, self.column)
    }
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
    let in_chunk = |chunk: &[u8]| chunk.iter().map(|&byte| u8::from(wanted(byte))).sum::<u8>();
    text.chunks(224).map(|chunk| usize::from(in_chunk(chunk))).sum()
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
