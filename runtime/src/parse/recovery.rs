//! What happens when the loop stops: errors, and yacc's recovery by `error` rules.

use alloc::boxed::Box;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::ops::ControlFlow::{self, Break, Continue};

use super::context::Stop;
use super::engine::{Engine, Halt, Registers, UNREAD};
use super::grammar::{Actions, Event};
use super::tables::ParseTables;
use super::tokens::Tokens;
use crate::error::{Details, ParseError, ParseErrorKind, ScanErrorKind, quoted};

/// A state on the stack that shifts `error`.
#[derive(Clone, Copy)]
struct Foothold {
    state: u32,
    height: usize,
}

/// What the parser has tried since it last consumed a token, so that recovery always ends.
#[derive(Clone, Default)]
pub(crate) struct Attempts {
    recoveries: Vec<Foothold>,
    ends_read: usize,
    ends_discarded: usize,
}

impl Attempts {
    /// A grammar may name the end of the input, and so shift it more than once; but not for ever.
    const MOST_ENDS: usize = 1_000_000;
    /// `yyclearin` may drop the end of the input, only to read it again.
    const MOST_DISCARDED_ENDS: usize = 100;

    #[inline(always)]
    pub(crate) fn note_consumed(&mut self, terminal: u32) {
        if terminal != ParseTables::END {
            self.recoveries.clear();
        }
    }

    pub(crate) fn note_discarded(&mut self, terminal: u32) {
        self.note_consumed(terminal);
        self.ends_discarded += usize::from(terminal == ParseTables::END);
    }

    pub(crate) fn note_end(&mut self) -> Result<(), Halt> {
        self.ends_read += 1;
        let circles =
            self.ends_read > Self::MOST_ENDS || self.ends_discarded > Self::MOST_DISCARDED_ENDS;
        if circles { Err(Halt::Circling) } else { Ok(()) }
    }

    /// Whether recovering from here only repeats what came to nothing, as `error { yyerrok; }` can.
    fn repeats(&mut self, foothold: Foothold) -> bool {
        let Some(tried) = self.recoveries.iter_mut().find(|tried| tried.state == foothold.state)
        else {
            self.recoveries.push(foothold);
            return false;
        };
        core::mem::replace(&mut tried.height, foothold.height) <= foothold.height
    }
}

