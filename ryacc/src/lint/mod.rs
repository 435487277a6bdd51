//! Findings about a grammar that reads well: one unit for each, under its `-W` category.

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
use yy_common::diagnostic::Diagnostics;

use crate::automaton::Automaton;
pub use crate::grammar::sets::is_cyclic;
use crate::grammar::{Grammar, Resolved, Usefulness};
use crate::spec::syntax::Syntax;
use crate::spec::{Method, Options, Warnings};
use crate::tables::Tables;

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
