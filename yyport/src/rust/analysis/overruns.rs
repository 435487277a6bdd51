//! Finds where everyday C leaves the range of a number or an array, and gets away with it.

use std::collections::HashSet;

use super::constants::evaluate;
use super::walk::{self, without_casts};
use crate::c::tree::{
    Binary, Callee, Expression, ExpressionKind as E, FunctionId, Program, StatementKind as S,
    VariableId,
};
use crate::c::types::Type;
use crate::fragment::Place;

/// The arithmetic that must wrap, as gcc's does: that of hashes, powers and factorials, which
/// overflow on small input. An assignment such as `*=` goes by the place of its target.
pub fn overflows(program: &Program, all: &[&Expression]) -> HashSet<Place> {
    let growing = HashSet::<VariableId>::from_iter(all.iter().filter_map(|e| grown(program, e)));
    let is_growing = |e: &Expression| variable(e).is_some_and(|id| growing.contains(&id));
    let mut places = HashSet::new();
    for (function, body) in walk::bodies(program) {
        let is_large = |e: &Expression| is_growing(e) || is_call_of(function, e);
        let has_large_product = |e: &Expression| has_product(program, e, &is_large);
        for e in walk::expressions(program, body) {
            match &e.kind {
                E::Binary(..) if has_large_product(e) => {
                    places.insert(e.place);
                }
                E::Assign { target, operator, value } if is_growing(target) => {
                    let parts = terms(value).into_iter();
                    places.extend(parts.filter(|e| has_term(e, &is_large)).map(|e| e.place));
                    places.extend(operator.map(|_| target.place));
                }
                E::Assign { target, operator: Some(_), value } if has_large_product(value) => {
                    places.insert(target.place);
                }
                _ => {}
            }
        }
    }
    places
}

/// The reads of `stack[top]`, for a test or a result, while `top` may still be -1.
pub fn peeks(program: &Program) -> HashSet<Place> {
    let starts_below = |id: &VariableId| {
        let mut values = program.variables[id.index()].initialiser.iter().flat_map(walk::values);
        values.any(|e| evaluate(program, e) == Some(-1))
    };
    let mut places = HashSet::new();
    for (_, body) in walk::bodies(program) {
        let nodes = walk::expressions(program, body);
        let roots = walk::statements(body).into_iter().filter_map(|s| match &s.kind {
            S::If { condition: e, .. } | S::While { condition: e, .. } | S::Return(Some(e)) => {
                Some(e)
            }
            _ => None,
        });
        for read in roots.flat_map(walk::nodes).filter(|e| matches!(e.ty, Type::Integer(_))) {
            let E::Index { index, .. } = &read.kind else { continue };
            let Some(top) = variable(index).filter(starts_below) else { continue };
            let guards = |e: &&Expression| {
                e.ty == Type::Bool
                    && e.place.span.end <= read.place.span.start
                    && walk::operands(e).into_iter().any(|e| variable(e) == Some(top))
            };
            places.extend((!nodes.iter().any(guards)).then_some(read.place));
        }
    }
    places
}

fn variable(e: &Expression) -> Option<VariableId> {
    walk::as_variable(without_casts(e))
}

fn is_call_of(function: Option<FunctionId>, e: &Expression) -> bool {
    matches!(e.kind, E::Call { callee: Callee::Function(id), .. } if Some(id) == function)
}

/// The variable that an assignment makes a multiple of itself.
fn grown(program: &Program, e: &Expression) -> Option<VariableId> {
    let E::Assign { target, operator, value } = &e.kind else { return None };
    let id = variable(target).filter(|_| matches!(target.ty, Type::Integer(_)))?;
    let grows = *operator == Some(Binary::Multiply) && !is_small(program, value)
        || has_product(program, value, &|e| variable(e) == Some(id));
    (grows && !appends_digit(program, value)).then_some(id)
}

/// `n * 10 + digit`, which is no larger than the number that is read.
fn appends_digit(program: &Program, value: &Expression) -> bool {
    let is_tenfold = |e: &Expression| {
        matches!(e.kind, E::Binary(Binary::Multiply, ..))
            && walk::operands(e).into_iter().any(|factor| evaluate(program, factor) == Some(10))
    };
    terms(value).into_iter().skip(1).any(is_tenfold)
}

/// A change of sign, or a doubling, takes long to overflow.
fn is_small(program: &Program, factor: &Expression) -> bool {
    evaluate(program, factor).is_some_and(|factor| factor.abs() <= 2)
}

/// An expression, and the operands whose size it takes on.
fn terms(e: &Expression) -> Vec<&Expression> {
    use Binary::{Add, BitXor, Multiply, ShiftLeft, Subtract};
    let e = without_casts(e);
    match &e.kind {
        E::Binary(ShiftLeft, left, _) => [vec![e], terms(left)].concat(),
        E::Binary(Add | Subtract | Multiply | BitXor, left, right) => {
            [vec![e], terms(left), terms(right)].concat()
        }
        _ => vec![e],
    }
}

fn has_term(e: &Expression, test: &dyn Fn(&Expression) -> bool) -> bool {
    matches!(e.kind, E::Binary(..)) && terms(e).into_iter().any(test)
}

/// Whether a term is a multiple of something that passes the test.
fn has_product(program: &Program, e: &Expression, test: &dyn Fn(&Expression) -> bool) -> bool {
    terms(e).into_iter().any(|term| match &term.kind {
        E::Binary(Binary::Multiply, left, right) => {
            !is_small(program, left) && !is_small(program, right) && has_term(term, test)
        }
        E::Binary(Binary::ShiftLeft, ..) => has_term(term, test),
        _ => false,
    })
}
