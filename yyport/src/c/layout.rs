//! The sizes of types, as gcc lays them out on a 64-bit machine.

use super::tree::{Program, Struct};
use super::types::{StructId, Type};

#[derive(Clone, Copy, Debug)]
pub struct Layout {
    /// In bytes.
    pub size: u64,
    alignment: u64,
    /// How many structs lie inside one another.
    pub nesting: usize,
}

/// Why a type has no size.
#[derive(Clone, Copy, Debug)]
pub enum Unsized {
    UnknownLength,
    Undefined(StructId),
    File,
}

impl Program {
    pub fn layout(&self, ty: &Type) -> Result<Layout, Unsized> {
        let size = match ty {
            Type::Void | Type::Bool => 1,
            Type::Integer(integer) => u64::from(integer.bits() / 8),
            Type::Float => 4,
            Type::Double | Type::Pointer(_) => 8,
            Type::Array { element, length } => {
                let (length, one) = (length.ok_or(Unsized::UnknownLength)?, self.layout(element)?);
                return Ok(Layout { size: one.size.saturating_mul(length as u64), ..one });
            }
            Type::Struct(id) => {
                return self.structs[id.index()].layout.ok_or(Unsized::Undefined(*id));
            }
            Type::File => return Err(Unsized::File),
        };
        Ok(Layout { size, alignment: size, nesting: 0 })
    }
}

impl Layout {
    /// `parts` are the layouts of the members of `whole`.
    pub fn of_struct(whole: &Struct, parts: &[Self]) -> Self {
        let (mut size, mut alignment, mut nesting) = (0_u64, 1, 0);
        for part in parts {
            let offset = if whole.is_union { 0 } else { size.next_multiple_of(part.alignment) };
            size = size.max(offset + part.size);
            alignment = alignment.max(part.alignment);
            nesting = nesting.max(part.nesting + 1);
        }
        Self { size: size.next_multiple_of(alignment), alignment, nesting }
    }
}
