//! What names mean. A file sees the other's names behind its own, as `extern` or `#include` arrange.

use std::collections::HashMap;

use crate::c::tree::{ConstantId, FunctionId, VariableId};
use crate::c::types::{Integer, Rank, StructId, Type};
use crate::fragment::File;

#[derive(Clone, Debug, PartialEq)]
pub enum Binding {
    Variable(VariableId),
    Function(FunctionId),
    Constant(ConstantId),
    /// A member of an `enum` inside a function.
    Number(i32),
    Type(Type),
    /// Its declaration is a gap.
    Broken,
}

#[derive(Default)]
pub struct Scope {
    pub names: HashMap<String, Binding>,
    pub tags: HashMap<String, StructId>,
    pub statics: Vec<String>,
}

pub struct Scopes {
    pub file: File,
    pub locals: Vec<Scope>,
    globals: [Scope; 2],
}

impl Default for Scopes {
    fn default() -> Self {
        Self { file: File::Grammar, locals: Vec::new(), globals: Default::default() }
    }
}

impl Scopes {
    pub fn is_global(&self) -> bool {
        self.locals.is_empty()
    }

    pub fn innermost(&mut self) -> &mut Scope {
        self.locals.last_mut().unwrap_or(&mut self.globals[self.file as usize])
    }

    pub fn other_file(&self) -> &Scope {
        &self.globals[1 - self.file as usize]
    }

    fn own(&self) -> impl Iterator<Item = &Scope> {
        self.locals.iter().rev().chain([&self.globals[self.file as usize]])
    }

    pub fn bind(&mut self, name: &str, binding: Binding) {
        self.innermost().names.insert(name.to_owned(), binding);
    }

    pub fn find_own(&self, name: &str) -> Option<&Binding> {
        self.own().find_map(|scope| scope.names.get(name))
    }

    pub fn find(&self, name: &str) -> Option<&Binding> {
        self.find_own(name).or_else(|| self.other_file().names.get(name))
    }

    pub fn find_tag(&self, tag: &str) -> Option<StructId> {
        self.own().chain([self.other_file()]).find_map(|scope| scope.tags.get(tag)).copied()
    }

    /// The earlier definition that a global of this name repeats.
    pub fn linked(&mut self, name: &str, is_static: bool) -> Option<Binding> {
        let other = self.other_file();
        let is_apart = is_static || other.statics.iter().any(|it| it == name);
        let is_linked = |it: &&Binding| matches!(it, Binding::Variable(_) | Binding::Function(_));
        let in_other = other.names.get(name).filter(|it| !is_apart && is_linked(it));
        let found = self.find_own(name).or(in_other).filter(|it| **it != Binding::Broken).cloned();
        if is_static {
            self.innermost().statics.push(name.to_owned());
        }
        found
    }

    pub fn find_type(&self, name: &str) -> Option<Type> {
        match self.find_own(name) {
            Some(Binding::Type(ty)) => Some(ty.clone()),
            Some(_) => None,
            None => match self.other_file().names.get(name) {
                Some(Binding::Type(ty)) => Some(ty.clone()),
                Some(Binding::Broken) => None,
                _ => standard_type(name),
            },
        }
    }
}

fn standard_type(name: &str) -> Option<Type> {
    let rank = match name.strip_prefix('u').unwrap_or(name) {
        "int8_t" => Rank::Char,
        "int16_t" => Rank::Short,
        "int32_t" => Rank::Int,
        "int64_t" => Rank::Long,
        _ => {
            return match name {
                "bool" => Some(Type::Bool),
                "FILE" => Some(Type::File),
                "size_t" | "yy_size_t" => Some(Type::SIZE),
                "ssize_t" | "ptrdiff_t" => Some(Type::LONG),
                "YYSTYPE" => Some(Type::INT),
                _ => None,
            };
        }
    };
    Some(Type::Integer(Integer { rank, is_signed: !name.starts_with('u') }))
}
