//! Whether `$1` can be the value of its rule.

use yy_common::diagnostic::Diagnostic;
use yy_common::source::Span;

use crate::grammar::{Grammar, Rule};

/// The error, if `$1` cannot be the value of this rule.
pub(super) fn clash(grammar: &Grammar, rule: &Rule, place: Span) -> Option<Diagnostic> {
    let (head, wanted) = (&grammar[rule.lhs].name, grammar[rule.lhs].ty?);
    let ty = &grammar[wanted].text;
    if rule.mid_rule.is_some() {
        let fault =
            Diagnostic::error(place, format!("this mid-rule action gives no value of type `{ty}`"));
        return Some(fault.help("end it in an expression, or assign `$$`"));
    }
    let message = match rule
        .rhs
        .first()
        .map(|first| (grammar.name(first.symbol), grammar.type_of(first.symbol)))
    {
        Some((_, found)) if found == Some(wanted) => return None,
        Some((name, Some(found))) => {
            format!(
                "type clash: `{head}` is of type `{ty}`, but this rule gives it `{name}`, of type `{}`",
                grammar[found].text
            )
        }
        Some((name, None)) => format!(
            "type clash: `{head}` is of type `{ty}`, but this rule gives it `{name}`, which has no value"
        ),
        None => {
            format!("type clash: `{head}` is of type `{ty}`, but this empty rule gives it no value")
        }
    };
    let otherwise = match grammar[rule.lhs].instance {
        Some(_) => "give its `%rule` the type `<()>`".to_owned(),
        None => format!("write `%type <()> {head}`"),
    };
    Some(
        Diagnostic::error(place, message)
            .note("a rule's value is `$1`, unless its action assigns `$$` or ends in an expression")
            .help(format!(
                "give the rule an action that makes the value, or {otherwise} if it needs none"
            )),
    )
}
