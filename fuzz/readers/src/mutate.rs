//! Mutations that tend to keep a file well-formed, and so reach the later stages.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::Range;

/// Puts a word, a bracketed group or a line of `data[..size]` in the place of another, and gives
/// the new size. For half of the seeds it leaves the work to libFuzzer.
pub fn by_pieces(data: &mut [u8], size: usize, most: usize, seed: u32) -> Option<usize> {
    let mut state = DefaultHasher::new();
    let mut below = |bound: usize| {
        seed.hash(&mut state);
        (state.finish() as usize).checked_rem(bound)
    };
    let text = &data[..size];
    let pieces = match below(16)? {
        0..=2 => words(text),
        3 => groups(text),
        4 | 5 => [words(text), groups(text)].concat(),
        6 | 7 => lines(text),
        _ => return None,
    };
    let (old, new) = (pieces[below(pieces.len())?].clone(), pieces[below(pieces.len())?].clone());
    let (old, new) = match below(8)? {
        0 => (old, 0..0),
        1 => (old.start..old.start, new),
        _ => (old, new),
    };
    let mutant = [&text[..old.start], &text[new], &text[old.end..]].concat();
    data.get_mut(..most)?.get_mut(..mutant.len())?.copy_from_slice(&mutant);
    Some(mutant.len())
}

fn spans<'a>(pieces: impl Iterator<Item = &'a [u8]>) -> impl Iterator<Item = Range<usize>> {
    pieces.scan(0, |end, piece| {
        *end += piece.len();
        Some(*end - piece.len()..*end)
    })
}

fn lines(text: &[u8]) -> Vec<Range<usize>> {
    spans(text.split_inclusive(|&byte| byte == b'\n')).collect()
}

fn words(text: &[u8]) -> Vec<Range<usize>> {
    let is_letter = |byte: &u8| byte.is_ascii_alphanumeric() || b"_$@".contains(byte);
    let runs = spans(text.chunk_by(|first, second| is_letter(first) == is_letter(second)));
    runs.filter(|run| is_letter(&text[run.start])).collect()
}

fn groups(text: &[u8]) -> Vec<Range<usize>> {
    let (mut open, mut groups) = (Vec::new(), Vec::new());
    for (at, byte) in text.iter().enumerate() {
        match byte {
            b'(' | b'[' | b'{' => open.push(at),
            b')' | b']' | b'}' => groups.extend(open.pop().map(|start| start..at + 1)),
            _ => {}
        }
    }
    groups
}
