//! Values, and what the operators do to them.

use std::fmt;
use std::rc::Rc;

use crate::tree::Operator;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Value {
    Nothing,
    Truth(bool),
    Number(i64),
    Text(Rc<str>),
}

impl Value {
    pub fn kind(&self) -> &'static str {
        match self {
            Self::Nothing => "nothing",
            Self::Truth(_) => "a truth value",
            Self::Number(_) => "a number",
            Self::Text(_) => "a string",
        }
    }

    /// Any operator but `and` and `or`, which may not need their right side.
    pub fn apply(&self, operator: Operator, other: &Self) -> Result<Self, String> {
        use Operator::*;
        let misfit = || format!("this operator cannot take {} and {}", self.kind(), other.kind());
        let order = || match (self, other) {
            (Self::Number(left), Self::Number(right)) => Ok(left.cmp(right)),
            (Self::Text(left), Self::Text(right)) => Ok(left.cmp(right)),
            _ => Err(misfit()),
        };
        let checked =
            |result: Option<i64>| result.map(Self::Number).ok_or("the result is too large");
        Ok(match (self, operator, other) {
            (_, Equal, _) => Self::Truth(self == other),
            (_, Unequal, _) => Self::Truth(self != other),
            (_, Less, _) => Self::Truth(order()?.is_lt()),
            (_, AtMost, _) => Self::Truth(order()?.is_le()),
            (_, Greater, _) => Self::Truth(order()?.is_gt()),
            (_, AtLeast, _) => Self::Truth(order()?.is_ge()),
            (Self::Text(_), Add, _) => Self::Text(format!("{self}{other}").into()),
            (Self::Number(_), Divide | Remainder, Self::Number(0)) => Err("division by zero")?,
            (Self::Number(a), Add, Self::Number(b)) => checked(a.checked_add(*b))?,
            (Self::Number(a), Subtract, Self::Number(b)) => checked(a.checked_sub(*b))?,
            (Self::Number(a), Multiply, Self::Number(b)) => checked(a.checked_mul(*b))?,
            (Self::Number(a), Divide, Self::Number(b)) => checked(a.checked_div(*b))?,
            (Self::Number(a), Remainder, Self::Number(b)) => checked(a.checked_rem(*b))?,
            _ => return Err(misfit()),
        })
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Nothing => f.write_str("nothing"),
            Self::Truth(truth) => truth.fmt(f),
            Self::Number(number) => number.fmt(f),
            Self::Text(text) => text.fmt(f),
        }
    }
}
