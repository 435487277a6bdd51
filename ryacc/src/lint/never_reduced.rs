//! Rules that lose every conflict they are in.

use yy_common::diagnostic::{Diagnostic, Diagnostics};

use crate::grammar::Grammar;
use crate::tables::{Action, Tables};

pub fn check(grammar: &Grammar, tables: &Tables, found: &mut Diagnostics) {
    let mut reduced = vec![false; grammar.rules.len()];
    for state in &tables.states {
        state.default_reduction.into_iter().for_each(|rule| reduced[rule.index()] = true);
        for (_, action) in &state.actions {
            if let Action::Reduce(rule) = action {
                reduced[rule.index()] = true;
            }
        }
    }
    for rule in grammar.rule_ids().filter(|&rule| !grammar.accepts(rule) && !reduced[rule.index()])
    {
        let message = format!("rule `{}` is never reduced", grammar.rule_text(rule, None));
        found.push(
            Diagnostic::warning(grammar[rule].span, message)
                .label("useless in the parser, because of conflicts")
                .help("settle the conflicts that it loses in another way, or remove it")
                .category("other"),
        );
    }
}
