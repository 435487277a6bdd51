//! The Rust types that C's become.

use std::fmt;

use crate::c::tree::VariableId;
use crate::c::types::{Integer, Rank, StructId};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Ty {
    Unit,
    Bool,
    /// C's `char`. A byte above 127 is held as the character of that number.
    Char,
    /// `unsigned long`, and so `size_t`, is `usize`.
    Int(Integer),
    F32,
    F64,
    /// `&str`
    Str,
    String,
    Array(Box<Ty>, usize),
    Vec(Box<Ty>),
    /// What an array parameter refers to.
    Slice(Box<Ty>),
    Struct {
        id: StructId,
        name: String,
        is_copy: bool,
    },
    /// A pointer that may be `NULL`.
    Option(Box<Ty>),
    /// A pointer, held as an index into this array.
    Index(VariableId),
    /// A type that is only stored and passed on, such as a file or a start condition.
    Other {
        name: String,
        zero: String,
        is_copy: bool,
    },
}

impl Ty {
    pub const U8: Self = Self::Int(Integer { rank: Rank::Char, is_signed: false });
    pub const I32: Self = Self::Int(Integer { rank: Rank::Int, is_signed: true });
    pub const U32: Self = Self::Int(Integer { rank: Rank::Int, is_signed: false });
    pub const I64: Self = Self::Int(Integer { rank: Rank::Long, is_signed: true });
    pub const USIZE: Self = Self::Int(Integer { rank: Rank::Long, is_signed: false });

    pub fn optional(self) -> Self {
        Self::Option(Box::new(self))
    }

    pub fn is_copy(&self) -> bool {
        match self {
            Self::String | Self::Vec(_) | Self::Slice(_) => false,
            Self::Array(inner, _) | Self::Option(inner) => inner.is_copy(),
            Self::Struct { is_copy, .. } | Self::Other { is_copy, .. } => *is_copy,
            _ => true,
        }
    }

    pub fn is_real(&self) -> bool {
        matches!(self, Self::F32 | Self::F64)
    }

    pub fn is_text(&self) -> bool {
        matches!(self, Self::Str | Self::String)
    }

    pub fn element(&self) -> Option<&Ty> {
        match self {
            Self::Array(element, _) | Self::Vec(element) | Self::Slice(element) => Some(element),
            _ => None,
        }
    }
}

impl fmt::Display for Ty {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Unit => out.write_str("()"),
            Self::Bool => out.write_str("bool"),
            Self::Char => out.write_str("char"),
            Self::Int(Integer { rank: Rank::Long, is_signed: false }) | Self::Index(_) => {
                out.write_str("usize")
            }
            Self::Int(integer) => {
                write!(out, "{}{}", if integer.is_signed { 'i' } else { 'u' }, integer.bits())
            }
            Self::F32 => out.write_str("f32"),
            Self::F64 => out.write_str("f64"),
            Self::Str => out.write_str("&str"),
            Self::String => out.write_str("String"),
            Self::Array(element, length) => write!(out, "[{element}; {length}]"),
            Self::Vec(element) => write!(out, "Vec<{element}>"),
            Self::Slice(element) => write!(out, "[{element}]"),
            Self::Option(inner) => write!(out, "Option<{inner}>"),
            Self::Struct { name, .. } | Self::Other { name, .. } => out.write_str(name),
        }
    }
}
