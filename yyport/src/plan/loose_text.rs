//! `yylval = yytext` makes no copy, so in C the text runs on as the scanner reads further.

use ryacc::spec::syntax::Name;

use super::draft::{Body, Draft};
use super::walk::{self, callee, is_word, without_casts};
use super::writes::base;
use super::{Carrier, Returned, Slot, returned, token_slot};
use crate::c::tree::{Callee, Expression, ExpressionKind, Word};
use crate::c::types::Type;
use crate::fragment::{File, Place};
use crate::split::{Grammar, Part, Rule};

pub(super) fn refuse(draft: &mut Draft<'_>) {
    let Some(grammar) = &draft.split.grammar else { return };
    let mut unsafe_places = Vec::new();
    for body in draft.bodies() {
        for found in draft.expressions(body) {
            let ExpressionKind::Assign { target, value, .. } = &found.kind else { continue };
            let is_loose =
                matches!(target.ty, Type::Pointer(_)) && is_word(base(value), &Word::Text);
            let Some(slot) = token_slot(draft.program, target).filter(|_| is_loose) else {
                continue;
            };
            if !is_used_at_once(draft, grammar, body, &slot) {
                unsafe_places.push(found.place);
            }
        }
    }
    for place in unsafe_places {
        let reason =
            "this keeps `yytext` without a copy, so in C the value grows as the scanner reads on";
        let hint =
            "write `strdup(yytext)` and run yyport again, or return `TOKEN(yytext.to_owned())`";
        draft.refuse(place, reason, hint);
    }
}

/// Whether every token that the body returns with this part is done with before the next is read.
fn is_used_at_once(draft: &Draft<'_>, grammar: &Grammar, body: Body, slot: &Slot) -> bool {
    let values = &draft.plan.values;
    let is_safe = |value: &Expression| match returned(draft.program, &draft.plan, value) {
        Returned::Token(index) => {
            let name = Name::Identifier(draft.fragments.tokens[index].clone());
            values.typed.get(&Carrier::Symbol(name.clone())) != Some(slot)
                || grammar.rules.iter().all(|rule| is_consumed(draft, grammar, rule, &name))
        }
        _ => values.named_characters.is_empty() && !draft.plan.counts_tokens,
    };
    let is_ever_read =
        values.typed.values().any(|typed| typed == slot) || values.kept.contains(slot);
    !is_ever_read
        || draft.is_scanner_action(body)
            && !values.kept.contains(slot)
            && draft.returns(|other| other == body).into_iter().all(is_safe)
}

/// Whether the rule has no use for the token's value, or only shows it to C's library straight away.
fn is_consumed(draft: &Draft<'_>, grammar: &Grammar, rule: &Rule, token: &Name) -> bool {
    let mid_rules = rule.parts.iter().enumerate().filter_map(|(length, part)| match part {
        Part::Action { code, .. } => Some((*code, length)),
        Part::Symbol(_) => None,
    });
    let is_token = |number: i32| {
        let part = usize::try_from(number - 1).ok().map(|index| rule.parts.get(index));
        part.is_none_or(|part| matches!(part, Some(Part::Symbol(name)) if name == token))
    };
    let last = (rule.action.unwrap_or(rule.span), rule.parts.len());
    mid_rules.chain([last]).all(|(span, length)| {
        let preset = draft.plan.values.actions.get(&span);
        let id = draft.split.fragment_at(Place { file: File::Grammar, span });
        let nodes = id.map_or(Vec::new(), |id| draft.expressions(Body::Action(id)));
        let number_of = |found: &Expression| match found.kind {
            ExpressionKind::Word(Word::SymbolValue { number, .. }) if is_token(number) => {
                Some(number)
            }
            _ => None,
        };
        let uses = Vec::from_iter(nodes.iter().filter_map(|found| number_of(found)));
        let calls = nodes.iter().filter(|call| matches!(callee(call), Some(Callee::Library(_))));
        let shown = calls
            .flat_map(|call| walk::operands(call))
            .filter_map(|it| number_of(without_casts(it)));
        !preset.is_some_and(|it| it.first_fits && it.needs_preset && is_token(1))
            && (uses.is_empty()
                || shown.count() == uses.len()
                    && uses.iter().all(|&number| number as usize == length)
                    && grammar.reduces_at_once(span))
    })
}
