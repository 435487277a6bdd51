//! Finds the pieces of C in a scanner and a grammar, with the readers of rlex and ryacc.

mod grammar;
mod scanner;
mod value_names;

pub use grammar::{Grammar, Part, Rule};
pub use scanner::{Newlines, Scanner};
use yy_common::files::Input;
use yy_common::source::Span;

use crate::fragment::{File, Fragment, FragmentId, FragmentKind, Fragments, Place};

#[derive(Clone, Debug)]
pub struct Split {
    pub fragments: Fragments,
    pub scanner: Option<Scanner>,
    pub grammar: Option<Grammar>,
}

/// Gives nothing if the patterns or the rules have a fault, which goes to their file's diagnostics.
pub fn split(scanner: Option<&mut Input>, grammar: Option<&mut Input>) -> Option<Split> {
    let mut fragments = Fragments::default();
    let scanner = scanner.map(|input| Scanner::read(input, &mut fragments));
    let grammar = grammar.map(|input| Grammar::read(input, &mut fragments));
    if matches!(scanner, Some(None)) || matches!(grammar, Some(None)) {
        return None;
    }
    Some(Split { fragments, scanner: scanner.flatten(), grammar: grammar.flatten() })
}

fn add_in_file_order(fragments: &mut Fragments, file: File, mut found: Vec<(Span, FragmentKind)>) {
    found.sort_by_key(|(span, _)| *span);
    let place = |span| Place { file, span };
    let found = found.into_iter().map(|(span, kind)| Fragment { place: place(span), kind });
    fragments.all.extend(found);
}

impl Split {
    pub fn fragment_at(&self, place: Place) -> Option<FragmentId> {
        let found = self.fragments.all.binary_search_by_key(&place, |fragment| fragment.place);
        found.ok().map(FragmentId::new)
    }
}
