//! Rules with parameters and their uses, as they are written. `grammar::expand` lowers them.

use yy_common::source::Span;

use super::syntax::{Alternative, Mention, TypeText};

pub const LIST: &str = "separated_list";
pub const NONEMPTY_LIST: &str = "separated_nonempty_list";

/// `%rule name(X, Y) <Type>: alternative | alternative ;`
#[derive(Clone, Debug)]
pub struct Template {
    pub name: Mention,
    pub parameters: Vec<Mention>,
    pub label: Option<Span>,
    pub ty: Option<TypeText>,
    pub alternatives: Vec<Alternative>,
}

/// `pair(a, b?)*`
#[derive(Clone, Debug)]
pub struct Application {
    /// In postfix order, so that no depth of nesting needs recursion. Empty if it is faulty.
    pub steps: Vec<Step>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Step {
    Symbol(Mention),
    /// Takes the latest results as its arguments.
    Apply {
        callee: Callee,
        span: Span,
    },
}

#[derive(Clone, Debug)]
pub enum Callee {
    Suffix(Suffix),
    Named { name: Mention, arguments: usize },
}

impl Callee {
    pub fn arguments(&self) -> usize {
        match self {
            Self::Suffix(_) => 1,
            Self::Named { arguments, .. } => *arguments,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Suffix {
    Option,
    Star,
    Plus,
}

impl Suffix {
    pub const ALL: [Self; 3] = [Self::Option, Self::Star, Self::Plus];

    pub fn sign(self) -> char {
        match self {
            Self::Option => '?',
            Self::Star => '*',
            Self::Plus => '+',
        }
    }
}

/// What a nonterminal such as `parens(expr)` or `expr*` was made from.
#[derive(Clone, Debug, Default)]
pub struct Instance {
    /// The name of its `%rule`; none for a form that is built in.
    pub template: Option<String>,
    pub parameters: Vec<Binding>,
}

/// A parameter, and the type of its argument.
#[derive(Clone, Debug)]
pub struct Binding {
    pub name: String,
    pub ty: String,
}

/// The action of a built-in rule, which has no text in the file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Supplied {
    Absent,
    Present,
    NoItems,
    OneItem,
    /// The first symbol is a list, and the last its next item.
    Append,
    /// The last symbol is a list from back to front, and the one before it its next item.
    Prepend,
    /// As `Prepend`, and then the list is turned round.
    PrependFirst,
}
