//! The variables that a call reads into.

use super::call::{Call, addressed, is_repeatable};
use crate::c::tree::{Expression, ExpressionKind, Unary};
use crate::c::types::Type;
use crate::c::walk::without_implicit_or_pointer_casts;
use crate::gap::Gap;
use crate::rust::{Result, Rust, Translator, Ty};

/// The targets that are not held as the helper wants them, and so are read into a variable first.
#[derive(Default)]
pub struct Stores<'e> {
    texts: Vec<(&'e Expression, Rust)>,
    scalars: Vec<(Rust, Rust)>,
}

impl<'e> Stores<'e> {
    /// A `&mut String` for the array or the pointer `target`.
    pub fn text(&mut self, t: &mut Translator, target: &'e Expression) -> Result<String> {
        let is_whole = !matches!(
            without_implicit_or_pointer_casts(target).kind,
            ExpressionKind::Binary(..) | ExpressionKind::Unary(..)
        );
        if !is_repeatable(target) || is_whole {
            let place = t.pointee(target)?;
            if place.ty == Ty::String {
                return Ok(place.borrowed_mutably());
            }
        }
        if !is_repeatable(target) {
            return Err(Gap::new(
                target.place,
                "the place to read into has a side effect",
                "change the index in a statement of its own",
            ));
        }
        let old = t.value_as(target, &Ty::String)?;
        let variable = Self::variable(t, "text", old);
        self.texts.push((target, variable.clone()));
        Ok(variable.borrowed_mutably())
    }

    /// A `&mut ty` for what `pointer` points at.
    pub fn scalar(&mut self, t: &mut Translator, pointer: &Expression, ty: &Ty) -> Result<String> {
        let target = Expression {
            kind: ExpressionKind::Unary(Unary::Dereference, Box::new(pointer.clone())),
            ty: pointed_type(pointer).cloned().unwrap_or(Type::Void),
            place: pointer.place,
        };
        let place = t.place(addressed(pointer).unwrap_or(&target))?;
        if place.ty == *ty {
            return Ok(place.borrowed_mutably());
        }
        let old = t.coerce(place.clone(), ty, pointer.place)?;
        let variable = Self::variable(t, "value", old);
        self.scalars.push((place, variable.clone()));
        Ok(variable.borrowed_mutably())
    }

    fn variable(t: &mut Translator, hint: &str, value: Rust) -> Rust {
        let name = t.fresh(hint);
        t.emit(format!("let mut {name} = {value};"));
        Rust::atom(name, value.ty)
    }

    /// Makes the call `reading`, and then moves the variables to their targets.
    pub fn finish(self, t: &mut Translator, call: &Call, reading: Rust) -> Result<Rust> {
        if self.texts.is_empty() && self.scalars.is_empty() {
            return Ok(reading);
        }
        let outcome = if call.is_for_effect() {
            t.emit(format!("{reading};"));
            Rust::unit()
        } else {
            t.temporary("outcome", reading)
        };
        for (target, variable) in self.texts {
            t.set_text(target, variable)?;
        }
        for (place, variable) in self.scalars {
            let value = t.coerce(variable, &place.ty, call.place)?;
            t.emit(format!("{place} = {value};"));
        }
        Ok(outcome)
    }
}

pub fn pointed_type(pointer: &Expression) -> Option<&Type> {
    match &pointer.ty {
        Type::Pointer(target) => Some(target),
        _ => None,
    }
}
