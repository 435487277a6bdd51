//! A call of the library, and what its translations share.

use std::fmt::Display;

use crate::c::libc::Libc;
use crate::c::tree::{Callee, Expression, ExpressionKind, Unary};
use crate::c::walk::without_implicit_or_pointer_casts;
use crate::fragment::Place;
use crate::gap::Gap;
use crate::rust::{Result, Rust, Translator, Ty, Usage};

#[derive(Clone, Copy)]
pub struct Call<'e> {
    pub function: Libc,
    pub arguments: &'e [Expression],
    pub place: Place,
    pub usage: Usage,
}

impl<'e> Call<'e> {
    pub fn of(e: &'e Expression, usage: Usage) -> Option<Self> {
        let ExpressionKind::Call { callee: Callee::Library(function), arguments } = &e.kind else {
            return None;
        };
        Some(Self { function: *function, arguments, place: e.place, usage })
    }

    pub fn is_for_effect(&self) -> bool {
        self.usage == Usage::Effect
    }

    pub fn gap(&self, reason: impl Into<String>, hint: impl Into<String>) -> Gap {
        Gap::new(self.place, reason, hint)
    }

    /// `rust`, where the C call's own value has no counterpart.
    pub fn only_for_effect(&self, rust: Rust) -> Result<Rust> {
        match self.usage {
            Usage::Effect => Ok(rust),
            Usage::Value => Err(self.gap(
                format!("the value of `{}` is used", self.function),
                "make the call a statement of its own",
            )),
        }
    }

    /// The value of a call that gives the string that it has changed.
    pub fn changed_text(&self, t: &mut Translator, target: &Expression) -> Result<Rust> {
        if self.is_for_effect() || !is_repeatable(target) {
            return self.only_for_effect(Rust::unit());
        }
        t.text(target)
    }
}

/// `x` for `&x`.
pub fn addressed(e: &Expression) -> Option<&Expression> {
    match &without_implicit_or_pointer_casts(e).kind {
        ExpressionKind::Unary(Unary::AddressOf, target) => Some(target),
        _ => None,
    }
}

/// Whether it can be translated twice without doing anything twice.
pub fn is_repeatable(e: &Expression) -> bool {
    match &e.kind {
        ExpressionKind::Call { .. }
        | ExpressionKind::Assign { .. }
        | ExpressionKind::Step { .. } => false,
        ExpressionKind::Comma(..) | ExpressionKind::Conditional { .. } => false,
        ExpressionKind::Unary(_, value)
        | ExpressionKind::Convert { value, .. }
        | ExpressionKind::Member { of: value, .. } => is_repeatable(value),
        ExpressionKind::Binary(_, left, right)
        | ExpressionKind::Index { array: left, index: right } => {
            is_repeatable(left) && is_repeatable(right)
        }
        _ => true,
    }
}

/// The text of a string literal, or of a `#define` of one.
pub fn literal<'e>(t: &Translator<'e>, e: &'e Expression) -> Option<&'e str> {
    match &without_implicit_or_pointer_casts(e).kind {
        ExpressionKind::String(bytes) => std::str::from_utf8(bytes).ok()?.split('\0').next(),
        ExpressionKind::Constant(id) => literal(t, &t.program.constants[id.index()].value),
        _ => None,
    }
}

pub fn is_null(t: &Translator, e: &Expression) -> bool {
    without_implicit_or_pointer_casts(e).kind.is_null()
        || t.constant(without_implicit_or_pointer_casts(e)) == Some(0)
}

impl ExpressionKind {
    fn is_null(&self) -> bool {
        matches!(self, Self::Null)
    }
}

/// A call of a helper from `support`.
pub fn helper(t: &mut Translator, name: &'static str, arguments: &[&dyn Display], ty: Ty) -> Rust {
    Rust::atom(format!("{}({})", t.library.need(name), listed(arguments)), ty)
}

/// A call of a helper's method, whose `path` is such as `Stream::is_null`.
pub fn method(
    t: &mut Translator,
    of: &Rust,
    path: &'static str,
    arguments: &[&dyn Display],
    ty: Ty,
) -> Rust {
    let name = t.library.need(path).rsplit(':').next().unwrap_or(path);
    of.method(format!("{name}({})", listed(arguments)), ty)
}

fn listed(arguments: &[&dyn Display]) -> String {
    arguments.iter().map(ToString::to_string).collect::<Vec<_>>().join(", ")
}

/// A text as a `&str`.
pub fn as_str(text: &Rust) -> Rust {
    match text.ty {
        Ty::Str => text.clone(),
        _ => Rust::new(text.borrowed(), crate::rust::Precedence::Prefix, Ty::Str),
    }
}

/// The first `length` bytes of a text.
pub fn prefix(t: &mut Translator, text: &Rust, length: &Rust) -> Rust {
    helper(t, "prefix", &[&as_str(text), length], Ty::Str)
}
