//! The lifetimes that generated types take.

use std::fmt;

use crate::code::snippet::Snippet;
use crate::code::tokens::Kind;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::{Source, Span};

const INPUT: &str = "'input";

/// Lifetimes in the order in which generated types take them. It displays as `<'a, 'b>`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Lifetimes(Vec<String>);

impl Lifetimes {
    pub fn input() -> Self {
        Self(vec![INPUT.to_owned()])
    }

    pub fn add(&mut self, name: &str) {
        if !self.contains(name) {
            self.0.push(name.to_owned());
        }
    }

    /// Adds those of a `%generics`.
    pub fn declare(&mut self, source: &Source, generics: &[Span]) {
        let names = generics.iter().map(|&span| source.slice(span));
        names.filter(|name| !matches!(*name, "'static" | "'_")).for_each(|name| self.add(name));
    }

    pub fn contains(&self, name: &str) -> bool {
        self.0.iter().any(|own| own == name)
    }

    pub fn has_input(&self) -> bool {
        self.contains(INPUT)
    }

    /// Those of these lifetimes that any of `users` has.
    #[must_use]
    pub fn used_by<'a>(&self, users: impl IntoIterator<Item = &'a Self> + Clone) -> Self {
        self.filter(|name| users.clone().into_iter().any(|user| user.contains(name)))
    }

    #[must_use]
    pub fn without(&self, others: &Self) -> Self {
        self.filter(|name| !others.contains(name))
    }

    fn filter(&self, keep: impl Fn(&str) -> bool) -> Self {
        Self(self.0.iter().filter(|name| keep(name)).cloned().collect())
    }

    /// Those that a type names; it is an error for it to name another.
    pub fn named_in(&self, ty: &Snippet<'_>, diagnostics: &mut Diagnostics) -> Self {
        let indices =
            || (0..ty.tokens.len()).filter(|&index| ty.kind(index) == Some(Kind::Lifetime));
        let is_known =
            |name| self.contains(name) || matches!(name, "'static" | "'_") || ty.uses("for");
        for index in indices().filter(|&index| !is_known(ty.text(index))) {
            let name = ty.text(index);
            diagnostics.push(
                Diagnostic::error(
                    ty.tokens[index].span,
                    format!("the lifetime `{name}` is not declared"),
                )
                .help(format!(
                    "write `'input` to borrow from the input, or add `%generics <{name}>`"
                )),
            );
        }
        self.filter(|name| indices().any(|index| ty.text(index) == name))
    }

    /// The tokens of `ty` that leave a lifetime out: each `'_`, and each `&` without one.
    pub(super) fn elided_in(ty: &Snippet<'_>) -> Vec<usize> {
        // In the arguments of a function type, Rust gives an elided lifetime its own meaning.
        let takes_arguments = |index| matches!(ty.text(index), "fn" | "Fn" | "FnMut" | "FnOnce");
        let is_elided = |&index: &usize| match ty.text(index) {
            "&" => ty.kind(index + 1) != Some(Kind::Lifetime),
            other => other == "'_",
        };
        (0..ty.tokens.len())
            .take_while(|&index| !takes_arguments(index))
            .filter(is_elided)
            .collect()
    }

    /// `'a, 'b, `, to stand before further parameters.
    pub fn leading(&self) -> String {
        self.0.iter().map(|name| format!("{name}, ")).collect()
    }

    /// A type that takes no room and uses them all.
    pub fn marker(&self) -> String {
        let references: String = self.0.iter().map(|name| format!("&{name} (), ")).collect();
        format!("::core::marker::PhantomData<({references})>")
    }
}

impl fmt::Display for Lifetimes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0.is_empty() { Ok(()) } else { write!(f, "<{}>", self.0.join(", ")) }
    }
}

/// A type as generated code writes it.
#[derive(Clone, Debug)]
pub struct TypeName {
    pub name: String,
    pub lifetimes: Lifetimes,
}

impl TypeName {
    pub fn unit() -> Self {
        Self { name: "()".to_owned(), lifetimes: Lifetimes::default() }
    }
}

impl fmt::Display for TypeName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.name, self.lifetimes)
    }
}
