//! Numbers lists of integers. The constructions spend much of their time here, and a build script
//! runs unoptimised, so this is plain loops over one arena where a hash map would be many calls.

pub(super) struct Interner {
    items: Vec<u32>,
    /// List `n` is `items[bounds[n]..bounds[n + 1]]`.
    bounds: Vec<usize>,
    hashes: Vec<u32>,
    /// Open addressing: a list's number plus one, or 0.
    slots: Vec<u32>,
}

impl Interner {
    pub fn new() -> Self {
        Self { items: Vec::new(), bounds: vec![0], hashes: Vec::new(), slots: vec![0; 64] }
    }

    pub fn len(&self) -> usize {
        self.hashes.len()
    }

    #[inline(always)]
    pub fn get(&self, number: usize) -> &[u32] {
        &self.items[self.bounds[number]..self.bounds[number + 1]]
    }

    /// The list's number, counted from 0 in order of first sight, and whether it is new.
    pub fn intern(&mut self, list: &[u32]) -> (usize, bool) {
        let hash = hash(list);
        let mask = self.slots.len() - 1;
        let mut slot = hash as usize & mask;
        while let Some(number) = (self.slots[slot] as usize).checked_sub(1) {
            if self.hashes[number] == hash && self.get(number) == list {
                return (number, false);
            }
            slot = (slot + 1) & mask;
        }
        self.items.extend_from_slice(list);
        self.bounds.push(self.items.len());
        self.hashes.push(hash);
        self.slots[slot] = self.len() as u32;
        if self.len() * 2 > mask {
            self.grow();
        }
        (self.len() - 1, true)
    }

    fn grow(&mut self) {
        self.slots = vec![0; self.slots.len() * 4];
        let mask = self.slots.len() - 1;
        for (number, &hash) in self.hashes.iter().enumerate() {
            let mut slot = hash as usize & mask;
            while self.slots[slot] != 0 {
                slot = (slot + 1) & mask;
            }
            self.slots[slot] = number as u32 + 1;
        }
    }
}

fn hash(mut list: &[u32]) -> u32 {
    const GOLDEN_RATIO: u64 = 0x9E37_79B9_7F4A_7C15;
    let mut hash = list.len() as u64;
    while let [first, rest @ ..] = list {
        hash = (hash ^ (hash >> 29) ^ *first as u64).wrapping_mul(GOLDEN_RATIO);
        list = rest;
    }
    (hash >> 32) as u32
}
