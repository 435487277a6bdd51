//! A parse that is put aside whenever the engine wants a token that has not been fed.
//!
//! The actions borrow the parser's fields, so they are lent for each advance and never kept.

use alloc::vec::Vec;
use core::ops::ControlFlow::{self, Break, Continue};

use super::context::Stop;
use super::engine::{Engine, Halt, Outcome, Registers};
use super::fed::Fed;
use super::grammar::Actions;
use super::items::TokenItem;
use super::stack::{would_accept, would_shift};
use super::tables::{ParseTables, Step};
use crate::error::ParseError;
use crate::prospects::{ExpectedToken, PushStatus};

type FedEngine<A, Token, Value> = Engine<'static, A, Fed<Token>, Token, Value>;

struct Paused<Token, Value> {
    engine: FedEngine<(), Token, Value>,
    now: Registers,
    /// What stopped the engine, if dealing with it takes a token. Else it was about to read one.
    halt: Option<Halt>,
}

#[allow(clippy::large_enum_variant, reason = "a box would cost an allocation for each token")]
enum Phase<Token, Value> {
    /// Also what is left when an action panics.
    Unstarted,
    Paused(Paused<Token, Value>),
    Ended(Outcome<Value>),
}

pub struct Push<Token, Value> {
    phase: Phase<Token, Value>,
    tables: &'static ParseTables<'static>,
    start: Step,
}

impl<Token, Value> Push<Token, Value> {
    pub fn new(tables: &'static ParseTables<'static>, start: Step) -> Self {
        Self { phase: Phase::Unstarted, tables, start }
    }

    pub fn has_started(&self) -> bool {
        !matches!(self.phase, Phase::Unstarted)
    }

    pub fn has_ended(&self) -> bool {
        matches!(self.phase, Phase::Ended(_))
    }

    /// Keeps `item` for the next advance, if a parse is under way.
    pub fn add<Shape, I: TokenItem<Token, Shape>>(&mut self, item: I) {
        if let Phase::Paused(paused) = &mut self.phase {
            paused.engine.context.counts_tokens |= !I::HAS_SPAN;
            paused.engine.tokens.add(item);
        }
    }

    /// Makes the next advance reach the end of the input.
    pub fn close(&mut self) {
        if let Phase::Paused(paused) = &mut self.phase {
            paused.engine.tokens.is_closed = true;
        }
    }

    /// Forgets the parse, and gives its outcome if it has ended.
    pub fn reset(&mut self) -> Outcome<Value> {
        match core::mem::replace(&mut self.phase, Phase::Unstarted) {
            Phase::Ended(outcome) => outcome,
            _ => Outcome { value: None, errors: Vec::new() },
        }
    }

    /// Starts or resumes the parse. The actions come back if their values will be needed again.
    pub fn advance<A>(&mut self, actions: A, depth_limit: usize) -> Option<A>
    where
        A: Actions<'static, Token = Token, Value = Value>,
    {
        let (mut engine, mut now, halt);
        match core::mem::replace(&mut self.phase, Phase::Unstarted) {
            Phase::Unstarted => {
                engine = Engine::new(actions, Fed::new(), depth_limit);
                (halt, now) = engine.begin(self.start);
            }
            Phase::Paused(paused) => {
                (engine, ()) = paused.engine.with_actions(actions);
                (halt, now) = (paused.halt, paused.now);
            }
            ended @ Phase::Ended(_) => {
                self.phase = ended;
                return None;
            }
        }
        match engine.use_up_tokens(halt, &mut now) {
            Continue(halt) => {
                let (engine, actions) = engine.with_actions(());
                self.phase = Phase::Paused(Paused { engine, now, halt });
                Some(actions)
            }
            Break(value) => {
                self.phase = Phase::Ended(Outcome { value, errors: engine.context.errors });
                None
            }
        }
    }

    pub fn errors(&self) -> &[ParseError] {
        match &self.phase {
            Phase::Unstarted => &[],
            Phase::Paused(paused) => &paused.engine.context.errors,
            Phase::Ended(outcome) => &outcome.errors,
        }
    }

    pub fn status(&self) -> PushStatus {
        let repairs =
            matches!(self.phase, Phase::Paused(Paused { halt: Some(Halt::Repairing), .. }));
        if repairs || !self.errors().is_empty() {
            return PushStatus::Wrong;
        }
        match self.place() {
            Some((below, step)) if !would_accept(self.tables, below, step) => {
                PushStatus::Incomplete
            }
            _ => PushStatus::Complete,
        }
    }

    /// `spellings` has an entry for each terminal.
    pub fn expected(&self, spellings: &[Option<&'static str>]) -> Vec<ExpectedToken> {
        let Some((below, step)) = self.place() else { return Vec::new() };
        let listed = self.tables.listed.iter().map(|&terminal| u32::from(terminal));
        let describe = |terminal: u32| ExpectedToken {
            name: self.tables.names[terminal as usize],
            spelling: spellings[terminal as usize],
            is_end: terminal == ParseTables::END,
        };
        let shifts = |&terminal: &u32| would_shift(self.tables, below, step, terminal);
        listed.filter(shifts).map(describe).collect()
    }

    /// The stack and the step that the next token will meet, unless that is to be dropped.
    fn place(&self) -> Option<(&[u32], Step)> {
        match &self.phase {
            Phase::Unstarted => Some((&[], self.start)),
            Phase::Paused(Paused { engine, now, halt: None }) => {
                Some((&engine.stack.states[..now.height], now.step))
            }
            _ => None,
        }
    }
}

impl<A, Token, Value> FedEngine<A, Token, Value> {
    fn with_actions<B>(self, actions: B) -> (FedEngine<B, Token, Value>, A) {
        let Engine {
            actions: old,
            tokens,
            lookahead,
            stack,
            context,
            scan_error,
            attempts,
            repairer,
        } = self;
        (Engine { actions, tokens, lookahead, stack, context, scan_error, attempts, repairer }, old)
    }
}

impl<A: Actions<'static>> FedEngine<A, A::Token, A::Value> {
    /// Ends the parse with its value, or pauses with the halt that is still to be handled.
    fn use_up_tokens(
        &mut self,
        mut halt: Option<Halt>,
        now: &mut Registers,
    ) -> ControlFlow<Option<A::Value>, Option<Halt>> {
        loop {
            match halt {
                None => {}
                Some(Halt::Waiting) => return Continue(None),
                Some(Halt::Stopped { by: Stop::Recover, rule })
                    if self.recovery_must_wait(rule, now) =>
                {
                    return Continue(halt);
                }
                Some(halt) => self.handle(halt, now)?,
            }
            if self.repairer.is_at_work() {
                return Continue(Some(Halt::Repairing));
            }
            let (reason, registers) = self.run(*now);
            (halt, *now) = (Some(reason), registers);
        }
    }
}
