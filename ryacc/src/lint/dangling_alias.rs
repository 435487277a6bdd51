//! String literals that are the alias of no token, and so may be misspelt.

use yy_common::diagnostic::{Diagnostic, Diagnostics};

use crate::grammar::{Grammar, Name};

pub fn check(grammar: &Grammar, found: &mut Diagnostics) {
    for token in grammar.terminals.iter().filter(|token| matches!(token.name, Name::String(_))) {
        found.push(
            Diagnostic::warning(token.span, format!("{} is the alias of no token", token.name))
                .help(format!("name it, as in `%token NAME {}`", token.name))
                .category("dangling-alias"),
        );
    }
}
