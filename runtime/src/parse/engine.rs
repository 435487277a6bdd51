//! The shift-reduce loop.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::convert::Infallible;

use super::context::{Context, Stop};
use super::grammar::{Actions, Event};
use super::recovery::Attempts;
use super::repair::Repairer;
use super::stack::{Circling, Stack};
use super::tables::{Move, ParseTables, Shape, Step};
use super::tokens::{Fetched, Tokens};
use crate::error::{ParseError, ParseErrors};

/// The terminal of a lookahead that has not been read.
pub(crate) const UNREAD: u32 = u32::MAX;

/// The result of a parse. Without a value there is always an error.
pub struct Outcome<Value> {
    pub value: Option<Value>,
    pub errors: Vec<ParseError>,
}

impl<Value> Outcome<Value> {
    pub fn into_result(self) -> Result<Value, ParseErrors> {
        match self.value {
            Some(value) if self.errors.is_empty() => Ok(value),
            _ => Err(ParseErrors(self.errors)),
        }
    }

    pub fn map<Other>(self, change: impl FnOnce(Value) -> Other) -> Outcome<Other> {
        Outcome { value: self.value.map(change), errors: self.errors }
    }

    pub fn into_parts(self) -> (Option<Value>, Vec<ParseError>) {
        (self.value, self.errors)
    }
}

/// What changes with every step. The loop holds it in locals, so that it can live in registers.
#[derive(Clone, Copy)]
pub(crate) struct Registers {
    pub(crate) step: Step,
    /// The top state, unless `step` reduces in a state that was never entered.
    pub(crate) state: u32,
    /// The number of symbols on the stack.
    pub(crate) height: usize,
    pub(crate) terminal: u32,
}

/// Why the loop stopped.
pub(crate) enum Halt {
    Accepted,
    SyntaxError,
    Stopped {
        by: Stop,
        rule: u32,
    },
    TooDeep,
    Circling,
    /// The scanner cannot go on.
    Starved,
    /// A push parser needs the next token.
    Waiting,
    /// A push parser needs more tokens to choose a repair.
    Repairing,
    /// The tokens that a repair queued are used up.
    Replayed,
}

pub struct Engine<'text, A, S, Token, Value> {
    pub(crate) actions: A,
    pub(crate) tokens: S,
    /// A token that waits for reductions. One that is shifted at once never lies here.
    pub(crate) lookahead: Option<Token>,
    pub(crate) stack: Stack,
    pub(crate) context: Context<'text, Value>,
    /// Set while the lookahead is no token but the scanner's failure to find one.
    pub(crate) scan_error: Option<Box<ParseError>>,
    pub(crate) attempts: Attempts,
    pub(crate) repairer: Repairer<Token>,
}

