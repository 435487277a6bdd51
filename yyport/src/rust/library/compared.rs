//! `strcmp` and its like.

use super::call::{Call, as_str, is_repeatable, prefix};
use crate::c::libc::Libc;
use crate::rust::{Known, Result, Rust, Translator, Ty};

/// The arguments of `strcmp` or its like.
pub struct Compared {
    texts: [Rust; 2],
    length: Option<Rust>,
    ignores_case: bool,
}

impl Compared {
    pub fn of(t: &mut Translator, call: &Call) -> Result<Option<Self>> {
        let (left, right, length) = match (call.function, call.arguments) {
            (Libc::strcmp | Libc::strcasecmp | Libc::stricmp | Libc::strcmpi, [left, right]) => {
                (left, right, None)
            }
            (Libc::strncmp | Libc::strncasecmp | Libc::strnicmp, [left, right, length]) => {
                (left, right, Some(length))
            }
            _ => return Ok(None),
        };
        Ok(Some(Self {
            texts: [t.text(left)?, t.text(right)?],
            length: length.map(|length| t.value_as(length, &Ty::USIZE)).transpose()?.map(|rust| {
                if length.is_some_and(is_repeatable) || rust.text.ends_with(".len()") {
                    rust
                } else {
                    t.temporary("length", rust)
                }
            }),
            ignores_case: !matches!(call.function, Libc::strcmp | Libc::strncmp),
        }))
    }

    fn cut(&self, t: &mut Translator) -> [Rust; 2] {
        self.texts.clone().map(|text| match &self.length {
            Some(length) => prefix(t, &text, length),
            None => text,
        })
    }

    /// The parts that count, in the case that counts.
    pub fn folded(&self, t: &mut Translator) -> [Rust; 2] {
        self.cut(t).map(|text| {
            if self.ignores_case { text.method("to_ascii_lowercase()", Ty::String) } else { text }
        })
    }

    /// Whether the call gives 0.
    pub fn are_equal(&self, t: &mut Translator) -> Rust {
        if let ([text, start @ Rust { known: Known::Text(literal), .. }], Some(length), false) =
            (&self.texts, &self.length, self.ignores_case)
            && length.known == Known::Integer(literal.len() as i128)
        {
            return text.method(format!("starts_with({start})"), Ty::Bool);
        }
        let [left, right] = self.cut(t);
        match &right.known {
            Known::Text(text) if text.is_empty() => left.method("is_empty()", Ty::Bool),
            _ if self.ignores_case => {
                left.method(format!("eq_ignore_ascii_case({})", as_str(&right)), Ty::Bool)
            }
            _ => left.compare("==", &right),
        }
    }

    /// The call compared with 0 by `<`, `<=`, `>` or `>=`.
    pub fn ordered(&self, t: &mut Translator, operator: &str) -> Rust {
        let texts = self.folded(t);
        let is_mixed = texts[0].ty != texts[1].ty;
        let [left, right] = texts.map(|text| {
            if is_mixed && text.ty == Ty::String { text.method("as_str()", Ty::Str) } else { text }
        });
        left.compare(operator, &right)
    }
}
