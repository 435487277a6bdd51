//! The type of a scanner's state, and the expressions that make one.

use yy_common::module::{Lifetimes, TypeName};

use super::Host;
use super::usage::Usage;
use crate::spec::Spec;

/// How generated code names and makes the runtime's `Scanner`.
pub struct State {
    /// `str` or `[u8]`.
    pub text: &'static str,
    pub token: TypeName,
    /// Those of `Lexer`, but for `'input`, which it always takes.
    pub lifetimes: Lifetimes,
    /// Whether spans always point into the first input.
    pub keeps_input: bool,
    is_chained: bool,
    token_limit: usize,
    prints: bool,
}

impl State {
    pub(super) fn new(spec: &Spec, host: &Host<'_>, usage: &Usage) -> Self {
        let token = host.token.cloned().unwrap_or_else(TypeName::unit);
        let used = host.fields.known.used_by([&host.fields.ty().lifetimes, &token.lifetimes]);
        Self {
            text: if spec.options.bytes { "[u8]" } else { "str" },
            token,
            lifetimes: used.without(&Lifetimes::input()),
            keeps_input: !usage.changes_input(),
            is_chained: usage.wraps || usage.includes,
            token_limit: spec.options.token_limit,
            prints: usage.prints,
        }
    }

    pub fn ty(&self, reader: &str, writer: &str) -> String {
        let reader =
            if self.is_chained { format!("yy_rt::Chained<{reader}>") } else { reader.to_owned() };
        format!("yy_rt::Scanner<'input, {}, {}, {reader}, {writer}>", self.text, self.token)
    }

    /// The expression that makes one over the variable `text`.
    pub fn over_text(&self) -> String {
        let scanner = format!("yy_rt::Scanner::over(text, {})", self.reader("yy_rt::NoReader"));
        match self.is_chained {
            true => format!(
                "{{ let mut scanner = {scanner}; scanner.token_limit = {}; scanner }}",
                self.token_limit
            ),
            false => scanner,
        }
    }

    /// The expression that makes one from the variable `reader`.
    pub fn over_reader(&self, host_prints: bool) -> String {
        let prints = self.prints || host_prints;
        format!(
            "yy_rt::Scanner::reading({}, {}, {prints})",
            self.reader("reader"),
            self.token_limit
        )
    }

    pub(super) fn reader(&self, reader: &str) -> String {
        if self.is_chained { format!("yy_rt::Chained::First({reader})") } else { reader.to_owned() }
    }
}