impl<'text, 'tables, A, S> Engine<'text, A, S, A::Token, A::Value>
where
    A: Actions<'tables>,
    S: Tokens<'text, A, A::Token>,
{
    #[inline]
    pub fn new(actions: A, tokens: S, depth_limit: usize) -> Self {
        let mut context = Context::new();
        context.counts_tokens = S::COUNTS_TOKENS;
        if A::FEATURES.spans {
            let text = tokens.whole_text();
            let keeps_extents = (A::FEATURES.lines || text.is_none()) && tokens.extent().is_some();
            context.start_locations(text, keeps_extents);
        }
        let (stack, attempts) = (Stack::new(depth_limit), Attempts::default());
        Self {
            actions,
            tokens,
            lookahead: None,
            stack,
            context,
            scan_error: None,
            attempts,
            repairer: Repairer::new(),
        }
    }

    #[inline(always)]
    pub(crate) fn begin(&mut self, start: Step) -> (Option<Halt>, Registers) {
        let mut now = Registers { step: start, state: 0, height: 0, terminal: UNREAD };
        let halt =
            self.actions.begin(&mut self.context).err().map(|by| Halt::Stopped { by, rule: 0 });
        self.steer(&mut now);
        (halt, now)
    }

    pub fn parse(mut self, start: Step) -> Outcome<A::Value> {
        let (mut halt, mut now) = self.begin(start);
        let value = loop {
            if let Some(value) = halt.and_then(|halt| self.handle(halt, &mut now).break_value()) {
                break value;
            }
            let (reason, registers) = self.run(now);
            (halt, now) = (Some(reason), registers);
        };
        Outcome { value, errors: self.context.errors }
    }

    /// The tokens that a repair has queued get a copy of the loop, so that others pay nothing.
    #[inline(always)]
    pub(crate) fn run(&mut self, registers: Registers) -> (Halt, Registers) {
        if const { A::FEATURES.repairs } && self.replays() {
            return self.run_loop::<true>(registers);
        }
        self.run_loop::<false>(registers)
    }

    #[inline(never)]
    fn run_loop<const REPLAYS: bool>(&mut self, registers: Registers) -> (Halt, Registers) {
        let mut now = registers;
        let Err(halt) = self.take_steps::<REPLAYS>(&mut now);
        (halt, now)
    }

    #[inline(always)]
    fn take_steps<const REPLAYS: bool>(&mut self, now: &mut Registers) -> Result<Infallible, Halt> {
        let tables = self.actions.tables();
        let mut circling = Circling::new();
        loop {
            if let (Move::Read(state), true) = (now.step.next(), now.terminal != UNREAD) {
                self.enter(state, now);
                now.step = tables.action(state, now.terminal);
                if now.step.shifts() {
                    let token = self.lookahead.take();
                    self.shift::<REPLAYS>(token, now)?;
                    circling = Circling::new();
                }
            }
            while let Move::Read(state) = now.step.next() {
                if REPLAYS && self.ends_replay() {
                    return Err(Halt::Replayed);
                } else if !REPLAYS && self.tokens.must_wait() {
                    return Err(Halt::Waiting);
                }
                self.enter(state, now);
                let (arrival, token) = (now.step, self.fetch::<REPLAYS>(now)?);
                self.settle_keyword(now);
                circling = Circling::new();
                now.step = tables.action(state, now.terminal);
                if !now.step.shifts() {
                    self.stack.mark(now.height, arrival);
                    // There was none, and so there is no need of code to drop it.
                    core::mem::forget(core::mem::replace(&mut self.lookahead, token));
                    break;
                }
                self.shift::<REPLAYS>(token, now)?;
            }
            // No `match`, which would compile to a second indirect jump for each reduction.
            if !now.step.reduces() {
                let Move::Pass(state) = now.step.next() else { return Err(Halt::SyntaxError) };
                self.enter(state, now);
                now.step = tables.action(state, ParseTables::UNDEFINED);
            }
            self.reduce(tables, now.step.number(), now)?;
            if A::FEATURES.cyclic && !circling.goes_on(tables, now.height) {
                return Err(Halt::Circling);
            }
        }
    }

    #[inline(always)]
    fn enter(&mut self, state: u32, now: &mut Registers) {
        let tables = self.actions.tables();
        now.state = state;
        self.actions.observe(|| Event::Enter { state: tables.state_number(state) });
    }

    #[inline(always)]
    pub(crate) fn read(&mut self, now: &mut Registers) -> Result<(), Halt> {
        self.lookahead = match self.replays() && !self.ends_replay() {
            true => self.fetch::<true>(now)?,
            false => self.fetch::<false>(now)?,
        };
        Ok(())
    }

    /// Sets the terminal. The end of the input and a scan error have one, but no token.
    #[inline(always)]
    fn fetch<const REPLAYS: bool>(
        &mut self,
        now: &mut Registers,
    ) -> Result<Option<A::Token>, Halt> {
        let token;
        if REPLAYS {
            (now.terminal, token) = self.replay()?;
            return Ok(token);
        }
        (now.terminal, token) = match self.tokens.fetch(&mut self.actions) {
            Fetched::Token(token) => (self.actions.terminal(&token), Some(token)),
            Fetched::End => (ParseTables::END, None),
            Fetched::Error(error) => {
                self.keep_scan_error(error)?;
                (ParseTables::UNDEFINED, None)
            }
        };
        let terminal = now.terminal;
        self.actions.observe(|| Event::Read { terminal });
        if (A::FEATURES.steers || self.actions.tables().names_end) && terminal == ParseTables::END {
            self.attempts.note_end()?;
        }
        Ok(token)
    }

    #[inline(always)]
    pub(crate) fn shift_lookahead(&mut self, now: &mut Registers) -> Result<(), Halt> {
        let token = self.lookahead.take();
        self.shift::<false>(token, now)
    }

    #[inline(always)]
    fn shift<const REPLAYS: bool>(
        &mut self,
        token: Option<A::Token>,
        now: &mut Registers,
    ) -> Result<(), Halt> {
        if !self.put_state(now) {
            return Err(Halt::TooDeep);
        }
        let terminal = now.terminal;
        self.actions.observe(|| Event::Shift { terminal });
        now.height += 1;
        now.terminal = UNREAD;
        if let Some(token) = token {
            self.value_keyword(&token, terminal);
            self.actions.shift(token);
        }
        if A::FEATURES.spans {
            self.push_token_location(REPLAYS);
        }
        if A::FEATURES.recovers {
            self.context.silence = self.context.silence.saturating_sub(1);
            self.attempts.note_consumed(terminal);
        }
        self.note_value_stack(now);
        Ok(())
    }

    #[inline(always)]
    pub(crate) fn reduce(
        &mut self,
        tables: &ParseTables<'_>,
        rule: u32,
        now: &mut Registers,
    ) -> Result<(), Halt> {
        if rule == 0 {
            return Err(Halt::Accepted);
        }
        self.actions.observe(|| Event::Reduce { rule });
        if A::FEATURES.spans {
            self.context.cover(tables.rules[rule as usize].0 as usize);
            self.context.errors_before_action = self.context.errors.len();
        }
        let reduced = self.actions.reduce(rule, &mut self.context);
        if A::FEATURES.steers {
            self.steer(now);
        }
        let Shape(length, nonterminal) = reduced.map_err(|by| Halt::Stopped { by, rule })?;
        if length == 0 {
            if now.terminal != UNREAD {
                self.stack.log(now.height, now.state);
            }
            if !self.put_state(now) {
                return Err(Halt::TooDeep);
            }
        }
        now.height -= length as usize;
        now.step = tables.goto(self.stack.states[now.height], nonterminal);
        now.height += 1;
        if A::FEATURES.spans {
            self.context.pop_locations(length as usize);
            self.context.push_location(self.context.span, || None);
        }
        self.note_value_stack(now);
        Ok(())
    }

    /// Carries out an action's `BEGIN` and `yyclearin`.
    #[inline(always)]
    pub(crate) fn steer(&mut self, now: &mut Registers) {
        if let Some(condition) = self.context.condition.take() {
            self.tokens.begin(condition);
        }
        if core::mem::take(&mut self.context.clears_lookahead) && now.terminal != UNREAD {
            self.discard_lookahead(now);
        }
    }

    #[inline(always)]
    pub(crate) fn discard_lookahead(&mut self, now: &mut Registers) {
        let terminal = core::mem::replace(&mut now.terminal, UNREAD);
        self.actions.observe(|| Event::Discard { terminal });
        self.lookahead = None;
        self.attempts.note_discarded(terminal);
        // `yyclearin` may drop a scan error unseen, and then the parse must not pass for clean.
        let unseen = self.scan_error.take().filter(|_| self.context.errors.is_empty());
        if let Some(error) = unseen {
            self.record(*error);
        }
    }

    /// Tables for a grammar with `$0` enter every state, so the step names the new top's.
    #[inline(always)]
    pub(crate) fn note_value_stack(&mut self, now: &Registers) {
        if let (true, Move::Read(state) | Move::Pass(state)) =
            (A::FEATURES.inherits, now.step.next())
        {
            self.context.value_stacks.truncate(now.height - 1);
            self.context.value_stacks.push(self.actions.tables().value_stack(state));
        }
    }
}
