//! C's strings, whether they are held as a `String` or as an array of `char`.

use super::analysis::flows::{offset_parts, pointee};
use super::analysis::walk::without_casts;
use super::pointers::Located;
use super::types::pointer_gap;
use super::{Helper, Known, Result, Rust, Translator, Ty};
use crate::c::libc::Libc;
use crate::c::tree::{Callee, Expression, ExpressionKind as E};
use crate::fragment::Place;

pub const CHAR_AT: Helper = Helper {
    name: "char_at",
    code: r"/// The byte at `index` as a character, or NUL at the end of the text.
fn char_at(text: &str, index: usize) -> char {
    text.as_bytes().get(index).map_or('\0', |&byte| char::from(byte))
}",
};

const SKIP: Helper = Helper {
    name: "skip",
    code: r#"/// The text without its first `count` bytes.
fn skip(text: &str, count: usize) -> &str {
    (count..text.len()).find_map(|start| text.get(start..)).unwrap_or("")
}"#,
};

const TEXT_OF: Helper = Helper {
    name: "text_of",
    code: r"/// The text in a buffer of bytes, up to its NUL.
fn text_of(buffer: &[char]) -> String {
    let bytes: Vec<u8> = buffer.iter().take_while(|&&c| c != '\0').map(|&c| c as u8).collect();
    String::from_utf8_lossy(&bytes).into_owned()
}",
};

pub const CHARS_OF: Helper = Helper {
    name: "chars_of",
    code: r"/// A buffer with the bytes of the text, and a NUL.
fn chars_of(text: &str) -> Vec<char> {
    text.bytes().chain([0]).map(char::from).collect()
}",
};

pub const BUFFER_OF: Helper = Helper {
    name: "buffer_of",
    code: r"/// A buffer with the bytes of the text, and NULs after them.
fn buffer_of<const LENGTH: usize>(text: &str) -> [char; LENGTH] {
    std::array::from_fn(|index| text.as_bytes().get(index).map_or('\0', |&byte| char::from(byte)))
}",
};

const SET_TEXT: Helper = Helper {
    name: "set_text",
    code: r"/// Puts the bytes of the text, and a NUL, at the start of the buffer.
fn set_text(buffer: &mut [char], text: &str) {
    for (index, byte) in text.bytes().enumerate() {
        buffer[index] = char::from(byte);
    }
    if let Some(end) = buffer.get_mut(text.len()) {
        *end = '\0';
    }
}",
};

const APPEND_TEXT: Helper = Helper {
    name: "append_text",
    code: r"/// Adds to the text in the buffer.
fn append_text(buffer: &mut [char], text: &str) {
    let end = buffer.iter().take_while(|&&c| c != '\0').count();
    set_text(&mut buffer[end..], text);
}",
};

