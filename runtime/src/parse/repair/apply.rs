//! Carries repairs out on the real parser, and reports them.

use alloc::string::ToString;
use alloc::vec::Vec;
use core::ops::ControlFlow::{self, Break, Continue};

use super::ahead::{Ahead, Waiting};
use super::decide::Decision;
use super::trial::{Budget, Trial};
use super::{Edit, Salvage};
use crate::error::{ParseError, ParseErrorKind, Repair, ScanErrorKind};
use crate::parse::engine::{Engine, Registers};
use crate::parse::grammar::{Actions, Event};
use crate::parse::tables::{Move, ParseTables, Step};
use crate::parse::tokens::{Earlier, Tokens};
use crate::place::Span;

pub(crate) struct Repairer<Token> {
    pub(super) ahead: Ahead<Token>,
    pub(super) budget: Budget,
    /// The number of the token that was next after the last repair.
    pub(super) resumed_at: Option<usize>,
    pub(super) repairs_at_end: usize,
    /// Put aside until a push parser is fed more.
    job: Option<Job>,
}

impl<Token> Repairer<Token> {
    pub(crate) const fn new() -> Self {
        Self {
            ahead: Ahead::new(),
            budget: Budget::new(),
            resumed_at: None,
            repairs_at_end: 0,
            job: None,
        }
    }

    #[inline(always)]
    pub(crate) fn earlier(&self) -> Option<Earlier<'_>> {
        self.ahead.taken.as_ref().map(|origin| Earlier { span: origin.span, bytes: &origin.text })
    }

    pub(crate) fn is_at_work(&self) -> bool {
        self.job.is_some()
    }
}

/// One error under repair. Skipping far takes several rounds.
#[derive(Default)]
pub(super) struct Job {
    /// None after `YYERROR`, which has recorded its own.
    pub(super) error: Option<ParseError>,
    repair: Repair,
    skipped_scan_errors: Vec<ParseError>,
    pub(super) has_begun: bool,
    /// How many tokens to look at.
    pub(super) window: usize,
}

