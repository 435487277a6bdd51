//! Hopcroft's minimisation. Moves to the dead state are left out, as most moves are such.

use std::collections::BTreeMap;

use super::{StateId, SymbolDfa};

/// The block of a state from which no match can be reached.
const NO_BLOCK: usize = usize::MAX;

pub(super) fn minimise(dfa: &SymbolDfa) -> SymbolDfa {
    let incoming = Incoming::new(dfa);
    let mut partition = Partition::by_accepted_rules(dfa, &incoming);
    let mut sources: Vec<Vec<u32>> = vec![Vec::new(); dfa.class_count];
    let mut classes = Vec::new();
    // With moves left out, no first block can be spared as a splitter.
    let mut splitters: Vec<usize> = (0..partition.blocks.len()).collect();
    while let Some(splitter) = splitters.pop() {
        for &state in partition.members(splitter) {
            for &(source, class) in incoming.to(state as usize) {
                let sources = &mut sources[class as usize];
                if sources.is_empty() {
                    classes.push(class as usize);
                }
                sources.push(source);
            }
        }
        while let Some(class) = classes.pop() {
            partition.split(&sources[class], &mut splitters);
            sources[class].clear();
        }
    }
    quotient(dfa, &partition)
}

/// For each state, the `(source, class)` of the moves that lead to it.
struct Incoming {
    bounds: Vec<usize>,
    moves: Vec<(u32, u32)>,
}

impl Incoming {
    fn new(dfa: &SymbolDfa) -> Self {
        let mut bounds = vec![0; dfa.accepts.len() + 1];
        for target in &dfa.transitions {
            bounds[target.index()] += 1;
        }
        bounds[StateId::DEAD.index()] = 0;
        for state in 1..bounds.len() {
            bounds[state] += bounds[state - 1];
        }
        let mut moves = vec![(0, 0); bounds[dfa.accepts.len()]];
        for source in 0..dfa.accepts.len() {
            for (class, target) in (0..).zip(dfa.row(source)) {
                if target.index() != StateId::DEAD.index() {
                    let bound = &mut bounds[target.index()];
                    *bound -= 1;
                    moves[*bound] = (source as u32, class);
                }
            }
        }
        Self { bounds, moves }
    }

    fn to(&self, state: usize) -> &[(u32, u32)] {
        &self.moves[self.bounds[state]..self.bounds[state + 1]]
    }
}

/// A range of [`Partition::states`], whose states before `marked` have been singled out.
#[derive(Clone, Copy)]
struct Block {
    start: usize,
    marked: usize,
    end: usize,
}

struct Partition {
    /// Each block's states stand together.
    states: Vec<u32>,
    places: Vec<usize>,
    block_of: Vec<usize>,
    blocks: Vec<Block>,
    touched: Vec<usize>,
}

impl Partition {
    fn by_accepted_rules(dfa: &SymbolDfa, incoming: &Incoming) -> Self {
        let count = dfa.accepts.len();
        let mut is_live: Vec<bool> = dfa.accepts.iter().map(|rules| !rules.is_empty()).collect();
        let mut pending: Vec<usize> = (0..count).filter(|&state| is_live[state]).collect();
        let mut groups: BTreeMap<_, Vec<usize>> = BTreeMap::new();
        while let Some(state) = pending.pop() {
            groups.entry(&dfa.accepts[state]).or_default().push(state);
            for &(source, _) in incoming.to(state) {
                if !std::mem::replace(&mut is_live[source as usize], true) {
                    pending.push(source as usize);
                }
            }
        }
        let (mut states, mut blocks) = (Vec::new(), Vec::new());
        let (mut places, mut block_of) = (vec![0; count], vec![NO_BLOCK; count]);
        for group in groups.into_values() {
            let start = states.len();
            for state in group {
                (places[state], block_of[state]) = (states.len(), blocks.len());
                states.push(state as u32);
            }
            blocks.push(Block { start, marked: start, end: states.len() });
        }
        Self { states, places, block_of, blocks, touched: Vec::new() }
    }

    fn members(&self, block: usize) -> &[u32] {
        &self.states[self.blocks[block].start..self.blocks[block].end]
    }

    /// Parts `chosen` from the rest of their blocks. The smaller half becomes the new block and a
    /// splitter, which is right whether or not the old block is still waiting to be one.
    fn split(&mut self, chosen: &[u32], splitters: &mut Vec<usize>) {
        let (states, places) = (self.states.as_mut_slice(), self.places.as_mut_slice());
        let (block_of, blocks) = (self.block_of.as_mut_slice(), self.blocks.as_mut_slice());
        for &state in chosen {
            let number = block_of[state as usize];
            let block = &mut blocks[number];
            if block.end - block.start == 1 {
                continue;
            }
            if block.marked == block.start {
                self.touched.push(number);
            }
            let (place, displaced) = (places[state as usize], states[block.marked]);
            (states[place], places[displaced as usize]) = (displaced, place);
            (states[block.marked], places[state as usize]) = (state, block.marked);
            block.marked += 1;
        }
        while let Some(number) = self.touched.pop() {
            let Block { start, marked, end } = self.blocks[number];
            let front = Block { start, marked: start, end: marked };
            let back = Block { start: marked, marked, end };
            let (small, large) =
                if marked - start < end - marked { (front, back) } else { (back, front) };
            self.blocks[number] = large;
            if small.start < small.end {
                for &state in &states[small.start..small.end] {
                    block_of[state as usize] = self.blocks.len();
                }
                splitters.push(self.blocks.len());
                self.blocks.push(small);
            }
        }
    }
}

/// One state for each block, in the order in which the subset construction first met them.
fn quotient(dfa: &SymbolDfa, partition: &Partition) -> SymbolDfa {
    let mut representatives = vec![StateId::DEAD.index()];
    let mut block_states = vec![None; partition.blocks.len()];
    let mut renamed = Vec::with_capacity(dfa.accepts.len());
    for (state, &block) in partition.block_of.iter().enumerate() {
        renamed.push(match block {
            NO_BLOCK => StateId::DEAD,
            _ => *block_states[block].get_or_insert_with(|| {
                representatives.push(state);
                StateId::new(representatives.len() - 1)
            }),
        });
    }
    let mut transitions = Vec::with_capacity(representatives.len() * dfa.class_count);
    for &state in &representatives {
        transitions.extend(dfa.row(state).iter().map(|target| renamed[target.index()]));
    }
    SymbolDfa {
        class_count: dfa.class_count,
        transitions,
        starts: dfa.starts.iter().map(|start| renamed[start.index()]).collect(),
        accepts: representatives.iter().map(|&state| dfa.accepts[state].clone()).collect(),
    }
}
