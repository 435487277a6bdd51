//! Overlaps sparse rows in one array: first fit, the fullest rows first (Tarjan and Yao, 1979).

use std::cmp::Reverse;
use std::collections::HashMap;
use std::ops::Range;

use super::machine::Entry;

/// The check of a cell that belongs to no row.
const VACANT: u16 = u16::MAX;

#[derive(Default)]
pub struct Packer {
    cells: Vec<u32>,
    checks: Vec<u16>,
    occupied: Bits,
}

impl Packer {
    /// Gives the start of each row. The rows' symbols are counted from the first of `columns`.
    pub fn place_all(&mut self, rows: &[&[Entry]], columns: Range<usize>) -> Vec<u32> {
        let originals = first_equals(rows);
        let mut distinct: Vec<usize> =
            (0..rows.len()).filter(|&row| originals[row] == row).collect();
        distinct.sort_by_key(|&row| Reverse(rows[row].len()));
        // A check names only a column, so two rows at one start would see each other's cells.
        let mut taken_starts = Bits::default();
        let mut starts = vec![0; rows.len()];
        for equally_full in distinct.chunk_by(|&left, &right| rows[left].len() == rows[right].len())
        {
            let mut from = 0;
            for &row in equally_full {
                let start = self.first_fit(rows[row], columns.start, from, &taken_starts);
                self.write(rows[row], start, &columns);
                taken_starts.insert(start);
                starts[row] = start as u32;
                // Where one row found no room, another as full seldom does.
                from = from.max(start.saturating_sub(columns.len().min(1024)));
            }
        }
        originals.into_iter().map(|original| starts[original]).collect()
    }

    pub fn finish(self) -> (Vec<u32>, Vec<u16>) {
        (self.cells, self.checks)
    }

    /// Tries 64 starts at a time.
    fn first_fit(&self, row: &[Entry], offset: usize, mut from: usize, taken: &Bits) -> usize {
        loop {
            let mut fitting = !taken.window(from);
            let mut index = 0;
            while fitting != 0 && index < row.len() {
                fitting &= !self.occupied.window(from + offset + row[index].symbol as usize);
                index += 1;
            }
            if fitting != 0 {
                return from + fitting.trailing_zeros() as usize;
            }
            from += 64;
        }
    }

    fn write(&mut self, row: &[Entry], start: usize, columns: &Range<usize>) {
        // Every column of every row lies inside the arrays, so a look-up needs no test of its own.
        let length = self.cells.len().max(start + columns.end);
        self.cells.resize(length, 0);
        self.checks.resize(length, VACANT);
        for entry in row {
            let column = columns.start + entry.symbol as usize;
            self.cells[start + column] = entry.step.0;
            self.checks[start + column] = column as u16;
            self.occupied.insert(start + column);
        }
    }
}

/// For each row, the index of the first one that equals it.
fn first_equals(rows: &[&[Entry]]) -> Vec<usize> {
    let mut by_digest: HashMap<u64, Vec<usize>> = HashMap::new();
    let first_equal = |(index, &row): (usize, &&[Entry])| {
        let alike = by_digest.entry(digest(row)).or_default();
        alike.iter().copied().find(|&earlier| rows[earlier] == row).unwrap_or_else(|| {
            alike.push(index);
            index
        })
    };
    rows.iter().enumerate().map(first_equal).collect()
}

/// The standard hasher is too slow for a million entries in an unoptimised build script.
fn digest(row: &[Entry]) -> u64 {
    let mut digest = 0u64;
    for entry in row {
        let word = (entry.symbol as u64) << 32 | entry.step.0 as u64;
        digest = (digest ^ digest >> 29 ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    }
    digest
}

/// A set of small numbers that grows as needed.
#[derive(Default)]
struct Bits(Vec<u64>);

impl Bits {
    fn insert(&mut self, bit: usize) {
        if self.0.len() < bit / 64 + 2 {
            self.0.resize(bit / 64 + 2, 0);
        }
        self.0[bit / 64] |= 1 << (bit % 64);
    }

    /// The 64 bits from `first` on. The last word is always empty.
    #[inline(always)]
    fn window(&self, first: usize) -> u64 {
        let (words, index) = (self.0.as_slice(), first / 64);
        if index + 1 >= words.len() {
            return 0;
        }
        (((words[index + 1] as u128) << 64 | words[index] as u128) >> (first % 64)) as u64
    }
}
