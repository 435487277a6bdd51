//! How input is shown on a terminal, and how many columns it takes there.

use alloc::string::{String, ToString};
use alloc::vec::Vec;

pub(super) struct Glyph {
    pub text: String,
    pub width: usize,
}

impl Glyph {
    fn ascii(text: impl ToString) -> Self {
        let text = text.to_string();
        Self { width: text.len(), text }
    }
}

/// What could steer the terminal, or could not be seen, is escaped.
pub(super) fn glyphs(bytes: &[u8], is_marked: bool) -> Vec<Glyph> {
    let mut glyphs = Vec::new();
    for chunk in bytes.utf8_chunks() {
        for character in chunk.valid().chars() {
            let glyph = glyph(character);
            // A caret needs something to stand under.
            let is_lost = is_marked && glyphs.is_empty() && glyph.width == 0;
            glyphs.push(if is_lost { Glyph::ascii(character.escape_unicode()) } else { glyph });
        }
        glyphs.extend(chunk.invalid().iter().map(|byte| Glyph::ascii(byte.escape_ascii())));
    }
    glyphs
}

fn glyph(character: char) -> Glyph {
    let width = match character {
        '\t' => return Glyph::ascii("    "),
        ' '..='~' => 1,
        '\u{3000}' => 2,
        // Joiners, variation selectors and the byte order mark: terminals disagree on their effect.
        '\u{200C}' | '\u{200D}' | '\u{FE00}'..='\u{FE0F}' | '\u{FEFF}' => return Glyph::ascii(""),
        // The vowels and finals of a Hangul syllable that is written in parts.
        '\u{1160}'..='\u{11FF}' | '\u{D7B0}'..='\u{D7FB}' => 0,
        // Half-width sound marks combine, and yet take a column.
        '\u{FF9E}' | '\u{FF9F}' => 1,
        // `core` has the large tables: alone, it escapes both unprintable and combining characters,
        // and after a letter only the former.
        _ if character.escape_debug().len() == 1 => 1 + usize::from(is_wide(character)),
        _ if String::from_iter(['a', character]).escape_debug().count() == 2 => 0,
        _ => return Glyph::ascii(character.escape_debug()),
    };
    Glyph { text: character.to_string(), width }
}

fn is_wide(character: char) -> bool {
    let code = u32::from(character);
    let candidate = WIDE.get(WIDE.partition_point(|&(_, last)| last < code));
    candidate.is_some_and(|&(first, _)| first <= code)
}

/// Unicode's East Asian Width `W` and `F`, joined across unassigned code points.
#[rustfmt::skip]
const WIDE: &[(u32, u32)] = &[
    (0x1100, 0x115F), (0x231A, 0x231B), (0x2329, 0x232A), (0x23E9, 0x23EC),
    (0x23F0, 0x23F0), (0x23F3, 0x23F3), (0x25FD, 0x25FE), (0x2614, 0x2615),
    (0x2630, 0x2637), (0x2648, 0x2653), (0x267F, 0x267F), (0x268A, 0x268F),
    (0x2693, 0x2693), (0x26A1, 0x26A1), (0x26AA, 0x26AB), (0x26BD, 0x26BE),
    (0x26C4, 0x26C5), (0x26CE, 0x26CE), (0x26D4, 0x26D4), (0x26EA, 0x26EA),
    (0x26F2, 0x26F3), (0x26F5, 0x26F5), (0x26FA, 0x26FA), (0x26FD, 0x26FD),
    (0x2705, 0x2705), (0x270A, 0x270B), (0x2728, 0x2728), (0x274C, 0x274C),
    (0x274E, 0x274E), (0x2753, 0x2755), (0x2757, 0x2757), (0x2795, 0x2797),
    (0x27B0, 0x27B0), (0x27BF, 0x27BF), (0x2B1B, 0x2B1C), (0x2B50, 0x2B50),
    (0x2B55, 0x2B55), (0x2E80, 0x303E), (0x3041, 0x3247), (0x3250, 0xA4C6),
    (0xA960, 0xA97C), (0xAC00, 0xD7A3), (0xF900, 0xFAD9), (0xFE10, 0xFE19),
    (0xFE30, 0xFE6B), (0xFF01, 0xFF60), (0xFFE0, 0xFFE6), (0x16FE0, 0x1B2FF),
    (0x1D300, 0x1D376), (0x1F004, 0x1F004), (0x1F0CF, 0x1F0CF), (0x1F18E, 0x1F18E),
    (0x1F191, 0x1F19A), (0x1F200, 0x1F320), (0x1F32D, 0x1F335), (0x1F337, 0x1F37C),
    (0x1F37E, 0x1F393), (0x1F3A0, 0x1F3CA), (0x1F3CF, 0x1F3D3), (0x1F3E0, 0x1F3F0),
    (0x1F3F4, 0x1F3F4), (0x1F3F8, 0x1F43E), (0x1F440, 0x1F440), (0x1F442, 0x1F4FC),
    (0x1F4FF, 0x1F53D), (0x1F54B, 0x1F54E), (0x1F550, 0x1F567), (0x1F57A, 0x1F57A),
    (0x1F595, 0x1F596), (0x1F5A4, 0x1F5A4), (0x1F5FB, 0x1F64F), (0x1F680, 0x1F6C5),
    (0x1F6CC, 0x1F6CC), (0x1F6D0, 0x1F6D2), (0x1F6D5, 0x1F6DF), (0x1F6EB, 0x1F6EC),
    (0x1F6F4, 0x1F6FC), (0x1F7E0, 0x1F7F0), (0x1F90C, 0x1F93A), (0x1F93C, 0x1F945),
    (0x1F947, 0x1F9FF), (0x1FA70, 0x1FAFF), (0x20000, 0x3FFFD),
];
