//! What the functions of a recursive-descent parser call.
//!
//! The functions choose the rules. Tokens, values, locations and errors are the engine's, which
//! they drive in place of an automaton. Its table then has one row, whose cell for each symbol
//! leads to that symbol's entry in `value_stacks`.

use alloc::format;
use alloc::vec::Vec;

use super::engine::{Engine, Halt, Outcome, Registers, UNREAD};
use super::grammar::Actions;
use super::tables::{ParseTables, Step};
use super::tokens::Tokens;
use crate::error::ParseErrorKind;

/// How many nonterminals may be open at once, tail calls aside.
const MOST_CALLS: usize = 4000;
/// A function with very many rules has a large frame in a debug build, so the bytes count too.
const MOST_STACK_BYTES: usize = 768 << 10;

/// The parse has ended early. The engine knows why.
pub struct Halted;

pub type Parsed = Result<(), Halted>;

/// The function of a nonterminal.
pub type Nonterminal = fn(&mut Descent<'_>) -> Parsed;

pub struct Descent<'engine> {
    /// Behind `dyn`, no action or scanner is inlined into a frame that recursion repeats.
    engine: &'engine mut dyn Driven,
    /// The rules that wait for their last symbol, innermost last.
    pending: Vec<u32>,
    tail: Option<Nonterminal>,
    calls: usize,
    stack_start: usize,
}

impl Descent<'_> {
    /// The lookahead, which is read only now if it has not been.
    #[inline]
    pub fn peek(&mut self) -> Result<u32, Halted> {
        self.engine.peek()
    }

    /// Consumes the next token, which must be this one.
    #[inline]
    pub fn expect(&mut self, terminal: u32) -> Parsed {
        self.engine.expect(terminal)
    }

    /// Runs the action of a rule whose symbols have all been parsed.
    #[inline]
    pub fn reduce(&mut self, rule: u32) -> Parsed {
        self.engine.reduce(rule)
    }

    /// Parses a nonterminal.
    pub fn call(&mut self, mut nonterminal: Nonterminal) -> Parsed {
        let outer = self.enter()?;
        loop {
            nonterminal(self)?;
            match self.tail.take() {
                Some(tail) => nonterminal = tail,
                None => return self.leave(outer),
            }
        }
    }

    /// Like `call` and then `reduce`, but both happen in the loop of `call` once the caller has
    /// returned, so that a list takes no stack.
    #[inline]
    pub fn tail_call(&mut self, nonterminal: Nonterminal, rule: u32) -> Parsed {
        self.pending.push(rule);
        self.tail = Some(nonterminal);
        Ok(())
    }

    /// Notes tokens that could have stood here, for the message if the lookahead fits nothing later.
    #[inline]
    pub fn also_expected(&mut self, terminals: &'static [u32]) {
        self.engine.also_expected(terminals);
    }

    /// Ends the parse with a syntax error at the lookahead.
    pub fn unexpected(&mut self, expected: &[u32]) -> Parsed {
        Err(self.engine.unexpected(expected))
    }

    /// Gives the number of pending rules that belong to outer calls.
    fn enter(&mut self) -> Result<usize, Halted> {
        if self.calls == MOST_CALLS || stack_address().abs_diff(self.stack_start) > MOST_STACK_BYTES
        {
            return Err(self.engine.too_deep(self.calls));
        }
        self.calls += 1;
        Ok(self.pending.len())
    }

    fn leave(&mut self, outer: usize) -> Parsed {
        self.calls -= 1;
        self.pending.drain(outer..).rev().try_for_each(|rule| self.engine.reduce(rule))
    }
}

#[inline(always)]
fn stack_address() -> usize {
    let local = 0_u8;
    core::ptr::from_ref(core::hint::black_box(&local)).addr()
}

