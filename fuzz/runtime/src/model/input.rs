//! The whole input, decoded at once.

use yy_runtime::{ScanErrorKind, Span};

use crate::event::Place;

/// A character, or a byte as the character of that number.
#[derive(Clone, Copy)]
pub struct Unit {
    pub value: char,
    pub width: usize,
    /// None for text that was put back.
    pub place: Option<Place>,
}

/// Text that lexemes can span, and what ends it.
pub struct Stretch {
    pub units: Vec<Unit>,
    pub obstacle: Option<(ScanErrorKind, Place)>,
}

pub fn units(c: char, as_bytes: bool) -> Vec<Unit> {
    let unit = |value, width| Unit { value, width, place: None };
    match as_bytes {
        true => c.to_string().bytes().map(|byte| unit(byte.into(), 1)).collect(),
        false => vec![unit(c, c.len_utf8())],
    }
}

pub fn bytes(units: &[Unit]) -> Vec<u8> {
    let mut bytes = Vec::new();
    for unit in units {
        match unit.width {
            1 => bytes.push(unit.value as u8),
            _ => bytes.extend(unit.value.encode_utf8(&mut [0; 4]).bytes()),
        }
    }
    bytes
}

pub fn stretches(text: &[u8], fails: bool, as_bytes: bool) -> Vec<Stretch> {
    let mut next = Place { span: Span::default(), line: 1, column: 1 };
    let mut pass = |value: char, width: usize| {
        let place = Place { span: Span::from(next.span.end..next.span.end + width), ..next };
        next.span = place.span;
        match value {
            '\n' => (next.line, next.column) = (next.line + 1, 1),
            '\u{80}'..='\u{BF}' if width == 1 => {}
            _ => next.column += 1,
        }
        place
    };
    let (mut stretches, mut units) = (Vec::new(), Vec::new());
    let mut rest = text;
    while let Some(&first) = rest.first() {
        let (value, width) = match str::from_utf8(&rest[..rest.len().min(4)]) {
            _ if as_bytes => (Some(char::from(first)), 1),
            Err(error) if error.valid_up_to() == 0 => match error.error_len() {
                None if fails => break,
                length => (None, length.unwrap_or(rest.len())),
            },
            _ => {
                let width = (first.leading_ones() as usize).max(1);
                (str::from_utf8(&rest[..width]).unwrap().chars().next(), width)
            }
        };
        let place = pass(value.unwrap_or('?'), width);
        match value {
            Some(value) => units.push(Unit { value, width, place: Some(place) }),
            None => stretches.push(Stretch {
                units: std::mem::take(&mut units),
                obstacle: Some((ScanErrorKind::InvalidUtf8, place)),
            }),
        }
        rest = &rest[width..];
    }
    stretches.push(Stretch { units, obstacle: fails.then(|| (ScanErrorKind::Read, pass('?', 0))) });
    stretches
}
