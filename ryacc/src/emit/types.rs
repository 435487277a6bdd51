//! The types of values, each named once where the grammar first writes it.

use yy_common::code::snippet::Snippet;
use yy_common::diagnostic::Diagnostics;
use yy_common::module::{Layout, Lifetimes, TypeName};

use crate::grammar::{Grammar, TypeId};

/// Rust's own types that are `Copy`.
pub(super) const PLAIN_TYPES: &[&str] = &[
    "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize", "f32",
    "f64", "bool", "char",
];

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

pub(super) fn is_known_to_copy(ty: &str) -> bool {
    let is_shared_borrow =
        ty.starts_with('&') && !ty.split(' ').take(2).any(|word| word.ends_with("mut"));
    is_shared_borrow || PLAIN_TYPES.contains(&ty)
}

/// A type as messages show it.
pub(super) fn shown(grammar: &Grammar, ty: Option<TypeId>) -> &str {
    ty.map_or("()", |ty| &grammar[ty].text)
}
