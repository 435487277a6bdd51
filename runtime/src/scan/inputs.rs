//! Several inputs in one scan: include files and `yywrap`.

use alloc::boxed::Box;
use alloc::format;
use alloc::vec::Vec;

use super::actions::Progress;
use super::buffer::Buffer;
use super::cursor::Cursor;
use super::munch::DeadEnds;
use super::output::Sink;
use super::reader::{Chained, Read, Refill};
use super::scanner::Scanner;
use super::text::Text;
use crate::error::{Fault, ScanErrorKind};

/// More than any real nesting of include files, and less than the usual limit on open files.
const DEEPEST_INPUT: usize = 500;

/// An input that waits for an included one to end.
struct Suspended<'input, T: Text + ?Sized, R> {
    buffer: Buffer<'input, T, R>,
    cursor: Cursor,
}

/// The inputs other than the current one.
pub struct Inputs<'input, T: Text + ?Sized, R> {
    pub(crate) pushed: Vec<R>,
    suspended: Vec<Suspended<'input, T, R>>,
}

impl<T: Text + ?Sized, R> Inputs<'_, T, R> {
    pub(crate) fn new() -> Self {
        Self { pushed: Vec::new(), suspended: Vec::new() }
    }
}

impl<T: Text + ?Sized, R> Inputs<'_, T, Chained<R>> {
    /// `yypush_input`
    pub fn push(&mut self, reader: impl Read + 'static, cursor: &mut Cursor) {
        self.pushed.push(Chained::Later(Box::new(reader)));
        cursor.direct_limit = 0;
    }
}

impl<T: Text + ?Sized, Token, R, W: Sink> Scanner<'_, T, Token, R, W> {
    /// `Lexer::set_reader`. An included input is read to its end first.
    pub fn set_reader(&mut self, reader: R) {
        let first = self.inputs.suspended.first_mut().map(|outer| &mut outer.buffer);
        first.unwrap_or(&mut self.buffer).continue_with(reader);
        self.note_other_input();
    }

    /// `Lexer::restart`
    pub fn restart(&mut self, reader: R) {
        (self.buffer, self.cursor) = (Buffer::reading(reader), Cursor::new());
        self.inputs = Inputs::new();
        self.emitted.clear();
        self.reported_malformed = false;
        self.note_other_input();
    }

    pub(crate) fn enter_pushed_inputs(&mut self) -> Result<(), Fault> {
        if self.inputs.suspended.len() + self.inputs.pushed.len() > DEEPEST_INPUT {
            let message =
                format!("inputs nest over {DEEPEST_INPUT} deep; does one include itself?");
            return Err(Fault::stated(ScanErrorKind::Limit, message));
        }
        for reader in self.inputs.pushed.drain(..) {
            self.inputs.suspended.push(Suspended {
                buffer: core::mem::replace(&mut self.buffer, Buffer::reading(reader)),
                cursor: core::mem::replace(&mut self.cursor, Cursor::new()),
            });
        }
        self.note_other_input();
        Ok(())
    }

    /// Goes back to the input that included this one, if there is one.
    pub(crate) fn leave_input(&mut self) -> bool {
        let Some(outer) = self.inputs.suspended.pop() else { return false };
        (self.buffer, self.cursor) = (outer.buffer, outer.cursor);
        self.note_other_input();
        true
    }

    fn note_other_input(&mut self) {
        self.dead_ends = DeadEnds::default();
        self.progress = Progress::default();
    }
}

impl<T: Text + ?Sized, Token, R, W: Sink> Scanner<'_, T, Token, Chained<R>, W> {
    /// `input()` in a scanner that has a `yywrap`.
    pub fn input_or_wrap(
        &mut self,
        mut yywrap: impl FnMut() -> Option<Box<dyn Read>>,
    ) -> Option<T::Unit>
    where
        Chained<R>: Refill,
    {
        loop {
            let unit = self.input();
            let has_fault = self.cursor.fault.is_some() || self.buffer.is_obstructed();
            if unit.is_some() || has_fault || !self.inputs.suspended.is_empty() {
                return unit;
            }
            self.output.flush();
            self.wrap(yywrap()?);
        }
    }

    /// Goes on with the input that `yywrap` gave.
    pub fn wrap(&mut self, reader: Box<dyn Read>) {
        self.buffer.continue_with(Chained::Later(reader));
        self.cursor.at_line_start = true;
        self.note_other_input();
    }
}
