//! What scoping needs of a declarator: its name, and the parameters if it declares a function.

use crate::scopes::Declaration;

pub enum Suffix<'input> {
    Array,
    /// With all that the parameter list declares, enumerators included.
    Prototype(Vec<Declaration<'input>>),
    /// `()` or `(a, b)`. No typedef name can stand in it, so it hides none.
    OldStyle,
}

/// Only what binds closest to the name counts: `(*f(int a))(int b)` is a function of `a`.
enum Closest<'input> {
    Pointer,
    Suffix(Suffix<'input>),
}

pub struct Declarator<'input> {
    pub name: &'input [u8],
    closest: Option<Closest<'input>>,
}

const UNFINISHED: &str = "expected ';', ',' or '=' after this declarator";

impl<'input> Declarator<'input> {
    pub fn new(name: &'input [u8]) -> Self {
        Self { name, closest: None }
    }

    pub fn behind_pointer(mut self) -> Self {
        self.closest.get_or_insert(Closest::Pointer);
        self
    }

    pub fn with(mut self, suffix: Suffix<'input>) -> Self {
        self.closest.get_or_insert(Closest::Suffix(suffix));
        self
    }

    /// For a declarator that a body follows.
    pub fn parameters(&self) -> Result<&[Declaration<'input>], &'static str> {
        match &self.closest {
            Some(Closest::Suffix(Suffix::Prototype(parameters))) => Ok(parameters),
            _ => self.old_style_parameters(),
        }
    }

    /// For a declarator that declarations follow, as in `int f(a) int a; {}`.
    pub fn old_style_parameters(&self) -> Result<&[Declaration<'input>], &'static str> {
        match self.closest {
            Some(Closest::Suffix(Suffix::OldStyle)) => Ok(&[]),
            _ => Err(UNFINISHED),
        }
    }
}
