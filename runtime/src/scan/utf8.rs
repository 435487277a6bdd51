//! Checks a reader's bytes for UTF-8, many at a time.
//!
//! The standard library is quick only on ASCII. On other text it branches for each character, and
//! takes half as long as the scan itself.

use crate::widest::with_widest_vectors;

/// How far back the first byte of a character can lie.
const REACH: usize = 3;
const BLOCK: usize = 128;

/// `bytes` as text, if they are well-formed.
#[allow(unsafe_code)]
pub(super) fn as_text(bytes: &[u8]) -> Option<&str> {
    let is_well_formed = bytes.is_ascii()
        || with_widest_vectors(
            #[inline(always)]
            || by_blocks(bytes),
        );
    // SAFETY: the bytes have been checked, and the tests hold the check to the standard library's.
    is_well_formed.then(|| unsafe { core::str::from_utf8_unchecked(bytes) })
}

/// Judges every byte by the three before it, with NULs before and after the text.
#[inline(always)]
fn by_blocks(bytes: &[u8]) -> bool {
    for start in (0..=bytes.len()).step_by(BLOCK) {
        let block = match start.checked_sub(REACH).and_then(|from| bytes[from..].first_chunk()) {
            Some(block) => block,
            None => &padded(bytes, start),
        };
        if !fits(block) {
            return false;
        }
    }
    true
}

fn padded(bytes: &[u8], start: usize) -> [u8; REACH + BLOCK] {
    let known = &bytes[start.saturating_sub(REACH)..bytes.len().min(start + BLOCK)];
    let mut block = [0; REACH + BLOCK];
    block[REACH.saturating_sub(start)..][..known.len()].copy_from_slice(known);
    block
}

/// The loops have no branch, so that the compiler turns them into vector code.
#[inline(always)]
fn fits(block: &[u8; REACH + BLOCK]) -> bool {
    let mut all_bits = block[0] | block[1] | block[2];
    for byte in &block[REACH..] {
        all_bits |= byte;
    }
    if all_bits.is_ascii() {
        return true;
    }
    let mut is_faulty = false;
    for at in REACH..REACH + BLOCK {
        let (byte, last) = (block[at], block[at - 1]);
        let must_continue = (last >= 0xC0) | (block[at - 2] >= 0xE0) | (block[at - 3] >= 0xF0);
        let is_overlong =
            (byte & 0xFE == 0xC0) | (last == 0xE0) & (byte < 0xA0) | (last == 0xF0) & (byte < 0x90);
        let is_surrogate = (last == 0xED) & (byte >= 0xA0);
        let is_too_large = (byte > 0xF4) | (last == 0xF4) & (byte >= 0x90);
        is_faulty |=
            (must_continue != (byte & 0xC0 == 0x80)) | is_overlong | is_surrogate | is_too_large;
    }
    !is_faulty
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(bytes: &[u8]) {
        let expected = core::str::from_utf8(bytes).ok();
        assert_eq!(as_text(bytes).is_some(), expected.is_some(), "{bytes:x?}");
        assert_eq!(by_blocks(bytes), expected.is_some(), "{bytes:x?}");
    }

    #[test]
    fn every_start_of_a_character_is_judged_as_by_the_standard_library() {
        let seconds = [0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0, 0xC2, 0xE0, 0xF0, 0xFF];
        let endings: [&[u8]; 6] =
            [b"", b"\x80", b"\xBF\x80", b"\x80\x80\x80", b"a\x80", b"\xC2\x80"];
        for first in 0..=255 {
            for second in seconds {
                endings.iter().for_each(|ending| check(&[&[first, second], *ending].concat()));
            }
        }
    }

    #[test]
    fn characters_and_faults_are_seen_across_blocks() {
        let whole = ["é", "€", "\u{10FFFF}"].map(str::as_bytes);
        let faulty: [&[u8]; 3] = [b"\x80", b"\xED\xA0\x80", b"\xF4\x90\x80\x80"];
        for piece in whole.into_iter().chain(faulty) {
            for before in (0..4).chain(BLOCK - 5..BLOCK + 4).chain(2 * BLOCK - 5..2 * BLOCK + 4) {
                for length in 0..=piece.len() {
                    for after in [0, 1, 2 * BLOCK] {
                        let ascii = |count| b"a".repeat(count);
                        check(&[&ascii(before), &piece[..length], &ascii(after)].concat());
                    }
                }
            }
        }
    }
}
