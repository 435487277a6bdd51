//! `$$`, `$n` and `yylval`.

use yy_common::code::tokens::{Kind, tokens};
use yy_common::source::Span;

use crate::c::tree::{Expression, ExpressionKind, Statement, Word};
use crate::gap::Gap;
use crate::plan::{ActionValues, Handover, Slot, stored_value, token_slot};
use crate::rust::{Field, Result, Rust, Translator, Ty};

fn field_name(t: &Translator, slot: &Slot) -> String {
    match slot {
        Some(member) if t.classic.plan.values.kept.len() > 1 => {
            format!("yylval_{}", member.to_lowercase())
        }
        _ => "yylval".to_owned(),
    }
}

/// The field that holds a part of `yylval`.
pub(super) fn kept(t: &Translator, slot: &Slot) -> Rust {
    Rust::place(format!("{}.{}", t.receiver, field_name(t, slot)), t.value_type(slot.as_deref()))
}

pub fn fields(t: &Translator) -> Vec<Field> {
    let field = |slot: &Slot| {
        let ty = t.value_type(slot.as_deref());
        let value = ty.element().map(|_| t.value_zero(slot.as_deref()));
        Field { name: field_name(t, slot), ty, value }
    };
    t.classic.plan.values.kept.iter().map(field).collect()
}

pub(super) fn storage(t: &mut Translator, e: &Expression) -> Option<Result<Rust>> {
    if let Some(slot) = token_slot(t.program, e) {
        return Some(Ok(kept(t, &slot)));
    }
    let ExpressionKind::Word(word) = &e.kind else { return None };
    Some(Ok(match word {
        Word::RuleValue { tag } => Rust::place("$$", t.value_type(tag.as_deref())),
        Word::SymbolValue { number, tag } => {
            let ty = t.value_type(tag.as_deref());
            Rust::place(
                if *number > 0 { format!("${number}") } else { format!("$<{ty}>{number}") },
                ty,
            )
        }
        Word::TokenValue => {
            let hint = "name a member, as in `yylval.number`, and run yyport again";
            return Some(Err(Gap::new(e.place, "`yylval` is used as a whole union", hint)));
        }
        _ => return None,
    }))
}

/// A statement that sets a part of `yylval` that has no field.
pub(super) fn store(t: &mut Translator, s: &Statement) -> Option<Result<()>> {
    let handover = *t.classic.plan.values.stores.get(&s.place)?;
    let (slot, value) = stored_value(t.program, s)?;
    if handover == Handover::Unused {
        return Some(t.effect(value));
    }
    let ty = t.value_type(slot.as_deref());
    let refusal =
        crate::plan::walk::parts(s).0.first().and_then(|store| t.classic.refusal(store.place));
    Some(refusal.map_or_else(|| t.value_as(value, &ty), Err).map(|mut value| {
        if handover == Handover::Later {
            value = t.temporary("value", value);
        }
        t.classic.handed.insert(s.place, value);
    }))
}

/// The first value that an action must give `$$`, where ryacc's own rule would not.
pub fn preset(t: &Translator, values: &ActionValues, action: &str) -> Option<String> {
    let ty = t.value_type(values.slot.as_deref());
    let code = tokens(action, Span::new(0, action.len()));
    let mut references = code
        .filter(|token| token.kind == Kind::Punct('$'))
        .map(|token| &action[token.span.start..]);
    let names_first = references
        .clone()
        .any(|rest| rest.starts_with("$1") && !rest[2..].starts_with(char::is_numeric));
    let own = references.find(|rest| rest.starts_with("$$"));
    let is_free = !names_first || ryacc::emit::is_known_to_copy(&ty.to_string());
    let is_needed = if ty == Ty::String { values.string_needs_preset } else { values.needs_preset };
    let is_assigned = own.is_some_and(|rest| rest.starts_with("$$ = ")) && !is_needed;
    if is_assigned || values.first_fits && (is_free || own.is_none()) {
        return None;
    }
    Some(match (values.first_fits, ty.is_copy()) {
        (true, true) => "$$ = $1;".to_owned(),
        (true, false) => "$$ = $1.clone();".to_owned(),
        (false, _) => format!("$$ = {};", t.value_zero(values.slot.as_deref())),
    })
}
