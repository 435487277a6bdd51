//! `<Type>{ ... }` at the end of a rule, where the head already gives the type.

use yy_common::diagnostic::{Diagnostic, Diagnostics};

use crate::spec::syntax::{Element, Syntax};

pub fn check(syntax: &Syntax, found: &mut Diagnostics) {
    for group in syntax.rule_groups() {
        for action in group.alternatives.iter().filter_map(|rule| rule.split_action().1) {
            if let Element::Action { ty: Some(ty), .. } = &action.element {
                found.push(
                    Diagnostic::warning(ty.span, "only a mid-rule action takes a type")
                        .help(format!("write `%type <{}> {}` instead", ty.text, group.lhs.name))
                        .category("other"),
                );
            }
        }
    }
}
