//! Finds the `int`s that are truth values, and the `char`s that are numbers with a sign.

use std::collections::HashSet;

use super::constants::evaluate;
use super::flows::{Flow, Slot, pointee};
use super::walk::without_casts;
use crate::c::libc::Libc;
use crate::c::tree::{Binary, Callee, Expression, ExpressionKind as E, Program, Unary};
use crate::c::types::Type;

/// The `int` variables and results that hold only 0 or 1, and are tested.
pub fn flags(program: &Program, flows: &[Flow], all: &[&Expression]) -> HashSet<Slot> {
    let slot = |e: &Expression| match &e.kind {
        E::Variable(_) | E::Call { .. } if e.ty == Type::INT => Slot::of(program, e),
        _ => None,
    };
    let is_bit = |e: &Expression| {
        matches!(without_casts(e).kind, E::Integer(0 | 1) | E::Constant(_))
            && matches!(evaluate(program, e), Some(0 | 1))
    };
    let mut flags = HashSet::new();
    let mut numbers = HashSet::new();
    for e in all {
        match &e.kind {
            E::Convert { value, .. } if e.ty == Type::Bool => flags.extend(slot(value)),
            E::Binary(Binary::Equal | Binary::NotEqual, left, right) if is_bit(right) => {
                flags.extend(slot(left));
            }
            E::Binary(_, left, right) => numbers.extend(slot(left).into_iter().chain(slot(right))),
            E::Index { index: number, .. }
            | E::Step { target: number, .. }
            | E::Assign { target: number, operator: Some(_), .. }
            | E::Unary(Unary::AddressOf, number) => numbers.extend(slot(number)),
            _ => {}
        }
    }
    // The caller of these is lex or yacc.
    let is_hook = |slot: &Slot| match slot {
        Slot::Return(id) => {
            let name = &program.functions[id.index()].name;
            name == "main" || name.starts_with("yy")
        }
        _ => !flows.iter().any(|flow| flow.to == *slot),
    };
    flags.retain(|slot| !numbers.contains(slot) && !is_hook(slot));
    while let Some(flow) = flows.iter().find(|flow| {
        let value = without_casts(flow.value);
        let is_truth = value.ty == Type::Bool
            || is_bit(value) && matches!(value.kind, E::Integer(_))
            || slot(value).is_some_and(|from| flags.contains(&from));
        flags.contains(&flow.to) && !is_truth
    }) {
        flags.remove(&flow.to);
    }
    flags
}

/// The slots in which a `char` may be negative although the input is ASCII.
pub fn signed_chars(program: &Program, flows: &[Flow], all: &[&Expression]) -> HashSet<Slot> {
    let mut signed = HashSet::new();
    for e in all {
        let is_counted = match &e.kind {
            E::Step { is_up, .. } => !is_up,
            E::Assign { operator, .. } => operator.is_some(),
            _ => false,
        };
        if is_counted && e.ty == Type::CHAR {
            signed.extend(Slot::of(program, e));
        }
    }
    loop {
        let before = signed.len();
        for Flow { to, value } in flows {
            if value.ty == Type::CHAR && may_be_negative(program, &signed, value) {
                signed.insert(to.clone());
            } else if let (Some(&Type::CHAR), Some(from)) =
                (pointee(&value.ty), Slot::of(program, value))
                && (signed.contains(to) || signed.contains(&from))
            {
                signed.extend([to.clone(), from]);
            }
        }
        if signed.len() == before {
            return signed;
        }
    }
}

/// Whether this, as a `char`, may be negative.
pub fn may_be_negative(program: &Program, signed: &HashSet<Slot>, e: &Expression) -> bool {
    let e = without_casts(e);
    if let Some(value) = evaluate(program, e) {
        return !(0..128).contains(&value);
    }
    match &e.kind {
        E::Conditional { then, otherwise, .. } => {
            may_be_negative(program, signed, then) || may_be_negative(program, signed, otherwise)
        }
        E::Call { callee: Callee::Library(Libc::toupper | Libc::tolower), arguments } => {
            arguments.iter().any(|argument| may_be_negative(program, signed, argument))
        }
        _ if e.ty == Type::CHAR => Slot::of(program, e).is_some_and(|slot| signed.contains(&slot)),
        _ => e.ty != Type::Bool,
    }
}
