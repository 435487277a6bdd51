//! The current lexeme, and what actions have asked to happen after it.
//!
//! It is apart from the buffer so that an action can hold `yytext` while it calls these.

use alloc::format;
use alloc::vec::Vec;
use core::ops::Range;

use super::actions::{Leave, Placeholder};
use super::buffer::Buffer;
use super::text::{Text, Unput};
use crate::error::{Fault, ScanErrorKind};
use crate::place::newlines;

pub struct Cursor {
    /// The lexeme, as indices of the window.
    pub(crate) start: usize,
    pub(crate) end: usize,
    /// How much of the window direct code may see. Zero sends the next token to the tables, which
    /// is how everything below costs direct code nothing.
    pub(crate) direct_limit: usize,
    pub(crate) at_line_start: bool,
    /// Bytes after the lexeme that `input()` took.
    pub(crate) taken: usize,
    pub(crate) keeps_lexeme: bool,
    /// What `unput` gave, the byte to be read next last.
    pub(crate) pushed_back: Vec<u8>,
    pub(crate) fault: Option<Fault>,
    pub leaving: Option<Leave>,
}

impl Cursor {
    pub(crate) fn new() -> Self {
        Self {
            start: 0,
            end: 0,
            direct_limit: 0,
            at_line_start: true,
            taken: 0,
            keeps_lexeme: false,
            pushed_back: Vec::new(),
            fault: None,
            leaving: None,
        }
    }

    #[inline(always)]
    pub fn lexeme(&self) -> Range<usize> {
        self.start..self.end
    }

    /// `yyleng`
    #[inline(always)]
    pub fn length(&self) -> usize {
        self.end - self.start
    }

    /// The part of `window` that direct code may scan, from the end of the lexeme.
    #[inline(always)]
    pub fn direct_window<'window>(&self, window: &'window [u8]) -> &'window [u8] {
        &window[..self.direct_limit]
    }

    /// Direct code has matched this.
    #[inline(always)]
    pub fn matched(&mut self, start: usize, end: usize) {
        self.start = start;
        self.end = end;
    }

    /// Direct code leaves the token at `start` to the tables. The call tells LLVM which of its
    /// branches are rare.
    #[cold]
    #[inline(never)]
    pub fn give_up_at(&mut self, start: usize) {
        // Unless something was skipped, the lexeme must stay: `yymore` may have asked for it.
        if start != self.end {
            self.matched(start, start);
        }
    }

    #[inline(always)]
    pub fn at_line_start(&self) -> bool {
        self.at_line_start
    }

    #[inline(always)]
    pub fn note_line_start(&mut self, window: &[u8]) {
        if self.end > self.start {
            self.at_line_start = window[self.end - 1] == b'\n';
        }
    }

    /// `yytext`, from a copy made when the action began.
    #[inline]
    pub fn clip<'copy, T: Text + ?Sized>(&self, copy: &'copy T) -> &'copy T {
        copy.slice(0..self.length())
    }

    /// `yylineno`
    pub fn line<T: Text + ?Sized, R>(&self, buffer: &Buffer<'_, T, R>) -> usize {
        let line = buffer.position(self.start, self.end + self.taken).line;
        line.saturating_sub(newlines(&self.pushed_back)).max(1)
    }

    /// `yyless`
    #[inline]
    pub fn less<T: Text + ?Sized, R>(&mut self, buffer: &Buffer<'_, T, R>, length: usize) {
        if length > self.length() || !buffer.is_boundary(self.start + length) {
            return self.refuse_less(length);
        }
        self.end = self.start + length;
        self.taken = 0;
        if length == 0 {
            // The tables watch for a scanner that makes no progress.
            self.direct_limit = 0;
        }
    }

    #[cold]
    fn refuse_less(&mut self, length: usize) {
        let message = match self.length() {
            bytes if length > bytes => format!("yyless({length}) on a lexeme of {bytes} bytes"),
            _ => format!("yyless({length}) would split a character; it counts bytes"),
        };
        self.fail(Fault::stated(ScanErrorKind::Action, message));
    }

    /// `yymore`
    #[inline]
    pub fn more(&mut self) {
        self.keeps_lexeme = true;
        self.direct_limit = 0;
    }

    /// `unput`
    pub fn unput<T: ?Sized>(&mut self, unit: impl Unput<T>) {
        self.pushed_back.extend(unit.encode(&mut [0; 4]).iter().rev());
        self.direct_limit = 0;
    }

    /// `?` in a `%helper` that cannot return the error: its action ends with it.
    #[cold]
    pub fn leave_with<Value: Placeholder>(&mut self, error: impl Into<Fault>) -> Value {
        self.fail(error.into());
        self.leaving = Some(Leave::Terminate);
        Value::placeholder()
    }

    /// Reports `fault` once the action has ended.
    pub(crate) fn fail(&mut self, fault: Fault) {
        self.fault.get_or_insert(fault);
        self.direct_limit = 0;
    }

    pub(crate) fn shift_left(&mut self, count: usize) {
        self.start -= count;
        self.end -= count;
        self.direct_limit = 0;
    }
}
