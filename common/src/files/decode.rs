//! Turns the bytes of a file into text, whichever editor saved it.

use crate::diagnostic::{Diagnostic, Diagnostics, Severity};
use crate::source::{Source, Span};

/// What Windows-1252 puts at 0x80 to 0x9F; its other bytes are Unicode's code points.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}',
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

type ReadUnit = fn([u8; 2]) -> u16;

/// Fails only for bytes that claim to be UTF-16 and are not.
pub(super) fn decode(name: &str, bytes: &[u8], diagnostics: &mut Diagnostics) -> Option<Source> {
    if let Some(read_unit) = utf16_order(bytes) {
        let (pairs, odd_byte) = bytes.as_chunks();
        let units: Vec<u16> = pairs.iter().copied().map(read_unit).collect();
        let text = String::from_utf16(&units).ok().filter(|_| odd_byte.is_empty())?;
        return Some(Source::new(name, &text));
    }

    // Only the stray bytes are converted: a file that two editors have touched holds both kinds.
    let mut text = String::with_capacity(bytes.len());
    let mut first_stray = None;
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        for &byte in chunk.invalid() {
            let special = WINDOWS_1252.get(usize::from(byte) - 0x80);
            let stray = special.copied().unwrap_or(char::from(byte));
            first_stray.get_or_insert((text.len(), stray));
            text.push(stray);
        }
    }
    let source = Source::new(name, &text);
    if let Some((offset, stray)) = first_stray {
        // Line ends change in a `Source`, so the character is found again by counting its like.
        let earlier = text[..offset].matches(stray).count();
        let offset = source.text().match_indices(stray).nth(earlier).map_or(0, |(at, _)| at);
        let message = "this file is not UTF-8, and is read as Windows-1252";
        diagnostics.push(
            Diagnostic::new(Severity::Note, Span::at(offset), message)
                .help("if this character looks wrong, save the file as UTF-8"),
        );
    }
    Some(source)
}

/// Without a byte-order mark, UTF-16 shows by the zero half of its ASCII characters.
fn utf16_order(bytes: &[u8]) -> Option<ReadUnit> {
    if bytes.starts_with("\u{feff}".as_bytes()) {
        return None;
    }
    let sample = bytes[..bytes.len().min(512)].as_chunks::<2>().0;
    let mostly_ascii = |read_unit: ReadUnit| {
        let ascii = sample.iter().filter(|&&pair| (1..0x80).contains(&read_unit(pair))).count();
        ascii * 2 > sample.len()
    };
    let is_marked = |read_unit: ReadUnit| sample.first().map(|&p| read_unit(p)) == Some(0xFEFF);
    let orders: [ReadUnit; 2] = [u16::from_le_bytes, u16::from_be_bytes];
    let marked = orders.into_iter().find(|&order| is_marked(order));
    marked.or_else(|| orders.into_iter().find(|&order| mostly_ascii(order)))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn text(bytes: &[u8]) -> Option<String> {
        decode("x", bytes, &mut Diagnostics::new()).map(|source| source.text().to_owned())
    }

    #[test]
    fn every_encoding_gives_the_same_text() {
        let clean = "%%\n\"é€😀\" ;\n";
        for saved in [clean.to_owned(), format!("\u{feff}{}", clean.replace('\n', "\r\n"))] {
            let little: Vec<u8> = saved.encode_utf16().flat_map(u16::to_le_bytes).collect();
            let big: Vec<u8> = saved.encode_utf16().flat_map(u16::to_be_bytes).collect();
            for bytes in [saved.as_bytes(), &little, &big] {
                assert_eq!(text(bytes).as_deref(), Some(clean));
            }
        }
    }

    #[test]
    fn stray_bytes_are_windows_1252_with_a_note_at_the_first() {
        let mut diagnostics = Diagnostics::new();
        let source = decode("x", b"a\r\n\xC3\xA9\r\nb\x80\xE9", &mut diagnostics).unwrap();
        assert_eq!(source.text(), "a\né\nb€é\n");
        let places: Vec<_> = diagnostics.iter().map(|note| note.primary.span.start).collect();
        assert_eq!(places, [source.text().find('€').unwrap()]);
    }

    #[test]
    fn broken_utf16_is_refused() {
        assert_eq!(text(b"\xFF\xFEa\0b"), None);
        assert_eq!(text(b"\xFF\xFE\0\xD8a\0"), None);
    }
}