trait Driven {
    fn peek(&mut self) -> Result<u32, Halted>;
    fn expect(&mut self, terminal: u32) -> Parsed;
    fn reduce(&mut self, rule: u32) -> Parsed;
    fn also_expected(&mut self, terminals: &'static [u32]);
    fn unexpected(&mut self, expected: &[u32]) -> Halted;
    fn too_deep(&mut self, calls: usize) -> Halted;
}

struct Driver<'text, A: Actions<'static>, S> {
    engine: Engine<'text, A, S, A::Token, A::Value>,
    now: Registers,
    /// What the nonterminals that came out empty before this lookahead could have begun with.
    passed: Vec<&'static [u32]>,
    value: Option<A::Value>,
}

impl<'text, A: Actions<'static>, S: Tokens<'text, A, A::Token>> Driver<'text, A, S> {
    /// There are no `error` rules, so every halt is the end.
    #[cold]
    fn halt(&mut self, halt: Halt) -> Halted {
        self.value = self.engine.handle(halt, &mut self.now).break_value().flatten();
        Halted
    }
}

impl<'text, A: Actions<'static>, S: Tokens<'text, A, A::Token>> Driven for Driver<'text, A, S> {
    fn peek(&mut self) -> Result<u32, Halted> {
        if self.now.terminal == UNREAD {
            self.passed.clear();
            self.engine.read(&mut self.now).map_err(|halt| self.halt(halt))?;
        }
        Ok(self.now.terminal)
    }

    fn expect(&mut self, terminal: u32) -> Parsed {
        if self.peek()? != terminal {
            return Err(self.unexpected(&[terminal]));
        }
        self.now.step = self.engine.actions.tables().action(0, terminal);
        self.engine.shift_lookahead(&mut self.now).map_err(|halt| self.halt(halt))
    }

    fn reduce(&mut self, rule: u32) -> Parsed {
        let tables = self.engine.actions.tables();
        self.engine.reduce(tables, rule, &mut self.now).map_err(|halt| self.halt(halt))
    }

    fn also_expected(&mut self, terminals: &'static [u32]) {
        self.passed.push(terminals);
    }

    #[cold]
    fn unexpected(&mut self, expected: &[u32]) -> Halted {
        let tables = self.engine.actions.tables();
        let mut fits = alloc::vec![false; tables.names.len()];
        for &terminal in self.passed.iter().copied().flatten().chain(expected) {
            fits[terminal as usize] = true;
        }
        let listed = tables.listed.iter().map(|&terminal| u32::from(terminal));
        let expected = listed.filter(|&terminal| fits[terminal as usize]);
        let error = self.engine.describe(&self.now, |_| expected.collect());
        self.engine.record(error);
        Halted
    }

    #[cold]
    fn too_deep(&mut self, calls: usize) -> Halted {
        let message = format!("the input nests deeper than the parser's limit of {calls} calls");
        self.engine.record_here(ParseErrorKind::TooDeep, message);
        Halted
    }
}

impl<'text, A: Actions<'static>, S: Tokens<'text, A, A::Token>>
    Engine<'text, A, S, A::Token, A::Value>
{
    /// Parses by recursive descent from the function of the start symbol.
    pub fn descend(self, start: Nonterminal) -> Outcome<A::Value> {
        let now = Registers { step: Step::ERROR, state: 0, height: 0, terminal: UNREAD };
        let mut driver = Driver { engine: self, now, passed: Vec::new(), value: None };
        let begun = driver.engine.actions.begin(&mut driver.engine.context);
        driver.engine.steer(&mut driver.now);
        let parsed =
            begun.map_err(|by| driver.halt(Halt::Stopped { by, rule: 0 })).and_then(|()| {
                let (pending, stack_start) = (Vec::new(), stack_address());
                let mut parser =
                    Descent { engine: &mut driver, pending, tail: None, calls: 0, stack_start };
                parser.call(start)?;
                parser.expect(ParseTables::END)
            });
        if parsed.is_ok() {
            driver.halt(Halt::Accepted);
        }
        Outcome { value: driver.value, errors: driver.engine.context.errors }
    }
}
