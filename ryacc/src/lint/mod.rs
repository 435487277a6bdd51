//! Findings about a grammar that reads well: one unit for each, under its `-W` category.

mod conflict_kind;
mod conflicts;
mod cyclic;
mod dangling_alias;
mod empty_rule;
mod expect;
mod never_reduced;
mod never_returned;
mod precedence;
mod predictive;
mod typed_action;
mod undefined;
mod unused_token;
mod useless;

pub use never_returned::check as check_scanner;
use yy_common::diagnostic::{Diagnostic, Diagnostics};

use crate::automaton::Automaton;
use crate::grammar::{Grammar, Resolved, RuleId, Usefulness};
use crate::spec::syntax::Syntax;
use crate::spec::{Method, Options, Warnings};
use crate::tables::Tables;

/// How many tokens or rules one warning names.
const PARTS_SHOWN: usize = 6;

pub fn check_symbols(syntax: &Syntax, resolved: &Resolved, found: &mut Diagnostics) {
    undefined::check(resolved, found);
    empty_rule::check(syntax, found);
    typed_action::check(syntax, found);
    dangling_alias::check(&resolved.grammar, found);
}

/// Takes the grammar as it is written.
pub fn check_grammar(grammar: &Grammar, usefulness: &Usefulness, found: &mut Diagnostics) {
    useless::check(grammar, usefulness, found);
    unused_token::check(grammar, found);
}

/// Points at the alternatives that were inlined to make this rule.
fn show_inlined(mut finding: Diagnostic, grammar: &Grammar, rule: RuleId) -> Diagnostic {
    const MOST_SHOWN: usize = 4;
    let written = grammar.before_inlining();
    for inlined in grammar.inlined_rules(rule).take(MOST_SHOWN) {
        let span = written[inlined].span;
        if finding.secondary.iter().all(|label| label.span != span) {
            finding =
                finding.also(span, format!("`{}` is inlined", written.rule_text(inlined, None)));
        }
    }
    let copy = grammar.rule_text(rule, None);
    finding.notes.extend(grammar.origin_text(rule).map(|origin| format!("`{copy}` is `{origin}`")));
    finding
}

pub fn check_tables(
    grammar: &Grammar,
    automaton: &Automaton,
    tables: &Tables,
    options: &Options,
    warnings: &Warnings,
    found: &mut Diagnostics,
) {
    cyclic::check(grammar, found);
    if options.method == Method::Ll1 {
        found.extend(grammar.refuse_fallback("ll1"));
        return predictive::check(grammar, options.expect, found);
    }
    conflicts::check(grammar, automaton, tables, options, warnings, found);
    never_reduced::check(grammar, tables, found);
    precedence::check(grammar, tables, found);
}
