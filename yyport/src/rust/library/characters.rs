//! `ctype.h`

use super::call::Call;
use crate::rust::{Known, Precedence, Result, Rust, Translator, Ty};

enum Test {
    Method(&'static str),
    Pattern(&'static str),
}

/// With the value that glibc gives for "yes", which is seldom 1.
fn class(name: &str) -> Option<(Test, i128)> {
    Some(match name {
        "isupper" => (Test::Method("is_ascii_uppercase"), 0x100),
        "islower" => (Test::Method("is_ascii_lowercase"), 0x200),
        "isalpha" => (Test::Method("is_ascii_alphabetic"), 0x400),
        "isdigit" => (Test::Method("is_ascii_digit"), 0x800),
        "isxdigit" => (Test::Method("is_ascii_hexdigit"), 0x1000),
        // `is_ascii_whitespace` leaves out the vertical tab.
        "isspace" => (Test::Pattern(r"' ' | '\t'..='\r'"), 0x2000),
        "isprint" => (Test::Pattern("' '..='~'"), 0x4000),
        "isgraph" => (Test::Method("is_ascii_graphic"), 0x8000),
        "isblank" => (Test::Pattern(r"' ' | '\t'"), 1),
        "iscntrl" => (Test::Method("is_ascii_control"), 2),
        "ispunct" => (Test::Method("is_ascii_punctuation"), 4),
        "isalnum" => (Test::Method("is_ascii_alphanumeric"), 8),
        "isascii" => (Test::Method("is_ascii"), 1),
        _ => return None,
    })
}

pub fn is_test(name: &str) -> bool {
    class(name).is_some()
}

/// `isalpha` or its like, as a `bool`.
pub fn test(t: &mut Translator, call: &Call) -> Result<Option<Rust>> {
    let (Some((test, _)), [character]) = (class(call.name), call.arguments) else {
        return Ok(None);
    };
    let character = t.value_as(character, &Ty::Char)?;
    Ok(Some(match test {
        Test::Method(name) => character.method(format!("{name}()"), Ty::Bool),
        Test::Pattern(pattern) => Rust::atom(format!("matches!({character}, {pattern})"), Ty::Bool),
    }))
}

pub fn call(t: &mut Translator, call: &Call) -> Result<Option<Rust>> {
    if let ("toupper" | "tolower", [character]) = (call.name, call.arguments) {
        let is_byte = |value: &Rust| value.ty == Ty::Char && value.known != Known::SignedChar;
        let value = t.value(character)?;
        let known = if is_byte(&value) { Known::Nothing } else { Known::SignedChar };
        let change =
            if call.name == "toupper" { "to_ascii_uppercase()" } else { "to_ascii_lowercase()" };
        return Ok(Some(
            t.coerce(value, &Ty::Char, call.place)?.method(change, Ty::Char).knowing(known),
        ));
    }
    let (Some((_, yes)), Some(truth)) = (class(call.name), test(t, call)?) else { return Ok(None) };
    // Without the header's macro, gcc's own `isdigit` is called.
    let has_header =
        t.fragments.all.iter().any(|fragment| t.source(fragment.place).contains("ctype.h"));
    if yes == 1 || call.name == "isdigit" && !has_header {
        return Ok(Some(truth));
    }
    Ok(Some(
        Rust::new(format!("if {truth} {{ {yes} }} else {{ 0 }}"), Precedence::Lowest, Ty::I32)
            .knowing(Known::Untyped),
    ))
}
