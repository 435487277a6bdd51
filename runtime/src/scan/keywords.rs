//! Keywords by perfect hash.
//!
//! In the automaton, keywords would split the identifier loop into many states whose branches the
//! processor cannot foresee. This lookup has no branch that depends on the text.

use super::vector::chunk_at;

/// Setting this bit makes a letter lower case.
const CASE_BITS: u64 = 0x2020_2020_2020_2020;

/// `MASKS[n]` keeps the first `n` bytes of a pair of words.
const MASKS: [[u64; 2]; 17] = {
    let mut masks = [[u64::MAX; 2]; 17];
    let mut length = 0;
    while length < 16 {
        let mask = (1_u128 << (8 * length)) - 1;
        masks[length] = [mask as u64, (mask >> 64) as u64];
        length += 1;
    }
    masks
};

/// The first 16 bytes of `window[start..end]`, padded with zeros.
#[inline(always)]
pub fn keyword_words(window: &[u8], start: usize, end: usize) -> [u64; 2] {
    let bytes = match chunk_at(window, start) {
        Some(bytes) => u128::from_le_bytes(*bytes),
        None => short_chunk(window, start),
    };
    let mask = MASKS[(end - start).min(16)];
    [bytes as u64 & mask[0], (bytes >> 64) as u64 & mask[1]]
}

#[cold]
fn short_chunk(window: &[u8], start: usize) -> u128 {
    window[start..].iter().rev().fold(0, |chunk, &byte| chunk << 8 | u128::from(byte))
}

/// A slot of the table. An empty one has length 0.
#[derive(Clone, Copy, Debug, Default)]
pub struct Keyword {
    pub words: [u64; 2],
    /// The case bit of each letter that matches in either case.
    pub either_case: [u64; 2],
    pub length: u32,
    /// The rule of any other lexeme that comes to this slot, and that of the keyword.
    pub rules: [u32; 2],
}

impl Keyword {
    pub const fn new(words: [u64; 2], either_case: [u64; 2], length: u32, rules: [u32; 2]) -> Self {
        Self { words, either_case, length, rules }
    }
}

/// A keyword of more than 16 bytes.
#[derive(Clone, Copy, Debug)]
pub struct LongKeyword<'tables> {
    pub text: &'tables [u8],
    pub ignores_case: bool,
    pub rule: u32,
}

#[derive(Clone, Copy, Debug)]
pub struct KeywordHash {
    pub multiplier: u64,
    pub ignores_case: bool,
}

impl KeywordHash {
    /// A bucket and a slot, each still to be cut to the size of its table.
    #[inline(always)]
    pub fn of(self, words: [u64; 2]) -> (usize, usize) {
        let fold = if self.ignores_case { CASE_BITS } else { 0 };
        let low = (words[0] | fold) ^ self.multiplier.rotate_left(29);
        let product = low as u128 * ((words[1] | fold) ^ self.multiplier) as u128;
        // With both halves of the product, every bit depends on every byte.
        let mixed = product as u64 ^ (product >> 64) as u64;
        ((mixed >> 32) as usize, mixed as usize)
    }
}

/// The keywords that beat one rule, their host. The lengths of both tables are powers of two.
#[derive(Clone, Copy, Debug)]
pub struct Keywords<'tables> {
    pub hash: KeywordHash,
    pub displacements: &'tables [u16],
    pub slots: &'tables [Keyword],
    /// The shortest first.
    pub long: &'tables [LongKeyword<'tables>],
}

impl Keywords<'_> {
    /// The rule of the keyword `window[start..end]`, or that of the host if it is none.
    #[inline(always)]
    pub fn rule(&self, window: &[u8], start: usize, end: usize) -> u32 {
        if !self.long.is_empty() && end - start > 16 {
            return self.long_rule(&window[start..end]).unwrap_or(self.slots[0].rules[0]);
        }
        let words = keyword_words(window, start, end);
        let (bucket, slot) = self.hash.of(words);
        let displacement = self.displacements[bucket & (self.displacements.len() - 1)];
        let keyword = &self.slots[(slot ^ displacement as usize) & (self.slots.len() - 1)];
        let either_case = if self.hash.ignores_case { keyword.either_case } else { [0; 2] };
        let difference = ((words[0] | either_case[0]) ^ keyword.words[0])
            | ((words[1] | either_case[1]) ^ keyword.words[1])
            | ((end - start) as u64 ^ keyword.length as u64);
        // LLVM turns any kind of choice into a branch here, but not an index.
        keyword.rules[usize::from(difference == 0)]
    }

    fn long_rule(&self, lexeme: &[u8]) -> Option<u32> {
        let matches = |keyword: &&LongKeyword<'_>| {
            keyword.text == lexeme
                || keyword.ignores_case && keyword.text.eq_ignore_ascii_case(lexeme)
        };
        let first = self.long.partition_point(|keyword| keyword.text.len() < lexeme.len());
        let rest = self.long[first..].iter();
        let mut as_long = rest.take_while(|keyword| keyword.text.len() == lexeme.len());
        as_long.find(matches).map(|keyword| keyword.rule)
    }
}
