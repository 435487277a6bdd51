//! Folds constants, and drops each temporary that is only copied to a name.

use std::collections::HashMap;

use crate::three_address::{Address, Code, Instruction, Operation, Place};

pub fn optimise(instructions: &[Instruction]) -> Vec<Instruction> {
    let mut code = Code::default();
    // What stands for each old temporary: a constant, or a new temporary.
    let mut replaced: HashMap<Place, Address> = HashMap::new();
    for Instruction { result, operation } in without_copies(instructions) {
        let operation = fold(operation, |address| match address {
            Address::Place(place) => replaced.get(&place).copied().unwrap_or(address),
            Address::Constant(_) => address,
        });
        match (result, operation) {
            (Place::Name(_), _) => code.instructions.push(Instruction { result, operation }),
            (_, Operation::Copy(constant)) => _ = replaced.insert(result, constant),
            _ => _ = replaced.insert(result, code.emit(operation)),
        }
    }
    code.instructions
}

/// `t = a + b; x = t` becomes `x = a + b`.
fn without_copies(instructions: &[Instruction]) -> Vec<Instruction> {
    let mut kept: Vec<Instruction> = Vec::new();
    for &instruction in instructions {
        match (instruction.operation, kept.last_mut()) {
            (Operation::Copy(Address::Place(from @ Place::Temporary(_))), Some(last))
                if last.result == from =>
            {
                last.result = instruction.result;
            }
            _ => kept.push(instruction),
        }
    }
    kept
}

fn fold(operation: Operation, replace: impl Fn(Address) -> Address) -> Operation {
    let constant = |value| Operation::Copy(Address::Constant(value));
    match operation {
        Operation::Copy(from) => Operation::Copy(replace(from)),
        Operation::Unary(operator, operand) => match replace(operand) {
            Address::Constant(value) => constant(operator.apply(value)),
            operand => Operation::Unary(operator, operand),
        },
        Operation::Binary(operator, left, right) => {
            let (left, right) = (replace(left), replace(right));
            let value = match (left, right) {
                (Address::Constant(a), Address::Constant(b)) => operator.apply(a, b),
                _ => None,
            };
            value.map_or(Operation::Binary(operator, left, right), constant)
        }
    }
}
