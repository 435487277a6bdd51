//! The state of a scanner, and the table-driven path from one lexeme to the next.

use alloc::boxed::Box;
use alloc::collections::VecDeque;
use alloc::format;
use alloc::vec::Vec;

use super::actions::{Progress, Scanned};
use super::buffer::Buffer;
use super::conditions::Conditions;
use super::cursor::Cursor;
use super::munch::{Alternatives, DeadEnds, STRIDE, Walk};
use super::output::{Output, Sink, StandardOutput};
use super::reader::{Chained, Read, Refill};
use super::tables::{Automaton, ScanTables};
use super::text::Text;
use crate::error::{Fault, ScanError, ScanErrorKind};
use crate::place::{Position, Span};

/// More than any real nesting of include files, and less than the usual limit on open files.
const DEEPEST_INPUT: usize = 500;

/// An input that waits for an included one to end.
struct Suspended<'input, T: Text + ?Sized, R> {
    buffer: Buffer<'input, T, R>,
    cursor: Cursor,
}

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
    dead_ends: DeadEnds,
    alternatives: Alternatives,
    reported_malformed: bool,
}

/// The inputs other than the current one.
pub struct Inputs<'input, T: Text + ?Sized, R> {
    pushed: Vec<R>,
    suspended: Vec<Suspended<'input, T, R>>,
}

impl<T: Text + ?Sized, R> Inputs<'_, T, Chained<R>> {
    /// `yypush_input`
    pub fn push(&mut self, reader: impl Read + 'static, cursor: &mut Cursor) {
        self.pushed.push(Chained::Later(Box::new(reader)));
        cursor.direct_limit = 0;
    }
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
            inputs: Inputs { pushed: Vec::new(), suspended: Vec::new() },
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
        let offset = |index| self.buffer.offset(index).max(0) as usize;
        Span { start: offset(self.cursor.start), end: offset(self.cursor.end) }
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

    /// `REJECT`: the next best rule.
    pub fn reject(&mut self, tables: &ScanTables<'_>) -> Result<u32, Fault> {
        let (rule, length) =
            self.alternatives.next(tables.all_accepted).ok_or_else(Fault::unmatched)?;
        self.cursor.taken = 0;
        self.accept(tables, rule, self.alternatives.kept, length);
        Ok(rule)
    }

    fn accept(&mut self, tables: &ScanTables<'_>, rule: u32, kept: usize, length: usize) {
        let from = self.cursor.start + kept;
        let window = self.buffer.bytes();
        self.cursor.end = from + tables.lexeme_length(rule, &window[from..from + length]);
        self.cursor.note_line_start(window);
    }

    /// Carries out what the last action asked for, and leaves the lexeme empty but for `yymore`.
    fn settle(&mut self) -> Result<(), Fault> {
        if let Some(fault) = self.cursor.fault.take() {
            return Err(fault);
        }
        self.check_output()?;
        if core::mem::take(&mut self.reported_malformed) {
            self.buffer.skip_malformed();
        }
        let cursor = &mut self.cursor;
        cursor.end += core::mem::take(&mut cursor.taken);
        if !core::mem::take(&mut cursor.keeps_lexeme) {
            cursor.start = cursor.end;
        }
        if !cursor.pushed_back.is_empty() {
            let kept = &self.buffer.bytes()[cursor.lexeme()];
            let kept_length = kept.len();
            cursor.pushed_back.extend(kept.iter().rev());
            cursor.pushed_back.reverse();
            cursor.start = self.buffer.push_back(cursor.end, &cursor.pushed_back);
            cursor.end = cursor.start + kept_length;
            cursor.pushed_back.clear();
            self.dead_ends = DeadEnds::default();
            self.progress.note_push_back();
        }
        if self.inputs.pushed.is_empty() { Ok(()) } else { self.enter_pushed_inputs() }
    }

    fn check_output(&mut self) -> Result<(), Fault> {
        self.output
            .failure
            .take()
            .map_or(Ok(()), |cause| Err(Fault::caused(ScanErrorKind::Write, cause)))
    }

    fn enter_pushed_inputs(&mut self) -> Result<(), Fault> {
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

    fn note_other_input(&mut self) {
        self.dead_ends = DeadEnds::default();
        self.progress = Progress::default();
    }

    /// Empties the lexeme and the window, after all of the window has been scanned.
    fn pass_window(&mut self) {
        self.buffer.make_room(self.buffer.bytes().len());
        self.cursor.matched(0, 0);
    }

    fn limit(&self) -> usize {
        if self.buffer.is_streamed { self.token_limit } else { usize::MAX }
    }

    /// Direct code must see no token that is too long, and no part of a character.
    fn direct_limit(&self) -> usize {
        let furthest = self.cursor.start.saturating_add(self.limit());
        let mut limit = self.buffer.bytes().len().min(furthest);
        while !self.buffer.is_boundary(limit) {
            limit -= 1;
        }
        limit
    }

    fn too_long(&self) -> Fault {
        let limit = self.token_limit;
        let message =
            format!("a token is longer than {limit} bytes; `%option token-limit` allows more");
        Fault::stated(ScanErrorKind::Limit, message)
    }
}

