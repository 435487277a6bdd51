//! A decision tree from the bytes of one symbol to its class, with equal subtrees shared.

use std::collections::BTreeMap;

use indexmap::IndexSet;
use regex_syntax::utf8::Utf8Sequences;

use super::alphabet::Alphabet;
use crate::nfa::Direction;
use crate::pattern::Encoding;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Branch {
    /// The symbol is complete, and of this class.
    Class(u32),
    /// More bytes follow; an index into [`Trie::nodes`].
    Node(usize),
}

/// Ascending, disjoint ranges of bytes, both ends included. Other bytes are invalid there.
pub(super) type TrieNode = Vec<(u8, u8, Branch)>;

pub(super) struct Trie {
    /// Children come before their parents.
    pub nodes: IndexSet<TrieNode>,
    pub root: TrieNode,
}

/// A range of bytes for each byte still to read, and the class that they spell.
type Path<'a> = (&'a [(u8, u8)], u32);

impl Trie {
    pub fn new(alphabet: &Alphabet, encoding: Encoding, direction: Direction) -> Self {
        let highest =
            if encoding == Encoding::Utf8 { u32::from(char::MAX) } else { u8::MAX.into() };
        let mut forms: Vec<(Vec<(u8, u8)>, u32)> = Vec::new();
        let mut first = 0;
        while first <= highest {
            let (class, last) = alphabet.run_at(first);
            let last = last.min(highest);
            if encoding == Encoding::Bytes {
                forms.push((vec![(first as u8, last as u8)], class));
            } else if let Some((first, last)) = characters(first, last) {
                for mut form in Utf8Sequences::new(first, last) {
                    if direction == Direction::Backward {
                        form.reverse();
                    }
                    forms.push((
                        form.as_slice().iter().map(|range| (range.start, range.end)).collect(),
                        class,
                    ));
                }
            }
            first = last + 1;
        }
        let paths: Vec<Path> =
            forms.iter().map(|(form, class)| (form.as_slice(), *class)).collect();
        let mut nodes = IndexSet::new();
        let root = node(&paths, &mut nodes);
        Self { nodes, root }
    }
}

/// The ends of a range of numbers, moved inwards off the surrogates.
fn characters(first: u32, last: u32) -> Option<(char, char)> {
    let first = char::from_u32(first).unwrap_or('\u{E000}');
    let last = char::from_u32(last).unwrap_or('\u{D7FF}');
    (first <= last).then_some((first, last))
}

/// Recursion ends with the four bytes of the longest character.
fn node(paths: &[Path], nodes: &mut IndexSet<TrieNode>) -> TrieNode {
    // Read backwards, ranges overlap, so they are first cut into pieces that do not.
    let mut pieces: BTreeMap<usize, Vec<Path>> = BTreeMap::new();
    for (ranges, _) in paths {
        pieces.entry(ranges[0].0.into()).or_default();
        pieces.entry(usize::from(ranges[0].1) + 1).or_default();
    }
    for &(ranges, class) in paths {
        for (_, piece) in pieces.range_mut(usize::from(ranges[0].0)..=usize::from(ranges[0].1)) {
            piece.push((&ranges[1..], class));
        }
    }
    let mut branches = TrieNode::new();
    for ((&start, piece), &end) in pieces.iter().zip(pieces.keys().skip(1)) {
        let branch = match piece.first() {
            None => continue,
            Some(&([], class)) => Branch::Class(class),
            Some(_) => {
                let child = node(piece, nodes);
                Branch::Node(nodes.insert_full(child).0)
            }
        };
        match branches.last_mut() {
            Some((_, last, same)) if *same == branch && usize::from(*last) + 1 == start => {
                *last = (end - 1) as u8
            }
            _ => branches.push((start as u8, (end - 1) as u8, branch)),
        }
    }
    branches
}
