//! Single characters, written plainly or after a backslash.

use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, HirKind};

use yy_common::escape::control_character;

use super::lexer::Lexer;
use super::{Encoding, Fallible, Habit, fault};

pub(super) enum Unit {
    /// In a scanner of bytes, its UTF-8 form.
    Character(char),
    Byte(u8),
    /// `\p{…}`
    Property(ClassUnicode),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    Bare,
    Quotes,
    Class,
}

impl Lexer<'_> {
    /// Reads what begins with `first`, which has been taken.
    pub(super) fn unit(&mut self, first: char, place: Place) -> Fallible<Unit> {
        let start = self.cursor.offset() - first.len_utf8();
        if first != '\\' {
            return Ok(Unit::Character(first));
        }
        if let Some(byte) = self.numbered_byte(start)? {
            return Ok(Unit::Byte(byte));
        }
        let Some(letter) = self.cursor.take().filter(|&letter| letter != '\n') else {
            return fault(
                self.cursor.since(start),
                "nothing follows this `\\`",
                "to match a backslash, write `\\\\`",
            );
        };
        let unicode = match letter {
            'u' => self.code_point(start, place)?,
            'p' | 'P' if place != Place::Quotes => self.property(start, letter, place)?,
            _ => None,
        };
        if let Some(unit) = unicode {
            return Ok(unit);
        }
        if "dDsSwWu".contains(letter) || (place == Place::Bare && "bB".contains(letter)) {
            self.notice(start, Habit::LetterEscape(letter));
        }
        Ok(Unit::Character(control_character(letter).unwrap_or(letter)))
    }

    /// `\101` or `\x41`.
    fn numbered_byte(&mut self, start: usize) -> Fallible<Option<u8>> {
        let mut after = self.cursor;
        let number = if after.eat("x") { after.number(16, 2) } else { after.number(8, 3) };
        let Some(number) = number else { return Ok(None) };
        self.cursor = after;
        let span = after.since(start);
        let Ok(byte) = u8::try_from(number) else {
            return fault(
                span,
                "this escape is larger than a byte",
                "the largest is `\\377`; write a character as `\\u{20AC}`",
            );
        };
        if !byte.is_ascii() {
            self.observations.high_byte.get_or_insert(span);
        }
        Ok(Some(byte))
    }

    /// After `\u`. Gives `None` where flex's reading holds: a `u`, and then a count or a name.
    fn code_point(&mut self, start: usize, place: Place) -> Fallible<Option<Unit>> {
        let Some(digits) = self.cursor.braced() else { return Ok(None) };
        let character = u32::from_str_radix(digits, 16).ok().and_then(char::from_u32);
        let is_count = self.encoding == Encoding::Bytes && digits.parse::<u32>().is_ok();
        if place == Place::Bare && (is_count || (character.is_none() && self.is_defined(digits))) {
            return Ok(None);
        }
        self.cursor.skip(digits.len() + 2);
        let span = self.cursor.since(start);
        match character {
            Some(c)
                if self.encoding == Encoding::Bytes && place != Place::Quotes && !c.is_ascii() =>
            {
                fault(
                    span,
                    "a scanner of bytes has no Unicode characters",
                    "to match its UTF-8 bytes, put it in quotes",
                )
            }
            Some(character) => Ok(Some(Unit::Character(character))),
            None => fault(
                span,
                "this is not a Unicode character",
                "write its number in hexadecimal, as in `\\u{20AC}`",
            ),
        }
    }

    /// After `\p` or `\P`. Gives `None` where flex's reading holds.
    fn property(&mut self, start: usize, letter: char, place: Place) -> Fallible<Option<Unit>> {
        let Some(name) = self.cursor.braced() else { return Ok(None) };
        let class = if self.encoding == Encoding::Utf8 { property_class(name) } else { None };
        if class.is_none() && place == Place::Bare && self.is_defined(name) {
            return Ok(None);
        }
        self.cursor.skip(name.len() + 2);
        let span = self.cursor.since(start);
        match class {
            Some(mut class) => {
                self.spend(class.ranges().len())?;
                if self.flags.ignore_case {
                    class.case_fold_simple();
                }
                if letter == 'P' {
                    class.negate();
                }
                Ok(Some(Unit::Property(class)))
            }
            None if self.encoding == Encoding::Bytes => {
                let help = "remove `%option bytes` and any escape above `\\x7F`, or list the bytes in a class";
                fault(span, "a scanner of bytes has no Unicode properties", help)
            }
            None => {
                let help = "name a category, a script or a property: `\\p{L}`, `\\p{Greek}`, `\\p{XID_Start}`";
                fault(span, format!("unknown Unicode property `{name}`"), help)
            }
        }
    }
}

fn property_class(name: &str) -> Option<ClassUnicode> {
    match regex_syntax::parse(&format!("\\p{{{name}}}")).ok()?.into_kind() {
        HirKind::Class(Class::Unicode(class)) => Some(class),
        HirKind::Literal(only) => {
            let characters = std::str::from_utf8(&only.0).ok()?.chars();
            Some(ClassUnicode::new(characters.map(|c| ClassUnicodeRange::new(c, c))))
        }
        _ => Some(ClassUnicode::empty()),
    }
}
