//! Evaluates integer constant expressions.

use super::tree::{Binary, Expression, ExpressionKind as E, Program, Unary, Word};
use super::types::Type;

/// An overflow wraps, as it does in gcc.
pub fn evaluate(program: &Program, e: &Expression) -> Option<i128> {
    let of = |e| evaluate(program, e);
    let value = match &e.kind {
        E::Integer(value) => (*value).into(),
        E::Character(byte) => (*byte as i8).into(),
        E::Bool(value) => (*value).into(),
        E::Word(Word::EndOfFile) => -1,
        E::Constant(id) => of(&program.constants[id.index()].value)?,
        E::Convert { value, .. } => of(value)?,
        E::SizeOf(ty) => program.layout(ty).ok()?.size.into(),
        E::Unary(Unary::Negate, value) => -of(value)?,
        E::Unary(Unary::Complement, value) => !of(value)?,
        E::Unary(Unary::Not, value) => (of(value)? == 0).into(),
        E::Binary(operator, left, right) => match (operator, of(left)?) {
            (Binary::And, 0) => 0,
            (Binary::Or, left) if left != 0 => 1,
            (_, left) => apply(*operator, left, of(right)?)?,
        },
        E::Conditional { condition, then, otherwise } => {
            of(if of(condition)? != 0 { then } else { otherwise })?
        }
        _ => return None,
    };
    match e.ty {
        Type::Integer(integer) => Some(integer.wrap(value)),
        Type::Bool => Some((value != 0).into()),
        _ => None,
    }
}

fn apply(operator: Binary, left: i128, right: i128) -> Option<i128> {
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
