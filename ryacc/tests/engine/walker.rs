//! yacc's algorithm as POSIX and Bison's manual describe it, with one stack and no shortcuts.

use ryacc::grammar::{RuleId, Symbol, TerminalId};
use ryacc::tables::{Action, StateId};

use crate::{Seen, Subject};

/// More steps than any run on our short inputs takes, if it ends at all.
const PATIENCE: usize = 1000;

/// Gives nothing where yacc would go on for ever.
pub fn walk(subject: &Subject, input: &[u32]) -> Option<Vec<Seen>> {
    let bottom = Slot { state: StateId::START, value: None, span: (0, 0) };
    let mut walker = Walker {
        subject,
        input,
        stack: vec![bottom],
        before_lookahead: Vec::new(),
        lookahead: None,
        token_span: (0, 0),
        silence: 0,
        serial: 0,
        seen: Vec::new(),
    };
    (0..PATIENCE).any(|_| walker.step().is_none()).then_some(walker.seen)
}

struct Slot {
    state: StateId,
    value: Option<usize>,
    span: (usize, usize),
}

struct Walker<'run> {
    subject: &'run Subject,
    input: &'run [u32],
    stack: Vec<Slot>,
    /// The states as they were before the lookahead caused any reduction.
    before_lookahead: Vec<StateId>,
    lookahead: Option<TerminalId>,
    token_span: (usize, usize),
    silence: u8,
    serial: usize,
    seen: Vec<Seen>,
}

/// A method gives `None` when the parse is over.
impl Walker<'_> {
    fn step(&mut self) -> Option<()> {
        let state = &self.subject.analysis.tables[self.top().state];
        if let Some(rule) = state.immediate_reduction() {
            return self.reduce(rule);
        }
        let token = self.lookahead.unwrap_or_else(|| self.read());
        match state.action(token) {
            Action::Reduce(rule) => self.reduce(rule),
            Action::Shift(target) => {
                (self.lookahead, self.silence) = (None, self.silence.saturating_sub(1));
                self.push(target, Symbol::Terminal(token), self.token_span);
                Some(())
            }
            Action::Accept => {
                self.seen.push(Seen::Accept);
                None
            }
            Action::Error => {
                match self.silence {
                    0 => self.seen.push(Seen::Expected(self.expected())),
                    3 if token == TerminalId::END => return None,
                    3 => self.discard(),
                    _ => {}
                }
                self.recover(self.token_span.0)
            }
        }
    }

    fn top(&self) -> &Slot {
        self.stack.last().unwrap()
    }

    fn mark(&mut self) {
        self.before_lookahead = self.stack.iter().map(|slot| slot.state).collect();
    }

    fn read(&mut self) -> TerminalId {
        let position = self.token_span.1;
        let token = self.input.get(position).copied();
        self.token_span = (position, position + usize::from(token.is_some()));
        self.seen.push(Seen::Read(token.unwrap_or(0)));
        self.mark();
        *self.lookahead.insert(TerminalId::new(token.unwrap_or(0) as usize))
    }

    fn discard(&mut self) {
        self.seen.extend(self.lookahead.take().map(|token| Seen::Discard(token.index() as u32)));
    }

    fn push(&mut self, state: StateId, symbol: Symbol, span: (usize, usize)) {
        let value = self.subject.grammar().type_of(symbol).map(|_| self.serial + 1);
        self.serial = value.unwrap_or(self.serial);
        self.stack.push(Slot { state, value, span });
    }

    fn reduce(&mut self, id: RuleId) -> Option<()> {
        let (rule, effect) = (&self.subject.grammar()[id], self.subject.effects[id.index()]);
        let end = self.top().span.1;
        let mut parts = self.stack.split_off(self.stack.len() - rule.rhs.len());
        let target = self.subject.analysis.tables[self.top().state].goto(rule.lhs).unwrap();
        if effect.is_silent {
            self.stack.push(Slot { state: target, ..parts.remove(0) });
            return Some(());
        }
        let span = (parts.first().map_or(end, |first| first.span.0), end);
        let values = parts.iter().rev().filter_map(|part| part.value).collect();
        self.seen.push(Seen::Reduce { rule: id.index() as u32, values, span });
        if effect.errok {
            self.silence = 0;
        }
        if effect.clearin {
            self.discard();
        }
        if effect.error {
            return self.recover(parts.first().map_or(self.token_span.0, |first| first.span.0));
        }
        self.push(target, Symbol::Nonterminal(rule.lhs), span);
        Some(())
    }

    fn recover(&mut self, mut start: usize) -> Option<()> {
        self.silence = 3;
        loop {
            let state = &self.subject.analysis.tables[self.stack.last()?.state];
            if let Action::Shift(target) = state.action(TerminalId::ERROR) {
                self.seen.push(Seen::ShiftError);
                self.push(target, Symbol::Terminal(TerminalId::ERROR), (start, self.token_span.1));
                self.mark();
                return Some(());
            }
            let popped = self.stack.pop()?;
            self.seen.extend(popped.value.map(Seen::Dropped));
            start = popped.span.0;
        }
    }

    /// Tries every token on a copy of the stack.
    fn expected(&self) -> Vec<String> {
        let grammar = self.subject.grammar();
        let mut tokens: Vec<_> = grammar.terminal_ids().filter(|id| !id.is_predefined()).collect();
        tokens.sort_by_key(|&token| grammar[token].rank);
        let shifted = tokens.into_iter().chain([TerminalId::END]).filter(|&id| self.shifts(id));
        shifted.map(|token| grammar[token].display()).collect()
    }

    fn shifts(&self, token: TerminalId) -> bool {
        let (tables, mut states) = (&self.subject.analysis.tables, self.before_lookahead.clone());
        for _ in 0..PATIENCE {
            let rule = match tables[states[states.len() - 1]].action(token) {
                Action::Reduce(rule) => &self.subject.grammar()[rule],
                other => return other != Action::Error,
            };
            states.truncate(states.len() - rule.rhs.len());
            states.push(tables[states[states.len() - 1]].goto(rule.lhs).unwrap());
        }
        false
    }
}
