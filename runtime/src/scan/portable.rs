//! Finds the end of a run with the lanes of a wide integer, where there are no vectors.
//!
//! It is always compiled, so that it is always tested. The fuzz target compiles this file too.

const ONES: u128 = u128::MAX / 255;
const HIGH_BITS: u128 = ONES << 7;

#[inline(always)]
pub(super) fn run_length<const N: usize>(
    chunk: &[u8; 16],
    ranges: &[super::ByteRange; N],
    inside: bool,
) -> Option<usize> {
    let bytes = u128::from_le_bytes(*chunk);
    let mut found = 0;
    for range in ranges {
        let folded = bytes | (ONES * u128::from(range.fold));
        let past_high = range.high.checked_add(1).map_or(0, |bound| at_least(folded, bound));
        found |= at_least(folded, range.low) & !past_high;
    }
    let ends = if inside { found ^ HIGH_BITS } else { found };
    if ends == 0 { None } else { Some(ends.trailing_zeros() as usize / 8) }
}

/// The high bit of each lane that is at least `bound`. No borrow crosses a lane.
#[inline(always)]
fn at_least(lanes: u128, bound: u8) -> u128 {
    let by_low_bits = (lanes | HIGH_BITS) - ONES * u128::from(bound & 0x7F);
    (if bound < 0x80 { by_low_bits | lanes } else { by_low_bits & lanes }) & HIGH_BITS
}
