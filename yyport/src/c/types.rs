//! C's types, as gcc has them on a 64-bit Unix. Typedefs are resolved, and an enum is an `int`.

use yy_common::define_id;

define_id! { pub struct StructId; }

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    Void,
    Bool,
    Integer(Integer),
    Float,
    Double,
    Pointer(Box<Type>),
    /// The length comes from the initialiser where none is written. It is `None` only if it varies.
    Array {
        element: Box<Type>,
        length: Option<usize>,
    },
    Struct(StructId),
    /// `FILE`, which stands only behind a pointer.
    File,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Integer {
    pub rank: Rank,
    pub is_signed: bool,
}

impl Integer {
    pub fn bits(self) -> u32 {
        8 << self.rank as u32
    }

    /// `value` as C converts it to this type.
    pub fn wrap(self, value: i128) -> i128 {
        let spare = 128 - self.bits();
        if self.is_signed { value << spare >> spare } else { value & ((1 << self.bits()) - 1) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Rank {
    Char,
    Short,
    Int,
    /// `long long` too.
    Long,
}

impl Type {
    pub const CHAR: Self = Self::Integer(Integer { rank: Rank::Char, is_signed: true });
    pub const INT: Self = Self::Integer(Integer { rank: Rank::Int, is_signed: true });
    pub const LONG: Self = Self::Integer(Integer { rank: Rank::Long, is_signed: true });
    pub const SIZE: Self = Self::Integer(Integer { rank: Rank::Long, is_signed: false });
}