impl<'text, 'tables, A, S> Engine<'text, A, S, A::Token, A::Value>
where
    A: Actions<'tables>,
    S: Tokens<'text, A, A::Token>,
{
    /// The interpreter has the feature for every grammar, and looks ahead only for some.
    #[inline(always)]
    pub(crate) fn repairs(&self) -> bool {
        A::FEATURES.repairs && self.actions.repair_rules().lookahead > 0
    }

    pub(crate) fn repair_syntax_error(
        &mut self,
        now: &mut Registers,
    ) -> ControlFlow<Option<A::Value>> {
        if self.context.silence > 0 && self.error_rule_applies(now, now.terminal) {
            return self.syntax_error(now);
        }
        self.repairer.budget.note_error(&self.actions.repair_rules(), now.height);
        let error = self.describe(now, |engine| {
            let (tables, budget) = (engine.actions.tables(), &mut engine.repairer.budget);
            engine.stack.listed_at_mark(tables, |states, step, terminal| {
                let mut trial = Trial {
                    tables,
                    worths: &[],
                    states,
                    upcoming: &[],
                    shares_text: &[],
                    may_read_on: false,
                    may_pop: false,
                    budget,
                    tries: 0,
                };
                trial.may_shift(step, terminal)
            })
        });
        self.repair(Some(error), now)
    }

    /// `YYERROR`: the action has taken the values of its `length` symbols, and their states are gone.
    pub(crate) fn repair_after_action(
        &mut self,
        length: usize,
        now: &mut Registers,
    ) -> ControlFlow<Option<A::Value>> {
        self.repairer.budget.note_error(&self.actions.repair_rules(), now.height);
        self.forget_symbols(length, now);
        self.repair(None, now)
    }

    /// An `error` rule can skip nothing at the end of the input, so there repair does better.
    pub(crate) fn error_rule_applies(&mut self, now: &Registers, terminal: u32) -> bool {
        let (tables, budget) = (self.actions.tables(), &mut self.repairer.budget);
        let states = self.stack.states[..now.height].iter().chain([&now.state]).rev();
        let mut within = states.enumerate().take_while(|&(step, _)| budget.descends(step));
        A::FEATURES.recovers
            && terminal != ParseTables::END
            && within.any(|(_, &state)| tables.action(state, ParseTables::ERROR).shifts())
    }

    fn repair(
        &mut self,
        error: Option<ParseError>,
        now: &mut Registers,
    ) -> ControlFlow<Option<A::Value>> {
        self.unread(now);
        self.repairer.job = Some(Job { error, ..Job::default() });
        self.go_on_repairing(now)
    }

    pub(crate) fn go_on_repairing(&mut self, now: &mut Registers) -> ControlFlow<Option<A::Value>> {
        let mut job = self.repairer.job.take().unwrap_or_default();
        let rules = self.actions.repair_rules();
        loop {
            job.window = job.window.max(rules.first_look).max(self.repairer.ahead.queue.len());
            let Some(upcoming) = self.read_ahead(job.window) else {
                self.repairer.job = Some(job);
                return Continue(());
            };
            match self.decide(&mut job, &upcoming, now) {
                Decision::Salvage(Salvage::Skip(count)) => self.skip(count, &mut job),
                Decision::Salvage(Salvage::Resume(edit)) => {
                    self.make(&edit, &mut job, now);
                    self.report(job);
                    return Continue(());
                }
                Decision::Salvage(Salvage::Hopeless) => {
                    job.error
                        .into_iter()
                        .chain(job.skipped_scan_errors)
                        .for_each(|error| self.record(error));
                    return Break(None);
                }
                Decision::ReadOn => {
                    job.window = rules.lookahead.min(job.window * 3 / 2);
                    self.repairer.budget.note_search(&rules);
                }
                Decision::ErrorRules => return self.recover_by_rules(job.error, now),
            }
        }
    }

    fn recover_by_rules(
        &mut self,
        error: Option<ParseError>,
        now: &mut Registers,
    ) -> ControlFlow<Option<A::Value>> {
        match self.replay() {
            Ok(lookahead) => (now.terminal, self.lookahead) = lookahead,
            Err(halt) => return self.handle(halt, now),
        }
        self.recover_from(now, |_, _| error)
    }

    fn make(&mut self, edit: &Edit, job: &mut Job, now: &mut Registers) {
        let tables = self.actions.tables();
        (0..edit.popped).for_each(|_| self.pop_symbol(now));
        self.forget_symbols(edit.popped, now);
        self.skip(edit.deleted, job);
        self.repairer.resumed_at = self.repairer.ahead.queue[0].origin.number;
        for &terminal in edit.inserted.iter().rev() {
            let origin = self.inserted_origin();
            let inserted = Waiting { terminal, token: None, scan_error: None, origin };
            self.repairer.ahead.queue.push_front(inserted);
        }
        let name = |&terminal: &u32| tables.names[terminal as usize].to_string();
        job.repair.inserted = edit.inserted.iter().map(name).collect();
        job.repair.popped = edit.popped;
        now.step = Step::new(Move::Read(now.state));
        self.resume_from_queue();
    }

    fn forget_symbols(&mut self, count: usize, now: &Registers) {
        self.context.value_stacks.truncate(now.height);
        if A::FEATURES.spans {
            self.context.pop_locations(count);
        }
    }

    fn skip(&mut self, count: usize, job: &mut Job) {
        let unknown_spelling = ParseErrorKind::Scan(ScanErrorKind::UnknownToken);
        for Waiting { terminal, scan_error, origin, .. } in self.repairer.ahead.queue.drain(..count)
        {
            self.actions.observe(|| Event::Discard { terminal });
            self.attempts.note_discarded(terminal);
            let start = job.repair.deleted_span.unwrap_or(origin.span).start;
            job.repair.deleted_span = Some(Span { start, ..origin.span });
            job.repair.deleted += 1;
            let scan_error = scan_error.filter(|error| error.kind() != unknown_spelling);
            job.skipped_scan_errors.extend(scan_error.map(|error| *error));
        }
    }

    fn report(&mut self, job: Job) {
        if let Some(error) = job.error {
            self.record(error.repaired(job.repair));
        }
        job.skipped_scan_errors.into_iter().for_each(|error| self.record(error));
    }
}
