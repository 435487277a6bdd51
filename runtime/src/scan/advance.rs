//! The table-driven path from one lexeme to the next.

use alloc::format;

use super::munch::{DeadEnds, LONG_BACK_UP, Walk};
use super::output::{Sink, StandardOutput};
use super::reader::Refill;
use super::scanner::Scanner;
use super::tables::{Automaton, ScanTables};
use super::text::Text;
use crate::error::{Fault, ScanErrorKind};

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
        let best = walk.best.filter(|best| walk.length - best.length < LONG_BACK_UP)?;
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
            if !self.leave_input() {
                self.output.flush();
                return self.check_output().map(|()| None);
            }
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

impl<T: Text + ?Sized, Token, R, W: Sink> Scanner<'_, T, Token, R, W> {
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
        if core::mem::take(&mut self.reported_malformed) && self.buffer.skip_malformed() {
            self.cursor.at_line_start = false;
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

    /// Empties the lexeme, after all of the window has been scanned.
    fn pass_window(&mut self) {
        if let Some(text) = self.buffer.whole() {
            // Dropping a slice would free nothing, and count lines that nobody may ask for.
            return self.cursor.matched(text.bytes().len(), text.bytes().len());
        }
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
