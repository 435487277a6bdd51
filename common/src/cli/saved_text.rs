//! Names what an editor did to a text that a scanner stumbles on. The text itself is never changed.

/// `start` is the first bytes of the text, and `stumbled_on` those that no rule or token fits.
pub fn likely_cause(start: &[u8], stumbled_on: &[u8]) -> Option<&'static str> {
    match (start, stumbled_on) {
        (
            [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] | [1..=0x7F, 0, _, 0, ..] | [0, 1..=0x7F, 0, ..],
            _,
        ) => Some("the input seems to be UTF-16; save it as UTF-8"),
        ([0xEF, 0xBB, 0xBF, ..], [0xEF, 0xBB, 0xBF, ..] | [0xEF]) => Some(
            "the input begins with a byte-order mark; save it without one, or skip `\\u{FEFF}` in the scanner",
        ),
        (_, [b'\r', ..]) => Some(
            "the input's lines end in a carriage return, as on Windows; skip `\\r` in the scanner, as in `[ \\t\\r]+`",
        ),
        _ => None,
    }
}
