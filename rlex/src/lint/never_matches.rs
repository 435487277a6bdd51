//! A rule whose action can never run.

use yy_common::diagnostic::{Diagnostic, Diagnostics};

use super::quoted;
use crate::dfa::{self, Dfa};
use crate::pattern::Pattern;
use crate::spec::{Rule, Spec};

pub(super) fn check(spec: &Spec, patterns: &[Pattern], dfa: &Dfa, diagnostics: &mut Diagnostics) {
    let mut can_match = vec![false; spec.rules.len() + 1];
    for rule in dfa.accepts.iter().flatten() {
        can_match[rule.index()] = true;
    }
    let warning = |rule: &Rule| {
        Diagnostic::warning(rule.pattern, "this rule can never match").category("never-matches")
    };
    for pattern in patterns.iter().filter(|pattern| !can_match[pattern.rule.index()]) {
        let Some(rule) = spec.rule(pattern.rule) else { continue };
        diagnostics.push(match hidden_by(spec, dfa, rule, pattern) {
            Some((earlier, input)) => warning(rule)
                .also(earlier.pattern, format!("this earlier rule takes {}", quoted(&input)))
                .note("of the rules that match the longest text, the first in the file wins")
                .help("move it above the rule that hides it, or remove it"),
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
) -> Option<(&'s Rule, Vec<u8>)> {
    let alone = dfa::of_pattern(spec, pattern).ok()?;
    let input = alone.example(alone.starts[0], rule.id)?;
    let start = dfa.start(*rule.conditions.first()?, pattern.at_line_start);
    Some((spec.rule(dfa.winner(dfa.walk(start, &input))?)?, input))
}
