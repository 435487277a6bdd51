//! Precedence and associativity that settle no conflict.

use yy_common::diagnostic::{Diagnostic, Diagnostics};

use crate::grammar::{Associativity, Grammar, TerminalSet};
use crate::tables::Tables;

pub fn check(grammar: &Grammar, tables: &Tables, found: &mut Diagnostics) {
    let mut level_used = TerminalSet::new(grammar.terminals.len());
    let mut associativity_used = level_used.clone();
    for resolution in &tables.resolutions {
        let used =
            if resolution.by_associativity { &mut associativity_used } else { &mut level_used };
        used.insert(resolution.token);
        grammar[resolution.rule].precedence_token.into_iter().for_each(|token| used.insert(token));
    }
    for id in grammar.terminal_ids().filter(|&id| !associativity_used.contains(id)) {
        let Some(precedence) = grammar[id].precedence else { continue };
        let (what, help) = match precedence.associativity {
            _ if !level_used.contains(id) => ("precedence", "declare it with `%token`"),
            Associativity::Unspecified => continue,
            _ => ("associativity", "declare it with `%precedence`"),
        };
        let message = format!("useless {what} for `{}`", grammar[id].name);
        let warning = Diagnostic::warning(precedence.span, message).label("it settles no conflict");
        found.push(warning.help(help).category("precedence"));
    }
}
