//! The longest match by tables, resumable across refills and linear in time.
//!
//! Backing up alone is quadratic: `a*b` beside `a` reads the whole run for every `a`. After a long
//! back-up we remember the (offset, state) pairs that led to no match, and stop when we meet one
//! again (Reps, "Maximal-munch tokenization in linear time", 1998).

use alloc::collections::{BTreeSet, VecDeque};
use alloc::vec::Vec;

use super::tables::Automaton;

/// A shorter back-up is not worth remembering.
pub(crate) const LONG_BACK_UP: usize = 64;

/// Pairs are kept only at multiples of this offset, which costs at most this many more steps.
const STRIDE: isize = 8;
/// The same for further pairs at one offset, which take more memory.
const LONG_STRIDE: isize = 64;

/// An accepting state, and the length of the text that led to it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Candidate {
    pub(crate) state: u32,
    pub(crate) length: usize,
}

/// A match in progress.
pub(crate) struct Walk {
    pub(crate) state: u32,
    pub(crate) length: usize,
    pub(crate) best: Option<Candidate>,
}

impl Walk {
    pub(crate) fn from(state: u32) -> Self {
        Self { state, length: 0, best: None }
    }

    /// Goes on to the end of `text`, which starts where the match does, or to the dead state.
    #[inline(always)]
    pub(crate) fn advance(&mut self, automaton: &Automaton<'_>, text: &[u8]) {
        let (mut state, mut length) = (self.state, self.length);
        while state != Automaton::DEAD && length < text.len() {
            // While the state stays, no step waits for the one before it.
            let row = automaton.row(state);
            let mut next = row.step(text[length]);
            while next == state && length + 1 < text.len() {
                length += 1;
                next = row.step(text[length]);
            }
            if automaton.accepts(state) {
                self.best = Some(Candidate { state, length });
            }
            state = next;
            length += usize::from(next != Automaton::DEAD);
        }
        if automaton.accepts(state) {
            self.best = Some(Candidate { state, length });
        }
        (self.state, self.length) = (state, length);
    }
}

/// The pairs from which no rule can match.
#[derive(Default)]
pub(crate) struct DeadEnds {
    /// A state for each multiple of `STRIDE` from `first` on; the dead state stands for none.
    states: VecDeque<u32>,
    first: isize,
    further: BTreeSet<(isize, u32)>,
}

impl DeadEnds {
    pub(crate) fn is_empty(&self) -> bool {
        self.states.is_empty()
    }

    #[inline]
    pub(crate) fn forget_up_to(&mut self, offset: isize) {
        while self.first <= offset && self.states.pop_front().is_some() {
            self.first += STRIDE;
            self.forget_further(offset);
        }
    }

    /// Inlined, it would have every scanner compile its own copy of the tree's code.
    #[inline(never)]
    fn forget_further(&mut self, offset: isize) {
        while self.further.first().is_some_and(|pair| pair.0 <= offset) {
            self.further.pop_first();
        }
    }

    /// An offset before `first` has an index beyond any length.
    fn index(&self, offset: isize) -> usize {
        (offset - self.first) as usize / STRIDE as usize
    }

    fn contains(&self, offset: isize, state: u32) -> bool {
        self.states.get(self.index(offset)) == Some(&state)
            || offset % LONG_STRIDE == 0 && self.further.contains(&(offset, state))
    }

    fn insert(&mut self, offset: isize, state: u32) {
        if self.is_empty() {
            self.first = offset;
        }
        while offset < self.first {
            self.states.push_front(Automaton::DEAD);
            self.first -= STRIDE;
        }
        let index = self.index(offset);
        self.states.resize(self.states.len().max(index + 1), Automaton::DEAD);
        if self.states[index] == Automaton::DEAD {
            self.states[index] = state;
        } else if offset % LONG_STRIDE == 0 && self.states[index] != state {
            self.further.insert((offset, state));
        }
    }

    /// Like [`Walk::advance`] for a match that starts at `offset`, but dies at a known dead end.
    pub(crate) fn advance(
        &self,
        walk: &mut Walk,
        automaton: &Automaton<'_>,
        text: &[u8],
        offset: isize,
    ) {
        while !self.is_empty() && walk.state != Automaton::DEAD {
            let stop = next_stop(offset, walk.length);
            let Some(part) = text.get(..stop) else { break };
            walk.advance(automaton, part);
            if self.contains(offset + stop as isize, walk.state) {
                walk.state = Automaton::DEAD;
            }
        }
        walk.advance(automaton, text);
    }

    /// Learns from a match that read all of `text` and found nothing better than `best`.
    pub(crate) fn learn(
        &mut self,
        automaton: &Automaton<'_>,
        best: Candidate,
        text: &[u8],
        offset: isize,
    ) {
        if text.len() - best.length < LONG_BACK_UP {
            return;
        }
        let mut walk = Walk { state: best.state, length: best.length, best: None };
        while let Some(part) = text.get(..next_stop(offset, walk.length)) {
            walk.advance(automaton, part);
            self.insert(offset + part.len() as isize, walk.state);
        }
    }
}

fn next_stop(offset: isize, length: usize) -> usize {
    length + (STRIDE - (offset + length as isize).rem_euclid(STRIDE)) as usize
}

/// The matches that `REJECT` can still fall back on.
#[derive(Default)]
pub(crate) struct Alternatives {
    /// The shortest first.
    candidates: Vec<Candidate>,
    /// How many rules of the last candidate have had their turn.
    tried: usize,
    /// The length of the text that `yymore` kept before the match.
    pub(crate) kept: usize,
}

impl Alternatives {
    pub(crate) fn gather(&mut self, automaton: &Automaton<'_>, mut state: u32, text: &[u8]) {
        self.candidates.clear();
        self.tried = 0;
        for (index, &byte) in text.iter().enumerate() {
            state = automaton.step(state, byte);
            if automaton.accepts(state) {
                self.candidates.push(Candidate { state, length: index + 1 });
            }
        }
    }

    /// The next rule in flex's order, with the length of its match.
    pub(crate) fn next(&mut self, all_accepted: &[&[u32]]) -> Option<(u32, usize)> {
        loop {
            let candidate = *self.candidates.last()?;
            if let Some(&rule) = all_accepted[candidate.state as usize].get(self.tried) {
                self.tried += 1;
                return Some((rule, candidate.length));
            }
            self.candidates.pop();
            self.tried = 0;
        }
    }
}
