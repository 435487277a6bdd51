//! `math.h`, and the numbers of `stdlib.h`.

use super::call::{Call, helper, is_null};
use crate::c::libc::Libc;
use crate::rust::{Precedence, Result, Rust, Translator, Ty};

pub fn call(t: &mut Translator, call: &Call) -> Result<Option<Rust>> {
    Ok(Some(match (call.function, call.arguments) {
        (
            Libc::strtol
            | Libc::strtoll
            | Libc::strtoul
            | Libc::strtoull
            | Libc::strtod
            | Libc::strtof,
            [_, end, ..],
        ) if !is_null(t, end) => {
            let hint = "pass `NULL` if the end is not needed; or cut the number off with `split_at`, and `parse` it";
            return Err(
                call.gap(format!("`{}` is asked where the number ends", call.function), hint)
            );
        }
        (Libc::atoi, [text]) => {
            let text = t.value_as(text, &Ty::Str)?;
            helper(t, "atoi", &[&text], Ty::I32)
        }
        (Libc::atol | Libc::atoll, [text]) => {
            let text = t.value_as(text, &Ty::Str)?;
            helper(t, "strtol", &[&text, &10], Ty::I64)
        }
        (Libc::strtol | Libc::strtoll | Libc::strtoul | Libc::strtoull, [text, _, base]) => {
            let (text, base) = (t.value_as(text, &Ty::Str)?, t.value_as(base, &Ty::U32)?);
            match matches!(call.function, Libc::strtoul | Libc::strtoull) {
                true => helper(t, "strtoul", &[&text, &base], Ty::USIZE),
                false => helper(t, "strtol", &[&text, &base], Ty::I64),
            }
        }
        (Libc::atof, [text]) | (Libc::strtod | Libc::strtof, [text, _]) => {
            let text = t.value_as(text, &Ty::Str)?;
            let number = helper(t, "atof", &[&text], Ty::F64);
            if call.function == Libc::strtof { number.cast(Ty::F32) } else { number }
        }
        (Libc::abs | Libc::labs | Libc::llabs, [number]) => {
            let ty = if call.function == Libc::abs { Ty::I32 } else { Ty::I64 };
            let number = t.value_as(number, &ty)?;
            applied("abs", &number, &[], ty)
        }
        _ => return real(t, call),
    }))
}

pub fn is_real(function: Libc) -> bool {
    method(double_of(function).unwrap_or(function)).is_some()
}

fn real(t: &mut Translator, call: &Call) -> Result<Option<Rust>> {
    let single = double_of(call.function).and_then(method).map(|method| (method, Ty::F32));
    let Some(((name, count), ty)) =
        method(call.function).map(|method| (method, Ty::F64)).or(single)
    else {
        return Ok(None);
    };
    let arguments = call
        .arguments
        .iter()
        .map(|argument| t.value_as(argument, &ty))
        .collect::<Result<Vec<_>>>()?;
    Ok(Some(match arguments.as_slice() {
        all if all.len() != count => return Ok(None),
        [left, right] if name == "%" => left.binary("%", Precedence::Product, right, ty),
        [first, rest @ ..] => {
            applied(name, first, rest, if name.starts_with("is_") { Ty::Bool } else { ty })
        }
        [] => return Ok(None),
    }))
}

/// A method needs its receiver's type, which a variable that was set from a literal may not have yet.
fn applied(name: &str, first: &Rust, rest: &[Rust], ty: Ty) -> Rust {
    let arguments: Vec<&str> =
        [first].into_iter().chain(rest).map(|value| value.text.as_str()).collect();
    Rust::atom(format!("{}::{name}({})", first.ty, arguments.join(", ")), ty)
}

/// The function of `double`s that does what this one does with `float`s.
fn double_of(function: Libc) -> Option<Libc> {
    Some(match function {
        Libc::sinf => Libc::sin,
        Libc::cosf => Libc::cos,
        Libc::tanf => Libc::tan,
        Libc::expf => Libc::exp,
        Libc::logf => Libc::log,
        Libc::log10f => Libc::log10,
        Libc::sqrtf => Libc::sqrt,
        Libc::fabsf => Libc::fabs,
        Libc::floorf => Libc::floor,
        Libc::ceilf => Libc::ceil,
        Libc::roundf => Libc::round,
        Libc::powf => Libc::pow,
        Libc::fmodf => Libc::fmod,
        _ => return None,
    })
}

/// Rust's name, and the number of arguments.
fn method(function: Libc) -> Option<(&'static str, usize)> {
    let name = function.name();
    Some(match function {
        Libc::sqrt
        | Libc::cbrt
        | Libc::exp
        | Libc::exp2
        | Libc::log2
        | Libc::log10
        | Libc::floor
        | Libc::ceil
        | Libc::round
        | Libc::trunc => (name, 1),
        Libc::sin
        | Libc::cos
        | Libc::tan
        | Libc::asin
        | Libc::acos
        | Libc::atan
        | Libc::sinh
        | Libc::cosh
        | Libc::tanh => (name, 1),
        Libc::atan2 | Libc::hypot | Libc::copysign => (name, 2),
        Libc::log => ("ln", 1),
        Libc::fabs => ("abs", 1),
        Libc::rint | Libc::nearbyint => ("round_ties_even", 1),
        Libc::isnan => ("is_nan", 1),
        Libc::pow => ("powf", 2),
        Libc::fmin => ("min", 2),
        Libc::fmax => ("max", 2),
        Libc::fmod => ("%", 2),
        _ => return None,
    })
}
