//! Skips a run of bytes on which a state loops, many at a time.
//!
//! Besides being quicker on long runs, this finds the end of a short one without the mispredicted
//! branch that ends a loop over bytes.

/// The bytes `b` for which `b | fold` lies in `low..=high`. A fold of 0x20 joins the two cases of
/// letters in one range.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ByteRange {
    pub fold: u8,
    pub low: u8,
    pub high: u8,
}

impl ByteRange {
    #[inline(always)]
    pub const fn new(fold: u8, low: u8, high: u8) -> Self {
        Self { fold, low, high }
    }

    #[inline(always)]
    pub fn contains(self, byte: u8) -> bool {
        (byte | self.fold).wrapping_sub(self.low) <= self.high - self.low
    }
}

/// The index of the first byte from `at` on that ends the run, or the length of the window.
/// The run is of bytes in `ranges` if `inside`, and of bytes outside them if not.
#[inline(always)]
pub fn skip_run<const N: usize>(
    window: &[u8],
    mut at: usize,
    ranges: &[ByteRange; N],
    inside: bool,
) -> usize {
    while let Some(chunk) = chunk_at(window, at) {
        if let Some(length) = native::run_length(chunk, ranges, inside) {
            return at + length;
        }
        at += 16;
    }
    skip_bytewise(window, at, ranges, inside)
}

/// Like [`skip_run`], for a run that is likely to be empty. The processor goes on past one
/// foreseen branch at once, but has to wait for the result of a vector.
#[inline(always)]
pub fn skip_rare_run<const N: usize>(
    window: &[u8],
    at: usize,
    ranges: &[ByteRange; N],
    inside: bool,
) -> usize {
    let Some(&byte) = window.get(at) else { return at };
    let is_in = ranges.iter().fold(false, |is_in, range| is_in | range.contains(byte));
    if is_in == inside { skip_run(window, at + 1, ranges, inside) } else { at }
}

/// The 16 bytes from `at` on, if the window has them. It takes one comparison where slicing takes two.
#[inline(always)]
#[allow(unsafe_code)]
pub(super) fn chunk_at(window: &[u8], at: usize) -> Option<&[u8; 16]> {
    if at < window.len().saturating_sub(15) {
        // SAFETY: `at + 16 <= window.len()`, and an array of bytes needs no alignment.
        Some(unsafe { &*window.as_ptr().add(at).cast() })
    } else {
        None
    }
}

/// Like [`skip_run`], for a set of bytes that a few ranges cannot describe.
#[inline(always)]
pub fn skip_listed(window: &[u8], mut at: usize, is_in_run: &[bool; 256]) -> usize {
    while at < window.len() && is_in_run[window[at] as usize] {
        at += 1;
    }
    at
}

