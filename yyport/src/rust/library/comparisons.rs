//! Library values whose truth, or whose comparison with 0, Rust says more plainly than the value.

use super::call::{Call, is_null, is_repeatable, method};
use super::compared::Compared;
use super::streams::{is_file, stream};
use super::strings;
use super::{characters, scan};
use crate::c::libc::Libc;
use crate::c::tree::{Binary, Expression, ExpressionKind};
use crate::c::types::Type;
use crate::c::walk::without_implicit_or_pointer_casts;
use crate::rust::{Result, Rust, Translator, Ty, Usage};

pub fn shape(t: &mut Translator, e: &Expression) -> Result<Option<Rust>> {
    match &e.kind {
        ExpressionKind::Convert { value, .. } if e.ty == Type::Bool => truth(t, value),
        ExpressionKind::Binary(operator @ (Binary::Equal | Binary::NotEqual), left, right) => {
            let is_equal = *operator == Binary::Equal;
            let tested =
                [(left, right), (right, left)].into_iter().find(|(_, zero)| is_null(t, zero));
            if let Some((value, _)) = tested {
                return Ok(
                    truth(t, value)?.map(|truth| if is_equal { truth.negated() } else { truth })
                );
            }
            if !is_file(&left.ty) || !is_file(&right.ty) {
                return Ok(None);
            }
            t.library.need("Stream::eq");
            Ok(Some(
                stream(t, left)?.compare(if is_equal { "==" } else { "!=" }, &stream(t, right)?),
            ))
        }
        ExpressionKind::Binary(Binary::Subtract, found, start) => offset(t, found, start),
        ExpressionKind::Binary(operator, left, right) if t.constant(right) == Some(0) => {
            let operator = match operator {
                Binary::Less => "<",
                Binary::LessOrEqual => "<=",
                Binary::Greater => ">",
                Binary::GreaterOrEqual => ">=",
                _ => return Ok(None),
            };
            let Some(call) = Call::of(left, Usage::Value) else { return Ok(None) };
            Ok(Compared::of(t, &call)?.map(|compared| compared.ordered(t, operator)))
        }
        _ => Ok(None),
    }
}

fn truth(t: &mut Translator, value: &Expression) -> Result<Option<Rust>> {
    let value = if matches!(value.ty, Type::Pointer(_)) {
        without_implicit_or_pointer_casts(value)
    } else {
        value
    };
    if is_file(&value.ty) {
        t.library.need("Stream");
        let stream = t.value(value)?;
        return Ok(Some(method(t, &stream, "Stream::is_null", &[], Ty::Bool).negated()));
    }
    let Some(call) = Call::of(value, Usage::Value) else { return Ok(None) };
    if let Some(compared) = Compared::of(t, &call)? {
        return Ok(Some(compared.are_equal(t).negated()));
    }
    match (call.function, call.arguments) {
        (Libc::fclose | Libc::fflush, _) => t.effect(value).map(|()| Some(Rust::truth(false))),
        (Libc::gets | Libc::fgets, _) => scan::line(t, &call),
        (Libc::strchr | Libc::strrchr | Libc::strstr | Libc::strpbrk, [text, sought]) => {
            strings::contains(t, &call, text, sought).map(Some)
        }
        _ => characters::test(t, &call),
    }
}

/// `strchr(text, c) - text`, which C defines only if `c` is there.
fn offset(t: &mut Translator, found: &Expression, start: &Expression) -> Result<Option<Rust>> {
    let Some(
        call @ Call {
            function: Libc::strchr | Libc::strrchr | Libc::strstr | Libc::strpbrk,
            arguments: [text, sought],
            ..
        },
    ) = Call::of(without_implicit_or_pointer_casts(found), Usage::Value)
    else {
        return Ok(None);
    };
    if !is_repeatable(start) || t.source(text.place) != t.source(start.place) {
        return Ok(None);
    }
    let text = t.text(text)?;
    let position = strings::position(t, &call, &text, sought)?;
    Ok(Some(position.method("expect(\"the text has what is sought\")", Ty::USIZE).cast(Ty::I64)))
}
