//! `math.h`, and the numbers of `stdlib.h`.

use super::call::{Call, helper, is_null};
use crate::rust::{Precedence, Result, Rust, Translator, Ty};

pub fn call(t: &mut Translator, call: &Call) -> Result<Option<Rust>> {
    Ok(Some(match (call.name, call.arguments) {
        ("strtol" | "strtoll" | "strtoul" | "strtoull" | "strtod" | "strtof", [_, end, ..])
            if !is_null(t, end) =>
        {
            let hint = "pass `NULL` if the end is not needed; or cut the number off with `split_at`, and `parse` it";
            return Err(call.gap(format!("`{}` is asked where the number ends", call.name), hint));
        }
        ("atoi", [text]) => {
            let text = t.value_as(text, &Ty::Str)?;
            helper(t, "atoi", &[&text], Ty::I32)
        }
        ("atol" | "atoll", [text]) => {
            let text = t.value_as(text, &Ty::Str)?;
            helper(t, "strtol", &[&text, &10], Ty::I64)
        }
        ("strtol" | "strtoll" | "strtoul" | "strtoull", [text, _, base]) => {
            let (text, base) = (t.value_as(text, &Ty::Str)?, t.value_as(base, &Ty::U32)?);
            match call.name.contains('u') {
                true => helper(t, "strtoul", &[&text, &base], Ty::USIZE),
                false => helper(t, "strtol", &[&text, &base], Ty::I64),
            }
        }
        ("atof", [text]) | ("strtod" | "strtof", [text, _]) => {
            let text = t.value_as(text, &Ty::Str)?;
            let number = helper(t, "atof", &[&text], Ty::F64);
            if call.name == "strtof" { number.cast(Ty::F32) } else { number }
        }
        ("abs" | "labs" | "llabs", [number]) => {
            let ty = if call.name == "abs" { Ty::I32 } else { Ty::I64 };
            let number = t.value_as(number, &ty)?;
            applied("abs", &number, &[], ty)
        }
        _ => return real(t, call),
    }))
}

pub fn is_real(name: &'static str) -> bool {
    method(name).or_else(|| method(name.strip_suffix('f')?)).is_some()
}

fn real(t: &mut Translator, call: &Call) -> Result<Option<Rust>> {
    let single = call.name.strip_suffix('f').and_then(method).map(|method| (method, Ty::F32));
    let Some(((name, count), ty)) = method(call.name).map(|method| (method, Ty::F64)).or(single)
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

/// Rust's name, and the number of arguments.
fn method(name: &'static str) -> Option<(&'static str, usize)> {
    Some(match name {
        "sqrt" | "cbrt" | "exp" | "exp2" | "log2" | "log10" | "floor" | "ceil" | "round"
        | "trunc" => (name, 1),
        "sin" | "cos" | "tan" | "asin" | "acos" | "atan" | "sinh" | "cosh" | "tanh" => (name, 1),
        "atan2" | "hypot" | "copysign" => (name, 2),
        "log" => ("ln", 1),
        "fabs" => ("abs", 1),
        "rint" | "nearbyint" => ("round_ties_even", 1),
        "isnan" => ("is_nan", 1),
        "pow" => ("powf", 2),
        "fmin" => ("min", 2),
        "fmax" => ("max", 2),
        "fmod" => ("%", 2),
        _ => return None,
    })
}
