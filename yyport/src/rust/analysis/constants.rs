//! Evaluates integer constant expressions.

use crate::c::tree::{Binary, Expression, ExpressionKind as E, Program, Unary, Word};
use crate::c::types::Type;
use crate::rust::ty::{bits, wrap};

pub fn evaluate(program: &Program, e: &Expression) -> Option<i128> {
    let of = |e| evaluate(program, e);
    let value = match &e.kind {
        E::Integer(value) => (*value).into(),
        E::Character(byte) => (*byte as i8).into(),
        E::Bool(value) => (*value).into(),
        E::Word(Word::EndOfFile) => -1,
        E::Constant(id) => of(&program.constants[id.index()].value)?,
        E::Convert { value, .. } => of(value)?,
        E::SizeOf(ty) => layout(program, ty)?.size,
        E::Unary(Unary::Negate, value) => -of(value)?,
        E::Unary(Unary::Complement, value) => !of(value)?,
        E::Unary(Unary::Not, value) => (of(value)? == 0).into(),
        E::Binary(operator, left, right) => apply(*operator, of(left)?, of(right)?)?,
        E::Conditional { condition, then, otherwise } => {
            of(if of(condition)? != 0 { then } else { otherwise })?
        }
        _ => return None,
    };
    match e.ty {
        Type::Integer(integer) => Some(wrap(value, integer)),
        Type::Bool => Some((value != 0).into()),
        _ => None,
    }
}

pub fn apply(operator: Binary, left: i128, right: i128) -> Option<i128> {
    Some(match operator {
        Binary::Add => left + right,
        Binary::Subtract => left - right,
        Binary::Multiply => left.wrapping_mul(right),
        Binary::Divide => left.checked_div(right)?,
        Binary::Remainder => left.checked_rem(right)?,
        Binary::ShiftLeft => left.checked_shl(right.try_into().ok()?)?,
        Binary::ShiftRight => left.checked_shr(right.try_into().ok()?)?,
        Binary::BitAnd => left & right,
        Binary::BitOr => left | right,
        Binary::BitXor => left ^ right,
        Binary::Less => (left < right).into(),
        Binary::LessOrEqual => (left <= right).into(),
        Binary::Greater => (left > right).into(),
        Binary::GreaterOrEqual => (left >= right).into(),
        Binary::Equal => (left == right).into(),
        Binary::NotEqual => (left != right).into(),
        Binary::And => (left != 0 && right != 0).into(),
        Binary::Or => (left != 0 || right != 0).into(),
    })
}

pub struct Layout {
    pub size: i128,
    alignment: i128,
}

/// As gcc lays the type out.
pub fn layout(program: &Program, ty: &Type) -> Option<Layout> {
    let size = match ty {
        Type::Void | Type::Bool => 1,
        Type::Integer(integer) => (bits(*integer) / 8).into(),
        Type::Float => 4,
        Type::Double | Type::Pointer(_) => 8,
        Type::File => return None,
        Type::Array { element, length } => {
            let element = layout(program, element)?;
            return Some(Layout { size: element.size.checked_mul((*length)? as i128)?, ..element });
        }
        Type::Struct(id) => {
            let definition = &program.structs[id.index()];
            let round = |size: i128, to: i128| (size + to - 1) / to * to;
            let (mut size, mut alignment) = (0, 1);
            for member in &definition.members {
                let member = layout(program, &member.ty)?;
                let start = if definition.is_union { 0 } else { round(size, member.alignment) };
                size = size.max(start + member.size);
                alignment = alignment.max(member.alignment);
            }
            return Some(Layout { size: round(size, alignment), alignment });
        }
    };
    Some(Layout { size, alignment: size })
}
