//! Where names and patterns end. What a pattern means is left to a later stage.

/// A pattern with more groups open at a line's end stops there, so that a file of unclosed groups
/// does not take quadratic time.
const MOST_OPEN_GROUPS: usize = 500;

/// The length of the name of a definition or a condition that begins `text`, or 0.
pub(crate) fn name_length(text: &str) -> usize {
    if !text.starts_with(|c: char| c.is_alphabetic() || c == '_') {
        return 0;
    }
    text.find(|c: char| !c.is_alphanumeric() && c != '_' && c != '-').unwrap_or(text.len())
}

/// The name in a `{name}` that begins `text`.
pub(crate) fn definition_use(text: &str) -> Option<&str> {
    let inside = text.strip_prefix('{')?;
    let (name, after) = inside.split_at(name_length(inside));
    (!name.is_empty() && after.starts_with('}')).then_some(name)
}

/// A pattern ends at the first blank outside quotes, classes, comments and `(?x: )`.
pub(super) fn pattern_length(text: &str) -> usize {
    let bytes = text.as_bytes();
    // For each open group, whether blanks are ignored in it.
    let mut groups: Vec<bool> = Vec::new();
    let mut offset = 0;
    while let Some(&byte) = bytes.get(offset) {
        let spaced = groups.last() == Some(&true);
        let rest = &bytes[offset..];
        offset += match byte {
            b' ' | b'\t' | b'\n' if !spaced => return offset,
            b'\n' if rest.starts_with(b"\n%%") => break,
            b'\n' if groups.len() > MOST_OPEN_GROUPS => break,
            b'\\' => escape_length(rest),
            b'"' | b'[' => enclosure_length(&text[offset..]),
            b'/' if spaced && rest.starts_with(b"/*") => {
                text[offset + 2..].find("*/").map_or(1, |n| n + 4)
            }
            b'(' if rest.starts_with(b"(?#") => text[offset..].find(')').map_or(1, |n| n + 1),
            b'(' => {
                groups.push(is_spaced(rest, spaced));
                1
            }
            b')' => {
                groups.pop();
                1
            }
            _ => 1,
        };
    }
    // A group that is never closed must not take the rules after it.
    text.find('\n').unwrap_or(text.len())
}

/// The length of the quotes or the class that `text` begins with.
pub(super) fn enclosure_length(text: &str) -> usize {
    let text = text.as_bytes();
    if text.starts_with(b"\"") {
        return delimited_length(text, 1, b'"');
    }
    let first = if text.starts_with(b"[^") { 2 } else { 1 };
    delimited_length(text, first + usize::from(text.get(first) == Some(&b']')), b']')
}

fn escape_length(text: &[u8]) -> usize {
    if matches!(text.get(1), None | Some(b'\n')) { 1 } else { 2 }
}

/// Quotes or a class; one that is not closed ends with its line.
fn delimited_length(text: &[u8], mut offset: usize, close: u8) -> usize {
    loop {
        match &text[offset..] {
            [] | [b'\n', ..] => return offset,
            [byte, ..] if *byte == close => return offset + 1,
            rest @ [b'\\', ..] => offset += escape_length(rest),
            [b'[', b':', name @ ..] if close == b']' => {
                let length =
                    name.iter().take_while(|c| c.is_ascii_alphabetic() || **c == b'^').count();
                offset +=
                    if length > 0 && name[length..].starts_with(b":]") { length + 4 } else { 1 };
            }
            _ => offset += 1,
        }
    }
}

fn is_spaced(group: &[u8], outer: bool) -> bool {
    let flags = group.strip_prefix(b"(?").unwrap_or_default();
    let (mut spaced, mut on) = (outer, true);
    for flag in flags {
        match flag {
            b'-' => on = false,
            b'x' => spaced = on,
            b'i' | b's' => {}
            b':' => return spaced,
            _ => break,
        }
    }
    outer
}