impl<'text, 'tables, A, S> Engine<'text, A, S, A::Token, A::Value>
where
    A: Actions<'tables>,
    S: Tokens<'text, A, A::Token>,
{
    /// Either ends the parse with its value, or makes `now` ready to go on.
    #[inline(never)]
    pub(crate) fn handle(
        &mut self,
        halt: Halt,
        now: &mut Registers,
    ) -> ControlFlow<Option<A::Value>> {
        // A `const` block, unlike a call, keeps rustc from even compiling what it guards.
        match halt {
            Halt::Accepted => return Break(Some(self.actions.finish())),
            Halt::Stopped { by: Stop::Accept, .. } => return Break(self.context.accepted.take()),
            Halt::SyntaxError if const { A::FEATURES.repairs } && self.repairs() => {
                return self.repair_syntax_error(now);
            }
            Halt::SyntaxError => return self.syntax_error(now),
            Halt::Stopped { by: Stop::Recover, rule } => {
                self.context.ensure_error("syntax error");
                if rule != 0 && (A::FEATURES.recovers || self.repairs()) {
                    return self.recover_from_action(rule, now);
                }
            }
            Halt::Stopped { by: Stop::Abort, .. } => {
                self.context.ensure_error("parsing was aborted")
            }
            Halt::Stopped { by: Stop::Fail(cause), .. } => {
                self.actions.report(self.context.raise(cause))
            }
            Halt::TooDeep => {
                let limit = self.stack.limit;
                let message = format!("the input nests deeper than the parser's limit of {limit}");
                self.record_here(ParseErrorKind::TooDeep, message);
            }
            Halt::Circling => {
                let message =
                    "the parser goes round in a circle here; check the grammar's conflicts";
                self.record_here(ParseErrorKind::NoProgress, message.into());
            }
            Halt::Repairing if const { A::FEATURES.repairs } && self.repairs() => {
                return self.go_on_repairing(now);
            }
            Halt::Replayed => return Continue(()),
            Halt::Starved | Halt::Repairing | Halt::Waiting => {}
        }
        Break(None)
    }

    /// A scan error stands in the input like a token that the grammar does not have.
    #[cold]
    pub(crate) fn keep_scan_error(&mut self, error: Box<ParseError>) -> Result<(), Halt> {
        if matches!(error.kind(), ParseErrorKind::Scan(kind) if kind.is_fatal()) {
            self.record(*error);
            return Err(Halt::Starved);
        }
        self.scan_error = Some(error);
        Ok(())
    }

    pub(crate) fn record(&mut self, error: ParseError) {
        self.actions.report(&error);
        self.context.errors.push(error);
    }

    pub(crate) fn record_here(&mut self, kind: ParseErrorKind, message: String) {
        self.record(ParseError::new(kind, Details { message, ..self.lookahead_details() }));
    }

    fn lookahead_details(&self) -> Details {
        Details {
            position: self.token_extent().map(|extent| extent.first),
            text: String::from_utf8_lossy(self.token_text()).into_owned(),
            ..self.context.details_at(self.token_span())
        }
    }

    pub(crate) fn syntax_error(&mut self, now: &mut Registers) -> ControlFlow<Option<A::Value>> {
        self.recover_from(now, |engine, now| {
            Some(engine.describe(now, |engine| engine.stack.expected(engine.actions.tables())))
        })
    }

    /// Recovers by `error` rules. `error` is asked for only if it is to be recorded.
    pub(crate) fn recover_from(
        &mut self,
        now: &mut Registers,
        error: impl FnOnce(&mut Self, &Registers) -> Option<ParseError>,
    ) -> ControlFlow<Option<A::Value>> {
        let foothold = self.foothold(now);
        let repeats = foothold.is_some_and(|foothold| self.attempts.repeats(foothold));
        if self.context.silence == 0 && !repeats {
            error(self, now).into_iter().for_each(|error| self.record(error));
        }
        if self.context.silence == 3 || repeats {
            self.drop_token(now)?;
        }
        self.shift_error(now, foothold, 0)
    }

    pub(crate) fn describe(
        &mut self,
        now: &Registers,
        expected: impl FnOnce(&mut Self) -> Vec<u32>,
    ) -> ParseError {
        let unknown_spelling = ParseErrorKind::Scan(ScanErrorKind::UnknownToken);
        if let Some(error) = self.scan_error.take().filter(|error| error.kind() != unknown_spelling)
        {
            return *error;
        }
        let tables = self.actions.tables();
        let name = |terminal: u32| tables.names[terminal as usize].to_string();
        let character = self.lookahead.as_ref().and_then(|token| self.actions.character(token));
        let found = match (now.terminal, character) {
            (ParseTables::UNDEFINED, Some(character)) => quoted(character.to_string().as_bytes()),
            (ParseTables::UNDEFINED, None) if !self.token_text().is_empty() => {
                quoted(self.token_text())
            }
            (terminal, _) => name(terminal),
        };
        let expected = expected(self).into_iter().map(name).collect();
        ParseError::syntax(self.lookahead_details(), found, expected)
    }

    /// `YYERROR`: the action has taken the values of its symbols, and their states go too.
    fn recover_from_action(
        &mut self,
        rule: u32,
        now: &mut Registers,
    ) -> ControlFlow<Option<A::Value>> {
        let length = self.pop_rule(rule, now);
        if const { A::FEATURES.repairs }
            && self.repairs()
            && !self.error_rule_applies(now, now.terminal)
        {
            return self.repair_after_action(length, now);
        }
        let foothold = self.foothold(now);
        if foothold.is_some_and(|foothold| self.attempts.repeats(foothold)) {
            if now.terminal == UNREAD {
                self.read_or_end(now)?;
            }
            self.drop_token(now)?;
        }
        self.shift_error(now, foothold, length)
    }

    /// Gives the number of its symbols.
    fn pop_rule(&self, rule: u32, now: &mut Registers) -> usize {
        let length = self.actions.tables().rules[rule as usize].0 as usize;
        if length > 0 {
            now.height -= length;
            now.state = self.stack.states[now.height];
        }
        length
    }

    /// Records a `YYERROR`, and tells whether recovery from it drops a token that is not yet fed.
    pub(crate) fn recovery_must_wait(&mut self, rule: u32, now: &Registers) -> bool {
        self.context.ensure_error("syntax error");
        if rule == 0 || now.terminal != UNREAD || !self.must_wait() {
            return false;
        }
        let mut popped = *now;
        self.pop_rule(rule, &mut popped);
        self.foothold(&popped).is_some_and(|foothold| self.attempts.clone().repeats(foothold))
    }

    fn read_or_end(&mut self, now: &mut Registers) -> ControlFlow<Option<A::Value>> {
        match self.read(now) {
            Ok(()) => Continue(()),
            Err(halt) => self.handle(halt, now),
        }
    }

    fn drop_token(&mut self, now: &mut Registers) -> ControlFlow<Option<A::Value>> {
        if now.terminal == ParseTables::END {
            return Break(None);
        }
        self.discard_lookahead(now);
        Continue(())
    }

    /// The highest one on the stack.
    fn foothold(&self, now: &Registers) -> Option<Foothold> {
        let tables = self.actions.tables();
        let below = self.stack.states[..now.height].iter().copied().enumerate().rev();
        core::iter::once((now.height, now.state))
            .chain(below)
            .find(|&(_, state)| tables.action(state, ParseTables::ERROR).shifts())
            .map(|(height, state)| Foothold { state, height })
    }

    /// Leaves its location.
    pub(crate) fn pop_symbol(&mut self, now: &mut Registers) {
        let tables = self.actions.tables();
        self.actions.observe(|| Event::Pop { state: tables.state_number(now.state) });
        self.actions.discard(tables.value_stack(now.state));
        now.height -= 1;
        now.state = self.stack.states[now.height];
    }

    /// Pops states down to `foothold`. The locations of `popped` symbols are still to go.
    fn shift_error(
        &mut self,
        now: &mut Registers,
        foothold: Option<Foothold>,
        mut popped: usize,
    ) -> ControlFlow<Option<A::Value>> {
        let tables = self.actions.tables();
        self.context.silence = 3;
        while now.height > foothold.map_or(0, |foothold| foothold.height) {
            self.pop_symbol(now);
            popped += 1;
        }
        if foothold.is_none() {
            return Break(None);
        }
        if !self.put_state(now) {
            return self.handle(Halt::TooDeep, now);
        }
        self.actions.observe(|| Event::Shift { terminal: ParseTables::ERROR });
        now.height += 1;
        now.step = tables.action(now.state, ParseTables::ERROR);
        self.stack.mark(now.height, now.step);
        self.settle_keyword_again(now);
        if A::FEATURES.spans {
            // `error` covers the popped symbols and the last token read.
            self.push_token_location(true);
            self.context.cover(popped + 1);
            self.context.pop_locations(popped + 1);
            self.context.push_location(self.context.span, || None);
        }
        self.note_value_stack(now);
        Continue(())
    }
}