impl<T: Text + ?Sized, Token, R: Refill, W: Sink> Scanner<'_, T, Token, R, W> {
    /// Matches the next lexeme and gives its rule, or `None` at the end of the input.
    #[inline(never)]
    pub fn scan(&mut self, tables: &ScanTables<'_>) -> Result<Option<u32>, Fault> {
        match self.usual_match(tables) {
            Some(rule) => Ok(Some(rule)),
            None => self.any_match(tables),
        }
    }

    /// Takes the kind of token that direct code would, for scanners that have none.
    #[inline(always)]
    fn usual_match(&mut self, tables: &ScanTables<'_>) -> Option<u32> {
        let (automaton, start) = (&tables.automaton, self.cursor.end);
        let window = self.cursor.direct_window(self.buffer.bytes());
        let text = window.get(start..).filter(|_| tables.all_accepted.is_empty())?;
        let mut walk = Walk::from(self.start_state(automaton));
        walk.advance(automaton, text);
        let best = walk.best.filter(|best| walk.length - best.length < STRIDE)?;
        if walk.state != Automaton::DEAD || self.output.failure.is_some() {
            return None;
        }
        let rule = automaton.rule(best.state);
        let length = tables.lexeme_length(rule, &text[..best.length]);
        if length == 0 {
            return None;
        }
        self.cursor.matched(start, start + length);
        self.cursor.note_line_start(window);
        Some(rule)
    }

    #[inline(always)]
    fn start_state(&self, automaton: &Automaton<'_>) -> u32 {
        automaton.starts[self.conditions.current() * 2 + usize::from(self.cursor.at_line_start)]
    }

    #[inline(never)]
    fn any_match(&mut self, tables: &ScanTables<'_>) -> Result<Option<u32>, Fault> {
        self.cursor.direct_limit = 0;
        if self.progress.has_failed {
            return Ok(None);
        }
        self.settle()?;
        loop {
            self.progress.check(self.buffer.offset(self.cursor.end), self.conditions.depth())?;
            if let Some(rule) = self.longest_match(tables)? {
                if self.dead_ends.is_empty() && self.cursor.length() > 0 {
                    self.cursor.direct_limit = self.direct_limit();
                }
                return Ok(Some(rule));
            }
            self.pass_window();
            if let Some(obstacle) = self.buffer.take_obstacle() {
                self.reported_malformed = true;
                return Err(obstacle);
            }
            let Some(outer) = self.inputs.suspended.pop() else {
                self.output.flush();
                return self.check_output().map(|()| None);
            };
            (self.buffer, self.cursor) = (outer.buffer, outer.cursor);
            self.note_other_input();
        }
    }

    fn longest_match(&mut self, tables: &ScanTables<'_>) -> Result<Option<u32>, Fault> {
        let automaton = &tables.automaton;
        let first = self.start_state(automaton);
        let offset = self.buffer.offset(self.cursor.end);
        let longest = self.limit().saturating_sub(self.cursor.length());
        self.dead_ends.forget_up_to(offset);
        let mut walk = Walk::from(first);
        let is_cut_short = loop {
            let text = &self.buffer.bytes()[self.cursor.end..];
            let text = &text[..text.len().min(longest.saturating_add(1))];
            self.dead_ends.advance(&mut walk, automaton, text, offset);
            if walk.length > longest {
                return Err(self.too_long());
            }
            // A token that cannot grow is handed over without waiting for more input.
            if walk.state == Automaton::DEAD || automaton.leads_nowhere(walk.state) {
                break false;
            }
            if !self.refill() {
                break self.buffer.is_obstructed();
            }
        };
        let Some(best) = walk.best else { return Ok(None) };
        let rule = automaton.rule(best.state);
        if is_cut_short && rule == 0 && tables.unmatched_is_error && walk.length > best.length {
            // What cut the token short is the error to report, not its first character.
            return Ok(None);
        }
        let text = &self.buffer.bytes()[self.cursor.end..][..walk.length];
        self.dead_ends.learn(automaton, best, text, offset);
        if !tables.all_accepted.is_empty() {
            self.alternatives.gather(automaton, first, &text[..best.length]);
            self.alternatives.kept = self.cursor.length();
            return self.reject(tables).map(Some);
        }
        self.accept(tables, rule, self.cursor.length(), best.length);
        Ok(Some(rule))
    }

    fn refill(&mut self) -> bool {
        if !self.buffer.may_grow() {
            return false;
        }
        self.output.flush();
        if self.flushes_prompts {
            // Whoever printed hears of a failure on their next write.
            let _ = StandardOutput.deliver();
        }
        self.cursor.shift_left(self.buffer.make_room(self.cursor.start));
        self.buffer.grow()
    }

    /// `input()`
    pub fn input(&mut self) -> Option<T::Unit> {
        self.cursor.direct_limit = 0;
        let pushed_back = &mut self.cursor.pushed_back;
        let mut next = [0; 4];
        next.iter_mut().zip(pushed_back.iter().rev()).for_each(|(slot, &byte)| *slot = byte);
        if let Some((unit, length)) = T::first_unit(&next[..pushed_back.len().min(4)]) {
            pushed_back.truncate(pushed_back.len() - length);
            self.cursor.at_line_start = next[0] == b'\n';
            return Some(unit);
        }
        if self.cursor.length() + self.cursor.taken > self.limit() {
            self.cursor.fail(self.too_long());
            return None;
        }
        if self.cursor.end + self.cursor.taken == self.buffer.bytes().len() && !self.refill() {
            return None;
        }
        let rest = &self.buffer.bytes()[self.cursor.end + self.cursor.taken..];
        let (unit, length) = T::first_unit(rest)?;
        self.cursor.at_line_start = rest[0] == b'\n';
        self.cursor.taken += length;
        Some(unit)
    }
}

impl<T: Text + ?Sized, Token, R, W: Sink> Scanner<'_, T, Token, Chained<R>, W> {
    /// Goes on with the input that `yywrap` gave.
    pub fn wrap(&mut self, reader: Box<dyn Read>) {
        self.buffer.continue_with(Chained::Later(reader));
        self.cursor.at_line_start = true;
        self.note_other_input();
    }
}
