//! Holds the numbers of conflicts against `%expect` and `%expect-rr`.

use yy_common::diagnostic::{Diagnostic, Diagnostics};

use super::conflict_kind::Kind;
use crate::grammar::Grammar;
use crate::spec::Expectation;
use crate::tables::Tables;

/// Tells whether the file expects just the conflicts of this kind that it has.
pub fn check(
    kind: Kind,
    grammar: &Grammar,
    tables: &Tables,
    expect: Expectation,
    found: &mut Diagnostics,
) -> bool {
    let written = grammar.before_inlining();
    let rules = written.rule_ids().filter(|&rule| written[rule].expect != Expectation::default());
    let mut rules_are_met = true;
    for rule in rules {
        let is_copy = |&copy: &_| grammar.written_rules(copy).any(|one| one == rule);
        let own =
            tables.conflicts.iter().filter(|conflict| conflict.reductions.iter().any(is_copy));
        let count = own.map(|conflict| kind.count(conflict)).sum();
        rules_are_met &= compare(kind, written[rule].expect, count, " for this rule", found);
    }
    compare(kind, expect, kind.total(tables), "", found) && rules_are_met
}

/// The declarations that cover all conflicts. Either alone would make the other kind an error.
pub fn lines(tables: &Tables) -> String {
    let kinds =
        [Kind::ShiftReduce, Kind::ReduceReduce].into_iter().filter(|kind| kind.total(tables) > 0);
    let lines = kinds.map(|kind| format!("`{} {}`", kind.directive(), kind.total(tables)));
    lines.collect::<Vec<_>>().join(" and ")
}

fn compare(
    kind: Kind,
    expect: Expectation,
    count: usize,
    scope: &str,
    found: &mut Diagnostics,
) -> bool {
    let (own, other) = match kind {
        Kind::ShiftReduce => (expect.shift_reduce, expect.reduce_reduce),
        Kind::ReduceReduce => (expect.reduce_reduce, expect.shift_reduce),
    };
    // Either directive alone says that there is no conflict of the other kind.
    let Some((expected, span)) = own.or(other.map(|(_, span)| (0, span))) else { return false };
    if expected != count {
        let message =
            format!("{} conflicts{scope}: {count} found, {expected} expected", kind.name());
        let help =
            format!("if the conflicts are as you want them, write `{} {count}`", kind.directive());
        found.push(Diagnostic::error(span, message).help(help));
    }
    expected == count
}
