//! The values of numbers and strings whose form the scanner has checked.

pub fn number(text: &str) -> Result<f64, &'static str> {
    text.parse().ok().filter(|number: &f64| number.is_finite()).ok_or("number out of range")
}

pub fn unescape(mut text: &str) -> Result<String, &'static str> {
    let mut value = String::with_capacity(text.len());
    while let Some((plain, escaped)) = text.split_once('\\') {
        value.push_str(plain);
        let (letter, rest) = escaped.split_at(1);
        text = rest;
        value.push(match letter {
            "b" => '\u{8}',
            "f" => '\u{c}',
            "n" => '\n',
            "r" => '\r',
            "t" => '\t',
            "u" => code_point(&mut text).ok_or("half of a surrogate pair")?,
            _ => char::from(letter.as_bytes()[0]),
        });
    }
    value.push_str(text);
    Ok(value)
}

/// Reads what follows `\u`, and the second escape of a surrogate pair.
fn code_point(text: &mut &str) -> Option<char> {
    let first = code_unit(text)?;
    if let Some(character) = char::from_u32(first.into()) {
        return Some(character);
    }
    *text = text.strip_prefix("\\u")?;
    char::decode_utf16([first, code_unit(text)?]).next()?.ok()
}

fn code_unit(text: &mut &str) -> Option<u16> {
    let (digits, rest) = text.split_at_checked(4)?;
    *text = rest;
    u16::from_str_radix(digits, 16).ok()
}
