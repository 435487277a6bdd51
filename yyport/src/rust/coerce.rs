//! Converts between Rust types as C converts between its own.

use super::text::CHARS_OF;
use super::types::{pointer_gap, scalar, zero};
use super::{Known, Precedence, Result, Rust, Translator, Ty};
use crate::c::types::{Integer, Rank, Type};
use crate::fragment::Place;

const I8: Ty = Ty::Int(Integer { rank: Rank::Char, is_signed: true });

impl Translator<'_> {
    /// The result is owned, unless `ty` is `Ty::Str`. `Ty::Bool` gives truthiness.
    pub fn coerce(&mut self, value: Rust, ty: &Ty, place: Place) -> Result<Rust> {
        if value.ty == *ty {
            return Ok(value.owned());
        }
        if let Some(number) = number(&value, ty) {
            return Ok(number);
        }
        Ok(match (&value.ty, ty) {
            _ if value.known == Known::Null => zero(ty, &Type::Void),
            // What a function gives that has no `return`.
            (Ty::Unit, _) if !value.is_place => {
                self.discard(value);
                zero(ty, &Type::Void)
            }
            (Ty::Option(_), Ty::Bool) => value.method("is_some()", Ty::Bool).knowing(
                Known::Opposite(value.method("is_none()", Ty::Bool).text, Precedence::Atom),
            ),
            (Ty::Vec(_), Ty::Bool) => value.method("is_empty()", Ty::Bool).negated(),
            (Ty::String, Ty::Str) => Rust::new(value.borrowed(), Precedence::Prefix, Ty::Str),
            (Ty::Str, Ty::String) if value.known == Known::Text(String::new()) => {
                zero(ty, &Type::Void)
            }
            (Ty::Str, Ty::String) => value.method("to_string()", Ty::String),
            (Ty::Option(from), Ty::Option(to)) if **from == Ty::Str && **to == Ty::String => {
                value.method("map(String::from)", ty.clone())
            }
            (Ty::Option(from), Ty::Option(to)) if **from == Ty::String && **to == Ty::Str => {
                value.method("as_deref()", ty.clone())
            }
            (Ty::Option(from), Ty::String) if **from == Ty::String => {
                value.owned().method("unwrap_or_default()", Ty::String)
            }
            (Ty::Option(from), Ty::Int(_)) if matches!(**from, Ty::Index(_)) => {
                return self.coerce(value.method("unwrap()", Ty::USIZE), ty, place);
            }
            (from, Ty::Option(inner)) if !matches!(from, Ty::Option(_)) => {
                Rust::atom(format!("Some({})", self.coerce(value, inner, place)?), ty.clone())
            }
            (_, Ty::Index(_)) => Rust { ty: ty.clone(), ..self.coerce(value, &Ty::USIZE, place)? },
            (Ty::Array(from, _) | Ty::Slice(from), Ty::Vec(to)) if from == to => {
                value.method("to_vec()", ty.clone())
            }
            (_, Ty::Vec(element)) if **element == Ty::Char => {
                let text = self.coerce(value, &Ty::Str, place)?;
                Rust::atom(format!("{}({text})", self.helper(CHARS_OF)), ty.clone())
            }
            (_, Ty::Str | Ty::String) => {
                let text = self.as_text(value, place)?;
                return self.coerce(text, ty, place);
            }
            _ => return Err(pointer_gap(place)),
        })
    }

    /// A conversion between C's numbers. One that keeps every value is left to whoever needs it.
    pub(super) fn convert(
        &mut self,
        value: Rust,
        from: &Type,
        to: &Type,
        place: Place,
    ) -> Result<Rust> {
        let keeps_value = match (from, to) {
            (_, &Type::CHAR) => false,
            (Type::Bool, Type::Integer(_)) | (Type::Float, Type::Double) => true,
            (Type::Integer(from), Type::Integer(to)) => {
                from == to || from.rank < to.rank && to.is_signed
            }
            _ => false,
        };
        if keeps_value && !(value.is_untyped() && matches!(value.ty, Ty::Int(_) | Ty::F32)) {
            return Ok(value);
        }
        self.coerce(value, &scalar(to).ok_or_else(|| pointer_gap(place))?, place)
    }
}

fn number(value: &Rust, ty: &Ty) -> Option<Rust> {
    if let Known::Integer(known) = value.known {
        match ty {
            Ty::Bool => return Some(Rust::truth(known != 0)),
            Ty::Char => return Some(Rust::character(known as u8)),
            // A letter reads better than its number.
            Ty::Int(_) if value.ty == Ty::Char && known > 0 => {}
            Ty::Int(integer) => return Some(Rust::integer(integer.wrap(known), ty.clone())),
            Ty::F32 | Ty::F64 => return Some(Rust::integer(known, ty.clone())),
            _ => {}
        }
    }
    let through = |middle: &Ty| number(&number(value, middle)?, ty);
    let is_negative =
        value.known == Known::SignedChar || matches!(value.known, Known::Integer(..0));
    Some(match (&value.ty, ty) {
        (from, to) if from == to => value.clone(),
        (Ty::Char | Ty::Int(_) | Ty::F32 | Ty::F64, Ty::Bool) => {
            value.compare("!=", &zero(&value.ty, &Type::Void))
        }
        (Ty::Bool, Ty::Int(_)) => Rust::atom(format!("{ty}::from({value})"), ty.clone()),
        (Ty::Char, &Ty::U8) => value.cast(Ty::U8),
        (Ty::Char, Ty::Int(_)) if is_negative => value.cast(I8).cast(ty.clone()),
        (Ty::Char, Ty::Int(_)) => value.cast(ty.clone()),
        (Ty::Bool | Ty::Char, Ty::F32 | Ty::F64) | (Ty::F32 | Ty::F64, Ty::Char) => {
            through(&Ty::I32)?
        }
        (&Ty::U8, Ty::Char) => value.cast(Ty::Char).knowing(Known::SignedChar),
        (Ty::Bool | Ty::Int(_), Ty::Char) => through(&Ty::U8)?,
        (Ty::F64, Ty::F32)
            if value.is_untyped() && value.text.parse::<f32>().is_ok_and(f32::is_finite) =>
        {
            Rust { ty: Ty::F32, ..value.clone() }
        }
        (&Ty::I32, Ty::F32 | Ty::F64) => value.cast(ty.clone()),
        (Ty::Int(_) | Ty::Index(_) | Ty::F32 | Ty::F64, Ty::Int(_) | Ty::F32 | Ty::F64) => {
            value.typed().cast(ty.clone())
        }
        _ => return None,
    })
}
