//! Code for a machine with as many registers as it needs. A final `F` marks a float instruction.

use std::collections::HashMap;

use crate::check::Types;
use crate::three_address::{Address, Instruction, Operation, Place};
use crate::value::{Operator, Type, Unary};

struct Generator {
    types: HashMap<Place, Type>,
    lines: Vec<String>,
}

pub fn generate(instructions: &[Instruction], types: &Types) -> Vec<String> {
    let types = types.iter().map(|(&id, &declared)| (Place::Name(id), declared)).collect();
    let mut generator = Generator { types, lines: Vec::new() };
    for (instruction, register) in instructions.iter().zip(allocate(instructions)) {
        generator.instruction(instruction, register);
    }
    generator.lines
}

/// The register of each result. An assignment's value ends in R1; a left operand is computed in
/// the register of its result, and a right operand in the next, where it overwrites nothing.
fn allocate(instructions: &[Instruction]) -> Vec<usize> {
    let mut wanted = HashMap::new();
    let mut registers = vec![1; instructions.len()];
    for (instruction, register) in instructions.iter().zip(&mut registers).rev() {
        *register = wanted.remove(&instruction.result).unwrap_or(1);
        let operands = match instruction.operation {
            Operation::Copy(only) | Operation::Unary(_, only) => vec![only],
            Operation::Binary(_, left, right) => vec![left, right],
        };
        for (operand, register) in operands.into_iter().zip(*register..) {
            if let Address::Place(place @ Place::Temporary(_)) = operand {
                wanted.insert(place, register);
            }
        }
    }
    registers
}

impl Generator {
    fn instruction(&mut self, instruction: &Instruction, r: usize) {
        let (Operation::Copy(first) | Operation::Unary(_, first) | Operation::Binary(_, first, _)) =
            instruction.operation;
        let mut result = self.type_of(first);
        self.load(first, r);
        match instruction.operation {
            Operation::Copy(_) => {}
            Operation::Unary(Unary::Minus, _) => self.emit("NEG", result, format!("R{r}, R{r}")),
            Operation::Unary(Unary::IntToFloat, _) => {
                result = Type::Float;
                self.emit("ITO", result, format!("R{r}, R{r}"));
            }
            Operation::Binary(operator, _, right) => {
                let right = if let Address::Constant(value) = right {
                    format!("#{value}")
                } else {
                    self.load(right, r + 1);
                    format!("R{}", r + 1)
                };
                self.emit(mnemonic(operator), result, format!("R{r}, R{r}, {right}"));
            }
        }
        self.types.insert(instruction.result, result);
        if let Place::Name(id) = instruction.result {
            self.emit("ST", result, format!("{id}, R{r}"));
        }
    }

    fn load(&mut self, address: Address, register: usize) {
        let from = match address {
            Address::Place(Place::Temporary(_)) => return, // It was computed there.
            Address::Place(Place::Name(id)) => id.to_string(),
            Address::Constant(value) => format!("#{value}"),
        };
        self.emit("LD", self.type_of(address), format!("R{register}, {from}"));
    }

    fn type_of(&self, address: Address) -> Type {
        match address {
            Address::Place(place) => self.types[&place],
            Address::Constant(value) => value.type_of(),
        }
    }

    fn emit(&mut self, mnemonic: &str, of: Type, operands: String) {
        let suffix = if of == Type::Float { "F" } else { "" };
        self.lines.push(format!("{:<4} {operands}", format!("{mnemonic}{suffix}")));
    }
}

fn mnemonic(operator: Operator) -> &'static str {
    match operator {
        Operator::Add => "ADD",
        Operator::Subtract => "SUB",
        Operator::Multiply => "MUL",
        Operator::Divide => "DIV",
    }
}
