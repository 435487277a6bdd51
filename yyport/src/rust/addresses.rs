//! Tests for `NULL`, and comparisons and differences of pointers.

use super::analysis::flows::{Origin, Slot, origins, pointee};
use super::analysis::walk::{self, without_casts};
use super::operators::spelling;
use super::{Known, Precedence, Result, Rust, Translator, Ty};
use crate::c::tree::{Binary, Expression, ExpressionKind as E};
use crate::c::types::Type;
use crate::gap::Gap;

impl Translator<'_> {
    pub(super) fn is_not_null(&mut self, pointer: &Expression) -> Result<Rust> {
        let pointer = without_casts(pointer);
        if let E::Index { array, index } = &pointer.kind
            && let Some(id) =
                walk::as_variable(array).filter(|id| self.is_arguments(&Slot::Variable(*id)))
        {
            let count = self.variable(id)?.method("len()", Ty::USIZE);
            return Ok(count.compare(">", &self.value_as(index, &Ty::USIZE)?));
        }
        let value = self.value(pointer)?;
        let is_vector = matches!(value.ty, Ty::Vec(_))
            && matches!(pointer.ty, Type::Pointer(_))
            && Slot::of(self.program, pointer).is_some_and(|slot| self.shapes.is_nullable(&slot));
        if matches!(value.ty, Ty::Option(_)) || is_vector {
            return self.coerce(value, &Ty::Bool, pointer.place);
        }
        self.discard(value);
        Ok(Rust::truth(true))
    }

    /// A comparison or a difference of two pointers.
    pub(super) fn compare_pointers(
        &mut self,
        e: &Expression,
        operator: Binary,
        left: &Expression,
        right: &Expression,
    ) -> Result<Rust> {
        let (sign, precedence) = spelling(operator);
        for (pointer, other) in [(left, right), (right, left)] {
            if matches!(without_casts(other).kind, E::Null) && matches!(sign, "==" | "!=") {
                let is_set = self.is_not_null(pointer)?;
                return Ok(if sign == "!=" { is_set } else { is_set.negated() });
            }
        }
        let base =
            [left, right].into_iter().find_map(|pointer| self.shapes.base(self.program, pointer));
        let (first, second) = match base {
            Some(base) => (self.index_into(base, left)?, self.index_into(base, right)?),
            // Two tails of one string: the longer starts first.
            None if self.are_tails(left, right) => (
                self.text(right)?.method("len()", Ty::USIZE),
                self.text(left)?.method("len()", Ty::USIZE),
            ),
            None => {
                return Err(Gap::new(
                    e.place,
                    "this compares addresses",
                    "compare the texts with `==`, or compare indices",
                ));
            }
        };
        let optional =
            [&first, &second].into_iter().find(|index| matches!(index.ty, Ty::Option(_)));
        match optional.map(|index| index.ty.clone()).filter(|_| matches!(sign, "==" | "!=")) {
            Some(ty) => Ok(self
                .coerce(first, &ty, e.place)?
                .compare(sign, &self.coerce(second, &ty, e.place)?)),
            None if precedence == Precedence::Compare => {
                self.comparison(sign, first, second, &Ty::I32, e.place)
            }
            None if second.known == Known::Integer(0) => self.coerce(first, &Ty::I32, e.place),
            None => self.arithmetic(operator, first, second, &Ty::I32, e.place),
        }
    }

    fn are_tails(&self, left: &Expression, right: &Expression) -> bool {
        let ends = |e| {
            let ends = origins(self.program, e).into_iter().flat_map(|origin| match &origin {
                Origin::Copy(slot) => self.shapes.targets(slot).cloned().collect(),
                _ => vec![origin],
            });
            Vec::from_iter(ends.filter(|end| *end != Origin::Null))
        };
        let first = ends(left);
        pointee(&left.ty) == Some(&Type::CHAR)
            && matches!(first[..], [Origin::Lexeme | Origin::Array(_)])
            && first == ends(right)
    }
}
