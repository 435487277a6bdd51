//! Names that are declared and never used.

use std::collections::HashSet;

use yy_common::code::tokens::tokens;
use yy_common::diagnostic::{Diagnostic, Diagnostics};
use yy_common::source::Source;

use crate::pattern::Observations;
use crate::spec::Spec;

pub(super) fn definitions(
    source: &Source,
    spec: &Spec,
    seen: &Observations,
    diagnostics: &mut Diagnostics,
) {
    for definition in spec.definitions.iter().filter(|d| !seen.used_definitions.contains(&d.name)) {
        let name = source.slice(definition.name);
        let help = if source.slice(definition.pattern).ends_with([';', '{']) {
            "if this line is code, put it between `%{` and `%}`".to_owned()
        } else {
            format!("use it in a pattern as `{{{name}}}`, or remove it")
        };
        let warning =
            Diagnostic::warning(definition.name, format!("definition `{name}` is never used"));
        diagnostics.push(warning.help(help).category("unused-definition"));
    }
}

/// A condition that is never entered here may be entered by the parser, so only one that nothing
/// names is unused.
pub(super) fn conditions(source: &Source, spec: &Spec, diagnostics: &mut Diagnostics) {
    let unlisted =
        || spec.conditions.iter().filter(|c| !c.is_listed).filter_map(|c| Some((&c.name, c.span?)));
    if unlisted().next().is_none() {
        return;
    }
    let code = spec.action_code().chain(spec.prologue.iter().copied()).chain(spec.epilogue);
    let words: HashSet<&str> = code
        .flat_map(|code| tokens(source.text(), code))
        .map(|token| source.slice(token.span))
        .collect();
    for (name, span) in unlisted().filter(|(name, _)| !words.contains(name.as_str())) {
        diagnostics.push(
            Diagnostic::warning(span, format!("start condition `{name}` is never used"))
                .help(format!(
                    "give it rules with `<{name}>` and enter it with `BEGIN({name})`, or remove it"
                ))
                .category("unused-condition"),
        );
    }
}
