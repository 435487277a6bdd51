//! `string.h`, and the string functions of `conio.h`'s compilers.

use super::call::{Call, as_str, helper, is_null, is_repeatable, prefix};
use super::compared::Compared;
use super::stores::Stores;
use crate::c::libc::Libc;
use crate::c::tree::{Expression, ExpressionKind, Word};
use crate::c::types::Type;
use crate::c::walk::without_implicit_or_pointer_casts;
use crate::rust::{Known, Precedence, Result, Rust, Translator, Ty};

pub fn call(t: &mut Translator, call: &Call) -> Result<Option<Rust>> {
    if let Some(compared) = Compared::of(t, call)? {
        let [left, right] = compared.folded(t).map(|text| as_str(&text));
        return Ok(Some(helper(t, "strcmp", &[&left, &right], Ty::I32)));
    }
    Ok(Some(match (call.function, call.arguments) {
        (Libc::strlen, [text]) => t.text(text)?.method("len()", Ty::USIZE),
        (Libc::strdup, [text]) => t.value_as(text, &Ty::String)?,
        (Libc::strndup, [text, length]) => {
            start(t, text, length)?.method("to_string()", Ty::String)
        }
        (Libc::strspn | Libc::strcspn, [text, set]) => {
            let (text, set) = (t.value_as(text, &Ty::Str)?, t.value_as(set, &Ty::Str)?);
            helper(t, call.function.name(), &[&text, &set], Ty::USIZE)
        }
        (Libc::strchr | Libc::strrchr | Libc::strstr | Libc::strpbrk, [text, sought]) => {
            let text = t.text(text)?;
            let text = if text.is_place
                || super::template::is_name(&text.text)
                || matches!(text.known, Known::Text(_))
            {
                text
            } else {
                t.temporary("text", text)
            };
            let at = t.fresh("at");
            let rest = format!("map(|{at}| {}[{at}..].to_string())", text.receiver());
            position(t, call, &text, sought)?.method(rest, Ty::String.optional())
        }
        (Libc::strtok, [text, separators]) => {
            let separators = t.value_as(separators, &Ty::Str)?;
            let mut stores = Stores::default();
            let text = if is_null(t, text) {
                "None".to_owned()
            } else {
                format!("Some({})", stores.text(t, text)?)
            };
            let piece = helper(t, "strtok", &[&text, &separators], Ty::String.optional());
            stores.finish(t, call, piece)?
        }
        _ => return change(t, call),
    }))
}

/// The functions that change a string, and give it.
fn change(t: &mut Translator, call: &Call) -> Result<Option<Rust>> {
    let (target, text) = match (call.function, call.arguments) {
        (Libc::strcpy | Libc::strcat, [target, source]) => (target, t.text(source)?),
        (Libc::strncat, [target, source, length]) => {
            match (super::call::addressed(source), t.constant(length)) {
                // `strncat(text, &c, 1)` is how C appends a character.
                (Some(character), Some(1)) => (target, t.value_as(character, &Ty::Char)?),
                _ => (target, start(t, source, length)?),
            }
        }
        (Libc::strncpy, [target, source, length]) => {
            (target, copied(t, call, target, source, length)?)
        }
        (Libc::strrev | Libc::strupr | Libc::strlwr, [target]) if is_repeatable(target) => {
            let change = match call.function {
                Libc::strrev => "chars().rev().collect::<String>()",
                Libc::strupr => "to_ascii_uppercase()",
                _ => "to_ascii_lowercase()",
            };
            (target, t.text(target)?.method(change, Ty::String))
        }
        (Libc::itoa, [number, target, base]) => {
            let number = t.value_as(number, &Ty::I32)?;
            if t.constant(base) == Some(10) {
                (target, number.method("to_string()", Ty::String))
            } else {
                let base = t.value_as(base, &Ty::U32)?;
                (target, helper(t, "itoa", &[&number, &base], Ty::String))
            }
        }
        _ => return Ok(None),
    };
    if matches!(call.function, Libc::strcat | Libc::strncat) {
        t.append_text(target, text)
    } else {
        t.set_text(target, text)
    }?;
    call.changed_text(t, target).map(Some)
}

fn start(t: &mut Translator, text: &Expression, length: &Expression) -> Result<Rust> {
    let (text, length) = (t.text(text)?, t.value_as(length, &Ty::USIZE)?);
    Ok(if text.text == "yytext" && length.text == "yyleng" {
        text
    } else {
        prefix(t, &text, &length)
    })
}

/// What `target` holds after `strncpy`.
pub fn copied(
    t: &mut Translator,
    call: &Call,
    target: &Expression,
    source: &Expression,
    length: &Expression,
) -> Result<Rust> {
    let leaves_nothing = match (&without_implicit_or_pointer_casts(target).ty, t.constant(length)) {
        (Type::Array { length: Some(size), .. }, Some(length)) => length + 1 >= *size as i128,
        _ => false,
    };
    if leaves_nothing {
        return start(t, source, length);
    }
    if !is_repeatable(target) {
        return Err(call.gap(
            format!("the target of `{}` has a side effect", call.function),
            "change the index in a statement of its own",
        ));
    }
    let (old, source) = (t.value_as(target, &Ty::Str)?, t.value_as(source, &Ty::Str)?);
    let length = t.value_as(length, &Ty::USIZE)?;
    Ok(helper(t, "overwritten", &[&old, &source, &length], Ty::String))
}

/// What a call of `strchr` or its like seeks, as a pattern of `str`, and whether that may be a NUL.
fn pattern(t: &mut Translator, call: &Call, sought: &Expression) -> Result<(Rust, bool)> {
    Ok(match call.function {
        Libc::strstr => (t.value_as(sought, &Ty::Str)?, false),
        Libc::strpbrk => {
            let (set, c) = (t.text(sought)?, t.fresh("c"));
            (
                Rust::new(
                    format!("|{c}| {}.contains({c})", set.receiver()),
                    Precedence::Lowest,
                    Ty::Unit,
                ),
                false,
            )
        }
        _ => {
            let starts_lexeme = matches!(&without_implicit_or_pointer_casts(sought).kind, ExpressionKind::Index { array, index }
                if matches!(without_implicit_or_pointer_casts(array).kind, ExpressionKind::Word(Word::Text)) && t.constant(index) == Some(0));
            let may_be_nul = !starts_lexeme && t.constant(sought).is_none_or(|code| code == 0);
            (t.value_as(sought, &Ty::Char)?, may_be_nul)
        }
    })
}

/// C finds the NUL that ends a string.
fn searched(text: &Rust, may_be_nul: bool) -> Rust {
    if !may_be_nul {
        return text.clone();
    }
    let mut ended = super::template::Template::of(text.clone());
    ended.push_text("\0");
    ended.formatted()
}

/// Where a call of `strchr` or its like finds what it seeks, as an `Option<usize>`.
pub fn position(t: &mut Translator, call: &Call, text: &Rust, sought: &Expression) -> Result<Rust> {
    let (pattern, may_be_nul) = pattern(t, call, sought)?;
    let find = if call.function == Libc::strrchr { "rfind" } else { "find" };
    Ok(searched(text, may_be_nul).method(format!("{find}({pattern})"), Ty::USIZE.optional()))
}

pub fn contains(
    t: &mut Translator,
    call: &Call,
    text: &Expression,
    sought: &Expression,
) -> Result<Rust> {
    let text = t.text(text)?;
    let (pattern, may_be_nul) = pattern(t, call, sought)?;
    Ok(searched(&text, may_be_nul).method(format!("contains({pattern})"), Ty::Bool))
}
