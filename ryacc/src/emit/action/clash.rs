//! Whether `$1` can be the value of its rule.

use yy_common::diagnostic::Diagnostic;
use yy_common::source::Span;

use super::Scope;
use crate::emit::types::may_be_equal;
use crate::grammar::{Rule, TypeId};

/// The type of `$1`, if it is spelled unlike the rule's but may be the same. rustc then judges.
pub(super) fn respelled(Scope { grammar, items, .. }: &Scope<'_>, rule: &Rule) -> Option<TypeId> {
    let (found, wanted) = (grammar.type_of(rule.rhs.first()?.symbol)?, grammar[rule.lhs].ty?);
    let (one, other) = (&grammar[found].text, &grammar[wanted].text);
    (found != wanted && may_be_equal(one, other, &items.types)).then_some(found)
}

/// `$1` as the value of its rule.
pub(super) fn first_value(scope: &Scope<'_>, rule: &Rule) -> String {
    let Some(found) = respelled(scope, rule) else { return "yy_1".to_owned() };
    let [found, wanted] = [Some(found), scope.grammar[rule.lhs].ty].map(|ty| scope.types.name(ty));
    format!("<{found} as yy_rt::SameType<{wanted}>>::same(yy_1)")
}

/// The error, if `$1` cannot be the value of this rule.
pub(super) fn clash(scope: &Scope<'_>, rule: &Rule, place: Span) -> Option<Diagnostic> {
    let grammar = scope.grammar;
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
        Some((_, found)) if found == Some(wanted) || respelled(scope, rule).is_some() => {
            return None;
        }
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
