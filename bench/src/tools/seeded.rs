//! Choices that are the same on every machine.

use std::collections::BTreeSet;

use fastrand::Rng;

pub struct Seeded {
    random: Rng,
    words: BTreeSet<String>,
}

impl Seeded {
    pub fn new() -> Self {
        Self { random: Rng::with_seed(1), words: BTreeSet::new() }
    }

    pub fn below(&mut self, end: usize) -> usize {
        self.random.u32(..end as u32) as usize
    }

    /// A word of 3 to 9 letters that has not been given before.
    pub fn new_word(&mut self) -> String {
        loop {
            let word: String = (0..3 + self.below(7)).map(|_| self.random.lowercase()).collect();
            if self.words.insert(word.clone()) {
                return word;
            }
        }
    }
}
