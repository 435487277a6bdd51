//! Rules that lose every conflict they are in.

use indexmap::IndexMap;
use yy_common::diagnostic::{Diagnostic, Diagnostics};

use crate::grammar::{Grammar, RuleId};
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
    let mut copies: IndexMap<RuleId, Vec<RuleId>> = IndexMap::new();
    for rule in grammar.rule_ids().filter(|&rule| !grammar.accepts(rule)) {
        copies.entry(grammar.written_rule(rule)).or_default().push(rule);
    }
    for (written, copies) in copies {
        let idle: Vec<_> = copies.iter().filter(|rule| !reduced[rule.index()]).collect();
        let Some(&&rule) = idle.first() else { continue };
        let text = grammar.before_inlining().rule_text(written, None);
        let mut warning =
            Diagnostic::warning(grammar[rule].span, format!("rule `{text}` is never reduced"))
                .label("useless in the parser, because of conflicts")
                .help("settle the conflicts that it loses in another way, or remove it")
                .category("other");
        if idle.len() < copies.len() {
            warning.message += &format!(" in {} of its {} inlined forms", idle.len(), copies.len());
            warning = super::show_inlined(warning, grammar, rule);
        }
        found.push(warning);
    }
}
