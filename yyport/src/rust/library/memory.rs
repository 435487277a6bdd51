//! `memset` and `memcpy`, where they work on whole elements of an array.

use super::call::{Call, addressed};
use super::print::is_text;
use super::strings::copied;
use crate::c::libc::Libc;
use crate::c::tree::{Binary, Expression, ExpressionKind};
use crate::c::types::{Integer, Type};
use crate::c::walk::without_implicit_or_pointer_casts;
use crate::rust::{Precedence, Result, Rust, Translator, Ty};

pub fn call(t: &mut Translator, call: &Call) -> Result<Option<Rust>> {
    let is_done = match (call.function, call.arguments) {
        (Libc::memset, [target, byte, size]) => {
            let value = t.constant(byte);
            fill(t, array(target), value, Some(byte), size)?
        }
        (Libc::bzero, [target, size]) => fill(t, array(target), Some(0), None, size)?,
        (Libc::memcpy | Libc::memmove, [target, source, size]) => {
            copy(t, call, array(target), array(source), size)?
        }
        _ => false,
    };
    is_done.then(|| call.only_for_effect(Rust::unit())).transpose()
}

/// The array for `a` and for `&a`.
fn array(pointer: &Expression) -> &Expression {
    addressed(pointer)
        .filter(|array| matches!(array.ty, Type::Array { .. }))
        .unwrap_or(without_implicit_or_pointer_casts(pointer))
}

fn element(ty: &Type) -> Option<&Type> {
    match ty {
        Type::Array { element, .. } | Type::Pointer(element) => Some(element),
        _ => None,
    }
}

fn size_of(t: &Translator, ty: &Type, near: &Expression) -> Option<i128> {
    t.constant(&Expression {
        kind: ExpressionKind::SizeOf(ty.clone()),
        ty: Type::SIZE,
        place: near.place,
    })
}

/// The elements of `array` that `size` bytes cover: `""` for all of them, or such as `[..n]`.
fn range(t: &mut Translator, array: &Expression, size: &Expression) -> Result<Option<String>> {
    let Some(each) =
        element(&array.ty).and_then(|element| size_of(t, element, size)).filter(|&each| each > 0)
    else {
        return Ok(None);
    };
    let count = match (t.constant(size), &without_implicit_or_pointer_casts(size).kind) {
        (Some(bytes), _)
            if matches!(array.ty, Type::Array { .. })
                && Some(bytes) == size_of(t, &array.ty, size) =>
        {
            return Ok(Some(String::new()));
        }
        (Some(bytes), _) if bytes % each == 0 => Rust::integer(bytes / each, Ty::USIZE),
        (None, _) if each == 1 => t.value_as(size, &Ty::USIZE)?,
        (None, ExpressionKind::Binary(Binary::Multiply, count, unit))
            if t.constant(unit) == Some(each) =>
        {
            t.value_as(count, &Ty::USIZE)?
        }
        (None, ExpressionKind::Binary(Binary::Multiply, unit, count))
            if t.constant(unit) == Some(each) =>
        {
            t.value_as(count, &Ty::USIZE)?
        }
        _ => return Ok(None),
    };
    Ok(Some(format!("[..{}]", count.at(Precedence::Or))))
}

fn fill(
    t: &mut Translator,
    target: &Expression,
    value: Option<i128>,
    byte: Option<&Expression>,
    size: &Expression,
) -> Result<bool> {
    let place = t.pointee(target)?;
    if place.ty == Ty::String && value == Some(0) {
        if t.constant(size) != Some(0) {
            t.emit(format!("{};", place.method("clear()", Ty::Unit)));
        }
        return Ok(true);
    }
    let filler = match (place.ty.element(), value, byte) {
        (Some(Ty::Char), None | Some(1..), Some(byte)) => Some(t.value_as(byte, &Ty::Char)?.text),
        (Some(element), Some(value), _) => repeated(element, value as u8),
        _ => None,
    };
    let (Some(filler), Some(range)) = (filler, range(t, target, size)?) else { return Ok(false) };
    t.emit(format!("{}{range}.fill({filler});", place.receiver()));
    Ok(true)
}

/// The value of type `ty` whose bytes are all `byte`.
fn repeated(ty: &Ty, byte: u8) -> Option<String> {
    Some(match (ty, byte) {
        (Ty::Char, _) => Rust::character(byte).text,
        (&Ty::Int(integer @ Integer { .. }), _) => {
            integer.wrap(i128::from_ne_bytes([byte; 16])).to_string()
        }
        (Ty::F32 | Ty::F64, 0) => "0.0".to_owned(),
        (Ty::Bool, 0 | 1) => (byte == 1).to_string(),
        (Ty::String, 0) => "String::new()".to_owned(),
        (Ty::Array(element, length), _) if element.is_copy() => {
            format!("[{}; {length}]", repeated(element, byte)?)
        }
        (Ty::Option(_), 0) => "None".to_owned(),
        _ => return None,
    })
}

fn copy(
    t: &mut Translator,
    call: &Call,
    target: &Expression,
    source: &Expression,
    size: &Expression,
) -> Result<bool> {
    if is_text(&target.ty) && is_text(&source.ty) {
        let text = copied(t, call, target, source, size)?;
        t.set_text(target, text)?;
        return Ok(true);
    }
    let (to, from) = (t.pointee(target)?, t.value(source)?);
    if to.ty.element().is_none()
        || to.ty.element() != from.ty.element()
        || to.text == from.text
        || !super::call::is_repeatable(size)
    {
        return Ok(false);
    }
    let (Some(written), Some(read)) = (range(t, target, size)?, range(t, source, size)?) else {
        return Ok(false);
    };
    let method = if to.ty.element().is_some_and(Ty::is_copy) {
        "copy_from_slice"
    } else {
        "clone_from_slice"
    };
    let from =
        if read.is_empty() { from.borrowed() } else { format!("&{}{read}", from.receiver()) };
    t.emit(format!("{}{written}.{method}({from});", to.receiver()));
    Ok(true)
}
