//! `yylineno`. flex counts only under its option, and not what its default rule takes.

use indexmap::IndexMap;

use super::build::At;
use super::draft::{Body, Draft};
use super::walk::{self, classic, is_word};
use crate::c::tree::{Binary, Classic, Expression, ExpressionKind, Storage, Word};
use crate::c::types::Type;
use crate::split::Newlines;

pub(super) fn settle(draft: &mut Draft<'_>) {
    use Classic::{Input, Less, More, Reject, Restart, ScanString, Unput};
    let is_it = |found: &Expression| is_word(found, &Word::LineNumber);
    let uses = draft.find(is_it);
    if uses.is_empty() {
        return;
    }
    let counter = draft.split.scanner.as_ref().filter(|scanner| scanner.counts_lines);
    let disturbs = |found: &Expression| {
        walk::target(found).is_some_and(is_it)
            || matches!(classic(found), Some(Restart | ScanString))
    };
    let agrees =
        counter.is_some_and(|it| !it.has_unmatched_newline()) && draft.find(disturbs).is_empty();
    let outside = draft.outside_scanner();
    if agrees && uses.iter().all(|(body, _)| !outside.contains(body)) {
        return;
    }
    let at = At(draft.nowhere());
    let id = draft.add_variable("line_number", Type::INT, Storage::Global, Some(at.integer(1)));
    let variable = at.variable(id, Type::INT);
    for body in draft.bodies().into_iter().filter(|body| !agrees || outside.contains(body)) {
        draft.change(body, |found| {
            if is_it(found) {
                found.kind = variable.kind.clone();
            }
        });
    }
    let moves =
        draft.find(|call| matches!(classic(call), Some(Input | Less | More | Reject | Unput)));
    if agrees {
        let copy = at.effect(at.assign(variable, at.word(Word::LineNumber, Type::INT)));
        if !moves.is_empty() {
            draft.add_at_end(copy.clone());
        }
        return draft.add_before_action(vec![copy]);
    }
    let Some(scanner) = counter else { return };
    if let Some(&(_, place)) = moves.first() {
        let hint = "add a rule for `\\n`, leave `yylineno` unassigned, and run yyport again";
        draft.refuse(
            place,
            "this moves through the input, and `yylineno` would not follow as in flex",
            hint,
        );
    }
    let mut actions = IndexMap::new();
    for rule in &scanner.spec().rules {
        let owner = scanner.spec().action_owner(rule.id);
        let newlines = scanner.newlines(rule.id);
        let known = actions.entry(owner).or_insert(newlines);
        *known = if *known == newlines { newlines } else { Newlines::Some };
    }
    for (owner, newlines) in actions {
        let count = match newlines {
            Newlines::None => continue,
            Newlines::One => at.increment(id),
            Newlines::Some => {
                let (target, operator) = (Box::new(variable.clone()), Some(Binary::Add));
                let value = Box::new(at.classic(Classic::Newlines, Vec::new()));
                at.node(ExpressionKind::Assign { target, operator, value }, Type::INT)
            }
        };
        if let Some(action) = draft.ensure_action(owner) {
            draft.prepend(Body::Action(action), vec![at.effect(count)]);
        }
    }
}
