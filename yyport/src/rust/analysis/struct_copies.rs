//! Finds the copies of a struct that share, through a pointer member, memory that is then changed.

use std::collections::HashSet;

use super::aliasing::{Aliasing, is_before};
use super::flows::{Flow, Slot, is_pointer};
use super::walk;
use crate::c::tree::{Expression, ExpressionKind as E};
use crate::c::types::Type;

impl Aliasing<'_> {
    /// `body` has the nodes around the copy, and `rewritten` the slots whose old memory is stored into.
    pub(super) fn shares_member(
        &self,
        Flow { to, value }: &Flow,
        body: &[&Expression],
        rewritten: &HashSet<Slot>,
    ) -> bool {
        let program = self.program;
        // A result, or a value on the parser's stack, is moved rather than copied.
        if matches!(value.kind, E::Call { .. } | E::Word(_)) || matches!(to, Slot::Return(_)) {
            return false;
        }
        let members = self.owning_members(&value.ty);
        let is = |e: &Expression, member: &Slot| Slot::of(program, e).as_ref() == Some(member);
        let stores_into =
            |e: &Expression, member: &Slot| self.stores(e).into_iter().any(|e| is(e, member));
        let callee = program
            .functions
            .iter()
            .find(|function| matches!(to, Slot::Variable(id) if function.parameters.contains(id)));
        members.iter().any(|member| {
            if let Some(callee) = callee {
                let nodes = walk::expressions(program, &callee.body);
                return rewritten.contains(member) && nodes.iter().any(|e| stores_into(e, member));
            }
            let later = || body.iter().filter(|e| is_before(value.place, e.place));
            let is_renewed_before = |store: &Expression| {
                later().any(|e| {
                    is_before(e.place, store.place)
                        && walk::changed(e).is_some_and(|e| is_pointer(&e.ty) && is(e, member))
                })
            };
            rewritten.contains(member)
                || later().any(|e| stores_into(e, member) && !is_renewed_before(e))
        })
    }

    /// The pointers in a struct that become owners of what they point at, and not indices.
    fn owning_members(&self, ty: &Type) -> Vec<Slot> {
        let id = match ty {
            Type::Struct(id) => *id,
            Type::Array { element, .. } if !is_pointer(element) => {
                return self.owning_members(element);
            }
            _ => return Vec::new(),
        };
        let mut slots = Vec::new();
        for (index, member) in self.program.structs[id.index()].members.iter().enumerate() {
            let slot = Slot::member(self.program, id, index);
            if is_pointer(&member.ty) && !self.shapes.bases.contains_key(&slot) {
                slots.push(slot);
            }
            slots.extend(self.owning_members(&member.ty));
        }
        slots
    }
}
