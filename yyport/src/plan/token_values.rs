//! How a value gets from `yylval` into its token: straight from the statement that sets it, or
//! through a field.

use indexmap::IndexSet;
use ryacc::spec::syntax::Name;

use super::draft::{Body, Draft};
use super::walk::{self, callee, is_word, without_implicit_casts};
use super::{Carrier, Returned, Slot, returned, token_slot};
use crate::c::libc::Libc;
use crate::c::tree::{Callee, Expression, ExpressionKind, Program, Statement, StatementKind, Word};
use crate::fragment::Place;

/// What becomes of a statement that sets a part of `yylval` that has no field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Handover {
    Unused,
    /// The next statement returns it.
    Direct,
    Later,
}

/// The part and its value, if this is `yylval = value` or `strcpy(yylval, value)`.
pub fn stored_value<'a>(
    program: &Program,
    statement: &'a Statement,
) -> Option<(Slot, &'a Expression)> {
    let StatementKind::Expression(store) = &statement.kind else { return None };
    let (target, [value]) = super::own_value::overwritten(store)? else { return None };
    let is_copy = matches!(callee(store), None | Some(Callee::Library(Libc::strcpy)));
    Some((token_slot(program, target).filter(|_| is_copy)?, value))
}

#[derive(Clone)]
struct Store {
    slot: Slot,
    place: Place,
    is_previous: bool,
}

struct Follower<'a, 'b> {
    draft: &'a Draft<'b>,
    /// The bodies that name `yylval`, or call one that does.
    touching: IndexSet<Body>,
    stores: Vec<Store>,
    /// Each `return` of a token with a value, and the statement that surely set it.
    needs: Vec<(Slot, Place, Option<Store>)>,
}

pub(super) fn settle(draft: &mut Draft<'_>) {
    let touching = draft.reaching(|found| is_word(found, &Word::TokenValue));
    let mut follower = Follower { draft, touching, stores: Vec::new(), needs: Vec::new() };
    for body in draft.bodies().into_iter().filter(|&body| draft.returns_tokens(body)) {
        follower.all(draft.statements(body).iter(), None);
    }
    let Follower { stores, needs, .. } = follower;
    let mut mentions = Vec::new();
    for body in draft.bodies() {
        let slots =
            draft.expressions(body).into_iter().filter_map(|it| token_slot(draft.program, it));
        mentions.extend(slots.map(|slot| (body, slot)));
    }
    let count = |slot: &Slot| mentions.iter().filter(|(_, other)| other == slot).count();
    let values = &mut draft.plan.values;
    for (_, slot) in &mentions {
        // Statements from one macro share a place, which then tells none of them apart.
        let places = IndexSet::<Place>::from_iter(
            stores.iter().filter(|it| it.slot == *slot).map(|it| it.place),
        );
        if count(slot) > places.len() {
            values.kept.insert(slot.clone());
        }
    }
    for (index, (slot, place, store)) in needs.iter().enumerate() {
        if store.is_none() || needs[..index].iter().any(|(_, other, _)| other == place) {
            values.kept.insert(slot.clone());
        }
    }
    let loose = stores.iter().filter(|store| !values.kept.contains(&store.slot));
    values.stores = loose.map(|store| (store.place, Handover::Unused)).collect();
    for (_, place, store) in &needs {
        let Some(store) = store else { continue };
        let Some(handover) = values.stores.get_mut(&store.place) else { continue };
        *handover = if store.is_previous { Handover::Direct } else { Handover::Later };
        values.sources.insert(*place, store.place);
    }
    refuse_other_members(draft, &needs, &mentions);
}

