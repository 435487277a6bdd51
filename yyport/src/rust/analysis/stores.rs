//! Finds the arrays and pointers that are stored into, and the `char`s that are stored one by one.

use indexmap::IndexSet;

use super::constants::evaluate;
use super::flows::{Flow, Origin, Slot, container, is_pointer, offset_parts, pointee};
use super::shapes::{Shapes, first_of, innermost, is_zero, spread};
use super::walk::{self, without_casts};
use crate::c::tree::{Binary, Callee, Expression, ExpressionKind as E, Program, Unary, VariableId};
use crate::c::types::Type;

impl Shapes {
    pub(super) fn find_uses(
        &mut self,
        program: &Program,
        flows: &[Flow],
        all: &[&Expression],
        edges: &IndexSet<(Slot, Origin)>,
    ) {
        for e in all {
            if let Some(target) = walk::changed(e) {
                self.mark_written(program, target, false);
                // Storing a NUL first in a string only clears it.
                let clears = matches!(&e.kind, E::Assign { operator: None, value, .. }
                    if is_zero(value) && first_of(target).is_some_and(|text| self.base(program, text).is_none()));
                if let Some(array) =
                    container(target).filter(|_| target.ty == Type::CHAR && !clears)
                {
                    self.tables.extend(self.holder(program, array));
                }
            } else if let E::Call { callee: Callee::Library(function), arguments } = &e.kind {
                for argument in walk::written_arguments(*function, arguments) {
                    self.mark_written(program, argument, true);
                    if let E::Unary(Unary::AddressOf, element) = &without_casts(argument).kind
                        && let Some(array) = container(element).filter(|_| element.ty == Type::CHAR)
                    {
                        self.tables.extend(self.holder(program, array));
                    }
                }
            }
        }
        for e in all {
            if let E::Index { array, index } = &e.kind
                && e.ty == Type::CHAR
                && matches!(array.ty, Type::Array { .. })
                && ignores_terminator(program, all, index)
            {
                self.tables
                    .extend(Slot::of(program, array).filter(|slot| self.written.contains(slot)));
            }
        }
        for (slot, base) in &self.bases {
            self.sequences.extend(self.sequences.contains(slot).then_some(Slot::Variable(*base)));
        }
        for (index, variable) in program.variables.iter().enumerate() {
            let is_listed =
                variable.initialiser.iter().flat_map(walk::values).any(|e| e.ty == Type::CHAR);
            if is_listed && *innermost(&variable.ty) == Type::CHAR {
                self.tables.insert(Slot::Variable(VariableId::new(index)));
            }
        }
        let is_reference =
            |slot: &Slot| slot.is_parameter(program) && !self.bases.contains_key(slot);
        spread(&mut self.sequences, edges, is_reference);
        let passed =
            Vec::from_iter(flows.iter().filter(|f| is_pointer(&f.value.ty) && is_reference(&f.to)));
        loop {
            let before = self.written.len() + self.tables.len();
            for Flow { to, value } in &passed {
                let is_written = self.written.contains(to);
                if is_written {
                    self.mark_written(program, value, true);
                }
                let Some(from) = self.holder(program, value) else { continue };
                let is_one_char = matches!(&without_casts(value).kind, E::Unary(Unary::AddressOf, inner)
                    if inner.ty == Type::CHAR)
                    && is_written;
                let is_shared = is_written || pointee(&value.ty) != Some(&Type::CHAR);
                if is_shared
                    && (self.tables.contains(to) || self.tables.contains(&from) || is_one_char)
                {
                    self.tables.extend([to.clone(), from]);
                } else if self.sequences.contains(to) && self.tables.contains(&from) {
                    self.tables.insert(to.clone());
                }
            }
            if self.written.len() + self.tables.len() == before {
                return;
            }
        }
    }

    /// The slot that holds what this pointer or array refers to.
    pub fn holder(&self, program: &Program, e: &Expression) -> Option<Slot> {
        self.base(program, e).map(Slot::Variable).or_else(|| Slot::of(program, e))
    }

    /// Marks each array and pointer on the way to an lvalue, or to what a pointer points at.
    fn mark_written(&mut self, program: &Program, e: &Expression, is_through: bool) {
        if let Some(base) = self.base(program, e).filter(|_| is_through) {
            self.written.insert(Slot::Variable(base));
            return;
        }
        match &e.kind {
            E::Unary(Unary::AddressOf, inner) => {
                self.mark_written(program, inner, matches!(inner.ty, Type::Array { .. }));
            }
            E::Member { of, .. } => {
                self.written.extend(Slot::of(program, e).filter(|_| is_through));
                self.mark_written(program, of, false);
            }
            E::Convert { value, .. } => self.mark_written(program, value, is_through),
            _ => match container(e).or(offset_parts(e).map(|parts| parts.0)) {
                Some(inner) => self.mark_written(program, inner, true),
                None => self.written.extend(Slot::of(program, e).filter(|_| is_through)),
            },
        }
    }
}

/// Whether an index is, or runs up to, a fixed number. It may then see what a longer text left
/// behind the NUL, which a `String` does not keep.
fn ignores_terminator(program: &Program, all: &[&Expression], index: &Expression) -> bool {
    let is_far = |e| evaluate(program, e).is_some_and(|number| number > 1);
    let counter = walk::as_variable(without_casts(index));
    let bounds_it = |e: &&Expression| match &e.kind {
        E::Binary(Binary::Less | Binary::LessOrEqual, left, right) => {
            let is_earlier =
                e.place.file == index.place.file && e.place.span.end <= index.place.span.start;
            is_earlier
                && counter.is_some()
                && walk::as_variable(without_casts(left)) == counter
                && evaluate(program, right).is_some()
        }
        _ => false,
    };
    is_far(index) || all.iter().any(bounds_it)
}
