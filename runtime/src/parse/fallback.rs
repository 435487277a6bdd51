//! `%fallback`: a keyword that cannot stand as itself counts as a name.
//!
//! A row of the table cannot decide this. It may reduce on a keyword that proves an error only
//! further down the stack, and by then actions have run that a name would not have led to.

use super::engine::{Engine, Registers};
use super::grammar::Actions;
use super::stack::would_shift;
use super::tables::{ParseTables, Step};
use super::tokens::Tokens;

/// What `terminal` counts as for a parser that has `below` on its stack and is to take `step`.
/// A keyword that fits neither way stays itself, so that the error names it.
#[inline(always)]
pub(crate) fn counts_as(tables: &ParseTables<'_>, below: &[u32], step: Step, terminal: u32) -> u32 {
    let name = tables.fallbacks.get(terminal as usize).map_or(terminal, |&name| u32::from(name));
    let falls_back = name != terminal
        && !would_shift(tables, below, step, terminal)
        && would_shift(tables, below, step, name);
    if falls_back { name } else { terminal }
}

impl<'text, 'tables, A, S> Engine<'text, A, S, A::Token, A::Value>
where
    A: Actions<'tables>,
    S: Tokens<'text, A, A::Token>,
{
    /// Settles what the token just read counts as. The token itself stays as it is.
    #[inline(always)]
    pub(crate) fn settle_keyword(&self, now: &mut Registers) {
        if A::FEATURES.falls_back {
            let below = &self.stack.states[..now.height];
            now.terminal = counts_as(self.actions.tables(), below, now.step, now.terminal);
        }
    }

    /// Recovery has changed the stack under the lookahead.
    pub(crate) fn settle_keyword_again(&self, now: &mut Registers) {
        if let (true, Some(token)) = (A::FEATURES.falls_back, &self.lookahead) {
            now.terminal = self.actions.terminal(token);
            self.settle_keyword(now);
        }
    }

    /// Gives `token` a name's value, if it is a keyword without one that is shifted as a name.
    #[inline(always)]
    pub(crate) fn value_keyword(&mut self, token: &A::Token, shifted: u32) {
        if A::FEATURES.falls_back {
            let keyword = self.actions.terminal(token);
            if keyword != shifted {
                self.tokens.keep_keyword(&mut self.actions, keyword);
            }
        }
    }
}

/// `From`, with a message that says why it is needed.
#[diagnostic::on_unimplemented(
    message = "`%fallback` cannot make a `{Self}` from a keyword",
    label = "this token's value is made from the keyword's text",
    note = "implement `From<{Text}>` for `{Self}`, or declare the keywords with that type too"
)]
pub trait FromKeyword<Text> {
    fn from_keyword(text: Text) -> Self;
}

#[diagnostic::do_not_recommend]
impl<Text, Value: From<Text>> FromKeyword<Text> for Value {
    #[inline]
    fn from_keyword(text: Text) -> Self {
        Self::from(text)
    }
}
