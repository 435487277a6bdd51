//! Numbers, and the arithmetic on them.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Int,
    Float,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    Int(i64),
    Float(f64),
}

#[derive(Clone, Copy, Debug)]
pub enum Unary {
    Minus,
    IntToFloat,
}

#[derive(Clone, Copy, Debug)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
}

impl Value {
    pub fn type_of(self) -> Type {
        match self {
            Self::Int(_) => Type::Int,
            Self::Float(_) => Type::Float,
        }
    }
}

impl Unary {
    pub fn apply(self, value: Value) -> Value {
        match (self, value) {
            (Self::Minus, Value::Int(n)) => Value::Int(n.wrapping_neg()),
            (Self::Minus, Value::Float(x)) => Value::Float(-x),
            (Self::IntToFloat, Value::Int(n)) => Value::Float(n as f64),
            (Self::IntToFloat, Value::Float(_)) => value,
        }
    }
}

impl Operator {
    /// Integers wrap. Gives `None` for an integer divided by zero, and for mixed types.
    pub fn apply(self, left: Value, right: Value) -> Option<Value> {
        match (left, right) {
            (Value::Int(a), Value::Int(b)) => Some(Value::Int(match self {
                Self::Add => a.wrapping_add(b),
                Self::Subtract => a.wrapping_sub(b),
                Self::Multiply => a.wrapping_mul(b),
                Self::Divide if b == 0 => return None,
                Self::Divide => a.wrapping_div(b),
            })),
            (Value::Float(a), Value::Float(b)) => Some(Value::Float(match self {
                Self::Add => a + b,
                Self::Subtract => a - b,
                Self::Multiply => a * b,
                Self::Divide => a / b,
            })),
            _ => None,
        }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if *self == Self::Int { "int" } else { "float" })
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Int(n) => write!(f, "{n}"),
            Self::Float(x) => write!(f, "{x:?}"),
        }
    }
}

impl fmt::Display for Unary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Minus => "minus",
            Self::IntToFloat => "inttofloat",
        })
    }
}

impl fmt::Display for Operator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Add => "+",
            Self::Subtract => "-",
            Self::Multiply => "*",
            Self::Divide => "/",
        })
    }
}
