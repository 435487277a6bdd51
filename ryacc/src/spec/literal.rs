//! Character and string literals, with the escapes of both C and Rust.

use yy_common::escape::control_character;

use super::lexer::{Fault, Kind};
use super::syntax::Name;

/// The token that `text` names, if it is one whole literal.
pub fn read_literal(text: &str) -> Option<Name> {
    let read = match text.chars().next()? {
        '\'' => character(text),
        '"' => string(text),
        _ => return None,
    };
    match read.ok().filter(|&(_, length)| length == text.len())?.0 {
        Kind::Character(character) => Some(Name::Character(character)),
        Kind::String(text) => Some(Name::String(text)),
        _ => None,
    }
}

pub fn character(text: &str) -> Result<(Kind, usize), Fault> {
    if text.starts_with("'''") {
        return Ok((Kind::Character('\''), 3));
    }
    // The plain opener of `'+’` must not pair with the next literal's.
    let is_half_typeset = text.chars().nth(2) == Some('’') && text.chars().nth(3) != Some('\'');
    let is_plain = text.starts_with('\'') && !is_half_typeset;
    let (value, length) = quoted(text, if is_plain { "'" } else { "'’‘′´" })?;
    let mut characters = value.chars();
    match (characters.next(), characters.next()) {
        (Some(only), None) => Ok((Kind::Character(only), length)),
        (None, _) => {
            Err(Fault::new(length, "empty character literal", "write `%empty` for an empty rule"))
        }
        _ => Err(Fault::new(
            length,
            "a character literal holds one character",
            format!("write {value:?}, or give the token a name with `%token`"),
        )),
    }
}

pub fn string(text: &str) -> Result<(Kind, usize), Fault> {
    let plain = text.starts_with('"').then(|| quoted(text, "\"").ok()).flatten();
    let (value, length) = plain.map_or_else(|| quoted(text, "\"”“"), Ok)?;
    Ok((Kind::String(value), length))
}

/// The fault of a literal that `text` begins with, if it is quoted as in TeX or Markdown.
pub fn in_backticks(text: &str) -> Option<Fault> {
    /// In characters; it keeps a line of backticks from taking quadratic time.
    const LONGEST: usize = 80;
    let (body, closers): (_, &[&str]) = match text.strip_prefix("``") {
        Some(body) => (body, &["''", "’’", "\"", "”", "``"]),
        None => (&text[1..], &["'", "’", "´", "`"]),
    };
    let places = body.char_indices().take_while(|&(_, c)| c != '\n').take(LONGEST);
    let mut ends = places.skip(if body.starts_with('\\') { 2 } else { 1 });
    let (inside, closer) = ends.find_map(|(at, _)| {
        Some((&body[..at], closers.iter().find(|&closer| body[at..].starts_with(closer))?))
    })?;
    let is_character =
        closers[0] == "'" && (inside.chars().count() == 1 || inside.starts_with('\\'));
    let quote = if is_character { '\'' } else { '"' };
    Some(Fault::new(
        text.len() - body.len() + inside.len() + closer.len(),
        "a backtick does not open a literal",
        format!("use plain quotes: `{quote}{inside}{quote}`"),
    ))
}

/// The decoded contents of the literal that `text` begins with, and its length as written.
fn quoted(text: &str, closers: &str) -> Result<(String, usize), Fault> {
    let opener = text.chars().next().map_or(0, char::len_utf8);
    let (mut value, mut offset, mut bad_escape) = (String::new(), opener, None);
    while let Some(character) = text[offset..].chars().next().filter(|&c| c != '\n') {
        offset += character.len_utf8();
        if closers.contains(character) {
            let Some(letter) = bad_escape else { return Ok((value, offset)) };
            let message = format!("invalid escape `\\{letter}`");
            return Err(Fault::new(offset, message, "write `\\\\` for a backslash"));
        } else if character != '\\' {
            value.push(character);
        } else if let Some((escaped, length)) = escape(&text[offset..]) {
            value.push(escaped);
            offset += length;
        } else {
            bad_escape = bad_escape.or(text[offset..].chars().next());
        }
    }
    let help = format!("add the missing `{}` on this line", &closers[..1]);
    Err(Fault { skipped: offset, ..Fault::new(opener, "this quote is never closed", help) })
}

/// `text` follows a backslash.
fn escape(text: &str) -> Option<(char, usize)> {
    let digits = |skip: usize, radix: u32, most: usize| {
        let count = text[skip..].chars().take(most).take_while(|c| c.is_digit(radix)).count();
        let value = u32::from_str_radix(&text[skip..skip + count], radix).ok()?;
        Some((char::from_u32(value)?, skip + count))
    };
    let simple = match text.chars().next()? {
        '0'..='7' => return digits(0, 8, 3),
        'u' if text.starts_with("u{") => {
            let (character, length) = digits(2, 16, 6)?;
            return text[length..].starts_with('}').then_some((character, length + 1));
        }
        'u' => return digits(1, 16, 4),
        'x' | 'U' => return digits(1, 16, 8),
        itself @ ('\\' | '\'' | '"' | '?') => itself,
        letter => control_character(letter)?,
    };
    Some((simple, 1))
}
