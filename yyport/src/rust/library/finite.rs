//! Which real numbers Rust prints just as C does.

use crate::c::tree::{Binary, Expression, ExpressionKind, Unary};
use crate::c::types::Type;
use crate::c::walk::without_implicit_or_pointer_casts;
use crate::rust::Translator;

/// Whether it is surely neither infinite nor NaN, which Rust spells and pads in its own way.
pub fn is_finite(t: &Translator, e: &Expression) -> bool {
    let is_modest = |e: &Expression| match &without_implicit_or_pointer_casts(e).kind {
        ExpressionKind::Real(text) => {
            text.parse().is_ok_and(|size: f64| (1e-6..1e6).contains(&size))
        }
        _ => t.constant(without_implicit_or_pointer_casts(e)).is_some_and(|number| number != 0),
    };
    match &e.kind {
        _ if matches!(e.ty, Type::Integer(_) | Type::Bool) => true,
        ExpressionKind::Real(_) => true,
        ExpressionKind::Convert { value, .. } | ExpressionKind::Unary(Unary::Negate, value) => {
            is_finite(t, value)
        }
        ExpressionKind::Binary(Binary::Divide, left, right) => {
            is_finite(t, left) && is_modest(right)
        }
        ExpressionKind::Binary(_, left, right) => is_finite(t, left) && is_finite(t, right),
        _ => false,
    }
}
