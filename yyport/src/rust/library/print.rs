//! The `printf` family, `puts` and `putchar`.

use super::call::{Call, as_str, helper, literal, prefix};
use super::conversion;
use super::directives::{self, Family, Part};
use super::streams::writer;
use super::template::Template;
use crate::c::libc::Libc;
use crate::c::tree::{Expression, ExpressionKind};
use crate::c::types::Type;
use crate::c::walk::without_implicit_or_pointer_casts;
use crate::rust::{Precedence, Result, Rust, Translator, Ty};

pub fn call(t: &mut Translator, call: &Call) -> Result<Option<Rust>> {
    Ok(Some(match (call.function, call.arguments) {
        (Libc::printf, [format, values @ ..]) => printf(t, call, None, format, values)?,
        (Libc::fprintf, [file, format, values @ ..]) => {
            printf(t, call, Some(file), format, values)?
        }
        (Libc::sprintf, [target, format, values @ ..]) => {
            sprintf(t, call, target, None, format, values)?
        }
        (Libc::snprintf, [target, size, format, values @ ..]) => {
            sprintf(t, call, target, Some(size), format, values)?
        }
        (Libc::puts, [text]) => {
            let mut line = Template::of(t.text(text)?);
            line.push_text("\n");
            counted(t, call, None, line)?
        }
        (Libc::fputs, [text, file]) => {
            let text = Template::of(t.text(text)?);
            call.only_for_effect(text.printed(&writer(t, Some(file))?))?
        }
        (Libc::putchar | Libc::putch, [character]) | (Libc::putc | Libc::fputc, [character, _]) => {
            let character = Template::of(t.value_as(character, &Ty::Char)?);
            call.only_for_effect(character.printed(&writer(t, call.arguments.get(1))?))?
        }
        (Libc::fwrite, [text, size, count, file])
            if is_text(&without_implicit_or_pointer_casts(text).ty) =>
        {
            let length = match (t.constant(size), t.constant(count)) {
                (Some(1), _) => t.value_as(count, &Ty::USIZE)?,
                (_, Some(1)) => t.value_as(size, &Ty::USIZE)?,
                _ => return Ok(None),
            };
            let text = t.text(text)?;
            let text = Template::of(prefix(t, &text, &length));
            call.only_for_effect(text.printed(&writer(t, Some(file))?))?
        }
        _ => return Ok(None),
    }))
}

pub fn is_text(ty: &Type) -> bool {
    match ty {
        Type::Pointer(element) | Type::Array { element, .. } => {
            matches!(**element, Type::Integer(integer) if integer.rank == crate::c::types::Rank::Char)
        }
        _ => false,
    }
}

fn printf(
    t: &mut Translator,
    call: &Call,
    file: Option<&Expression>,
    format: &Expression,
    values: &[Expression],
) -> Result<Rust> {
    let template = template(t, call, format, values)?;
    counted(t, call, file, template)
}

/// Prints, and gives the number of bytes if that is wanted.
fn counted(
    t: &mut Translator,
    call: &Call,
    file: Option<&Expression>,
    template: Template,
) -> Result<Rust> {
    let writer = writer(t, file)?;
    if call.is_for_effect() {
        return Ok(template.printed(&writer));
    }
    let text = kept(t, call, template)?;
    t.emit(format!("{};", Template::of(text.clone()).printed(&writer)));
    Ok(length(&text))
}

fn kept(t: &mut Translator, call: &Call, template: Template) -> Result<Rust> {
    let text = t.coerce(template.formatted(), &Ty::String, call.place)?;
    Ok(Rust { is_place: true, ..t.temporary("text", text) })
}

fn length(text: &Rust) -> Rust {
    text.method("len()", Ty::USIZE).cast(Ty::I32)
}

fn sprintf(
    t: &mut Translator,
    call: &Call,
    target: &Expression,
    size: Option<&Expression>,
    format: &Expression,
    values: &[Expression],
) -> Result<Rust> {
    let template = template(t, call, format, values)?;
    let whole = if call.is_for_effect() { template.formatted() } else { kept(t, call, template)? };
    let value = if call.is_for_effect() { Rust::unit() } else { length(&whole) };
    match size.map(|size| (size, t.constant(size))) {
        None => t.set_text(target, whole)?,
        Some((_, Some(0))) => {}
        Some((_, Some(size))) => {
            let text = prefix(t, &whole, &Rust::integer(size - 1, Ty::USIZE));
            t.set_text(target, text)?;
        }
        Some((size, None)) => {
            let size = t.value_as(size, &Ty::USIZE)?;
            let room = Rust::atom(t.fresh("room"), Ty::USIZE);
            let text = prefix(t, &whole, &room);
            let has_room =
                format!("let Some({room}) = {}", size.method("checked_sub(1)", Ty::USIZE));
            t.emit_if(Rust::new(has_room, Precedence::Lowest, Ty::Bool), |t| {
                t.set_text(target, text)
            })?;
        }
    }
    Ok(value)
}

fn template(
    t: &mut Translator,
    call: &Call,
    format: &Expression,
    values: &[Expression],
) -> Result<Template> {
    let Some(text) = literal(t, format).map(str::to_owned) else {
        if !values.is_empty() && !has_no_directive(t, format) {
            return Err(call.gap(
                "the format is not a string literal",
                "Rust's `print!` takes only a literal: write one for each format",
            ));
        }
        values.iter().try_for_each(|value| t.effect(value))?;
        let text = t.text(format)?;
        return Ok(Template::of(match has_no_directive(t, format) {
            true => text,
            false => helper(t, "without_arguments", &[&as_str(&text)], Ty::String),
        }));
    };
    let parts = directives::parse(&text, Family::Print).map_err(|directive| {
        call.gap(
            format!("`{}` in a format is not translated", directive.escape_debug()),
            match directive.chars().last() {
                Some('p') => "an address differs from run to run: print an index or a name",
                Some('n') => "build the text with `format!`, and take its `len()`",
                _ => "write `%%` for a percent sign; `std::fmt` lists what Rust's formats can do",
            },
        )
    })?;
    let mut template = Template::default();
    let mut values = values.iter();
    for part in &parts {
        match part {
            Part::Text(text) => template.push_text(text),
            Part::Directive(directive) => {
                let (value, style) = conversion::convert(t, call, directive, &mut values)?;
                template.push(value, &style);
            }
        }
    }
    values
        .filter(|surplus| !super::call::is_repeatable(surplus))
        .try_for_each(|surplus| t.effect(surplus))?;
    Ok(template)
}

fn has_no_directive(t: &Translator, format: &Expression) -> bool {
    match &without_implicit_or_pointer_casts(format).kind {
        ExpressionKind::Conditional { then, otherwise, .. } => {
            has_no_directive(t, then) && has_no_directive(t, otherwise)
        }
        _ => literal(t, format).is_some_and(|text| !text.contains('%')),
    }
}