impl Translator<'_> {
    /// Any C string as a `Ty::Str` or a `Ty::String`, not borrowed or cloned: for `{}`, `==` and methods.
    pub fn text(&mut self, e: &Expression) -> Result<Rust> {
        let value = self.characters(e)?;
        self.as_text(value, e.place)
    }

    /// A C string as it is held: text, an `Option` of it, or characters.
    pub(super) fn characters(&mut self, e: &Expression) -> Result<Rust> {
        if pointee(&e.ty).is_none() {
            return self.value(e);
        }
        if let Some(memory) = self.allocation(&Ty::String, e)? {
            return Ok(memory);
        }
        let located = self.changing(false, |this| this.locate(e))?;
        self.text_from(located, e)
    }

    pub(super) fn text_from(&mut self, located: Located, e: &Expression) -> Result<Rust> {
        if located.whole.ty.element().is_some() {
            return self.rest(located, e);
        }
        let start = self.position(located.offset, e)?;
        if start.known == Known::Integer(0) {
            return Ok(located.whole);
        }
        let text = self.coerce(located.whole, &Ty::Str, e.place)?;
        Ok(Rust::atom(format!("{}({text}, {start})", self.helper(SKIP)), Ty::Str))
    }

    pub(super) fn as_text(&mut self, value: Rust, place: Place) -> Result<Rust> {
        // What C's printf shows for NULL.
        let fallback = r#"unwrap_or("(null)")"#;
        match &value.ty {
            Ty::Str | Ty::String => Ok(value),
            Ty::Option(inner) if **inner == Ty::Str => Ok(value.method(fallback, Ty::Str)),
            Ty::Option(inner) if **inner == Ty::String => {
                Ok(value.method(format!("as_deref().{fallback}"), Ty::Str))
            }
            ty if ty.element() == Some(&Ty::Char) => Ok(Rust::atom(
                format!("{}({})", self.helper(TEXT_OF), value.borrowed()),
                Ty::String,
            )),
            _ => Err(pointer_gap(place)),
        }
    }

    /// Emits `strcpy(target, text)`, however the target is held.
    pub fn set_text(&mut self, target: &Expression, text: Rust) -> Result<()> {
        if let Some(string) = self.string_that_ends_at(target) {
            return self.append_text(string, text);
        }
        let was_borrowed = self.frame.borrowed.clone();
        let Located { whole, offset, .. } = self.locate_mutably(target)?;
        if whole.ty != Ty::String {
            let buffer = self.rest(Located { whole, offset, is_single: false }, target)?;
            return self.fill(SET_TEXT, &buffer, text, target.place);
        }
        let start = self.position(offset, target)?;
        if start.known != Known::Integer(0) {
            let text = self.apart(&whole, text, target.place)?;
            let start = self.temporary("start", start);
            self.emit(format!("{}.replace_range({start}.., {text});", whole.receiver()));
        } else {
            self.frame.borrowed = was_borrowed;
            let optional = whole
                .text
                .strip_suffix(".get_or_insert_default()")
                .and_then(|text| text.strip_prefix('*'));
            let whole =
                optional.map_or(whole.clone(), |text| Rust::place(text, Ty::String.optional()));
            let text = self.coerce(text, &whole.ty, target.place)?;
            let is_pure = matches!(text.text.as_str(), "String::new()")
                || text.text.ends_with("\".to_string()");
            self.store(&whole, "=", &text, is_pure);
        }
        Ok(())
    }

    /// Emits `strcat(target, text)`. `text` may also be a `Ty::Char`.
    pub fn append_text(&mut self, target: &Expression, text: Rust) -> Result<()> {
        let located = self.locate_mutably(target)?;
        if located.whole.ty != Ty::String {
            let buffer = self.rest(located, target)?;
            self.helper(SET_TEXT);
            return self.fill(APPEND_TEXT, &buffer, text, target.place);
        }
        let call = match &text.known {
            _ if text.ty == Ty::Char => format!("push({text})"),
            Known::Text(known) if known.len() == 1 => {
                format!("push({})", Rust::character(known.as_bytes()[0]))
            }
            _ => format!("push_str({})", self.apart(&located.whole, text, target.place)?),
        };
        self.emit(format!("{}.{call};", located.whole.receiver()));
        Ok(())
    }

    /// The `s` of `s + strlen(s)`.
    fn string_that_ends_at<'e>(&self, e: &'e Expression) -> Option<&'e Expression> {
        let (string, count) = offset_parts(without_casts(e))?;
        let E::Call { callee: Callee::Library(Libc::strlen), arguments } =
            &without_casts(count).kind
        else {
            return None;
        };
        (self.source(arguments.first()?.place) == self.source(string.place)).then_some(string)
    }

    fn fill(&mut self, helper: Helper, buffer: &Rust, text: Rust, place: Place) -> Result<()> {
        if buffer.ty.element() != Some(&Ty::Char) {
            return Err(pointer_gap(place));
        }
        let text = self.apart(buffer, text, place)?;
        let helper = self.helper(helper);
        self.emit(format!("{helper}({}, {text});", buffer.borrowed_mutably()));
        Ok(())
    }

    /// The text as a `&str` that does not borrow from the target.
    fn apart(&mut self, target: &Rust, mut text: Rust, place: Place) -> Result<Rust> {
        if text.ty == Ty::Char {
            text = text.method("to_string()", Ty::String);
        }
        let array = target.receiver();
        let root = array
            .split('[')
            .next()
            .unwrap_or_default()
            .trim_end_matches(".get_or_insert_default()");
        let shares = if root.contains(['.', '$']) {
            text.text.contains(root)
        } else {
            super::body::mentions(&text.text).contains(&root)
        };
        if shares {
            text = self.coerce(text, &Ty::String, place)?;
            text = self.temporary("copy", text);
        }
        self.coerce(text, &Ty::Str, place)
    }
}
