//! Where values are kept, and which values go there.

use super::walk;
use crate::c::libc::Libc;
use crate::c::tree::{
    Binary, Callee, Expression, ExpressionKind as E, FunctionId, Initialiser, Program,
    StatementKind as S, Storage, Unary, VariableId, Word,
};
use crate::c::types::{StructId, Type};

/// Storage that has one Rust type. An array and its elements are one slot.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Slot {
    Variable(VariableId),
    Member(StructId, usize),
    Return(FunctionId),
    /// Every `$$`, `$n` and `yylval` of this type.
    Value(Type),
}

/// What a pointer was made from.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Origin {
    /// The pointer that is kept there.
    Copy(Slot),
    /// The array variable of this id, or one of its own elements.
    Array(VariableId),
    /// Any other address in that storage.
    Address(Slot),
    Literal,
    Lexeme,
    /// New memory.
    Fresh,
    Null,
}

/// An assignment, an initialiser, an argument or a `return`.
pub struct Flow<'a> {
    pub to: Slot,
    pub value: &'a Expression,
}

impl Slot {
    pub fn member(program: &Program, id: StructId, index: usize) -> Self {
        let definition = &program.structs[id.index()];
        if definition.is_union && program.value_type == Type::Struct(id) {
            Self::Value(definition.members[index].ty.clone())
        } else {
            Self::Member(id, index)
        }
    }

    pub fn ty<'a>(&'a self, program: &'a Program) -> &'a Type {
        match self {
            Self::Variable(id) => &program.variables[id.index()].ty,
            Self::Member(id, index) => &program.structs[id.index()].members[*index].ty,
            Self::Return(id) => &program.functions[id.index()].returns,
            Self::Value(ty) => ty,
        }
    }

    pub fn storage(&self, program: &Program) -> Option<Storage> {
        match self {
            Self::Variable(id) => Some(program.variables[id.index()].storage),
            _ => None,
        }
    }

    pub fn is_parameter(&self, program: &Program) -> bool {
        self.storage(program) == Some(Storage::Parameter)
    }

    /// It outlives the function or action that fills it.
    pub fn is_lasting(&self, program: &Program) -> bool {
        !matches!(self, Self::Return(_))
            && !matches!(self.storage(program), Some(Storage::Local | Storage::Parameter))
    }

    /// The slot of an lvalue, or of what a pointer is read from.
    pub fn of(program: &Program, e: &Expression) -> Option<Self> {
        match &e.kind {
            E::Variable(id) => Some(Self::Variable(*id)),
            E::Member { of, index } => match of.ty {
                Type::Struct(id) => Some(Self::member(program, id, *index)),
                _ => None,
            },
            E::Word(Word::TokenValue | Word::RuleValue { .. } | Word::SymbolValue { .. }) => {
                Some(Self::Value(e.ty.clone()))
            }
            E::Call { callee: Callee::Function(id), .. } => Some(Self::Return(*id)),
            E::Index { array: inner, .. }
            | E::Unary(Unary::Dereference | Unary::AddressOf, inner)
            | E::Convert { value: inner, .. }
            | E::Assign { target: inner, .. }
            | E::Step { target: inner, .. } => Self::of(program, inner),
            E::Binary(..) => Self::of(program, offset_parts(e)?.0),
            _ => None,
        }
    }
}

pub fn pointee(ty: &Type) -> Option<&Type> {
    match ty {
        Type::Pointer(inner) | Type::Array { element: inner, .. } => Some(inner),
        _ => None,
    }
}

pub fn is_pointer(ty: &Type) -> bool {
    matches!(ty, Type::Pointer(inner) if **inner != Type::File)
}

/// The pointer and the number in `p + n`, `n + p` or `p - n`.
pub fn offset_parts(e: &Expression) -> Option<(&Expression, &Expression)> {
    match &e.kind {
        E::Binary(Binary::Add | Binary::Subtract, left, right) if is_pointer(&e.ty) => {
            Some(if pointee(&left.ty).is_some() { (left, right) } else { (right, left) })
        }
        _ => None,
    }
}

