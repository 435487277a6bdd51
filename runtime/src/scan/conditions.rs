//! The start condition and its stack.

use alloc::vec::Vec;

use super::cursor::Cursor;
use crate::error::{Fault, ScanErrorKind};

#[derive(Default)]
pub struct Conditions {
    current: usize,
    stack: Vec<usize>,
}

impl Conditions {
    #[inline(always)]
    pub fn current(&self) -> usize {
        self.current
    }

    #[inline(always)]
    pub fn begin(&mut self, condition: usize) {
        self.current = condition;
    }

    #[inline]
    pub fn push(&mut self, condition: usize) {
        self.stack.push(self.current);
        self.current = condition;
    }

    pub fn pop(&mut self, cursor: &mut Cursor) {
        match self.stack.pop() {
            Some(condition) => self.current = condition,
            None => {
                let message = "yy_pop_state() with no condition on the stack";
                cursor.fail(Fault::stated(ScanErrorKind::Action, message));
            }
        }
    }

    /// The condition that `pop` would return to; the current one if the stack is empty.
    pub fn top(&self) -> usize {
        self.stack.last().copied().unwrap_or(self.current)
    }

    pub(crate) fn depth(&self) -> usize {
        self.stack.len()
    }
}
