//! `nodefault` was asked for, yet some input matches no rule.

use yy_common::diagnostic::{Diagnostic, Diagnostics};

use super::quoted;
use crate::dfa::Dfa;
use crate::spec::{ConditionId, RuleId, Spec};

pub(super) fn check(spec: &Spec, dfa: &Dfa, diagnostics: &mut Diagnostics) {
    let ever_wins = || dfa.states().any(|state| dfa.winner(state) == Some(RuleId::DEFAULT));
    if spec.options.default_rule != Some(false) || !ever_wins() {
        return;
    }
    let unmatched = spec.conditions.iter().enumerate().find_map(|(index, condition)| {
        Some((
            &condition.name,
            dfa.example(dfa.start(ConditionId::new(index), false), RuleId::DEFAULT)?,
        ))
    });
    if let Some((condition, input)) = unmatched {
        diagnostics.push(
            Diagnostic::warning(
                spec.rules_marker,
                "`nodefault` is set, but some input matches no rule",
            )
            .note(format!("for example {} in start condition `{condition}`", quoted(&input)))
            .help("end the rules with one for `<*>.|\\n`")
            .category("default-rule"),
        );
    }
}