/// The array or pointer of which an lvalue is an element.
pub fn container(e: &Expression) -> Option<&Expression> {
    match &e.kind {
        E::Index { array: inner, .. } | E::Unary(Unary::Dereference, inner) => Some(inner),
        _ => None,
    }
}

/// Of a pointer or an array.
pub fn origins(program: &Program, e: &Expression) -> Vec<Origin> {
    let of = |e| origins(program, e);
    let is_array = matches!(e.ty, Type::Array { .. });
    match &e.kind {
        E::Null => vec![Origin::Null],
        E::String(_) => vec![Origin::Literal],
        E::Word(Word::Text) => vec![Origin::Lexeme],
        E::Constant(id) => of(&program.constants[id.index()].value),
        E::Variable(id) if is_array => vec![Origin::Array(*id)],
        E::Convert { value, .. } | E::Comma(_, value) => of(value),
        E::Conditional { then, otherwise, .. } => [of(then), of(otherwise)].concat(),
        E::Binary(..) => offset_parts(e).map(|(pointer, _)| of(pointer)).unwrap_or_default(),
        E::Unary(Unary::AddressOf, inner) => match container(inner) {
            _ if matches!(inner.ty, Type::Array { .. }) => of(inner),
            Some(array) => of(array),
            None => Vec::from_iter(Slot::of(program, inner).map(Origin::Address)),
        },
        E::Call { callee: Callee::Library(function), arguments } => {
            let first = || arguments.first().map(of).unwrap_or_default();
            match *function {
                _ if function.gives_fresh_memory() => vec![Origin::Fresh],
                Libc::getenv => vec![Origin::Literal, Origin::Null],
                // Each piece stays as it is while the next ones are cut.
                Libc::strtok => vec![Origin::Fresh, Origin::Null],
                Libc::strchr
                | Libc::strrchr
                | Libc::strstr
                | Libc::strpbrk
                | Libc::fgets
                | Libc::gets => [first(), vec![Origin::Null]].concat(),
                _ => first(),
            }
        }
        _ => Vec::from_iter(Slot::of(program, e).map(if is_array {
            Origin::Address
        } else {
            Origin::Copy
        })),
    }
}

pub fn flows(program: &Program) -> Vec<Flow<'_>> {
    let mut flows = Vec::new();
    for (index, variable) in program.variables.iter().enumerate() {
        if let Some(initialiser) = &variable.initialiser {
            let slot = Slot::Variable(VariableId::new(index));
            initialise(program, slot, &variable.ty, initialiser, &mut flows);
        }
    }
    for (function, body) in walk::bodies(program) {
        for statement in walk::statements(body) {
            if let (S::Return(Some(value)), Some(id)) = (&statement.kind, function) {
                flows.push(Flow { to: Slot::Return(id), value });
            }
        }
        for e in walk::expressions(program, body) {
            match &e.kind {
                E::Assign { target, operator: None, value } => {
                    flows.extend(Slot::of(program, target).map(|to| Flow { to, value }));
                }
                E::Call { callee: Callee::Function(id), arguments } => {
                    let pairs = program.functions[id.index()].parameters.iter().zip(arguments);
                    flows.extend(pairs.map(|(id, value)| Flow { to: Slot::Variable(*id), value }));
                }
                _ => {}
            }
        }
    }
    flows
}

fn initialise<'a>(
    program: &Program,
    to: Slot,
    ty: &Type,
    initialiser: &'a Initialiser,
    flows: &mut Vec<Flow<'a>>,
) {
    let list = match initialiser {
        Initialiser::Value(value) => return flows.push(Flow { to, value }),
        Initialiser::List(list) => list,
    };
    for (index, part) in list.iter().enumerate() {
        if let Type::Struct(id) = ty {
            if let Some(member) = program.structs[id.index()].members.get(index) {
                initialise(program, Slot::member(program, *id, index), &member.ty, part, flows);
            }
        } else {
            initialise(program, to.clone(), pointee(ty).unwrap_or(ty), part, flows);
        }
    }
}

pub fn is_field(program: &Program, id: VariableId) -> bool {
    Slot::Variable(id).is_lasting(program)
}
