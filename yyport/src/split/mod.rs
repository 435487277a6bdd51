//! Finds the pieces of C in a scanner and a grammar, with the readers of rlex and ryacc.

mod grammar;
mod scanner;
mod value_names;

pub use grammar::{Grammar, Part, Rule};
pub use scanner::Scanner;
use yy_common::files::Input;
use yy_common::source::Span;

use crate::fragment::{File, Fragment, FragmentId, FragmentKind, Fragments, Place};

#[derive(Clone, Debug)]
pub struct Split {
    pub fragments: Fragments,
    pub scanner: Option<Scanner>,
    pub grammar: Option<Grammar>,
}

/// What is wrong with the patterns' section or the rules goes to each file's diagnostics.
pub fn split(scanner: Option<&mut Input>, grammar: Option<&mut Input>) -> Split {
    let mut fragments = Fragments::default();
    let scanner = scanner.map(|input| Scanner::read(input, &mut fragments));
    let grammar = grammar.map(|input| Grammar::read(input, &mut fragments));
    Split { fragments, scanner, grammar }
}

fn add_in_file_order(fragments: &mut Fragments, file: File, mut found: Vec<(Span, FragmentKind)>) {
    found.sort_by_key(|(span, _)| *span);
    let place = |span| Place { file, span };
    let found = found.into_iter().map(|(span, kind)| Fragment { place: place(span), kind });
    fragments.all.extend(found);
}

impl Fragments {
    /// The fragment that holds this place.
    pub fn around(&self, place: Place) -> Option<FragmentId> {
        let start = |place: Place| (place.file, place.span.start);
        let index = self.all.partition_point(|other| start(other.place) <= start(place));
        let index = index.checked_sub(1)?;
        let found = self.all[index].place;
        (found.file == place.file && found.span.contains(place.span))
            .then(|| FragmentId::new(index))
    }
}
