//! The nonterminals, which are whatever stands before an arrow.

use std::collections::BTreeSet;

use indexmap::IndexSet;
use yy_common::diagnostic::{Diagnostic, Diagnostics};

use super::letters::{Letter, is_in_word, run, span, text};
use super::lines::WrittenRule;
use super::pieces::{Alternative, Kind};
use super::split::Spacing;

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

fn angle_name(letters: &[Letter]) -> Option<usize> {
    let inside = letters.split_first().filter(|(first, _)| first.plain == '<')?.1;
    let length = run(inside, |c| is_in_word(c) || " -'.".contains(c));
    let is_name = inside.get(length)?.plain == '>'
        && is_in_word(inside[0].plain)
        && inside[length - 1].plain != ' ';
    is_name.then(|| with_primes(letters, length + 2))
}

/// Refuses every head that is not one name.
pub fn check(
    rules: &[WrittenRule],
    heads: &Heads,
    alternatives: &[Alternative],
    spacing: Spacing,
    found: &mut Diagnostics,
) {
    let pieces = alternatives.iter().flat_map(|alternative| &alternative.pieces);
    let words: IndexSet<&str> =
        pieces.filter(|piece| piece.kind == Kind::Word).map(|piece| &*piece.text).collect();
    for rule in rules {
        let name = name(rule.head);
        if angle_name(rule.head) == Some(rule.head.len()) {
            continue;
        }
        let stands_alone = spacing == Spacing::Blanks && words.contains(&*name);
        let is_start = heads.names.get_index_of(&name) == Some(0);
        let is_name = name.chars().all(|c| is_in_word(c) || "'-.".contains(c));
        if name.contains([' ', '<']) || !stands_alone && !is_start && is_glued(&name, heads) {
            let message = format!("the grammar is not context-free: `{name}` is several symbols");
            found.push(
                Diagnostic::error(span(rule.head), message)
                    .label("a context-free rule has one nonterminal on its left")
                    .help(format!("if it is one name, write it as `<{name}>` everywhere")),
            );
        } else if !is_name || name == "ε" || name.starts_with('\'') {
            let fault = Diagnostic::error(span(rule.head), format!("`{name}` cannot head a rule"));
            found.push(fault.help("name a nonterminal like `A`, `E'`, `stmt_list` or `<if part>`"));
        }
    }
}

/// `aB`, `CB` and `0A`; but not `Op`, `NP` or `A1`.
fn is_glued(name: &str, heads: &Heads) -> bool {
    let capitals = || name.chars().filter(|c| c.is_uppercase());
    let is_several = name.chars().filter(|c| c.is_alphabetic()).count() > 1;
    let is_short = name.chars().count() <= 3 && !name.contains(['_', '\'']);
    is_short
        && capitals().next().is_some()
        && (!name.starts_with(char::is_uppercase)
            || is_several && capitals().all(|capital| heads.contains(&capital.to_string())))
}
