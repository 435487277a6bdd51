//! How to write a terminal so that it is read as itself.

use yy_common::diagnostic::Diagnostics;
use yy_common::source::Source;

use super::heads::Heads;
use super::letters::{self, plain};
use super::lines;
use super::pieces;
use super::split::{self, Role, Spacing};

pub struct Speller {
    heads: Heads,
    spacing: Spacing,
}

impl Speller {
    /// `has_blanks` says whether some alternative of the grammar has several symbols.
    pub fn new(heads: impl IntoIterator<Item = String>, has_blanks: bool) -> Self {
        let spacing = if has_blanks { Spacing::Blanks } else { Spacing::RunTogether };
        Self { heads: heads.into_iter().collect(), spacing }
    }

    pub fn stands_bare(&self, terminal: &str) -> bool {
        // What these mean depends on their neighbours.
        let is_unsafe = terminal == "$"
            || terminal.starts_with(['#', '\''])
            || terminal.contains(['"', '|'])
            || ["/*", "->"].iter().any(|mark| terminal.contains(mark));
        let found = &mut Diagnostics::new();
        let letters = letters::lines(&Source::new("", &format!("S -> {terminal}")));
        let alternatives = pieces::alternatives(&lines::rules(&letters, found), &self.heads, found);
        let productions = split::productions(&alternatives, &self.heads, self.spacing, found);
        let first = productions.first().and_then(|production| production.body.first());
        !is_unsafe && first.is_some_and(|first| first.role == Role::Bare && first.name == terminal)
    }

    pub fn quote(terminal: &str) -> String {
        let quote = if terminal.contains('\'') { '"' } else { '\'' };
        let mut quoted = String::from(quote);
        let mut characters = terminal.chars().peekable();
        while let Some(character) = characters.next() {
            let would_escape = character == '\\'
                && characters.peek().is_none_or(|&next| matches!(plain(next), '\'' | '"' | '\\'));
            quoted.extend((would_escape || plain(character) == quote).then_some('\\'));
            quoted.push(character);
        }
        quoted.push(quote);
        quoted
    }
}
