//! Lines and columns, counted only when asked for.

use core::cell::Cell;

use crate::place::{Position, characters, newlines};

/// A known position, at an index of the window.
#[derive(Clone, Copy, Debug)]
struct Mark {
    index: usize,
    position: Position,
}

#[derive(Debug)]
pub(crate) struct Lines {
    /// Never past the start of the lexeme, so that `yyless` cannot step behind it.
    anchor: Cell<Mark>,
    /// The last answer, so that asking again and again in a growing lexeme stays linear.
    latest: Cell<Mark>,
    /// Where the real input resumes after pushed-back text.
    resume: Option<Mark>,
}

impl Lines {
    pub(crate) fn new() -> Self {
        let start = Mark { index: 0, position: Position::START };
        Self { anchor: Cell::new(start), latest: Cell::new(start), resume: None }
    }

    /// The position of `index`, which is at or after `lexeme_start`.
    pub(crate) fn position(&self, window: &[u8], lexeme_start: usize, index: usize) -> Position {
        self.anchor.set(self.mark(window, lexeme_start));
        self.latest.set(self.mark(window, index));
        let Position { line, column } = self.latest.get().position;
        let at_least_one = |count: usize| (count as isize).max(1) as usize;
        Position { line: at_least_one(line), column: at_least_one(column) }
    }

    fn mark(&self, window: &[u8], index: usize) -> Mark {
        let mut from = self.anchor.get();
        for nearer in [Some(self.latest.get()), self.resume].into_iter().flatten() {
            if (from.index..=index).contains(&nearer.index) {
                from = nearer;
            }
        }
        Mark { index, position: from.position.after(&window[from.index..index]) }
    }

    fn restart(&mut self, mark: Mark) {
        self.anchor.set(mark);
        self.latest.set(mark);
    }

    /// The first `count` bytes of the window are about to go.
    pub(crate) fn discard(&mut self, window: &[u8], count: usize) {
        self.restart(Mark { index: 0, ..self.mark(window, count) });
        let moved = |mark: Mark| Some(Mark { index: mark.index.checked_sub(count)?, ..mark });
        self.resume = self.resume.and_then(moved);
    }

    /// The window is empty, and a character that never entered it is passed over.
    pub(crate) fn skip_character(&mut self) {
        self.restart(Mark { index: 0, position: self.anchor.get().position.after(b"?") });
        self.resume = None;
    }

    /// `text` is about to be put before `index`, after the window has grown by `growth` there.
    pub(crate) fn push_back(&mut self, window: &[u8], index: usize, growth: usize, text: &[u8]) {
        let here = self.mark(window, index);
        let resume = self.resume.filter(|resume| resume.index > index).unwrap_or(here);
        self.resume = Some(Mark { index: resume.index + growth, ..resume });
        let position = Position {
            line: here.position.line.wrapping_sub(newlines(text)),
            column: here.position.column.wrapping_sub(characters(text)),
        };
        self.restart(Mark { index: index + growth - text.len(), position });
    }
}
