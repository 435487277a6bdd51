//! The nonterminals, which are whatever stands before an arrow.

use std::collections::BTreeSet;

use indexmap::IndexSet;

use super::letters::{Letter, is_in_word, run, text};

pub struct Heads {
    names: IndexSet<String>,
    /// For finding those with a given beginning.
    sorted: BTreeSet<String>,
    has_angles: bool,
}

impl FromIterator<String> for Heads {
    fn from_iter<I: IntoIterator<Item = String>>(names: I) -> Self {
        let names = IndexSet::<String>::from_iter(names);
        let has_angles = names.iter().any(|name| name.starts_with('<'));
        Self { sorted: names.iter().cloned().collect(), has_angles, names }
    }
}

impl Heads {
    pub fn contains(&self, name: &str) -> bool {
        self.names.contains(name)
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        self.names.iter().map(String::as_str)
    }

    /// The length of the longest nonterminal at the start, with any further primes.
    pub fn longest(&self, letters: &[Letter]) -> Option<usize> {
        let (mut start, mut longest) = (String::new(), None);
        for (letter, length) in letters.iter().zip(1..) {
            start.push(letter.plain);
            match self.sorted.range::<String, _>(&start..).next() {
                Some(name) if *name == start => longest = Some(length),
                Some(name) if name.starts_with(&start) => {}
                _ => break,
            }
        }
        longest.map(|length| with_primes(letters, length))
    }

    /// The length of the `<name>` at the start, in a grammar that has such names.
    pub fn angle_name(&self, letters: &[Letter]) -> Option<usize> {
        angle_name(letters).filter(|_| self.has_angles)
    }
}

pub fn with_primes(letters: &[Letter], length: usize) -> usize {
    length + run(&letters[length..], |c| c == '\'')
}

/// Without the blank that typesetting leaves before a prime.
pub fn name(head: &[Letter]) -> String {
    text(head).replace(" '", "'")
}

/// The length of the `<name>` at the start.
pub fn angle_name(letters: &[Letter]) -> Option<usize> {
    let inside = letters.split_first().filter(|(first, _)| first.plain == '<')?.1;
    let length = run(inside, |c| is_in_word(c) || " -'.".contains(c));
    let is_name = inside.get(length)?.plain == '>'
        && is_in_word(inside[0].plain)
        && inside[length - 1].plain != ' ';
    is_name.then(|| with_primes(letters, length + 2))
}
