//! Actions that write down what the engine does with them.

use std::cell::RefCell;
use std::rc::Rc;

use ryacc::encode::{Encoded, value_stack};
use ryacc::grammar::Symbol;
use yy_runtime::v1::{
    Actions, Context, Engine, Event, Features, Iterated, ParseTables, Shape, Stop, borrow,
};
use yy_runtime::{ParseError, ParseErrorKind};

use crate::{Seen, Subject};

#[derive(Default)]
pub struct Record {
    pub seen: Vec<Seen>,
    pub errors: Vec<ParseErrorKind>,
    pub silent_reductions: usize,
}

pub fn run(subject: &Subject, encoded: &Encoded, input: &[u32], depth_limit: usize) -> Record {
    let (record, census) = (RefCell::new(Record::default()), Rc::new(()));
    let outcome = encoded.with_tables(|tables| {
        let stacks = vec![Vec::new(); subject.grammar().types.len() + 1];
        let recorder = Recorder { subject, tables, record: &record, stacks, serial: 0 };
        let tokens = input.iter().map(|&terminal| Token { terminal, _alive: census.clone() });
        Engine::new(recorder, Iterated::new(tokens), depth_limit).parse(encoded.start)
    });
    assert_eq!(Rc::strong_count(&census), 1, "a token was never dropped");
    assert!(outcome.value.is_some() || !outcome.errors.is_empty(), "failed without an error");
    Record { errors: outcome.errors.iter().map(ParseError::kind).collect(), ..record.into_inner() }
}

struct Token {
    terminal: u32,
    _alive: Rc<()>,
}

struct Recorder<'run> {
    subject: &'run Subject,
    tables: &'run ParseTables<'run>,
    record: &'run RefCell<Record>,
    /// A value is its serial number. The first stack stays empty.
    stacks: Vec<Vec<usize>>,
    serial: usize,
}

impl Recorder<'_> {
    fn see(&self, seen: Seen) {
        let all = &mut self.record.borrow_mut().seen;
        assert!(all.len() < 3_000_000, "the engine does not end");
        all.push(seen);
    }

    fn push(&mut self, symbol: Symbol) {
        let stack = value_stack(self.subject.grammar(), symbol);
        if stack != 0 {
            self.serial += 1;
            self.stacks[stack as usize].push(self.serial);
        }
    }

    fn pop(&mut self, stack: u16) -> Option<usize> {
        (stack != 0).then(|| self.stacks[stack as usize].pop().expect("a value is missing"))
    }
}

impl<'run> Actions<'run> for Recorder<'run> {
    type Token = Token;
    type Value = ();
    const FEATURES: Features = Features {
        spans: true,
        recovers: true,
        steers: true,
        cyclic: true,
        inherits: true,
        ..Features::NONE
    };

    fn tables(&self) -> &'run ParseTables<'run> {
        self.tables
    }

    fn terminal(&self, token: &Token) -> u32 {
        token.terminal
    }

    fn shift(&mut self, token: Token) {
        self.push(Symbol::Terminal(ryacc::grammar::TerminalId::new(token.terminal as usize)));
    }

    fn reduce(&mut self, rule: u32, context: &mut Context<'_, ()>) -> Result<Shape, Stop> {
        let (grammar, index) = (self.subject.grammar(), rule as usize);
        let (effect, shape) = (self.subject.effects[index], self.tables.rules[index]);
        if effect.is_silent {
            self.record.borrow_mut().silent_reductions += 1;
            return Ok(shape);
        }
        let parts = grammar.rules[index].rhs.iter().rev();
        let values = parts.filter_map(|part| self.pop(value_stack(grammar, part.symbol))).collect();
        self.see(Seen::Reduce { rule, values, span: (context.span.start, context.span.end) });
        if effect.inherits {
            let own = shape.0 as usize;
            let over = context.inherited(1, own + 1, own)?;
            let [&mut value] = borrow(&mut self.stacks[1], [over]);
            self.see(Seen::Inherited(value));
        }
        if effect.errok {
            context.end_recovery();
        }
        if effect.clearin {
            context.clear_lookahead();
        }
        if effect.error {
            return Err(Stop::Recover);
        }
        self.push(Symbol::Nonterminal(grammar.rules[index].lhs));
        Ok(shape)
    }

    fn discard(&mut self, stack: u16) {
        if let Some(serial) = self.pop(stack) {
            self.see(Seen::Dropped(serial));
        }
    }

    fn finish(&mut self) {
        let grammar = self.subject.grammar();
        self.pop(value_stack(grammar, Symbol::Nonterminal(grammar.start)));
        assert!(self.stacks.iter().all(Vec::is_empty), "a value was left behind");
        self.see(Seen::Accept);
    }

    fn report(&mut self, error: &ParseError) {
        if error.kind() == ParseErrorKind::Syntax {
            self.see(Seen::Expected(error.expected().to_vec()));
        }
    }

    fn observe(&mut self, event: impl FnOnce() -> Event) {
        match event() {
            Event::Read { terminal } => self.see(Seen::Read(terminal)),
            Event::Discard { terminal } => self.see(Seen::Discard(terminal)),
            Event::Shift { terminal: ParseTables::ERROR } => self.see(Seen::ShiftError),
            _ => {}
        }
    }
}
