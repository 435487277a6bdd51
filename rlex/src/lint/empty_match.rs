//! A pattern that matches the empty string.

use yy_common::diagnostic::{Diagnostic, Diagnostics};

use crate::pattern::Pattern;
use crate::spec::Spec;

pub(super) fn check(spec: &Spec, patterns: &[Pattern], diagnostics: &mut Diagnostics) {
    for pattern in
        patterns.iter().filter(|pattern| pattern.head.properties().minimum_len() == Some(0))
    {
        let Some(rule) = spec.rule(pattern.rule) else { continue };
        let note = match pattern.tail {
            Some(_) => {
                "it then takes no input, so its action must change the start condition or return"
            }
            None => "an empty match is never taken, so the action runs only for longer ones",
        };
        diagnostics.push(
            Diagnostic::warning(rule.pattern, "this rule matches the empty string")
                .note(note)
                .help("make it take at least one character, as with `+` in place of `*`")
                .category("empty-match"),
        );
    }
}
