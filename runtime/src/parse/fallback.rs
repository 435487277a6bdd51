//! `%fallback`: a keyword that cannot stand as itself counts as a name.
//!
//! A row of the table cannot decide this. It may reduce on a keyword that proves an error only
//! further down the stack, and by then actions have run that a name would not have led to.

use super::engine::{Engine, Registers};
use super::grammar::Actions;
use super::tokens::Tokens;

impl<'text, 'tables, A, S> Engine<'text, A, S, A::Token, A::Value>
where
    A: Actions<'tables>,
    S: Tokens<'text, A, A::Token>,
{
    /// Settles what the token just read counts as. The token itself stays as it is.
    #[inline(always)]
    pub(crate) fn settle_keyword(&mut self, now: &mut Registers) {
        if const { A::FEATURES.falls_back } {
            let (tables, terminal) = (self.actions.tables(), now.terminal);
            let name =
                tables.fallbacks.get(terminal as usize).map_or(terminal, |&name| name.into());
            let (below, dead_ends) = (&self.stack.states[..now.height], &mut self.stack.dead_ends);
            // A keyword that fits neither way stays itself, so that the error names it.
            if name != terminal
                && !dead_ends.would_shift(tables, below, now.step, terminal)
                && dead_ends.would_shift(tables, below, now.step, name)
            {
                now.terminal = name;
            }
        }
    }

    /// Puts the top state on the stack, unless that passes the limit.
    #[inline(always)]
    #[must_use]
    pub(crate) fn put_state(&mut self, now: &Registers) -> bool {
        if const { A::FEATURES.falls_back } {
            self.stack.dead_ends.forget_above(now.height);
        }
        self.stack.put(now.height, now.state)
    }

    /// Recovery has changed the stack under the lookahead.
    pub(crate) fn settle_keyword_again(&mut self, now: &mut Registers) {
        if let (true, Some(token)) = (A::FEATURES.falls_back, &self.lookahead) {
            now.terminal = self.actions.terminal(token);
            self.settle_keyword(now);
        }
    }

    /// Gives `token` a name's value, if it is a keyword without one that is shifted as a name.
    #[inline(always)]
    pub(crate) fn value_keyword(&mut self, token: &A::Token, shifted: u32) {
        if const { A::FEATURES.falls_back } {
            let keyword = self.actions.terminal(token);
            if keyword != shifted {
                let earlier = self.repairer.earlier().filter(|_| A::FEATURES.repairs);
                self.tokens.keep_keyword(&mut self.actions, keyword, earlier);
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