/// In C, a token whose member is not set gets the bytes of whichever member was.
fn refuse_other_members(
    draft: &mut Draft<'_>,
    needs: &[(Slot, Place, Option<Store>)],
    mentions: &[(Body, Slot)],
) {
    for (slot, place, _) in needs.iter().filter(|(_, _, store)| store.is_none()) {
        let holds = |body: &Body| {
            walk::statements(draft.statements(*body)).iter().any(|it| it.place == *place)
        };
        let nearby = draft.reached_from(draft.bodies().into_iter().filter(holds));
        let is_set = mentions.iter().any(|(body, other)| other == slot && nearby.contains(body));
        let other = mentions.iter().find_map(|(_, other)| other.as_ref().filter(|_| other != slot));
        if let (false, Some(slot), Some(other)) = (is_set, slot, other) {
            let reason = format!(
                "the grammar reads this token as `<{slot}>`, which is not set here and may hold a `<{other}>`"
            );
            let hint = format!(
                "set `yylval.{slot}` here, or give the rule an action that does not use the token's value"
            );
            draft.refuse(*place, reason, hint);
        }
    }
}

impl<'a> Follower<'a, '_> {
    fn all(&mut self, statements: impl Iterator<Item = &'a Statement>, mut store: Option<Store>) {
        for statement in statements
            .filter(|it| !matches!(it.kind, StatementKind::Comment(_) | StatementKind::Empty))
        {
            if let Some((slot, _)) = stored_value(self.draft.program, statement) {
                let new = Store { slot, place: statement.place, is_previous: true };
                self.stores.push(new.clone());
                store = Some(new);
                continue;
            }
            if let StatementKind::Return(Some(value)) = &statement.kind {
                let is_plain = !walk::nodes(value).into_iter().any(walk::acts);
                for slot in self.slots_of(value) {
                    let source = store
                        .clone()
                        .filter(|it| it.slot == slot && is_plain && self.is_named(value));
                    self.needs.push((slot, statement.place, source));
                }
            }
            let inside = walk::expressions(self.draft.program, std::slice::from_ref(statement));
            let is_clear = !inside.into_iter().any(|found| self.touches(found));
            store = store.filter(|_| is_clear).map(|store| Store { is_previous: false, ..store });
            match &statement.kind {
                StatementKind::Block(inner) => self.all(inner.iter(), store.clone()),
                StatementKind::Switch { cases, .. } => {
                    cases.iter().for_each(|case| self.all(case.body.iter(), store.clone()))
                }
                _ => (walk::parts(statement).1.into_iter())
                    .for_each(|inner| self.all([inner].into_iter(), store.clone())),
            }
        }
    }

    fn touches(&self, found: &Expression) -> bool {
        matches!(without_implicit_casts(found).kind, ExpressionKind::Word(Word::TokenValue))
            || matches!(callee(found), Some(Callee::Function(id)) if self.touching.contains(&Body::Function(*id)))
    }

    fn is_named(&self, value: &Expression) -> bool {
        matches!(
            returned(self.draft.program, &self.draft.plan, value),
            Returned::Token(_) | Returned::Character(_)
        )
    }

    /// The parts that the tokens which this may be carry.
    fn slots_of(&self, value: &Expression) -> IndexSet<Slot> {
        let Draft { program, plan, fragments, .. } = self.draft;
        if matches!(callee(without_implicit_casts(value)), Some(Callee::Function(id)) if Some(*id) == plan.roles.lex)
        {
            return IndexSet::new();
        }
        let may_be = |name: &Name| match (returned(program, plan, value), name) {
            (Returned::Token(index), Name::Identifier(name)) => *name == fragments.tokens[index],
            (Returned::Character(byte), Name::Character(character)) => {
                char::from(byte) == *character
            }
            (Returned::AnyCharacter | Returned::AnyCode, Name::Character(_)) => true,
            (Returned::AnyCode, Name::Identifier(name)) => {
                plan.counts_tokens && fragments.tokens.contains(name)
            }
            _ => false,
        };
        let typed = plan.values.typed.iter();
        let tokens =
            typed.filter(|(carrier, _)| matches!(carrier, Carrier::Symbol(name) if may_be(name)));
        tokens.map(|(_, slot)| slot.clone()).collect()
    }
}
