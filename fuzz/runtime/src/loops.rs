//! The runtime's loops over many bytes at once, against loops over one.

use yy_runtime::v1::{ByteRange, Text, keyword_words, skip_listed, skip_rare_run, skip_run};

use crate::case::Case;

#[path = "../../../runtime/src/scan/portable.rs"]
mod portable;

/// Starts near both ends of the text see every way in which a chunk can lie.
const MARGIN: usize = 18;

pub fn check(case: &Case<'_>) {
    let text = &*case.text;
    let setting = |index: usize| case.settings.get(3 + index).copied().unwrap_or(b'a');
    let ranges = [0, 3, 6].map(|at| {
        let (one, other) = (setting(at), setting(at + 1));
        ByteRange::new(setting(at + 2) & 0x20, one.min(other), one.max(other))
    });
    let inside = setting(9) % 2 == 1;
    let starts = (0..=text.len()).filter(|&at| at < 2 || text.len() - at < MARGIN);
    runs(text, starts.clone(), &[ranges[0]], inside);
    runs(text, starts.clone(), &ranges, inside);
    for start in starts {
        words(text, start, text.len().min(start + usize::from(setting(10)) % MARGIN));
        utf8(&text[start..]);
    }
}

fn runs<const N: usize>(
    text: &[u8],
    starts: impl Iterator<Item = usize>,
    ranges: &[ByteRange; N],
    inside: bool,
) {
    let is_in_run: [bool; 256] = std::array::from_fn(|byte| {
        ranges.iter().any(|it| (it.low..=it.high).contains(&(byte as u8 | it.fold))) == inside
    });
    for at in starts {
        let length = text[at..].iter().take_while(|&&byte| is_in_run[usize::from(byte)]).count();
        assert_eq!(skip_run(text, at, ranges, inside), at + length);
        assert_eq!(skip_rare_run(text, at, ranges, inside), at + length);
        assert_eq!(skip_listed(text, at, &is_in_run), at + length);
        if let Some(chunk) = text[at..].first_chunk() {
            let in_chunk = Some(length).filter(|&length| length < chunk.len());
            assert_eq!(portable::run_length(chunk, ranges, inside), in_chunk);
        }
    }
}

fn words(text: &[u8], start: usize, end: usize) {
    let mut expected = [0; 2];
    for (index, &byte) in text[start..end].iter().take(16).enumerate() {
        expected[index / 8] |= u64::from(byte) << (index % 8 * 8);
    }
    assert_eq!(keyword_words(text, start, end), expected);
}

/// A malformed sequence may be left for the next call, but the first one may not.
fn utf8(bytes: &[u8]) {
    let error = std::str::from_utf8(bytes).err();
    let valid = error.map_or(bytes.len(), |error| error.valid_up_to());
    let mut text = String::new();
    let appended = str::append(&mut text, bytes);
    assert_eq!((appended.length, text.as_bytes()), (valid, &bytes[..valid]));
    if valid == 0 || appended.malformed.is_some() {
        assert_eq!(appended.malformed, error.and_then(|error| error.error_len()));
    }
}
