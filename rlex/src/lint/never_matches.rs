//! A rule whose action can never run.

use yy_common::diagnostic::{Diagnostic, Diagnostics};

use super::quoted;
use crate::dfa::{self, Budget, Dfa};
use crate::pattern::Pattern;
use crate::spec::{Rule, Spec};

/// For all the examples together. A rule that comes after it is spent is reported without one.
const STATES_FOR_EXAMPLES: usize = 20_000;

pub(super) fn check(spec: &Spec, patterns: &[Pattern], dfa: &Dfa, diagnostics: &mut Diagnostics) {
    let mut can_match = vec![false; spec.rules.len() + 1];
    for rule in dfa.accepts.iter().flatten() {
        can_match[rule.index()] = true;
    }
    let warning = |rule: &Rule| {
        Diagnostic::warning(rule.pattern, "this rule can never match").category("never-matches")
    };
    let mut budget = Budget::new(STATES_FOR_EXAMPLES);
    for pattern in patterns.iter().filter(|pattern| !can_match[pattern.rule.index()]) {
        let Some(rule) = spec.rule(pattern.rule) else { continue };
        diagnostics.push(match hidden_by(spec, dfa, rule, pattern, &mut budget) {
            Some((earlier, input)) => warning(rule)
                .also(earlier.pattern, format!("this earlier rule takes {}", quoted(&input)))
                .note("of the rules that match the longest text, the first in the file wins")
                .help("move it above the rule that hides it, or remove it"),
            None if budget.is_spent() => {
                warning(rule).help("move it above the rules that hide it, or remove it")
            }
            None => warning(rule)
                .note("it matches no text of one character or more")
                .help("change the pattern, or remove the rule"),
        });
    }
    for rule in spec.rules.iter().filter(|rule| rule.is_eof && rule.conditions.is_empty()) {
        diagnostics.push(
            warning(rule)
                .note("every start condition already has an `<<EOF>>` rule")
                .help("remove it"),
        );
    }
}

/// An input that the rule matches, and the rule that wins on it.
fn hidden_by<'s>(
    spec: &'s Spec,
    dfa: &Dfa,
    rule: &Rule,
    pattern: &Pattern,
    budget: &mut Budget,
) -> Option<(&'s Rule, Vec<u8>)> {
    if budget.is_spent() {
        return None;
    }
    let alone = dfa::of_pattern(spec, pattern, budget).ok()?;
    let input = alone.example(alone.starts[0], rule.id)?;
    let start = dfa.start(*rule.conditions.first()?, pattern.at_line_start);
    Some((spec.rule(dfa.winner(dfa.walk(start, &input))?)?, input))
}
