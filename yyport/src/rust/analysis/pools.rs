//! Which expressions ask for new memory, and which `Vec` holds the structs that they make.

use super::flows::pointee;
use crate::c::tree::{Callee, Expression, ExpressionKind as E, Program, Storage, VariableId};
use crate::c::types::{StructId, Type};

pub fn is_allocation(e: &Expression) -> bool {
    matches!(e.kind, E::Call { callee: Callee::Library(function), .. } if function.allocates())
}

/// The `Vec` that `prepare` made for this struct's `malloc`s.
pub fn pool(program: &Program, id: StructId) -> Option<VariableId> {
    let ty = Type::Array { element: Box::new(Type::Struct(id)), length: None };
    let mut variables = program.variables.iter();
    variables.position(|v| v.storage == Storage::StaticLocal && v.ty == ty).map(VariableId::new)
}

/// The `Vec` that grows when `value` is new memory for one struct, which `ty` points at.
pub fn pool_of(program: &Program, ty: &Type, value: &Expression) -> Option<VariableId> {
    match pointee(ty) {
        Some(Type::Struct(id)) if is_allocation(value) => pool(program, *id),
        _ => None,
    }
}
