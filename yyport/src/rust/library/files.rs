//! Opening, closing and moving about in files, and reading characters.

use super::call::{Call, helper, is_repeatable, literal, method};
use super::streams::{Standard, Streams, reader, stream, stream_type};
use crate::c::libc::Libc;
use crate::c::tree::{Expression, ExpressionKind, Function};
use crate::c::walk::{all_expressions, as_variable, expressions, without_casts};
use crate::rust::{Result, Rust, Translator, Ty, Usage};

pub fn call(t: &mut Translator, call: &Call) -> Result<Option<Rust>> {
    Ok(Some(match (call.function, call.arguments) {
        (Libc::fopen, [path, mode]) => {
            if is_extended_while_read(t, path, mode) {
                // Only this kind of `Stream` stays at the end once it has met it.
                t.library.need("Channel");
            }
            let path = file_name(t, path)?;
            match literal(t, mode) {
                Some("r" | "rb" | "rt") => helper(t, "Stream::open", &[&path], stream_type()),
                Some("w" | "wb" | "wt") => helper(t, "Stream::create", &[&path], stream_type()),
                _ => {
                    let mode = t.value_as(mode, &Ty::Str)?;
                    helper(t, "Stream::open_as", &[&path, &mode], stream_type())
                }
            }
        }
        (Libc::freopen, [path, mode, file]) => {
            let (path, mode) = (t.value_as(path, &Ty::Str)?, t.value_as(mode, &Ty::Str)?);
            on_file(t, file, "Stream::reopen", &[&path, &mode], stream_type())?
        }
        (Libc::fclose, [file]) if Streams::used_by(t).wraps_stdout => {
            let closing = on_file(t, file, "Stream::close", &[], Ty::Unit)?;
            succeeding(t, call, closing)
        }
        (Libc::fflush, [file]) if Standard::of(file) == Some(Standard::Output) => {
            let flushing = helper(t, "flush", &[], Ty::Unit);
            succeeding(t, call, flushing)
        }
        // A `Stream` holds nothing back, and closes when its last clone goes.
        (Libc::fclose | Libc::fflush | Libc::setbuf | Libc::setvbuf | Libc::ferror, [file, ..]) => {
            if !is_repeatable(file) {
                t.effect(file)?;
            }
            succeeding(t, call, Rust::unit())
        }
        (Libc::getchar | Libc::getch | Libc::getche, []) | (Libc::getc | Libc::fgetc, [_]) => {
            let input = reader(t, call.arguments.first())?;
            helper(t, "getc", &[&input], Ty::I32)
        }
        (Libc::ungetc, [byte, file]) => {
            let byte = t.value_as(byte, &Ty::I32)?;
            call.only_for_effect(on_file(t, file, "Stream::unread", &[&byte], Ty::Unit)?)?
        }
        (Libc::feof, [file]) => on_file(t, file, "Stream::is_at_end", &[], Ty::Bool)?,
        (Libc::ftell, [file]) => on_file(t, file, "Stream::position", &[], Ty::I64)?,
        (Libc::rewind, [file]) => {
            on_file(t, file, "Stream::seek", &[&"std::io::SeekFrom::Start(0)"], Ty::I64)?
        }
        (Libc::fseek, [file, offset, origin]) => {
            let (origin, ty) = match t.constant(origin) {
                Some(0) => ("Start", Ty::USIZE),
                Some(1) => ("Current", Ty::I64),
                Some(2) => ("End", Ty::I64),
                _ => return Ok(None),
            };
            let offset = t.value_as(offset, &ty)?;
            let needs_cast = ty == Ty::USIZE && !offset.is_untyped();
            let offset = if needs_cast {
                format!("{} as u64", offset.at(crate::rust::Precedence::Cast))
            } else {
                offset.text
            };
            let position = on_file(
                t,
                file,
                "Stream::seek",
                &[&format!("std::io::SeekFrom::{origin}({offset})")],
                Ty::I64,
            )?;
            if call.is_for_effect() { position } else { position.method("min(0)", Ty::I64) }
        }
        (Libc::remove | Libc::unlink, [path]) => {
            let removal = format!("std::fs::remove_file({})", t.value_as(path, &Ty::Str)?);
            status(t, call, &removal)
        }
        (Libc::rename, [old, new]) => {
            let (old, new) = (t.value_as(old, &Ty::Str)?, t.value_as(new, &Ty::Str)?);
            status(t, call, &format!("std::fs::rename({old}, {new})"))
        }
        (Libc::perror, [subject]) => {
            let subject = t.value_as(subject, &Ty::Str)?;
            helper(t, "perror", &[&subject], Ty::Unit)
        }
        (Libc::clrscr, []) => helper(t, "clrscr", &[], Ty::Unit),
        _ => return Ok(None),
    }))
}

/// An argument that was not given is `NULL`, on which `fopen` fails as it does on an empty name.
fn file_name(t: &mut Translator, path: &Expression) -> Result<String> {
    let name = t.value_as(path, &Ty::Str)?.text;
    let main = t.function.map(|id| &t.program.functions[id.index()]).filter(|it| it.name == "main");
    let is_unchecked = |main: &Function| match (&main.parameters[..], &without_casts(path).kind) {
        ([count, list, ..], ExpressionKind::Index { array, .. }) => {
            let is_count = |e: &&Expression| as_variable(e) == Some(*count);
            as_variable(array) == Some(*list)
                && !expressions(t.program, &main.body).iter().any(is_count)
        }
        _ => false,
    };
    let element = name.strip_prefix('&').and_then(|name| name.strip_suffix(']')?.split_once('['));
    Ok(match element.filter(|_| main.is_some_and(is_unchecked)) {
        Some((list, index)) => format!("{list}.get({index}).map_or(\"\", String::as_str)"),
        None => name,
    })
}

/// Whether this `fopen` adds to a file that another one reads.
fn is_extended_while_read(t: &Translator, path: &Expression, mode: &Expression) -> bool {
    let reads_it = |e| {
        matches!(Call::of(e, Usage::Value), Some(Call { function: Libc::fopen, arguments: [other, mode], .. })
            if t.source(other.place) == t.source(path.place) && literal(t, mode) == Some("r"))
    };
    literal(t, mode).is_some_and(|mode| mode.contains(['a', '+']))
        && all_expressions(t.program).into_iter().any(reads_it)
}

fn on_file(
    t: &mut Translator,
    file: &Expression,
    path: &'static str,
    arguments: &[&dyn std::fmt::Display],
    ty: Ty,
) -> Result<Rust> {
    let stream = stream(t, file)?;
    Ok(method(t, &stream, path, arguments, ty))
}

/// A call that C's programs see succeed, with the value 0.
fn succeeding(t: &mut Translator, call: &Call, work: Rust) -> Rust {
    if call.is_for_effect() {
        return work;
    }
    if work.text != Rust::unit().text {
        t.emit(format!("{work};"));
    }
    Rust::integer(0, Ty::I32)
}

/// An `io::Result` as 0 or -1.
fn status(t: &mut Translator, call: &Call, outcome: &str) -> Rust {
    if call.is_for_effect() {
        t.emit(format!("let _ = {outcome};"));
        return Rust::unit();
    }
    Rust::atom(format!("{outcome}.map_or(-1, |()| 0)"), Ty::I32)
}
