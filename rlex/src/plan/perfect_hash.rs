//! Finds a hash without collisions, by "hash and displace" (Pagh, 1999).

use std::cmp::Reverse;

use yy_runtime::v1::{Keyword, KeywordHash, keyword_words};

use super::literals::{CASE_BIT, Letter, Word};
use crate::spec::RuleId;
use crate::tables::number;

pub(super) const LONGEST_HASHED: usize = 16;

const TRIES_PER_SIZE: u64 = 32;
const MOST_SLOTS: usize = 1 << 16;

/// The owner of what the runtime's `Keywords` borrows.
pub(crate) struct KeywordTable {
    pub hash: KeywordHash,
    pub displacements: Vec<u16>,
    pub slots: Vec<Keyword>,
    /// The shortest first.
    pub long: Vec<LongKeyword>,
}

pub(crate) struct LongKeyword {
    pub text: Vec<u8>,
    pub ignores_case: bool,
    pub rule: u32,
}

impl KeywordTable {
    pub fn rules(&self) -> impl Iterator<Item = u32> {
        let hashed = self.slots.iter().filter(|slot| slot.length > 0).map(|slot| slot.rules[1]);
        hashed.chain(self.long.iter().map(|keyword| keyword.rule))
    }
}

pub(super) fn table(host: RuleId, entries: &[(&Word, RuleId)]) -> Option<KeywordTable> {
    let (mut hashed, mut long) = (Vec::new(), Vec::new());
    for &(word, rule) in entries {
        let text: Vec<u8> = word.iter().map(|letter| letter.byte).collect();
        let case_bit = |letter: &Letter| if letter.either_case { CASE_BIT } else { 0 };
        let case_bits: Vec<u8> = word.iter().map(case_bit).collect();
        let rule = number(rule);
        if text.len() > LONGEST_HASHED {
            long.push(LongKeyword { text, ignores_case: case_bits.contains(&CASE_BIT), rule });
        } else {
            hashed.push(Keyword {
                words: keyword_words(&text, 0, text.len()),
                either_case: keyword_words(&case_bits, 0, text.len()),
                length: text.len() as u32,
                rules: [number(host), rule],
            });
        }
    }
    long.sort_by_key(|keyword| keyword.text.len());

    let ignores_case = hashed.iter().any(|keyword| keyword.either_case != [0; 2]);
    let mut size = (hashed.len() + hashed.len() / 8).next_power_of_two();
    while size <= MOST_SLOTS {
        for attempt in 1..=TRIES_PER_SIZE {
            let multiplier = attempt.wrapping_mul(0x9E37_79B9_7F4A_7C15) | 1;
            let hash = KeywordHash { multiplier, ignores_case };
            if let Some((displacements, mut slots)) = place(&hashed, hash, size) {
                slots.iter_mut().for_each(|slot| slot.rules[0] = number(host));
                return Some(KeywordTable { hash, displacements, slots, long });
            }
        }
        size *= 2;
    }
    None
}

/// Moves each bucket to where all its keywords find free slots, the fullest first.
fn place(keywords: &[Keyword], hash: KeywordHash, size: usize) -> Option<(Vec<u16>, Vec<Keyword>)> {
    let mut buckets = vec![Vec::new(); size];
    for keyword in keywords {
        let (bucket, slot) = hash.of(keyword.words);
        let (bucket, slot) = (&mut buckets[bucket % size], slot % size);
        if bucket.iter().any(|&(other, _)| other == slot) {
            return None;
        }
        bucket.push((slot, keyword));
    }
    let mut buckets: Vec<_> = buckets.into_iter().enumerate().collect();
    buckets.sort_by_key(|(_, members)| Reverse(members.len()));

    let (mut displacements, mut slots) = (vec![0; size], vec![Keyword::default(); size]);
    for (bucket, members) in buckets {
        let is_free = |by: &usize| members.iter().all(|(slot, _)| slots[slot ^ by].length == 0);
        let displacement = (0..size).find(is_free)?;
        members.iter().for_each(|&(slot, keyword)| slots[slot ^ displacement] = *keyword);
        displacements[bucket] = displacement as u16;
    }
    Some((displacements, slots))
}
