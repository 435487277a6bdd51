//! The ordinary identifiers in scope. The parser declares them, and the scanner looks them up.

use std::collections::HashMap;

/// What an identifier was declared as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Typedef,
    /// A variable, a parameter, or a function without its body.
    Object,
    Enumerator,
    FunctionDefinition,
}

impl Kind {
    /// One `typedef` among the specifiers decides for the whole declaration.
    pub(crate) fn with(self, specifier: Self) -> Self {
        if specifier == Self::Typedef { specifier } else { self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Declaration<'input> {
    pub name: &'input [u8],
    pub kind: Kind,
}

/// The start of a scope: how many declarations stood before it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Mark(usize);

#[derive(Debug, Default)]
pub struct Scopes<'input> {
    declarations: Vec<Declaration<'input>>,
    /// The meanings of each name, with the innermost last.
    meanings: HashMap<&'input [u8], Vec<Kind>>,
}

impl<'input> Scopes<'input> {
    pub const FILE: Mark = Mark(0);

    pub fn is_typedef(&self, name: &[u8]) -> bool {
        self.meanings.get(name).and_then(|kinds| kinds.last()) == Some(&Kind::Typedef)
    }

    pub fn declare(&mut self, name: &'input [u8], kind: Kind) {
        self.declarations.push(Declaration { name, kind });
        self.meanings.entry(name).or_default().push(kind);
    }

    pub fn mark(&self) -> Mark {
        Mark(self.declarations.len())
    }

    /// Forgets what was declared since `mark`, and gives it.
    pub fn close(&mut self, mark: Mark) -> Vec<Declaration<'input>> {
        let closed = self.declarations.split_off(mark.0);
        for declaration in &closed {
            self.meanings.get_mut(declaration.name).and_then(Vec::pop);
        }
        closed
    }

    /// Declares a function, and brings its parameters back into scope for its body.
    pub fn open_function(
        &mut self,
        name: &'input [u8],
        parameters: &[Declaration<'input>],
    ) -> Mark {
        self.declare(name, Kind::FunctionDefinition);
        let mark = self.mark();
        for parameter in parameters {
            self.declare(parameter.name, parameter.kind);
        }
        mark
    }
}
