//! The types of values, each named once where the grammar first writes it.

use yy_common::code::snippet::Snippet;
use yy_common::code::tokens::{Kind, tokens};
use yy_common::diagnostic::Diagnostics;
use yy_common::module::{Layout, Lifetimes, TypeName};
use yy_common::source::Span;

use crate::grammar::{Grammar, TypeId};

/// Rust's own types that are `Copy`.
pub(super) const PLAIN_TYPES: &[&str] = &[
    "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize", "f32",
    "f64", "bool", "char",
];

pub(super) const RUST_TYPES: &[&str] = &["String", "str", "Vec", "Option", "Box", "Rc"];

pub(super) struct Types {
    /// By `TypeId`.
    pub names: Vec<TypeName>,
    /// What a parse gives: that of the start symbols, or an enum if theirs differ.
    pub start: TypeName,
}

impl Types {
    pub fn new(
        grammar: &Grammar,
        known: &Lifetimes,
        layout: &mut Layout<'_>,
        diagnostics: &mut Diagnostics,
    ) -> Self {
        let alias = |(number, ty): (usize, &crate::grammar::Type)| {
            let (name, written) = (format!("YyType{number}"), Snippet::new(layout.source, ty.span));
            match &ty.composed {
                Some(rust) => layout.composed_alias(name, &written, rust, known, diagnostics),
                None => layout.alias(name, &written, known, diagnostics),
            }
        };
        let names = grammar.types.iter().enumerate().map(alias).collect();
        let mut types = Self { names, start: TypeName::unit() };
        types.start = super::starts::value_type(grammar, &types, known);
        types
    }

    pub fn name(&self, ty: Option<TypeId>) -> TypeName {
        ty.map_or_else(TypeName::unit, |ty| self.names[ty.index()].clone())
    }

    pub fn lend_input(&self) -> bool {
        self.names.iter().any(|ty| ty.lifetimes.has_input())
    }
}

pub fn is_known_to_copy(ty: &str) -> bool {
    let is_shared_borrow =
        ty.starts_with('&') && !ty.split(' ').take(2).any(|word| word.ends_with("mut"));
    is_shared_borrow || PLAIN_TYPES.contains(&ty)
}

/// False if the two plainly differ. Any name but Rust's and those in `own` may be an alias.
pub(super) fn may_be_equal(one: &str, other: &str, own: &[String]) -> bool {
    let (one, other) = (without_paths(one), without_paths(other));
    let holds = |outer: &[&str], inner: &[&str]| {
        outer.len() > inner.len() && outer.windows(inner.len().max(1)).any(|part| part == inner)
    };
    let is_open = |word: &str| {
        let is_known = PLAIN_TYPES.contains(&word)
            || RUST_TYPES.contains(&word)
            || own.iter().any(|name| name == word);
        // A `>` may come early by a default argument.
        word == ">"
            || word.starts_with(|first: char| first.is_alphabetic() || first == '_') && !is_known
    };
    match one.iter().zip(&other).find(|(ours, theirs)| ours != theirs) {
        // No type is a part of itself, as `Expr` would be of `Vec<Expr>`.
        Some(_) if holds(&one, &other) || holds(&other, &one) => false,
        Some((ours, theirs)) => is_open(ours) || is_open(theirs),
        None => true,
    }
}

/// The tokens of a type, less its lifetimes, and with each path cut to its last name.
fn without_paths(ty: &str) -> Vec<&str> {
    let kept = tokens(ty, Span::new(0, ty.len())).filter(|token| {
        !matches!(token.kind, Kind::Lifetime | Kind::Punct(':'))
            && (token.kind != Kind::Word || !ty[token.span.end..].starts_with("::"))
    });
    kept.map(|token| &ty[token.span.range()]).collect()
}

/// A type as messages show it.
pub(super) fn shown(grammar: &Grammar, ty: Option<TypeId>) -> &str {
    ty.map_or("()", |ty| &grammar[ty].text)
}
