//! The pieces of C in a scanner and a grammar.

use std::collections::BTreeMap;
use std::ops::Deref;
use std::sync::Arc;

use yy_common::define_id;
use yy_common::source::Span;

define_id! { pub struct FragmentId; }

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum File {
    Scanner,
    Grammar,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Place {
    pub file: File,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Fragment {
    /// Without `%{` and `%}`, but with an action's braces.
    pub place: Place,
    pub kind: FragmentKind,
}

#[derive(Clone, Debug)]
pub enum FragmentKind {
    /// Declarations and functions: a prologue, `%code`, or the third section.
    Items,
    /// The members of `%union`, with their braces.
    Union,
    /// Code before a scanner's first rule. Its variables are in scope in the actions.
    ScannerEntry,
    ScannerAction,
    GrammarAction {
        /// The `%union` tag of `$$`.
        own: Option<String>,
        /// The tags of `$1`, `$2`, and so on.
        symbols: Prefix,
    },
}

/// A word or none for each symbol before an action. The actions of one rule share the list.
#[derive(Clone, Debug, Default)]
pub struct Prefix {
    pub whole: Arc<[Option<String>]>,
    pub length: usize,
}

impl Deref for Prefix {
    type Target = [Option<String>];

    fn deref(&self) -> &Self::Target {
        &self.whole[..self.length]
    }
}

/// The names of an action's `$$`, and of `$1`, `$2`, and so on.
#[derive(Clone, Debug)]
pub struct ValueNames {
    pub own: Option<String>,
    pub symbols: Prefix,
}

/// All the C of a program, and the names that lex and yacc declare for it.
#[derive(Clone, Debug, Default)]
pub struct Fragments {
    /// By `FragmentId`: the scanner's in file order, and then the grammar's.
    pub all: Vec<Fragment>,
    pub tokens: Vec<String>,
    pub conditions: Vec<String>,
    /// The C type of `%define api.value.type`.
    pub value_type: Option<Place>,
    /// By the span of an action of the grammar.
    pub value_names: BTreeMap<Span, ValueNames>,
}

/// The whole text of each file. One that the program lacks is empty.
#[derive(Clone, Copy, Debug, Default)]
pub struct Texts<'a> {
    pub scanner: &'a str,
    pub grammar: &'a str,
}

impl<'a> Texts<'a> {
    pub fn of(self, file: File) -> &'a str {
        match file {
            File::Scanner => self.scanner,
            File::Grammar => self.grammar,
        }
    }

    pub fn at(self, place: Place) -> &'a str {
        &self.of(place.file)[place.span.range()]
    }
}
