//! Chooses the Rust type of each slot, and writes its zero.

use super::analysis::flows::{Origin, Slot, pointee};
use super::analysis::shapes::is_double;
use super::{Known, Result, Rust, Translator, Ty, library};
use crate::c::tree::{Storage, VariableId};
use crate::c::types::{StructId, Type};
use crate::fragment::Place;
use crate::gap::Gap;

/// The most bytes, as C counts them, of an array that is not a `Vec`.
const LARGEST_ARRAY: u64 = 4096;

/// How a parameter takes its argument.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Passing {
    Value,
    Shared,
    Mutable,
}

pub fn pointer_gap(place: Place) -> Gap {
    Gap::new(
        place,
        "this pointer has no safe counterpart",
        "use an index into the array, or a reference",
    )
}

pub fn scalar(ty: &Type) -> Option<Ty> {
    Some(match ty {
        Type::Void => Ty::Unit,
        Type::Bool => Ty::Bool,
        &Type::CHAR => Ty::Char,
        Type::Integer(integer) => Ty::Int(*integer),
        Type::Float => Ty::F32,
        Type::Double => Ty::F64,
        _ => return None,
    })
}

impl Translator<'_> {
    /// For a reference parameter, the type of what it refers to.
    pub(super) fn slot_type(&self, slot: &Slot, place: Place) -> Result<Ty> {
        let ty = slot.ty(self.program);
        let held = match pointee(ty).filter(|_| self.passing(slot) != Passing::Value) {
            _ if self.flags.contains(slot) => Some(Ty::Bool),
            Some(&Type::CHAR) if !self.shapes.tables.contains(slot) => Some(Ty::String),
            Some(inner) if *inner == Type::CHAR || self.shapes.sequences.contains(slot) => {
                self.type_in(slot, inner).map(|element| Ty::Slice(Box::new(element)))
            }
            Some(Type::Void) => None,
            Some(inner) => self.type_in(slot, inner),
            None => self.type_in(slot, ty),
        };
        held.ok_or_else(|| match ty {
            Type::Struct(_) => {
                Gap::new(place, "a union shares its memory among its members", "use an enum")
            }
            _ => pointer_gap(place),
        })
    }

    pub(super) fn is_arguments(&self, slot: &Slot) -> bool {
        let mut mains = self.program.functions.iter().filter(|function| function.name == "main");
        matches!(slot, Slot::Variable(id) if mains.any(|main| main.parameters.get(1) == Some(id)))
    }

    pub(super) fn passing(&self, slot: &Slot) -> Passing {
        let ty = slot.ty(self.program);
        let Type::Pointer(inner) = ty else { return Passing::Value };
        if !slot.is_parameter(self.program)
            || **inner == Type::File
            || self.is_arguments(slot)
            || self.shapes.bases.contains_key(slot) && !is_double(ty)
        {
            Passing::Value
        } else if self.shapes.written.contains(slot) {
            Passing::Mutable
        } else if **inner == Type::CHAR && !self.shapes.tables.contains(slot) {
            Passing::Value
        } else {
            Passing::Shared
        }
    }

    fn type_in(&self, slot: &Slot, ty: &Type) -> Option<Ty> {
        let is_table = self.shapes.tables.contains(slot);
        let mut targets = self.shapes.targets(slot);
        let is_nullable = self.shapes.is_nullable(slot);
        let Some(inner) = pointee(ty) else {
            return if let Type::Struct(id) = ty { self.struct_type(*id) } else { scalar(ty) };
        };
        let vector = || Some(Ty::Vec(Box::new(self.type_in(slot, inner)?)));
        match (ty, inner) {
            (Type::Array { .. }, &Type::CHAR) if !is_table => Some(Ty::String),
            (Type::Array { length, .. }, _) => {
                let element = self.type_in(slot, inner)?;
                let is_small =
                    self.program.layout(ty).is_ok_and(|layout| layout.size <= LARGEST_ARRAY);
                match length.filter(|_| is_small && element.is_copy()) {
                    Some(length) => Some(Ty::Array(Box::new(element), length)),
                    None => Some(Ty::Vec(Box::new(element))),
                }
            }
            (_, Type::File) => Some(library::stream_type()),
            _ if is_double(ty) && self.is_arguments(slot) => Some(Ty::Vec(Box::new(Ty::String))),
            _ if is_double(ty) => vector().filter(|_| self.shapes.sequences.contains(slot)),
            _ if self.shapes.bases.contains_key(slot) => {
                let base = self.shapes.bases[slot];
                let is_optional = is_nullable || self.is_pool(base);
                Some(if is_optional { Ty::Index(base).optional() } else { Ty::I32 })
            }
            (_, &Type::CHAR) if is_table => vector(),
            (_, &Type::CHAR) if is_nullable => Some(Ty::String.optional()),
            (_, &Type::CHAR) => {
                let is_borrowed = slot.is_parameter(self.program)
                    && !self.shapes.moved.contains(slot)
                    && slot.ty(self.program) == ty;
                Some(if is_borrowed { Ty::Str } else { Ty::String })
            }
            (_, Type::Void) => None,
            _ => {
                targets.all(|origin| matches!(origin, Origin::Fresh | Origin::Null)).then(vector)?
            }
        }
    }

    pub(super) fn is_pool(&self, id: VariableId) -> bool {
        let variable = &self.program.variables[id.index()];
        variable.storage == Storage::StaticLocal
            && matches!(variable.ty, Type::Array { length: None, .. })
    }

    pub(super) fn struct_type(&self, id: StructId) -> Option<Ty> {
        let definition = &self.program.structs[id.index()];
        let is_copy = |index| {
            let slot = Slot::member(self.program, id, index);
            // A pointer that is no index may lead back to this struct.
            let is_owner = matches!(super::analysis::shapes::innermost(slot.ty(self.program)), Type::Pointer(inner) if **inner != Type::File)
                && (!self.shapes.bases.contains_key(&slot) || is_double(slot.ty(self.program)));
            !is_owner && self.slot_type(&slot, definition.place).is_ok_and(|ty| ty.is_copy())
        };
        let is_copy = (0..definition.members.len()).all(is_copy);
        let is_plain = !definition.is_union || self.program.value_type == Type::Struct(id);
        is_plain.then(|| Ty::Struct { id, name: self.names.structs[id.index()].clone(), is_copy })
    }

    fn value_slot(&self, tag: Option<&str>) -> Slot {
        if let (Type::Struct(id), Some(tag)) = (&self.program.value_type, tag)
            && let Some(index) =
                self.program.structs[id.index()].members.iter().position(|m| m.name == tag)
        {
            return Slot::member(self.program, *id, index);
        }
        Slot::Value(self.program.value_type.clone())
    }

    /// The type of `YYSTYPE`, or of its member `tag`; `()` for one that cannot be held, whose uses are gaps.
    pub fn value_type(&self, tag: Option<&str>) -> Ty {
        let slot = self.value_slot(tag);
        self.type_in(&slot, slot.ty(self.program)).unwrap_or(Ty::Unit)
    }

    /// What a zeroed `YYSTYPE` or member is.
    pub fn value_zero(&self, tag: Option<&str>) -> String {
        zero(&self.value_type(tag), self.value_slot(tag).ty(self.program)).text
    }
}

