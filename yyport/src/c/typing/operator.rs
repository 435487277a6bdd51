//! The types of operators and of their operands.

use lang_c::ast::{BinaryOperator, UnaryOperator};

use super::convert::not_a;
use crate::c::problem::{Outcome, Problem};
use crate::c::tree::{Binary, Expression, ExpressionKind, Unary, Word};
use crate::c::types::Type;
use crate::fragment::Place;

pub fn unary(operator: &UnaryOperator, operand: Expression, place: Place) -> Outcome<Expression> {
    use UnaryOperator::{PostDecrement, PostIncrement, PreDecrement, PreIncrement};
    let (operator, operand) = match operator {
        PostIncrement | PostDecrement | PreIncrement | PreDecrement => {
            check_assignable(&operand)?;
            let ty =
                Some(operand.ty.clone()).filter(Type::is_scalar).ok_or_else(|| not_a("number"))?;
            let is_up = matches!(operator, PostIncrement | PreIncrement);
            let gives_old = matches!(operator, PostIncrement | PostDecrement);
            return Ok(ExpressionKind::Step { target: Box::new(operand), is_up, gives_old }
                .typed(ty, place));
        }
        UnaryOperator::Indirection => return dereference(operand, place),
        UnaryOperator::Address if is_object(&operand) => (Unary::AddressOf, operand),
        UnaryOperator::Address => return Err(not_a("variable")),
        UnaryOperator::Plus | UnaryOperator::Minus if !operand.ty.is_arithmetic() => {
            return Err(not_a("number"));
        }
        UnaryOperator::Plus => return Ok(operand.promoted()),
        UnaryOperator::Minus => (Unary::Negate, operand.promoted()),
        UnaryOperator::Complement => (Unary::Complement, operand.integer()?),
        UnaryOperator::Negate => (Unary::Not, operand.condition()?),
    };
    let ty = if operator == Unary::AddressOf {
        operand.ty.clone().pointer()
    } else {
        operand.ty.clone()
    };
    Ok(ExpressionKind::Unary(operator, Box::new(operand)).typed(ty, place))
}

pub fn dereference(pointer: Expression, place: Place) -> Outcome<Expression> {
    let ty = pointee(&pointer)?;
    Ok(ExpressionKind::Unary(Unary::Dereference, Box::new(pointer.decayed())).typed(ty, place))
}

fn pointee(pointer: &Expression) -> Outcome<Type> {
    let target = pointer.ty.target().filter(|ty| !matches!(ty, Type::Void | Type::File));
    target.cloned().ok_or_else(|| not_a("pointer to data or an array"))
}

fn is_object(expression: &Expression) -> bool {
    match &expression.kind {
        ExpressionKind::Variable(_)
        | ExpressionKind::Index { .. }
        | ExpressionKind::Unary(Unary::Dereference, _) => true,
        ExpressionKind::Member { of, .. } => is_object(of),
        ExpressionKind::Word(word) => !matches!(
            word,
            Word::CurrentCondition | Word::Condition(_) | Word::Token(_) | Word::EndOfFile
        ),
        _ => false,
    }
}

fn check_assignable(target: &Expression) -> Outcome<()> {
    if is_object(target) && !matches!(target.ty, Type::Array { .. }) {
        return Ok(());
    }
    Err(Problem::invalid("a value is assigned to an array, or to what is not a variable"))
}

