//! Tokens that no rule names.

use yy_common::diagnostic::{Diagnostic, Diagnostics};

use crate::grammar::{Grammar, Symbol, TerminalSet};

pub fn check(grammar: &Grammar, found: &mut Diagnostics) {
    let mut used = TerminalSet::new(grammar.terminals.len());
    for rule in &grammar.rules {
        rule.precedence_token.into_iter().for_each(|token| used.insert(token));
        for part in &rule.rhs {
            if let Symbol::Terminal(token) = part.symbol {
                used.insert(token);
            }
        }
    }
    for (keyword, fallback) in grammar.fallbacks() {
        if used.contains(fallback.name) {
            used.insert(keyword);
        }
    }
    for id in grammar.terminal_ids().filter(|&id| !id.is_predefined() && !used.contains(id)) {
        let token = &grammar[id];
        found.push(
            Diagnostic::warning(token.span, format!("token `{}` is unused", token.name))
                .help("use it in a rule, or remove it")
                .category("unused-token"),
        );
    }
}
