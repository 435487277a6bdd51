//! SQL and prose: real where the machine has enough of it, and otherwise made up.

use std::fs;
use std::path::Path;

use anyhow::Result;

use super::{WANTED_BYTES, files, made_up};

/// A shorter text, repeated, would be learnt by the branch predictor.
const ENOUGH_BYTES: usize = 200_000;

/// Latin with few and with many accents, Cyrillic, Greek, Arabic, Devanagari, Han, kana and Hangul.
const LANGUAGES: [&str; 10] = ["de", "fr", "vi", "ru", "el", "ar", "hi", "zh_CN", "ja", "ko"];

/// Shorter messages are labels rather than sentences.
const SENTENCE_BYTES: usize = 60;

pub fn sql() -> Result<Vec<u8>> {
    let scripts = files("/usr/share", "sql").filter_map(|path| fs::read_to_string(path).ok());
    let text = join(scripts, WANTED_BYTES);
    Ok(real_or_made_up(text, "the *.sql files in /usr/share", made_up::sql))
}

pub fn prose() -> Result<Vec<u8>> {
    let of_language = |language| {
        let catalogues = files(Path::new("/usr/share/locale").join(language), "mo");
        let messages = catalogues.filter_map(|path| translations(&fs::read(path).ok()?)).flatten();
        // Blanks in a row mark a table of options.
        let sentences =
            messages.filter(|text| text.len() >= SENTENCE_BYTES && !text.contains("  "));
        join(sentences, WANTED_BYTES / LANGUAGES.len())
    };
    let text = LANGUAGES.map(of_language).concat();
    Ok(real_or_made_up(text, "the translated messages in /usr/share/locale", made_up::prose))
}

/// Takes pieces until there are `bytes`. None holds a NUL, at which re2c would stop.
fn join(pieces: impl Iterator<Item = String>, bytes: usize) -> String {
    let mut text = String::new();
    for piece in pieces {
        text += &piece.replace('\0', "\n");
        text.push('\n');
        if text.len() >= bytes {
            break;
        }
    }
    text
}

fn real_or_made_up(real: String, source: &str, make_up: fn(usize) -> String) -> Vec<u8> {
    if real.len() < ENOUGH_BYTES {
        eprintln!("  on generated text, for want of {source}");
        return make_up(WANTED_BYTES).into_bytes();
    }
    let copies = (WANTED_BYTES / real.len()).max(1);
    eprintln!("  on {source}: {} bytes, copies: {copies}", real.len());
    real.repeat(copies).into_bytes()
}

/// The messages in UTF-8 of a little-endian gettext catalogue, after its header.
fn translations(catalogue: &[u8]) -> Option<Vec<String>> {
    let number =
        |at: usize| Some(u32::from_le_bytes(*catalogue.get(at..)?.first_chunk()?) as usize);
    let (magic, count, table) = (number(0)?, number(8)?, number(16)?);
    let message = |index: usize| {
        let (length, start) = (number(table + 8 * index)?, number(table + 8 * index + 4)?);
        String::from_utf8(catalogue.get(start..start + length)?.to_vec()).ok()
    };
    (magic == 0x9504_12de).then(|| (1..count).map_while(message).collect())
}
