//! `%empty` where it is wrong, and where it is missing.

use yy_common::diagnostic::{Diagnostic, Diagnostics};

use crate::spec::syntax::Syntax;

pub fn check(syntax: &Syntax, found: &mut Diagnostics) {
    for alternative in syntax.rule_groups().flat_map(|group| &group.alternatives) {
        match (alternative.empty, alternative.split_action().0.first()) {
            (Some(empty), Some(part)) => found.push(
                Diagnostic::error(empty, "`%empty` in a rule that is not empty")
                    .also(part.element.span(), "this is part of the rule")
                    .help("remove `%empty`, or add the missing `|`"),
            ),
            (None, None) => found.push(
                Diagnostic::warning(alternative.span, "empty rule without `%empty`")
                    .help("write `%empty` to show that it is meant")
                    .category("empty-rule"),
            ),
            _ => {}
        }
    }
}
