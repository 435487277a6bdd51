//! The window: the part of the input that is at hand.

use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::ops::Range;

use super::lines::Lines;
use super::reader::Refill;
use super::text::{Appended, Text};
use crate::error::{Cause, Fault, ScanErrorKind};
use crate::place::Position;

/// What lies behind the window.
enum Beyond {
    More,
    End,
    /// This many undecoded bytes are no character.
    Malformed(usize),
    Failed(Cause),
}

pub struct Buffer<'input, T: Text + ?Sized, R> {
    /// A whole slice, or a reader's text from the current lexeme on. It never ends inside a
    /// character.
    window: Cow<'input, T>,
    /// The offset of the window in the input. Pushed-back text can make it negative.
    base: isize,
    lines: Lines,
    reader: R,
    beyond: Beyond,
    last_read: Vec<u8>,
    undecoded: Range<usize>,
    pub(crate) is_streamed: bool,
}

impl<'input, T: Text + ?Sized, R> Buffer<'input, T, R> {
    pub(crate) fn over(text: &'input T, no_reader: R) -> Self {
        Self {
            window: Cow::Borrowed(text),
            base: 0,
            lines: Lines::new(),
            reader: no_reader,
            beyond: Beyond::End,
            last_read: Vec::new(),
            undecoded: 0..0,
            is_streamed: false,
        }
    }

    pub(crate) fn reading(reader: R) -> Self {
        Self { beyond: Beyond::More, is_streamed: true, ..Self::over(T::empty(), reader) }
    }

    /// Goes on with another reader after the end of this one.
    pub(crate) fn continue_with(&mut self, reader: R) {
        self.reader = reader;
        if !matches!(self.beyond, Beyond::Malformed(_)) {
            self.beyond = Beyond::More;
        }
        self.is_streamed = true;
    }

    #[inline(always)]
    pub fn bytes(&self) -> &[u8] {
        self.window.bytes()
    }

    #[inline(always)]
    pub fn text(&self, range: Range<usize>) -> &T {
        self.window.slice(range)
    }

    /// The input, if it is a slice that nothing has changed.
    #[inline(always)]
    pub fn whole(&self) -> Option<&'input T> {
        match self.window {
            Cow::Borrowed(text) if !self.is_streamed => Some(text),
            _ => None,
        }
    }

    /// Text that lives as long as the input, for scanners that have no way to change the window.
    #[inline(always)]
    pub fn lasting_text(&self, range: Range<usize>) -> &'input T {
        match self.window {
            Cow::Borrowed(text) => text.slice(range),
            Cow::Owned(_) => unreachable!("a scanner that lends its input reads only from slices"),
        }
    }

    pub(crate) fn is_boundary(&self, index: usize) -> bool {
        self.window.is_boundary(index)
    }

    #[inline(always)]
    pub(crate) fn offset(&self, index: usize) -> isize {
        self.base + index as isize
    }

    pub(crate) fn position(&self, lexeme_start: usize, index: usize) -> Position {
        self.lines.position(self.bytes(), lexeme_start, index)
    }

    pub(crate) fn may_grow(&self) -> bool {
        matches!(self.beyond, Beyond::More)
    }

    pub(crate) fn is_obstructed(&self) -> bool {
        matches!(self.beyond, Beyond::Malformed(_) | Beyond::Failed(_))
    }

    /// Drops the text before `index` if that is at least half, so that copying stays linear.
    /// Returns how much went.
    pub(crate) fn make_room(&mut self, index: usize) -> usize {
        if index == 0 || index < self.bytes().len() / 2 {
            return 0;
        }
        self.lines.discard(self.window.bytes(), index);
        match &mut self.window {
            Cow::Borrowed(text) => *text = text.slice(index..text.bytes().len()),
            Cow::Owned(text) => T::replace(text, 0..index, &[]),
        }
        self.base += index as isize;
        index
    }

    /// Takes what stops the input behind the empty window.
    pub(crate) fn take_obstacle(&mut self) -> Option<Fault> {
        match core::mem::replace(&mut self.beyond, Beyond::End) {
            Beyond::Malformed(length) => {
                self.beyond = Beyond::Malformed(length);
                Some(Fault::invalid_utf8(self.last_read[self.undecoded.start], length))
            }
            Beyond::Failed(cause) => Some(Fault::caused(ScanErrorKind::Read, cause)),
            Beyond::More | Beyond::End => None,
        }
    }

    /// Passes over the malformed bytes behind the empty window, if there are any.
    pub(crate) fn skip_malformed(&mut self) -> bool {
        let Beyond::Malformed(length) = self.beyond else { return false };
        self.undecoded.start += length;
        self.base += length as isize;
        self.lines.skip_character();
        self.beyond = Beyond::More;
        true
    }

    /// Puts `text` before `index`, over text that is done with, and returns where it starts.
    pub(crate) fn push_back(&mut self, index: usize, text: &[u8]) -> usize {
        // The window has to move for text that does not fit; spare room makes that rare.
        let growth = if text.len() > index { text.len() + self.bytes().len() / 2 } else { 0 };
        self.lines.push_back(self.window.bytes(), index, growth, text);
        if self.bytes()[..index].ends_with(text) {
            return index - text.len();
        }
        let mut from = index.saturating_sub(text.len());
        while !self.window.is_boundary(from) {
            from -= 1;
        }
        let start = index + growth - text.len();
        let mut padded = alloc::vec![b' '; start - from];
        padded.extend_from_slice(text);
        T::replace(self.window.to_mut(), from..index, &padded);
        self.base -= growth as isize;
        start
    }
}

impl<T: Text + ?Sized, R: Refill> Buffer<'_, T, R> {
    const FIRST_READ: usize = 1 << 13;
    const LARGEST_READ: usize = 1 << 16;
    /// Text is checked and copied in pieces that stay in the nearest cache. For larger ones glibc
    /// uses an instruction that is several times slower on some processors, unless they are aligned.
    const PIECE: usize = 1 << 11;

    /// Adds at least one character to the window, if there is one to be had.
    pub(crate) fn grow(&mut self) -> bool {
        while self.may_grow() {
            let appended = self.append_undecoded();
            match appended.malformed {
                _ if appended.length > 0 => return true,
                Some(length) => self.beyond = Beyond::Malformed(length),
                None => self.read(),
            }
        }
        false
    }

    fn append_undecoded(&mut self) -> Appended {
        let mut length = 0;
        loop {
            let undecoded = &self.last_read[self.undecoded.clone()];
            let piece = &undecoded[..undecoded.len().min(Self::PIECE)];
            let appended = T::append(self.window.to_mut(), piece);
            self.undecoded.start += appended.length;
            length += appended.length;
            if appended.length == 0 || appended.malformed.is_some() {
                return Appended { length, ..appended };
            }
        }
    }

    fn read(&mut self) {
        let was_filled = self.undecoded.end == self.last_read.len();
        let kept = self.undecoded.len();
        self.last_read.copy_within(self.undecoded.clone(), 0);
        self.undecoded = 0..kept;
        if was_filled {
            let size = (self.last_read.len() * 2).clamp(Self::FIRST_READ, Self::LARGEST_READ);
            self.last_read.resize(size, 0);
        }
        match self.reader.refill(&mut self.last_read[kept..]) {
            Ok(0) if kept > 0 => self.beyond = Beyond::Malformed(kept),
            Ok(0) => self.beyond = Beyond::End,
            Ok(count) => self.undecoded.end += count,
            Err(cause) => self.beyond = Beyond::Failed(cause),
        }
    }
}
