//! Arithmetic, comparisons, logic and conversions.

use super::analysis::flows::{is_pointer, pointee};
use super::analysis::walk::{self, without_casts};
use super::types::{pointer_gap, scalar};
use super::{Known, Precedence, Result, Rust, Translator, Ty};
use crate::c::libc::Libc;
use crate::c::tree::{Binary, Callee, Expression, ExpressionKind as E, Unary};
use crate::c::types::Type;
use crate::fragment::Place;
use crate::gap::Gap;

pub fn spelling(operator: Binary) -> (&'static str, Precedence) {
    match operator {
        Binary::Add => ("+", Precedence::Sum),
        Binary::Subtract => ("-", Precedence::Sum),
        Binary::Multiply => ("*", Precedence::Product),
        Binary::Divide => ("/", Precedence::Product),
        Binary::Remainder => ("%", Precedence::Product),
        Binary::ShiftLeft => ("<<", Precedence::Shift),
        Binary::ShiftRight => (">>", Precedence::Shift),
        Binary::BitAnd => ("&", Precedence::BitAnd),
        Binary::BitOr => ("|", Precedence::BitOr),
        Binary::BitXor => ("^", Precedence::BitXor),
        Binary::Less => ("<", Precedence::Compare),
        Binary::LessOrEqual => ("<=", Precedence::Compare),
        Binary::Greater => (">", Precedence::Compare),
        Binary::GreaterOrEqual => (">=", Precedence::Compare),
        Binary::Equal => ("==", Precedence::Compare),
        Binary::NotEqual => ("!=", Precedence::Compare),
        Binary::And => ("&&", Precedence::And),
        Binary::Or => ("||", Precedence::Or),
    }
}

/// A length, which is far from the largest `usize`.
fn is_length(e: &Expression) -> bool {
    match &without_casts(e).kind {
        E::Call {
            callee: Callee::Library(Libc::strlen | Libc::strcspn | Libc::strspn), ..
        }
        | E::SizeOf(_) => true,
        E::Integer(value) => *value < 1 << 16,
        E::Binary(Binary::Add, left, right) => is_length(left) && is_length(right),
        _ => false,
    }
}

