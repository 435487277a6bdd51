//! The syntax tree.

use std::fmt;

use crate::symbols::Id;
use crate::value::{Operator, Type, Unary, Value};

#[derive(Debug)]
pub enum Statement {
    Declare(Type, Vec<Id>),
    Assign(Id, Expr),
}

#[derive(Debug)]
pub enum Expr {
    Name(Id),
    Number(Value),
    Unary(Unary, Box<Expr>),
    Binary(Operator, Box<Expr>, Box<Expr>),
}

impl Expr {
    pub fn binary(operator: Operator, left: Self, right: Self) -> Self {
        Self::Binary(operator, Box::new(left), Box::new(right))
    }

    fn draw(&self, f: &mut fmt::Formatter<'_>, indent: &str, is_last: bool) -> fmt::Result {
        let (branch, below) = if is_last { ("└─ ", "   ") } else { ("├─ ", "│  ") };
        write!(f, "\n{indent}{branch}")?;
        let indent = format!("{indent}{below}");
        match self {
            Self::Name(id) => write!(f, "<id,{}>", id.0),
            Self::Number(value) => write!(f, "{value}"),
            Self::Unary(operator, operand) => {
                write!(f, "{operator}")?;
                operand.draw(f, &indent, true)
            }
            Self::Binary(operator, left, right) => {
                write!(f, "{operator}")?;
                left.draw(f, &indent, false)?;
                right.draw(f, &indent, true)
            }
        }
    }
}

impl fmt::Display for Statement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Declare(declared, ids) => {
                write!(f, "{declared}")?;
                (1..).zip(ids).try_for_each(|(n, &id)| Expr::Name(id).draw(f, "", n == ids.len()))
            }
            Self::Assign(id, value) => {
                f.write_str("=")?;
                Expr::Name(*id).draw(f, "", false)?;
                value.draw(f, "", true)
            }
        }
    }
}
