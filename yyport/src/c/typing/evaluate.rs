//! Constant expressions of whole numbers.

use super::Reader;
use crate::c::problem::{Outcome, Problem};
use crate::c::tree::{Binary, Expression, ExpressionKind, Unary};
use crate::c::types::Type;

impl Reader<'_> {
    pub(super) fn constant_value(&self, expression: &Expression) -> Outcome<i128> {
        let hint = "write its value as a number and run yyport again";
        self.evaluate(expression)
            .ok_or_else(|| Problem::new("this is not a constant whole number", hint))
    }

    /// `None` also where C leaves the value undefined.
    pub(super) fn evaluate(&self, expression: &Expression) -> Option<i128> {
        let value = match &expression.kind {
            ExpressionKind::Integer(value) => (*value).into(),
            ExpressionKind::Character(byte) => byte.cast_signed().into(),
            ExpressionKind::Bool(value) => (*value).into(),
            ExpressionKind::Constant(id) => {
                self.evaluate(&self.program.constants[id.index()].value)?
            }
            ExpressionKind::SizeOf(ty) => self.layout(ty).ok()?.size.into(),
            ExpressionKind::Convert { value, .. } => self.evaluate(value)?,
            ExpressionKind::Unary(Unary::Negate, operand) => -self.evaluate(operand)?,
            ExpressionKind::Unary(Unary::Complement, operand) => !self.evaluate(operand)?,
            ExpressionKind::Unary(Unary::Not, operand) => 1 - self.evaluate(operand)?,
            ExpressionKind::Conditional { condition, then, otherwise } => {
                self.evaluate(if self.evaluate(condition)? != 0 { then } else { otherwise })?
            }
            ExpressionKind::Binary(operator, left, right) => match (operator, self.evaluate(left)?)
            {
                (Binary::And, 0) => 0,
                (Binary::Or, 1) => 1,
                (_, value) => {
                    let Type::Integer(ty) = left.ty.promoted() else { return None };
                    let exact = apply(*operator, value, self.evaluate(right)?, ty.bits())?;
                    (!ty.is_signed || ty.wrap(exact) == exact).then_some(exact)?
                }
            },
            _ => return None,
        };
        match expression.ty {
            Type::Bool => Some((value != 0).into()),
            Type::Integer(ty) => Some(ty.wrap(value)),
            _ => None,
        }
    }
}

fn apply(operator: Binary, left: i128, right: i128, bits: u32) -> Option<i128> {
    let shift = u32::try_from(right).ok().filter(|shift| *shift < bits);
    Some(match operator {
        Binary::Add => left + right,
        Binary::Subtract => left - right,
        Binary::Multiply => left.wrapping_mul(right),
        Binary::Divide => left.checked_div(right)?,
        Binary::Remainder => left.checked_rem(right)?,
        Binary::ShiftLeft => left << shift?,
        Binary::ShiftRight => left >> shift?,
        Binary::BitAnd => left & right,
        Binary::BitOr => left | right,
        Binary::BitXor => left ^ right,
        Binary::Less => (left < right).into(),
        Binary::LessOrEqual => (left <= right).into(),
        Binary::Greater => (left > right).into(),
        Binary::GreaterOrEqual => (left >= right).into(),
        Binary::Equal => (left == right).into(),
        Binary::NotEqual => (left != right).into(),
        Binary::And | Binary::Or => right,
    })
}
