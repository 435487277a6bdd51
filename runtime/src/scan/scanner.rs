//! The state of a scanner.

use alloc::collections::VecDeque;

use super::actions::{Progress, Scanned};
use super::buffer::Buffer;
use super::conditions::Conditions;
use super::cursor::Cursor;
use super::inputs::Inputs;
use super::munch::{Alternatives, DeadEnds};
use super::output::{Output, Sink, StandardOutput};
use super::text::Text;
use crate::error::{Fault, ScanError};
use crate::place::{Position, Span};

/// The public fields are borrowed one by one, so that an action can use them while it holds
/// `yytext`.
pub struct Scanner<'input, T: Text + ?Sized, Token, R, W: Sink> {
    pub buffer: Buffer<'input, T, R>,
    pub cursor: Cursor,
    pub conditions: Conditions,
    pub output: Output<W>,
    /// What `yyemit` gave, and how the action then ended.
    pub emitted: VecDeque<Scanned<Token>>,
    pub inputs: Inputs<'input, T, R>,
    pub token_limit: usize,
    /// Whether the program may have printed a prompt that has to show before a read.
    pub flushes_prompts: bool,
    pub(crate) progress: Progress,
    pub(crate) dead_ends: DeadEnds,
    pub(crate) alternatives: Alternatives,
    pub(crate) reported_malformed: bool,
}

impl<'input, T: Text + ?Sized, Token, R> Scanner<'input, T, Token, R, StandardOutput> {
    #[inline]
    pub fn over(text: &'input T, no_reader: R) -> Self {
        let mut scanner = Self::with_buffer(Buffer::over(text, no_reader));
        scanner.cursor.direct_limit = text.bytes().len();
        scanner
    }

    /// Flushing standard output takes its lock, so we do so only where a prompt is likely.
    pub fn reading(reader: R, token_limit: usize, spec_prints: bool) -> Self {
        let mut scanner = Self::with_buffer(Buffer::reading(reader));
        scanner.token_limit = token_limit;
        scanner.flushes_prompts = spec_prints || core::any::type_name::<R>().contains("Stdin");
        scanner
    }

    #[inline]
    fn with_buffer(buffer: Buffer<'input, T, R>) -> Self {
        Self {
            buffer,
            cursor: Cursor::new(),
            conditions: Conditions::default(),
            output: Output::new(StandardOutput),
            emitted: VecDeque::new(),
            inputs: Inputs::new(),
            token_limit: usize::MAX,
            flushes_prompts: false,
            progress: Progress::default(),
            dead_ends: DeadEnds::default(),
            alternatives: Alternatives::default(),
            reported_malformed: false,
        }
    }
}

impl<'input, T: Text + ?Sized, Token, R, W: Sink> Scanner<'input, T, Token, R, W> {
    pub fn with_output<Other: Sink>(self, sink: Other) -> Scanner<'input, T, Token, R, Other> {
        Scanner {
            buffer: self.buffer,
            cursor: self.cursor,
            conditions: self.conditions,
            output: Output::new(sink),
            emitted: self.emitted,
            inputs: self.inputs,
            token_limit: self.token_limit,
            flushes_prompts: self.flushes_prompts,
            progress: self.progress,
            dead_ends: self.dead_ends,
            alternatives: self.alternatives,
            reported_malformed: self.reported_malformed,
        }
    }

    pub fn set_token_limit(&mut self, bytes: usize) {
        self.token_limit = bytes;
        self.cursor.direct_limit = 0;
    }

    #[inline(always)]
    pub fn text(&self) -> &T {
        self.buffer.text(self.cursor.lexeme())
    }

    #[inline(always)]
    pub fn span(&self) -> Span {
        #[cold]
        #[inline(never)]
        fn pushed_before_input(end: isize) -> Span {
            Span { start: 0, end: end.max(0) as usize }
        }
        match [self.cursor.start, self.cursor.end].map(|index| self.buffer.offset(index)) {
            [..0, end] => pushed_before_input(end),
            [start, end] => Span { start: start as usize, end: end as usize },
        }
    }

    pub fn position(&self) -> Position {
        self.buffer.position(self.cursor.start, self.cursor.start)
    }

    pub(crate) fn end_position(&self) -> Position {
        self.buffer.position(self.cursor.start, self.cursor.end)
    }

    /// Places `fault` at the current lexeme.
    #[cold]
    #[inline(never)]
    pub fn error(&mut self, fault: Fault) -> ScanError {
        let error = fault.at(self.span(), self.position(), self.text().bytes());
        if error.kind().is_fatal() {
            self.progress.has_failed = true;
            self.cursor.direct_limit = 0;
        }
        self.progress.note_error();
        error
    }
}
