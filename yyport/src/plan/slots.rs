//! The parts of `YYSTYPE`. Members of a `%union` that have one type are one part.

use super::build::At;
use super::draft::{Body, Draft};
use super::walk::is_word;
use crate::c::tree::{Expression, ExpressionKind, Member, Program, Word};
use crate::c::types::Type;
use crate::fragment::FragmentKind;

/// A member of `%union`, the first of its type; or all of any other `YYSTYPE`.
pub type Slot = Option<String>;

fn union_members(program: &Program) -> Option<&[Member]> {
    let Type::Struct(id) = program.value_type else { return None };
    let union = &program.structs[id.index()];
    union.is_union.then_some(&union.members)
}

/// The part that this expression is, if it is `yylval` or a member of that union.
pub fn token_slot(program: &Program, expression: &Expression) -> Option<Slot> {
    match (union_members(program), &expression.kind) {
        (Some(members), ExpressionKind::Member { of, index }) if is_word(of, &Word::TokenValue) => {
            Some(Some(members[*index].name.clone()))
        }
        (None, ExpressionKind::Word(Word::TokenValue)) => Some(None),
        _ => None,
    }
}

/// Gives every `$$` and `$n` its part as its tag.
pub(super) fn write_out(draft: &mut Draft<'_>) {
    let whole = draft.program.value_type.clone();
    let Type::Struct(id) = whole else {
        return draft.change_all(|found| _ = tag_of(found).map(Option::take));
    };
    let is_union = draft.program.structs[id.index()].is_union;
    let members = draft.program.structs[id.index()].members.clone();
    let first_alike =
        |index: usize| members.iter().position(|it| it.ty == members[index].ty).unwrap_or(index);
    for body in draft.bodies() {
        let kind = if let Body::Action(id) = body {
            Some(draft.fragments.all[id.index()].kind.clone())
        } else {
            None
        };
        draft.change(body, |found| {
            let declared = kind.as_ref().and_then(|kind| declared_tag(kind, found));
            if let Some(tag) = tag_of(found) {
                let name = tag.take().or(declared);
                let Some(index) = members.iter().position(|it| Some(&it.name) == name.as_ref())
                else {
                    return;
                };
                if is_union {
                    *tag = Some(members[first_alike(index)].name.clone());
                } else {
                    let of = Box::new(At(found.place).node(found.kind.clone(), whole.clone()));
                    found.kind = ExpressionKind::Member { of, index };
                }
            } else if let ExpressionKind::Member { of, index } = &mut found.kind
                && is_union
                && of.ty == whole
            {
                let is_token = is_word(of, &Word::TokenValue);
                match tag_of(of) {
                    Some(tag) => {
                        *tag = Some(members[first_alike(*index)].name.clone());
                        found.kind = of.kind.clone();
                    }
                    None if is_token => *index = first_alike(*index),
                    None => {}
                }
            }
        });
    }
    let is_whole = |found: &Expression| {
        matches!(
            found.kind,
            ExpressionKind::Word(
                Word::RuleValue { tag: None } | Word::SymbolValue { tag: None, .. }
            )
        )
    };
    for (_, place) in draft.find(|found| is_union && is_whole(found)) {
        let hint = "give its symbol a member with `%type <member>`, and run yyport again";
        draft.refuse(place, "this value is a whole union", hint);
    }
}

fn tag_of(expression: &mut Expression) -> Option<&mut Option<String>> {
    match &mut expression.kind {
        ExpressionKind::Word(Word::RuleValue { tag } | Word::SymbolValue { tag, .. }) => Some(tag),
        _ => None,
    }
}

fn declared_tag(kind: &FragmentKind, expression: &Expression) -> Option<String> {
    let FragmentKind::GrammarAction { own, symbols, .. } = kind else { return None };
    match expression.kind {
        ExpressionKind::Word(Word::RuleValue { .. }) => own.clone(),
        ExpressionKind::Word(Word::SymbolValue { number, .. }) => {
            symbols.get(usize::try_from(number - 1).ok()?)?.clone()
        }
        _ => None,
    }
}