impl Translator<'_> {
    /// The method that does in this type what C's operator does, where Rust's would panic.
    pub(super) fn wrapping(&self, operator: Binary, ty: &Ty, place: Place) -> Option<&'static str> {
        let Ty::Int(integer) = ty else { return None };
        match operator {
            _ if integer.is_signed && !self.overflows.contains(&place) => None,
            Binary::Add => Some("wrapping_add"),
            Binary::Subtract => Some("wrapping_sub"),
            Binary::Multiply => Some("wrapping_mul"),
            _ => None,
        }
    }

    pub(super) fn unary(&mut self, operator: Unary, operand: &Expression, ty: &Ty) -> Result<Rust> {
        let value = self.value_as(operand, ty)?;
        let sign = match (operator, ty, &value.known) {
            (Unary::Not, ..) => return Ok(value.negated()),
            (Unary::Negate, Ty::Int(integer), Known::Integer(known)) => {
                return Ok(Rust::integer(integer.wrap(-known), ty.clone()));
            }
            (Unary::Negate, Ty::Int(integer), _) if !integer.is_signed => {
                return Ok(value.method("wrapping_neg()", ty.clone()));
            }
            (Unary::Negate, ..) => '-',
            _ => '!',
        };
        let operand = if value.text.starts_with('-') {
            format!("({value})")
        } else {
            value.at(Precedence::Prefix)
        };
        let known = if value.is_untyped() { Known::Untyped } else { Known::Nothing };
        Ok(Rust::new(format!("{sign}{operand}"), Precedence::Prefix, ty.clone()).knowing(known))
    }

    pub(super) fn conversion(&mut self, e: &Expression, operand: &Expression) -> Result<Rust> {
        if pointee(&e.ty).is_some() {
            return self.pointer_conversion(e, operand);
        }
        if pointee(&operand.ty).is_some() {
            return if e.ty == Type::Bool {
                self.is_not_null(operand)
            } else {
                Err(Gap::new(
                    e.place,
                    "this makes a number of an address",
                    "keep the text or the index itself",
                ))
            };
        }
        let value = match &operand.kind {
            _ if e.ty == Type::INT && operand.ty == Type::SIZE => self.narrowed(operand)?,
            _ => self.value(operand)?,
        };
        if e.ty == operand.ty {
            Ok(value)
        } else {
            self.convert(value, &operand.ty, &e.ty, e.place)
        }
    }

    /// `strlen(s) - 1` as an `int`, in which it need not wrap.
    pub(super) fn narrowed(&mut self, e: &Expression) -> Result<Rust> {
        match &e.kind {
            E::Binary(operator @ (Binary::Add | Binary::Subtract), left, right)
                if walk::nodes(e)
                    .into_iter()
                    .any(|e| matches!(e.kind, E::Call { .. }) && is_length(e))
                    && self.effects(e).is_pure() =>
            {
                let (left, right) = (self.narrowed(left)?, self.narrowed(right)?);
                self.arithmetic(*operator, left, right, &Ty::I32, e.place)
            }
            E::Convert { value, .. } if value.ty == Type::INT && e.ty == Type::SIZE => {
                self.value(value)
            }
            _ => self.value(e),
        }
    }

    pub(super) fn binary(
        &mut self,
        e: &Expression,
        operator: Binary,
        left: &Expression,
        right: &Expression,
    ) -> Result<Rust> {
        let (sign, precedence) = spelling(operator);
        if matches!(operator, Binary::And | Binary::Or) {
            if let Some(test) = self.range_test(operator, left, right)? {
                return Ok(test);
            }
            let left = self.value_as(left, &Ty::Bool)?;
            let (lines, right) = self.nested(|this| this.value_as(right, &Ty::Bool));
            let right = self.block_value(&lines, right?);
            return Ok(match left.known {
                Known::Integer(known) if (known != 0) == (operator == Binary::And) => right,
                _ => left.binary(sign, precedence, &right, Ty::Bool),
            });
        }
        if pointee(&left.ty).is_some() || is_pointer(&right.ty) {
            return self.compare_pointers(e, operator, left, right);
        }
        let ty = scalar(&left.ty).ok_or_else(|| pointer_gap(e.place))?;
        if ty == Ty::USIZE
            && precedence != Precedence::Compare
            && let Some(value) = self.constant(e)
        {
            return Ok(Rust::integer(value, ty));
        }
        let (first, second) = self.operands(operator, left, right)?;
        if precedence == Precedence::Compare {
            self.comparison(sign, first, second, &ty, e.place)
        } else if operator == Binary::Add && ty == Ty::USIZE && is_length(e) {
            let (first, second) =
                (self.coerce(first, &ty, e.place)?, self.coerce(second, &ty, e.place)?);
            Ok(first.binary(sign, precedence, &second, ty))
        } else {
            self.arithmetic(operator, first, second, &ty, e.place)
        }
    }

    pub(super) fn arithmetic(
        &mut self,
        operator: Binary,
        left: Rust,
        right: Rust,
        ty: &Ty,
        place: Place,
    ) -> Result<Rust> {
        let (sign, precedence) = spelling(operator);
        let mut left = self.coerce(left, ty, place)?;
        let is_shift = precedence == Precedence::Shift;
        let right = if is_shift && matches!(right.ty, Ty::Int(_)) {
            right
        } else {
            self.coerce(right, ty, place)?
        };
        if matches!(operator, Binary::Divide | Binary::Remainder)
            && !ty.is_real()
            && right.known == Known::Integer(0)
        {
            return Err(Gap::new(place, "this divides by zero", "take it out"));
        }
        if let Some(method) = self.wrapping(operator, ty, place) {
            // A signed local may have no type yet, which a method call needs.
            let path = format!("{ty}::wrapping_");
            if matches!(ty, Ty::Int(integer) if integer.is_signed) && !left.text.starts_with(&path)
            {
                return Ok(Rust::atom(format!("{ty}::{method}({left}, {right})"), ty.clone()));
            }
            return Ok(left.method(format!("{method}({right})"), ty.clone()));
        }
        if is_shift && (*ty != Ty::I32 || !right.is_untyped()) {
            left = left.typed();
        }
        let known =
            if left.is_untyped() && right.is_untyped() { Known::Untyped } else { Known::Nothing };
        Ok(left.binary(sign, precedence, &right, ty.clone()).knowing(known))
    }

    /// In the operands' own type where that gives the same answer as `ty`.
    pub(super) fn comparison(
        &mut self,
        sign: &str,
        left: Rust,
        right: Rust,
        ty: &Ty,
        place: Place,
    ) -> Result<Rust> {
        let is_equality = matches!(sign, "==" | "!=");
        let holds = |value: &Rust, other: &Rust| match (&value.ty, &other.known) {
            (Ty::Char, _)
                if !is_equality && [value, other].iter().any(|v| v.known == Known::SignedChar) =>
            {
                false
            }
            (Ty::Char, Known::Integer(known)) => (0..128).contains(known),
            (Ty::Bool, Known::Integer(known)) => is_equality && (0..2).contains(known),
            (&Ty::USIZE, Known::Integer(known)) => *known >= 0,
            _ => value.ty == other.ty,
        };
        let own = [(&left, &right), (&right, &left)]
            .into_iter()
            .find(|(value, other)| !value.is_untyped() && holds(value, other));
        let ty = own.map_or(ty, |(value, _)| &value.ty).clone();
        let signed = |value: Rust, other: &Rust| match other.known {
            Known::Integer(..0) if value.ty == Ty::Char && !value.is_untyped() => {
                value.knowing(Known::SignedChar)
            }
            _ => value,
        };
        let (left, right) = (signed(left.clone(), &right), signed(right, &left));
        let (mut left, right) = (self.coerce(left, &ty, place)?, self.coerce(right, &ty, place)?);
        if left.is_untyped() && right.is_untyped() && ty != Ty::I32 {
            left = left.typed();
        }
        let is_unsigned = matches!(ty, Ty::Int(integer) if !integer.is_signed);
        Ok(match (&right.known, sign) {
            (Known::Integer(known), _) if ty == Ty::Bool && is_equality => {
                if (*known != 0) == (sign == "==") { left } else { left.negated() }
            }
            (Known::Integer(0), ">=" | "<") if is_unsigned && !left.text.contains("self.") => {
                Rust::truth(sign == ">=")
            }
            _ => left.compare(sign, &right),
        })
    }

    /// `c >= 'a' && c <= 'z'`
    fn range_test(
        &mut self,
        operator: Binary,
        left: &Expression,
        right: &Expression,
    ) -> Result<Option<Rust>> {
        let (
            Binary::And,
            E::Binary(Binary::GreaterOrEqual, subject, low),
            E::Binary(Binary::LessOrEqual, again, high),
        ) = (operator, &left.kind, &right.kind)
        else {
            return Ok(None);
        };
        let (Some(low @ 0..128), Some(high @ 0..128)) = (self.constant(low), self.constant(high))
        else {
            return Ok(None);
        };
        if without_casts(subject).ty != Type::CHAR
            || !self.effects(subject).is_pure()
            || !self.effects(again).is_pure()
        {
            return Ok(None);
        }
        let (lines, pair) = self.capture(|this| Ok((this.value(subject)?, this.value(again)?)));
        let (subject, again) = pair?;
        if !lines.is_empty() || subject.text != again.text || subject.ty != Ty::Char {
            return Ok(None);
        }
        Ok(Some(match (low as u8, high as u8) {
            (b'0', b'9') => subject.method("is_ascii_digit()", Ty::Bool),
            (b'a', b'z') => subject.method("is_ascii_lowercase()", Ty::Bool),
            (b'A', b'Z') => subject.method("is_ascii_uppercase()", Ty::Bool),
            (low, high) => {
                let range = format!("{}..={}", Rust::character(low), Rust::character(high));
                Rust::atom(format!("({range}).contains({})", subject.borrowed()), Ty::Bool)
            }
        }))
    }
}
