//! Finds the variables that Rust text names.

use super::{Line, Loop};

/// The words that are no field, method, call or label, and the names in format strings.
pub fn mentions(text: &str) -> Vec<&str> {
    let is_word = |c: char| c.is_ascii_alphanumeric() || c == '_';
    let mut names = Vec::new();
    let mut rest = text;
    // Whether a string here is a format: a macro has been opened, and has had none yet.
    let mut awaits_format = false;
    while let Some(first) = rest.chars().next() {
        let length = match first {
            '"' => {
                let length = literal_length(rest);
                if std::mem::take(&mut awaits_format) {
                    names.extend(captures(&rest[..length]));
                }
                length
            }
            '\'' if rest[1..].starts_with('\\') || rest.chars().nth(2) == Some('\'') => {
                literal_length(rest)
            }
            '/' if rest.starts_with("//") => rest.find('\n').unwrap_or(rest.len()),
            _ if is_word(first) => {
                let length = rest.find(|c| !is_word(c)).unwrap_or(rest.len());
                let (before, after) = (&text[..text.len() - rest.len()], &rest[length..]);
                let is_member = before.ends_with(['.', '\'', '$', ':']) && !before.ends_with("..");
                awaits_format |= after.starts_with("!(") && &rest[..length] != "matches";
                if !is_member && !after.starts_with(['(', ':', '!']) {
                    names.push(&rest[..length]);
                }
                length
            }
            _ => first.len_utf8(),
        };
        rest = &rest[length..];
    }
    names
}

fn literal_length(text: &str) -> usize {
    let bytes = text.as_bytes();
    let mut end = 1;
    while end < bytes.len() && bytes[end] != bytes[0] {
        end += if bytes[end] == b'\\' { 2 } else { 1 };
    }
    bytes.len().min(end + 1)
}

fn captures(format: &str) -> Vec<&str> {
    let pieces = format.split("{{").flat_map(|piece| piece.split('{').skip(1));
    let insides = pieces.filter_map(|piece| piece.split_once('}')).map(|(inside, _)| inside);
    let words = insides.flat_map(|inside| {
        let (name, layout) = inside.split_once(':').unwrap_or((inside, ""));
        let counts = layout.split_inclusive('$').filter_map(|count| count.strip_suffix('$'));
        let counts = counts.filter_map(|count| count.rsplit(['<', '>', '^', '.', '+', '#']).next());
        counts.map(|count| count.trim_start_matches('0')).chain([name])
    });
    words.collect()
}

/// The expressions of a line itself, without the blocks in it.
pub fn own_texts(line: &Line) -> Vec<&str> {
    match line {
        Line::Text(text) | Line::Exit(text) | Line::Return(text) | Line::Tail(text) => vec![text],
        Line::If { condition, .. } | Line::Loop(Loop { condition: Some(condition), .. }) => {
            vec![condition]
        }
        Line::Loop(Loop { range: Some(range), .. }) => vec![&range.text],
        Line::Let(declared) => declared.value.iter().map(|value| value.text.as_str()).collect(),
        Line::Store(store) => vec![&store.target, &store.value.text],
        Line::Match { subject, arms } => {
            arms.iter().map(|arm| arm.pattern.as_str()).chain([subject.as_str()]).collect()
        }
        _ => Vec::new(),
    }
}

pub fn has_itself(line: &Line, name: &str) -> bool {
    own_texts(line).into_iter().any(|text| mentions(text).contains(&name))
}

/// Whether a line names the variable, other than as the counter of a range.
pub fn has(line: &Line, name: &str) -> bool {
    let is_rebound =
        matches!(line, Line::Loop(Loop { range: Some(range), .. }) if range.counter == name);
    has_itself(line, name)
        || !is_rebound && line.blocks().into_iter().flatten().any(|line| has(line, name))
}
