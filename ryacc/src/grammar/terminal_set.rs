//! Sets of terminals, as bits. The loops are plain ones because build scripts run unoptimised.

use super::TerminalId;

/// Sets that meet in an operation must have been made for the same number of terminals.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct TerminalSet {
    words: Box<[u64]>,
}

impl TerminalSet {
    pub fn new(terminal_count: usize) -> Self {
        Self { words: vec![0; terminal_count.div_ceil(64)].into() }
    }

    #[inline(always)]
    pub fn insert(&mut self, terminal: TerminalId) {
        self.words[terminal.index() / 64] |= 1 << (terminal.index() % 64);
    }

    pub fn remove(&mut self, terminal: TerminalId) {
        self.words[terminal.index() / 64] &= !(1 << (terminal.index() % 64));
    }

    #[inline(always)]
    pub fn contains(&self, terminal: TerminalId) -> bool {
        self.words[terminal.index() / 64] & (1 << (terminal.index() % 64)) != 0
    }

    pub fn len(&self) -> usize {
        self.words.iter().map(|word| word.count_ones() as usize).sum()
    }

    pub fn is_empty(&self) -> bool {
        self.words.iter().all(|&word| word == 0)
    }

    pub fn add_all(&mut self, other: &Self) {
        let (mine, theirs) = (&mut *self.words, &*other.words);
        let mut index = mine.len();
        while index > 0 {
            index -= 1;
            mine[index] |= theirs[index];
        }
    }

    pub fn remove_all(&mut self, other: &Self) {
        self.words.iter_mut().zip(&other.words).for_each(|(mine, theirs)| *mine &= !theirs);
    }

    #[must_use]
    pub fn intersection(&self, other: &Self) -> Self {
        Self { words: self.words.iter().zip(&other.words).map(|(a, b)| a & b).collect() }
    }

    /// Whether they have a terminal in common.
    pub fn meets(&self, other: &Self) -> bool {
        let (mine, theirs) = (&*self.words, &*other.words);
        let mut index = 0;
        while index < mine.len() && mine[index] & theirs[index] == 0 {
            index += 1;
        }
        index < mine.len()
    }

    /// In rising order.
    pub fn iter(&self) -> impl Iterator<Item = TerminalId> {
        let (mut next_word, mut bits) = (0, 0_u64);
        std::iter::from_fn(move || {
            while bits == 0 {
                bits = *self.words.get(next_word)?;
                next_word += 1;
            }
            let index = (next_word - 1) * 64 + bits.trailing_zeros() as usize;
            bits &= bits - 1;
            Some(TerminalId::new(index))
        })
    }
}
