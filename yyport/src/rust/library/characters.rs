//! `ctype.h`

use super::call::Call;
use crate::c::libc::Libc;
use crate::rust::{Known, Precedence, Result, Rust, Translator, Ty};

enum Test {
    Method(&'static str),
    Pattern(&'static str),
}

/// With the value that glibc gives for "yes", which is seldom 1.
fn class(function: Libc) -> Option<(Test, i128)> {
    Some(match function {
        Libc::isupper => (Test::Method("is_ascii_uppercase"), 0x100),
        Libc::islower => (Test::Method("is_ascii_lowercase"), 0x200),
        Libc::isalpha => (Test::Method("is_ascii_alphabetic"), 0x400),
        Libc::isdigit => (Test::Method("is_ascii_digit"), 0x800),
        Libc::isxdigit => (Test::Method("is_ascii_hexdigit"), 0x1000),
        // `is_ascii_whitespace` leaves out the vertical tab.
        Libc::isspace => (Test::Pattern(r"' ' | '\t'..='\r'"), 0x2000),
        Libc::isprint => (Test::Pattern("' '..='~'"), 0x4000),
        Libc::isgraph => (Test::Method("is_ascii_graphic"), 0x8000),
        Libc::isblank => (Test::Pattern(r"' ' | '\t'"), 1),
        Libc::iscntrl => (Test::Method("is_ascii_control"), 2),
        Libc::ispunct => (Test::Method("is_ascii_punctuation"), 4),
        Libc::isalnum => (Test::Method("is_ascii_alphanumeric"), 8),
        Libc::isascii => (Test::Method("is_ascii"), 1),
        _ => return None,
    })
}

pub fn is_test(function: Libc) -> bool {
    class(function).is_some()
}

/// `isalpha` or its like, as a `bool`.
pub fn test(t: &mut Translator, call: &Call) -> Result<Option<Rust>> {
    let (Some((test, _)), [character]) = (class(call.function), call.arguments) else {
        return Ok(None);
    };
    let character = t.value_as(character, &Ty::Char)?;
    Ok(Some(match test {
        Test::Method(name) => character.method(format!("{name}()"), Ty::Bool),
        Test::Pattern(pattern) => Rust::atom(format!("matches!({character}, {pattern})"), Ty::Bool),
    }))
}

pub fn call(t: &mut Translator, call: &Call) -> Result<Option<Rust>> {
    if let (Libc::toupper | Libc::tolower, [character]) = (call.function, call.arguments) {
        let is_byte = |value: &Rust| value.ty == Ty::Char && value.known != Known::SignedChar;
        let value = t.value(character)?;
        let known = if is_byte(&value) { Known::Nothing } else { Known::SignedChar };
        let change = if call.function == Libc::toupper {
            "to_ascii_uppercase()"
        } else {
            "to_ascii_lowercase()"
        };
        return Ok(Some(
            t.coerce(value, &Ty::Char, call.place)?.method(change, Ty::Char).knowing(known),
        ));
    }
    let (Some((_, yes)), Some(truth)) = (class(call.function), test(t, call)?) else {
        return Ok(None);
    };
    // Without the header's macro, gcc's own `isdigit` is called.
    let has_header =
        t.fragments.all.iter().any(|fragment| t.source(fragment.place).contains("ctype.h"));
    if yes == 1 || call.function == Libc::isdigit && !has_header {
        return Ok(Some(truth));
    }
    Ok(Some(
        Rust::new(format!("if {truth} {{ {yes} }} else {{ 0 }}"), Precedence::Lowest, Ty::I32)
            .knowing(Known::Untyped),
    ))
}
