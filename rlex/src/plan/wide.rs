//! Classes of the characters that take several bytes, and the trie that tells them apart.

use indexmap::IndexSet;

use crate::dfa::{Dfa, StateId};

const MOST_NODES: usize = 4096;
const MOST_CLASSES: usize = 4096;

/// Two characters share a class if no state tells them apart.
#[derive(Default)]
pub(super) struct Classes {
    pub trie: Vec<u16>,
    /// For each state, its kind. Most states treat these characters as many others do.
    kinds: Vec<usize>,
    /// For each class, where it leads from each kind of state.
    outcomes: IndexSet<Vec<StateId>>,
}

impl Classes {
    /// Where each class leads from the state of this index.
    pub fn targets(&self, index: usize) -> impl Iterator<Item = StateId> {
        self.outcomes.iter().map(move |outcome| outcome[self.kinds[index]])
    }
}

/// Walks all kinds of states in step. Gives `None` if the trie grows too large.
pub(super) fn classify(dfa: &Dfa, states: &IndexSet<StateId>) -> Option<Classes> {
    let mut classes = Classes::default();
    let (mut rows, mut examples) = (IndexSet::new(), Vec::new());
    for &state in states {
        let row: Vec<_> = (0xC0..=0xFF).map(|byte| dfa.next(state, byte)).collect();
        let (kind, is_new) = rows.insert_full(row);
        examples.extend(is_new.then_some(state));
        classes.kinds.push(kind);
    }

    // A node is how many bytes the character still lacks (none at the root), and the states so far.
    // One that has a fixed place also has its first byte, so that it is shared with no other.
    let mut nodes = IndexSet::from([(0, examples, None)]);
    while let Some((lacking, from, _)) = nodes.get_index(classes.trie.len() / 64).cloned() {
        let mut previous = Vec::new();
        for byte in if lacking == 0 { 0xC0..=0xFF } else { 0x80..=0xBF_u8 } {
            let to: Vec<_> = from.iter().map(|&state| dfa.next(state, byte)).collect();
            let entry = match lacking {
                0 if byte < 0xF0 => {
                    nodes.insert_full((byte.leading_ones() - 1, to.clone(), Some(byte))).0
                }
                // The default rule takes every character, so these bytes are part of none.
                _ if to.iter().all(|&state| state == StateId::DEAD) => 0,
                0 => nodes.insert_full((3, to.clone(), None)).0,
                _ if to == previous => usize::from(classes.trie[classes.trie.len() - 1]),
                1 => classes.outcomes.insert_full(to.clone()).0,
                _ => nodes.insert_full((lacking - 1, to.clone(), None)).0,
            };
            classes.trie.push(entry as u16);
            previous = to;
        }
        if nodes.len() > MOST_NODES || classes.outcomes.len() > MOST_CLASSES {
            return None;
        }
    }
    Some(classes)
}
