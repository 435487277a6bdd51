//! Initialisers, with the braces that C lets one leave out, and with designators.

use lang_c::ast::{self, Designator, InitializerListItem};
use lang_c::span::Node;

use super::Reader;
use super::literal::zero;
use super::specifier::array_length;
use crate::c::problem::{Outcome, Problem};
use crate::c::syntax::Rendered;
use crate::c::tree::{Expression, ExpressionKind, Initialiser, VariableId};
use crate::c::types::Type;

/// The most elements that a designator may skip.
const MAX_SKIP: usize = 4096;

type Items<'i> = &'i [Node<InitializerListItem>];

impl Reader<'_> {
    pub(super) fn initialise(
        &mut self,
        id: VariableId,
        written: &Node<ast::Initializer>,
        text: &Rendered,
    ) -> Outcome<()> {
        let ty = self.program.variables[id.index()].ty.clone();
        let outcome = self.initialiser(&ty, written, text);
        let variable = &mut self.program.variables[id.index()];
        if let Type::Array { length: length @ None, .. } = &mut variable.ty {
            // It keeps a length even where the initialiser is a gap.
            *length = Some(1);
            if variable.length.take().is_some() {
                return Err(Problem::invalid("an array of varying length has an initialiser"));
            }
            *length = match outcome.as_ref().map_err(Problem::clone)? {
                Initialiser::Value(string) => string.ty.length(),
                Initialiser::List(all) => Some(array_length(all.len() as i128)?),
            };
        }
        variable.initialiser = Some(outcome?);
        Ok(())
    }

    fn initialiser(
        &mut self,
        ty: &Type,
        written: &Node<ast::Initializer>,
        text: &Rendered,
    ) -> Outcome<Initialiser> {
        match &written.node {
            ast::Initializer::Expression(value) => {
                let value = self.expression(value, text)?;
                self.value_for(ty, value)
            }
            ast::Initializer::List(items) => match items.first().map(|it| &it.node.initializer) {
                Some(first) if ty.is_scalar() => self.initialiser(ty, first, text),
                None if ty.is_scalar() => {
                    Ok(Initialiser::Value(zero(ty, text.place(written.span))))
                }
                Some(first) if ty.is_text() && self.is_whole(ty, first, text)? => {
                    self.initialiser(ty, first, text)
                }
                _ => self.list(ty, &mut &items[..], true, text),
            },
        }
    }

    fn value_for(&self, ty: &Type, value: Expression) -> Outcome<Initialiser> {
        let Type::Array { length, .. } = ty else {
            return Ok(Initialiser::Value(value.assigned_to(ty)?));
        };
        let value = self.spelled_out(value);
        match &value.kind {
            ExpressionKind::String(bytes) if length.is_some_and(|length| length < bytes.len()) => {
                Err(Problem::invalid("the string is longer than its array"))
            }
            ExpressionKind::String(_) if ty.is_text() => Ok(Initialiser::Value(value)),
            _ => Err(Problem::invalid("the initialiser of an array needs braces")),
        }
    }

    /// Whether this stands for all of an array or struct, and not for its first element.
    fn is_whole(
        &mut self,
        ty: &Type,
        written: &Node<ast::Initializer>,
        text: &Rendered,
    ) -> Outcome<bool> {
        let ast::Initializer::Expression(value) = &written.node else { return Ok(true) };
        let given = self.expression(value, text)?.ty;
        Ok(given == *ty || ty.is_text() && given.is_text())
    }

    /// Takes from `items` what fills `ty`. gcc drops what is left over between braces.
    fn list(
        &mut self,
        ty: &Type,
        items: &mut Items,
        is_braced: bool,
        text: &Rendered,
    ) -> Outcome<Initialiser> {
        let (mut all, mut at) = (Vec::new(), 0);
        while let Some(Node { node: item, span }) = items.first() {
            let is_designated = !item.designation.is_empty();
            if is_designated && is_braced {
                at = self.designated(ty, &item.designation, text)?;
            }
            let part = self.part(ty, at);
            if !is_braced && at > 0 && (is_designated || part.is_none()) {
                break;
            }
            let Some(part) = part else {
                *items = &items[1..];
                continue;
            };
            let value = if part.is_scalar() || self.is_whole(&part, &item.initializer, text)? {
                *items = &items[1..];
                self.initialiser(&part, &item.initializer, text)?
            } else {
                self.list(&part, items, false, text)?
            };
            while let Some(skipped) = self.part(ty, all.len()).filter(|_| all.len() <= at) {
                all.push(match skipped.is_scalar() {
                    true => Initialiser::Value(zero(&skipped, text.place(*span))),
                    false => Initialiser::List(Vec::new()),
                });
            }
            all[at] = value;
            at += 1;
        }
        Ok(Initialiser::List(all))
    }

    fn part(&self, ty: &Type, at: usize) -> Option<Type> {
        match ty {
            Type::Array { element, length } => {
                length.is_none_or(|it| at < it).then(|| (**element).clone())
            }
            Type::Struct(id) => {
                let whole = &self.program.structs[id.index()];
                whole.members.get(at).filter(|_| at == 0 || !whole.is_union).map(|it| it.ty.clone())
            }
            _ => None,
        }
    }

    fn designated(
        &mut self,
        ty: &Type,
        by: &[Node<Designator>],
        text: &Rendered,
    ) -> Outcome<usize> {
        let at = match (by.iter().map(|it| &it.node).collect::<Vec<_>>().as_slice(), ty) {
            ([Designator::Member(name)], _) => Some(self.member_of(ty, &name.node.name)?.0),
            ([Designator::Index(index)], Type::Array { .. }) => {
                let index = self.expression(index, text)?;
                usize::try_from(self.constant_value(&index)?).ok().filter(|at| *at <= MAX_SKIP)
            }
            _ => None,
        };
        at.filter(|at| self.part(ty, *at).is_some()).ok_or_else(|| {
            Problem::untranslated("this designator", "assign the value in a statement")
        })
    }
}
