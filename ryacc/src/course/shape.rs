//! The classes that show in the shape of the rules.

use super::{Answer, Finding, Names, Property};
use crate::grammar::{Occurrence, RuleId, Symbol};
use crate::ll1::left_recursion;

pub(super) fn findings(names: &Names<'_>) -> Vec<Finding> {
    let finding = |property, (answer, reason)| Finding { property, answer, reason };
    vec![
        finding(Property::Regular, regular(names)),
        finding(Property::Operator, operator(names)),
        finding(Property::LeftRecursive, left_recursive(names)),
    ]
}

fn is_nonterminal(part: &Occurrence) -> bool {
    matches!(part.symbol, Symbol::Nonterminal(_))
}

fn first_rule(names: &Names<'_>, test: impl Fn(&[Occurrence]) -> bool) -> Option<RuleId> {
    names.grammar.rule_ids().skip(1).find(|&rule| test(&names.grammar[rule].rhs))
}

fn regular(names: &Names<'_>) -> (Answer, String) {
    let not_right = |rhs: &[Occurrence]| rhs.iter().rev().skip(1).any(is_nonterminal);
    let not_left = |rhs: &[Occurrence]| rhs.iter().skip(1).any(is_nonterminal);
    if let Some(rule) = first_rule(names, |rhs| not_right(rhs) && not_left(rhs)) {
        return (Answer::No, format!("{} is neither left nor right linear", names.rule(rule)));
    }
    match (first_rule(names, not_right), first_rule(names, not_left)) {
        (None, None) => (Answer::Yes, "both left linear and right linear".into()),
        (None, Some(_)) => (Answer::Yes, "right linear".into()),
        (Some(_), None) => (Answer::Yes, "left linear".into()),
        (Some(left), Some(right)) => {
            let (left, right) = (names.rule(left), names.rule(right));
            (Answer::No, format!("{left} is left linear, but {right} is right linear"))
        }
    }
}

fn operator(names: &Names<'_>) -> (Answer, String) {
    let adjacent = |rhs: &[Occurrence]| rhs.windows(2).any(|two| two.iter().all(is_nonterminal));
    if let Some(rule) = first_rule(names, adjacent) {
        (Answer::No, format!("{} has two nonterminals side by side", names.rule(rule)))
    } else if let Some(rule) = first_rule(names, <[_]>::is_empty) {
        (Answer::No, format!("{} is empty", names.rule(rule)))
    } else {
        (Answer::Yes, "no rule is empty or has two nonterminals side by side".into())
    }
}

fn left_recursive(names: &Names<'_>) -> (Answer, String) {
    let rounds = left_recursion(names.grammar);
    let Some(round) = rounds.first() else {
        return (Answer::No, "no nonterminal derives a string that begins with itself".into());
    };
    let rules: Vec<_> = round.iter().map(|&rule| names.rule(rule)).collect();
    let is_hidden = round.iter().zip(round.iter().cycle().skip(1)).any(|(&rule, &next)| {
        names.grammar[rule].rhs[0].symbol != Symbol::Nonterminal(names.grammar[next].lhs)
    });
    let kind = match round.len() {
        _ if is_hidden => "behind nullable symbols",
        1 => "directly",
        _ => "indirectly",
    };
    (Answer::Yes, format!("{kind}, by {}", rules.join(" and ")))
}
