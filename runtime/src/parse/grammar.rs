//! What the engine needs to know of one grammar.
//!
//! Values lie on one stack for each type, and a symbol without a type has none. So there is no
//! enum of all types to pack and unpack, and Rust's own ownership drops each value once.

use alloc::vec::Vec;

use super::context::{Context, Stop};
use super::repair::RepairRules;
use super::tables::{ParseTables, Shape};
use crate::error::ParseError;

/// What a grammar uses. The engine's code for the rest compiles to nothing.
#[derive(Clone, Copy, Debug)]
pub struct Features {
    /// An action names a location, or can raise an error at its rule.
    pub spans: bool,
    /// An action names the line or column of a location.
    pub lines: bool,
    /// The grammar has `error` rules.
    pub recovers: bool,
    /// `%define parse.recovery repair`
    pub repairs: bool,
    /// An action uses `yyclearin` or `BEGIN`.
    pub steers: bool,
    /// The grammar has `%fallback`.
    pub falls_back: bool,
    /// An action reaches below its rule with `$0`.
    pub inherits: bool,
    /// A nonterminal derives itself, so reductions may never end.
    pub cyclic: bool,
}

impl Features {
    pub const NONE: Self = Self {
        spans: false,
        lines: false,
        recovers: false,
        repairs: false,
        steers: false,
        falls_back: false,
        inherits: false,
        cyclic: false,
    };
}

/// One step of the engine, for traces. States are given by number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    Enter {
        state: usize,
    },
    Read {
        terminal: u32,
    },
    Shift {
        terminal: u32,
    },
    Reduce {
        rule: u32,
    },
    /// Recovery leaves this state.
    Pop {
        state: usize,
    },
    /// A repair supplies the lookahead.
    Insert {
        terminal: u32,
    },
    /// Recovery, or `yyclearin`, drops the lookahead.
    Discard {
        terminal: u32,
    },
}

pub trait Actions<'tables> {
    type Token;
    /// The value of the start symbol.
    type Value;
    const FEATURES: Features;

    fn tables(&self) -> &'tables ParseTables<'tables>;
    fn terminal(&self, token: &Self::Token) -> u32;
    /// Keeps the value of a token, if it has one.
    fn shift(&mut self, token: Self::Token);
    /// Takes the values of the rule's symbols, also if it fails, and leaves the rule's own.
    fn reduce(&mut self, rule: u32, context: &mut Context<'_, Self::Value>) -> Result<Shape, Stop>;
    /// Drops the top of this value stack, counted from 1.
    fn discard(&mut self, value_stack: u16);
    /// Takes the value of the start symbol.
    fn finish(&mut self) -> Self::Value;

    /// `%initial-action`
    fn begin(&mut self, _context: &mut Context<'_, Self::Value>) -> Result<(), Stop> {
        Ok(())
    }

    /// Keeps a name's value for a keyword that has none, made from how the grammar spells it.
    fn keep_spelling(&mut self, _keyword: u32) {}

    /// The user's `yyerror` hook.
    fn report(&mut self, _error: &ParseError) {}

    /// Asked for only where [`Features::repairs`] is set.
    fn repair_rules(&self) -> RepairRules<'tables> {
        RepairRules::default()
    }

    /// The text of an undefined token that came without any.
    fn character(&self, _token: &Self::Token) -> Option<char> {
        None
    }

    #[inline(always)]
    fn observe(&mut self, _event: impl FnOnce() -> Event) {}
}

#[inline(always)]
pub fn pop<T>(values: &mut Vec<T>) -> T {
    match values.pop() {
        Some(value) => value,
        None => unreachable!("the value stacks keep step with the states"),
    }
}

/// The values that have so many others over them.
#[inline(always)]
pub fn borrow<T, const N: usize>(values: &mut [T], depths: [usize; N]) -> [&mut T; N] {
    let top = values.len() - 1;
    match values.get_disjoint_mut(depths.map(|depth| top - depth)) {
        Ok(borrowed) => borrowed,
        Err(_) => unreachable!("each symbol has a value of its own"),
    }
}

/// Lets rustc judge whether two spellings name one type, and speak of the grammar if they do not.
#[diagnostic::on_unimplemented(
    message = "type clash: this rule is of type `{Rule}`, but its `$1` is of type `{Self}`",
    label = "the rule's value is `$1`, unless its action assigns `$$` or ends in an expression",
    note = "give the rule an action that makes the value"
)]
pub trait SameType<Rule> {
    fn same(self) -> Rule;
}

impl<T> SameType<T> for T {
    #[inline(always)]
    fn same(self) -> T {
        self
    }
}