#[cold]
#[inline(never)]
fn skip_bytewise(window: &[u8], at: usize, ranges: &[ByteRange], inside: bool) -> usize {
    let in_run = |&&byte: &&u8| ranges.iter().any(|range| range.contains(byte)) == inside;
    at + window[at..].iter().take_while(in_run).count()
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[allow(unsafe_code)]
mod native {
    use core::arch::x86_64::*;

    /// Each byte, sixteen times.
    static SPLATS: [u128; 256] = {
        let mut splats = [0; 256];
        let mut byte = 0;
        while byte < 256 {
            splats[byte] = byte as u128 * (u128::MAX / 255);
            byte += 1;
        }
        splats
    };

    /// The read is volatile so that it stays where it is used. LLVM would otherwise load the
    /// constants of all runs before every token.
    #[inline(always)]
    fn splat(byte: u8) -> __m128i {
        const { assert!(align_of::<u128>() == align_of::<__m128i>()) };
        // SAFETY: the two types have one size and alignment, and any bits are valid in both.
        unsafe { (&raw const SPLATS[byte as usize]).cast::<__m128i>().read_volatile() }
    }

    #[inline(always)]
    pub(super) fn run_length<const N: usize>(
        chunk: &[u8; 16],
        ranges: &[super::ByteRange; N],
        inside: bool,
    ) -> Option<usize> {
        // SAFETY: the `cfg` above ensures SSE2, and the load, which needs no alignment, reads
        // exactly the 16 bytes of `chunk`.
        let found = unsafe {
            let bytes = _mm_loadu_si128(chunk.as_ptr().cast());
            let mut found = _mm_setzero_si128();
            for range in ranges {
                let folded =
                    if range.fold == 0 { bytes } else { _mm_or_si128(bytes, splat(range.fold)) };
                let is_in = if range.low == range.high {
                    _mm_cmpeq_epi8(folded, splat(range.low))
                } else {
                    // SSE2 compares only signed bytes, so the range is moved to their top.
                    let shift = splat(127_u8.wrapping_sub(range.high));
                    let below = 126 - i32::from(range.high - range.low);
                    if below < -128 {
                        _mm_set1_epi8(-1)
                    } else {
                        _mm_cmpgt_epi8(_mm_add_epi8(folded, shift), splat(below as u8))
                    }
                };
                found = _mm_or_si128(found, is_in);
            }
            _mm_movemask_epi8(found) as u32
        };
        let ends = if inside { found ^ 0xFFFF } else { found };
        if ends == 0 { None } else { Some(ends.trailing_zeros() as usize) }
    }
}

#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
#[allow(unsafe_code)]
mod native {
    use core::arch::aarch64::*;

    #[inline(always)]
    pub(super) fn run_length<const N: usize>(
        chunk: &[u8; 16],
        ranges: &[super::ByteRange; N],
        inside: bool,
    ) -> Option<usize> {
        // SAFETY: the `cfg` above ensures NEON, and the load, which needs no alignment, reads
        // exactly the 16 bytes of `chunk`.
        let found = unsafe {
            let bytes = vld1q_u8(chunk.as_ptr());
            let mut found = vdupq_n_u8(0);
            for range in ranges {
                let above_low =
                    vsubq_u8(vorrq_u8(bytes, vdupq_n_u8(range.fold)), vdupq_n_u8(range.low));
                found = vorrq_u8(found, vcleq_u8(above_low, vdupq_n_u8(range.high - range.low)));
            }
            // NEON has no move-mask; narrowing leaves four bits for each byte.
            vget_lane_u64::<0>(vreinterpret_u64_u8(vshrn_n_u16::<4>(vreinterpretq_u16_u8(found))))
        };
        let ends = if inside { !found } else { found };
        if ends == 0 { None } else { Some(ends.trailing_zeros() as usize / 4) }
    }
}

#[cfg(not(any(
    all(target_arch = "x86_64", target_feature = "sse2"),
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little")
)))]
use super::portable as native;

#[cfg(test)]
mod tests {
    use alloc::vec::Vec;

    use super::super::portable;
    use super::*;

    #[test]
    fn every_path_agrees_with_a_loop_over_bytes() {
        let bounds = [0, 1, b'0', b'a', b'z', 0x7F, 0x80, 0x81, 0xFE, 0xFF];
        let pairs = bounds.iter().flat_map(|&low| bounds.map(|high| (low, high)));
        for (low, high) in pairs.filter(|(low, high)| low <= high) {
            for (fold, inside) in [(0, true), (0, false), (0x20, true), (0x20, false)] {
                let ranges = [ByteRange::new(fold, low, high), ByteRange::new(0, b'_', b'_')];
                let text: Vec<u8> = (0..=255).collect();
                for at in 0..=text.len() {
                    let expected = skip_bytewise(&text, at, &ranges, inside) - at;
                    assert_eq!(skip_run(&text, at, &ranges, inside), at + expected);
                    if let Some(chunk) = text[at..].first_chunk() {
                        let in_chunk = Some(expected).filter(|&length| length < 16);
                        assert_eq!(portable::run_length(chunk, &ranges, inside), in_chunk);
                    }
                }
            }
        }
    }
}