/// What C's `c` is when its bytes are all zero.
pub fn zero(ty: &Ty, c: &Type) -> Rust {
    let element = |element| zero(element, pointee(c).unwrap_or(c));
    let text = match (ty, c) {
        (Ty::Unit, _) => return Rust::unit(),
        (Ty::Bool, _) => return Rust::truth(false),
        (Ty::Char, _) => return Rust::character(0),
        (Ty::Int(_) | Ty::Index(_) | Ty::F32 | Ty::F64, _) => return Rust::integer(0, ty.clone()),
        (Ty::Str, _) => return Rust::string(""),
        (Ty::String, _) => return Rust::atom("String::new()", Ty::String),
        (Ty::Array(inner, length), _) => format!("[{}; {length}]", element(inner)),
        (Ty::Vec(inner), Type::Array { length: Some(length), .. }) => {
            format!("vec![{}; {length}]", element(inner))
        }
        (Ty::Vec(_) | Ty::Slice(_), _) => "Vec::new()".to_owned(),
        (Ty::Struct { name, .. }, _) => {
            return Rust::atom(format!("{name}::default()"), ty.clone());
        }
        (Ty::Option(_), _) => "None".to_owned(),
        (Ty::Other { zero, .. }, _) => zero.clone(),
    };
    Rust::atom(text, ty.clone()).knowing(Known::Untyped)
}

/// Whether `Default::default()` is that zero.
pub fn is_default_zero(ty: &Ty, c: &Type) -> bool {
    match ty {
        // Rust has no `Default` for a longer array.
        Ty::Array(element, length) => {
            *length <= 32 && is_default_zero(element, pointee(c).unwrap_or(c))
        }
        Ty::Vec(_) => !matches!(c, Type::Array { length: Some(_), .. }),
        Ty::Other { .. } => false,
        _ => true,
    }
}
