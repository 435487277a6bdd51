//! How to skip the bytes on which a state loops.

use yy_runtime::v1::ByteRange;

/// Beyond this many, a loop over a table is quicker on runs of the usual length.
const MOST_RANGES: usize = 6;

/// A state that loops on no more bytes than this, like that of blanks, mostly does not loop at all.
const MOST_RARE_BYTES: usize = 8;

const CASE_BIT: u8 = 0x20;

pub(crate) type ByteSet = [bool; 256];

#[derive(Clone, Debug)]
pub(crate) enum Run {
    /// The bytes inside the ranges, or those outside.
    Ranges {
        ranges: Vec<ByteRange>,
        inside: bool,
        is_rare: bool,
    },
    Table(Box<ByteSet>),
}

impl Run {
    /// Gives `None` for the empty set.
    pub(super) fn of(set: &ByteSet) -> Option<Self> {
        if !set.contains(&true) {
            return None;
        }
        let covers = [(cover(set), true), (cover(&set.map(|is_in| !is_in)), false)];
        let covers = covers.into_iter().filter_map(|(ranges, inside)| Some((ranges?, inside)));
        let is_rare = set.iter().filter(|&&is_in| is_in).count() <= MOST_RARE_BYTES;
        Some(
            match covers.min_by_key(|(ranges, _)| ranges.iter().map(instructions).sum::<usize>()) {
                Some((ranges, inside)) => Self::Ranges { ranges, inside, is_rare },
                None => Self::Table(Box::new(*set)),
            },
        )
    }
}

/// What a vector takes to test `range` and to join the result to the others.
fn instructions(range: &ByteRange) -> usize {
    2 + usize::from(range.low != range.high) + usize::from(range.fold != 0)
}

/// Few ranges that together hold exactly `set`, chosen greedily.
fn cover(set: &ByteSet) -> Option<Vec<ByteRange>> {
    let mut candidates = widest_ranges(CASE_BIT, |byte| {
        byte & CASE_BIT != 0 && set[usize::from(byte)] && set[usize::from(byte ^ CASE_BIT)]
    });
    // The last of equals is taken, and a plain range costs an instruction less.
    candidates.extend(widest_ranges(0, |byte| set[usize::from(byte)]));
    let mut left: Vec<u8> = (0..=255).filter(|&byte| set[usize::from(byte)]).collect();
    let mut ranges = Vec::new();
    while !left.is_empty() {
        let gain = |range: &&ByteRange| left.iter().filter(|&&byte| range.contains(byte)).count();
        let best = *candidates.iter().max_by_key(gain).filter(|_| ranges.len() < MOST_RANGES)?;
        left.retain(|&byte| !best.contains(byte));
        ranges.push(best);
    }
    Some(ranges)
}

fn widest_ranges(fold: u8, holds: impl Fn(u8) -> bool) -> Vec<ByteRange> {
    let bytes: Vec<u8> = (0..=255).filter(|&byte| holds(byte)).collect();
    let stretches = bytes.chunk_by(|left, right| left + 1 == *right);
    stretches.map(|bytes| ByteRange::new(fold, bytes[0], bytes[bytes.len() - 1])).collect()
}
