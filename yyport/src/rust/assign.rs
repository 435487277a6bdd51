//! Assignments, `++` and `--`.

use super::analysis::flows::{Slot, container, is_pointer};
use super::analysis::shapes::{first_of, is_zero};
use super::analysis::walk::without_casts;
use super::body::{Line, Store, Value};
use super::operators::spelling;
use super::types::{pointer_gap, scalar};
use super::{Known, Precedence, Result, Rust, Translator, Ty, Usage};
use crate::c::tree::{Binary, Expression, ExpressionKind as E};
use crate::c::types::{Rank, Type};

impl Translator<'_> {
    pub(super) fn store(&mut self, target: &Rust, operator: &str, value: &Rust, is_pure: bool) {
        let name = target.text.split(['.', '[']).next().unwrap_or_default();
        let is_owned = |id| self.passing(&Slot::Variable(id)) == super::types::Passing::Value;
        let is_local =
            self.frame.scope.iter().any(|(other, id)| other == name && id.is_some_and(is_owned));
        if target.text == value.text && operator == "=" {
            return;
        }
        self.frame.lines.push(if is_local {
            let (name, target, operator) =
                (name.to_owned(), target.text.clone(), operator.to_owned());
            Line::Store(Store { name, target, operator, value: Value::of(value, is_pure) })
        } else {
            Line::Text(format!("{target} {operator} {value};"))
        });
    }

    /// A value as this slot holds it.
    pub(super) fn value_for(
        &mut self,
        slot: Option<&Slot>,
        ty: &Ty,
        value: &Expression,
    ) -> Result<Rust> {
        self.check_aliasing(value)?;
        if let Some(memory) = self.allocation(ty, value)? {
            return Ok(memory);
        }
        match slot
            .and_then(|slot| self.shapes.bases.get(slot))
            .filter(|_| is_pointer(&value.ty) && ty.element().is_none())
        {
            Some(&base) => {
                let index = self.index_into(base, value)?;
                self.coerce(index, ty, value.place)
            }
            None => self.value_as(value, ty),
        }
    }

    pub(super) fn assignment(
        &mut self,
        target: &Expression,
        operator: Option<Binary>,
        value: &Expression,
        usage: Usage,
    ) -> Result<Rust> {
        if let Some(array) = first_of(target)
            .filter(|_| target.ty == Type::CHAR && operator.is_none() && is_zero(value))
            && self
                .shapes
                .holder(self.program, array)
                .is_some_and(|slot| !self.shapes.tables.contains(&slot))
        {
            self.set_text(array, Rust::string(""))?;
            return Ok(Rust::character(0));
        }
        let effects = self.effects(value);
        let mut is_pure = effects.is_pure();
        let (lines, place) = self.capture(|this| this.target(target));
        let mut place = place?;
        if place.text.starts_with('*') && is_pointer(&target.ty) && container(target).is_none() {
            return Err(pointer_gap(target.place));
        }
        // gcc finds the target before it makes a call that is the whole value, and otherwise after.
        let is_call = matches!(value.kind, E::Call { .. }) && operator.is_none();
        let is_entangled = super::analysis::walk::operands(target)
            .into_iter()
            .flat_map(super::analysis::walk::nodes)
            .any(|node| match &node.kind {
                E::Variable(id) => {
                    effects.changes.contains(id) && matches!(node.ty, Type::Integer(_))
                }
                _ => false,
            })
            || !lines.is_empty() && effects.conflicts(&self.effects(target));
        let slot = Slot::of(self.program, target);
        let (value_lines, found) = self.capture(|this| match operator {
            None => this.value_for(slot.as_ref(), &place.ty, value),
            Some(_) => this.value(value),
        });
        let mut found = found?;
        if is_entangled && !is_call {
            self.frame.lines.extend(value_lines);
            if !lines.is_empty() {
                (found, is_pure) = (self.temporary("value", found), true);
            }
            self.frame.lines.extend(lines);
        } else {
            self.frame.lines.extend(lines);
            if is_entangled {
                place = self.pinned(place);
            }
            self.frame.lines.extend(value_lines);
        }
        match operator {
            None => self.store(&place, "=", &found, is_pure),
            Some(operator) => self.update(target, &place, operator, found, &value.ty, is_pure)?,
        }
        Ok(if usage == Usage::Value { place } else { Rust::unit() })
    }

    /// The same place, with its first index in a temporary.
    fn pinned(&mut self, place: Rust) -> Rust {
        let Some((array, rest)) = place.text.split_once('[') else { return place };
        let mut depth = 0;
        let end = rest.find(|c| {
            depth += i32::from(c == '[') - i32::from(c == ']');
            depth < 0
        });
        let (index, rest) = rest.split_at(end.unwrap_or(0));
        let index = self.temporary("index", Rust::atom(index, Ty::USIZE));
        Rust { text: format!("{array}[{index}{rest}"), ..place }
    }

    /// `place operator= value`, where `value` is of the type in which C works it out.
    fn update(
        &mut self,
        target: &Expression,
        place: &Rust,
        operator: Binary,
        value: Rust,
        work: &Type,
        is_pure: bool,
    ) -> Result<()> {
        let (sign, precedence) = spelling(operator);
        if is_pointer(&target.ty) && place.ty != Ty::I32 {
            return self.advance(target, place, operator, value);
        }
        let work = match (&target.ty, precedence) {
            (Type::Pointer(_), _) => Ty::I32,
            (Type::Integer(integer), Precedence::Shift) if integer.rank >= Rank::Int => {
                Ty::Int(*integer)
            }
            (_, Precedence::Shift) => Ty::I32,
            _ => scalar(work).ok_or_else(|| pointer_gap(target.place))?,
        };
        if place.ty == work
            && self.wrapping(operator, &work, target.place).is_none()
            && value.known != Known::Integer(0)
        {
            let value = self.coerce(value, &work, target.place)?;
            self.store(place, &format!("{sign}="), &value, is_pure);
            return Ok(());
        }
        let value = if is_pure { value } else { self.temporary("value", value) };
        // The low byte of a sum does not depend on the signs of its terms.
        let old = if matches!(precedence, Precedence::Sum | Precedence::BitXor) && !work.is_real() {
            place.clone().knowing(Known::Nothing)
        } else {
            place.clone()
        };
        let new = self.arithmetic(operator, old, value, &work, target.place)?;
        let new = self.coerce(new, &place.ty, target.place)?;
        self.store(place, "=", &new, true);
        Ok(())
    }

    pub(super) fn step(
        &mut self,
        e: &Expression,
        target: &Expression,
        is_up: bool,
        gives_old: bool,
    ) -> Result<Rust> {
        let place = self.target(without_casts(target))?;
        let work = match &target.ty {
            Type::Integer(integer) if integer.rank < Rank::Int => &Type::INT,
            Type::Bool => &Type::INT,
            ty => ty,
        };
        let operator = if is_up { Binary::Add } else { Binary::Subtract };
        let is_late = gives_old && self.frame.late_steps.contains(&std::ptr::from_ref(e));
        let value = if gives_old && !is_late {
            self.temporary("old", place.clone())
        } else {
            place.clone()
        };
        let one = Rust::integer(1, Ty::I32);
        let (lines, outcome) =
            self.capture(|this| this.update(target, &place, operator, one, work, true));
        if is_late { &mut self.frame.late_lines } else { &mut self.frame.lines }.extend(lines);
        outcome.map(|()| value)
    }
}