pub fn binary(
    written: &BinaryOperator,
    left: Expression,
    right: Expression,
    place: Place,
) -> Outcome<Expression> {
    use BinaryOperator as C;
    let (operator, assigns) = match written {
        C::Index => {
            let (array, index) = if left.ty.is_integral() { (right, left) } else { (left, right) };
            let (ty, index) = (pointee(&array)?, Box::new(index.integer()?));
            return Ok(ExpressionKind::Index { array: Box::new(array), index }.typed(ty, place));
        }
        C::Assign => return assign(left, None, right, place),
        C::Plus | C::AssignPlus => (Binary::Add, *written != C::Plus),
        C::Minus | C::AssignMinus => (Binary::Subtract, *written != C::Minus),
        C::Multiply | C::AssignMultiply => (Binary::Multiply, *written != C::Multiply),
        C::Divide | C::AssignDivide => (Binary::Divide, *written != C::Divide),
        C::Modulo | C::AssignModulo => (Binary::Remainder, *written != C::Modulo),
        C::ShiftLeft | C::AssignShiftLeft => (Binary::ShiftLeft, *written != C::ShiftLeft),
        C::ShiftRight | C::AssignShiftRight => (Binary::ShiftRight, *written != C::ShiftRight),
        C::BitwiseAnd | C::AssignBitwiseAnd => (Binary::BitAnd, *written != C::BitwiseAnd),
        C::BitwiseOr | C::AssignBitwiseOr => (Binary::BitOr, *written != C::BitwiseOr),
        C::BitwiseXor | C::AssignBitwiseXor => (Binary::BitXor, *written != C::BitwiseXor),
        C::Less => (Binary::Less, false),
        C::LessOrEqual => (Binary::LessOrEqual, false),
        C::Greater => (Binary::Greater, false),
        C::GreaterOrEqual => (Binary::GreaterOrEqual, false),
        C::Equals => (Binary::Equal, false),
        C::NotEquals => (Binary::NotEqual, false),
        C::LogicalAnd => (Binary::And, false),
        C::LogicalOr => (Binary::Or, false),
    };
    if assigns {
        return assign(left, Some(operator), right, place);
    }
    let (left, right, ty) = operands(operator, left, right)?;
    Ok(ExpressionKind::Binary(operator, Box::new(left), Box::new(right)).typed(ty, place))
}

fn assign(
    target: Expression,
    operator: Option<Binary>,
    value: Expression,
    place: Place,
) -> Outcome<Expression> {
    check_assignable(&target)?;
    let ty = target.ty.clone();
    let value = match operator {
        None => value.assigned_to(&ty)?,
        Some(_) if !value.ty.is_arithmetic() => return Err(not_a("number")),
        Some(operator) => operands(operator, target.clone(), value)?.1,
    };
    Ok(ExpressionKind::Assign { target: Box::new(target), operator, value: Box::new(value) }
        .typed(ty, place))
}

/// Both operands converted, and the type of the result. A pointer comes first in a sum.
fn operands(
    operator: Binary,
    left: Expression,
    right: Expression,
) -> Outcome<(Expression, Expression, Type)> {
    use Binary::{Add, And, Divide, Multiply, Or, ShiftLeft, ShiftRight, Subtract};
    let is_pointer = |it: &Expression| it.ty.target().is_some();
    let (left, right) = match operator {
        And | Or => (left.condition()?, right.condition()?),
        ShiftLeft | ShiftRight => (left.integer()?, right.integer()?),
        Subtract if is_pointer(&left) && is_pointer(&right) => {
            let (left, right) = alike(left, right)?;
            return Ok((left, right, Type::LONG));
        }
        Add | Subtract if is_pointer(&left) => (left.decayed(), right.integer()?),
        Add if is_pointer(&right) => (right.decayed(), left.integer()?),
        Add | Subtract | Multiply | Divide => {
            let ty = left.ty.common(&right.ty)?;
            (left.converted(&ty), right.converted(&ty))
        }
        Binary::Remainder | Binary::BitAnd | Binary::BitOr | Binary::BitXor => {
            alike(left.integer()?, right.integer()?)?
        }
        _ => {
            let (left, right) = alike(left, right)?;
            return if left.ty.is_scalar() {
                Ok((left, right, Type::Bool))
            } else {
                Err(not_a("number"))
            };
        }
    };
    let ty = left.ty.clone();
    Ok((left, right, ty))
}

/// Converts both to one type.
fn alike(left: Expression, right: Expression) -> Outcome<(Expression, Expression)> {
    let is_null = |it: &Expression| matches!(it.kind, ExpressionKind::Null);
    let ty = if left.ty.is_arithmetic() && right.ty.is_arithmetic() {
        left.ty.common(&right.ty)?
    } else if is_null(&left) || !is_null(&right) && left.ty.target().is_none() {
        right.ty.promoted()
    } else {
        left.ty.promoted()
    };
    Ok((left.assigned_to(&ty)?, right.assigned_to(&ty)?))
}

pub fn conditional(
    condition: Expression,
    then: Expression,
    otherwise: Expression,
    place: Place,
) -> Outcome<Expression> {
    let (then, otherwise) = if then.ty == Type::Void || otherwise.ty == Type::Void {
        (then.converted(&Type::Void), otherwise.converted(&Type::Void))
    } else {
        alike(then, otherwise)?
    };
    let ty = then.ty.clone();
    let [condition, then, otherwise] = [condition, then, otherwise].map(Box::new);
    Ok(ExpressionKind::Conditional { condition, then, otherwise }.typed(ty, place))
}
