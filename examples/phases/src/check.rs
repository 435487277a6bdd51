//! Type checking: wherever an integer meets a float, `inttofloat` goes into the tree.

use std::collections::HashMap;

use crate::symbols::{Id, Symbols};
use crate::tree::{Expr, Statement};
use crate::value::{Type, Unary};

pub type Types = HashMap<Id, Type>;

/// Gives the assignments and the type of every name. A name with no declaration is a float.
pub fn check(program: Vec<Statement>, names: &Symbols) -> Result<(Vec<Statement>, Types), String> {
    let (mut checked, mut types, mut errors) = (Vec::new(), Types::new(), Vec::new());
    for statement in program {
        match statement {
            Statement::Declare(declared, ids) => {
                for id in ids.into_iter().filter(|&id| types.insert(id, declared).is_some()) {
                    errors.push(format!("declare `{}` once, before its first use", names.name(id)));
                }
            }
            Statement::Assign(id, value) => {
                let wanted = *types.entry(id).or_insert(Type::Float);
                let (value, found) = infer(value, &mut types);
                if (wanted, found) == (Type::Int, Type::Float) {
                    errors.push(format!("`{}` is an int, and cannot take a float", names.name(id)));
                }
                checked.push(Statement::Assign(id, widen(value, found, wanted)));
            }
        }
    }
    if errors.is_empty() { Ok((checked, types)) } else { Err(errors.join("\n")) }
}

fn infer(expr: Expr, types: &mut Types) -> (Expr, Type) {
    match expr {
        Expr::Name(id) => (expr, *types.entry(id).or_insert(Type::Float)),
        Expr::Number(value) => (expr, value.type_of()),
        Expr::Unary(operator, operand) => {
            let (operand, found) = infer(*operand, types);
            (Expr::Unary(operator, Box::new(operand)), found)
        }
        Expr::Binary(operator, left, right) => {
            let ((left, first), (right, second)) = (infer(*left, types), infer(*right, types));
            let both = if first == second { first } else { Type::Float };
            (Expr::binary(operator, widen(left, first, both), widen(right, second, both)), both)
        }
    }
}

fn widen(expr: Expr, found: Type, wanted: Type) -> Expr {
    if found == wanted { expr } else { Expr::Unary(Unary::IntToFloat, Box::new(expr)) }
}
