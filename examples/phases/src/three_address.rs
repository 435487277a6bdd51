//! Intermediate code. Each temporary is set once and read once, as it stands for a node of a tree.

use std::fmt;

use crate::symbols::Id;
use crate::tree::{Expr, Statement};
use crate::value::{Operator, Unary, Value};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Place {
    Name(Id),
    Temporary(usize),
}

#[derive(Clone, Copy, Debug)]
pub enum Address {
    Place(Place),
    Constant(Value),
}

#[derive(Clone, Copy, Debug)]
pub enum Operation {
    Copy(Address),
    Unary(Unary, Address),
    Binary(Operator, Address, Address),
}

#[derive(Clone, Copy, Debug)]
pub struct Instruction {
    pub result: Place,
    pub operation: Operation,
}

#[derive(Default)]
pub struct Code {
    pub instructions: Vec<Instruction>,
    temporaries: usize,
}

pub fn translate(program: &[Statement]) -> Vec<Instruction> {
    let mut code = Code::default();
    for statement in program {
        if let Statement::Assign(id, value) = statement {
            let operation = Operation::Copy(code.compute(value));
            code.instructions.push(Instruction { result: Place::Name(*id), operation });
        }
    }
    code.instructions
}

impl Code {
    /// Puts the operation's result in a new temporary.
    pub fn emit(&mut self, operation: Operation) -> Address {
        self.temporaries += 1;
        let result = Place::Temporary(self.temporaries);
        self.instructions.push(Instruction { result, operation });
        Address::Place(result)
    }

    fn compute(&mut self, expr: &Expr) -> Address {
        let operation = match expr {
            Expr::Name(id) => return Address::Place(Place::Name(*id)),
            Expr::Number(value) => return Address::Constant(*value),
            Expr::Unary(operator, operand) => Operation::Unary(*operator, self.compute(operand)),
            Expr::Binary(operator, left, right) => {
                Operation::Binary(*operator, self.compute(left), self.compute(right))
            }
        };
        self.emit(operation)
    }
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Place(Place::Name(id)) => write!(f, "{id}"),
            Self::Place(Place::Temporary(number)) => write!(f, "t{number}"),
            Self::Constant(value) => write!(f, "{value}"),
        }
    }
}

impl fmt::Display for Instruction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} = ", Address::Place(self.result))?;
        match self.operation {
            Operation::Copy(from) => write!(f, "{from}"),
            Operation::Unary(operator, operand) => write!(f, "{operator}({operand})"),
            Operation::Binary(operator, left, right) => write!(f, "{left} {operator} {right}"),
        }
    }
}
