//! The symbols and rules of a file, before names are resolved. A form beyond yacc is a further
//! kind of [`Element`] or [`Declaration`], which a pass from `Syntax` to `Syntax` lowers.

use yy_common::source::Span;

use super::templates::{Application, Instance, Step, Supplied, Template};

#[derive(Clone, Debug, Default)]
pub struct Syntax {
    /// Declarations and rules in file order, on which the numbering of symbols depends.
    pub entries: Vec<Entry>,
    /// The `%rule`s.
    pub templates: Vec<Template>,
    /// The members of a Rust-style `%union`.
    pub union_members: Vec<UnionMember>,
    /// `%define api.value.type`.
    pub default_type: Option<TypeText>,
    /// Whether `%no-default-prec` is in force.
    pub only_explicit_precedence: bool,
    /// Whether part of the file could not be read, so that a missing symbol proves nothing.
    pub damaged: bool,
}

impl Syntax {
    /// The place of each alternative and of each mid-rule action, which becomes a rule too.
    pub(crate) fn rule_spans(&self) -> impl Iterator<Item = Span> {
        let groups = self.entries.iter().filter_map(|entry| match entry {
            Entry::Rule(group) => Some(&group.alternatives),
            Entry::Declaration(_) => None,
        });
        groups.flatten().flat_map(|alternative| {
            let inner = alternative.parts.split_last().map_or(&[][..], |(_, inner)| inner);
            let actions = inner.iter().filter_map(|part| match part.element {
                Element::Action { code, .. } => Some(code),
                _ => None,
            });
            actions.chain([alternative.span])
        })
    }
}

#[derive(Clone, Debug)]
pub enum Entry {
    Declaration(Declaration),
    Rule(RuleGroup),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Name {
    Identifier(String),
    Character(char),
    /// A string literal, without its quotes and with escapes decoded.
    String(String),
}

/// As it would be written in a grammar.
impl std::fmt::Display for Name {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Identifier(name) => f.write_str(name),
            Self::Character(character) => write!(f, "{character:?}"),
            Self::String(text) => write!(f, "{text:?}"),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Mention {
    pub name: Name,
    pub span: Span,
}

/// A type, or a `%union` tag that stands for one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TypeText {
    /// On one line and without comments, spaced so that equal types have equal text.
    pub text: String,
    pub span: Span,
    /// The Rust for the type of an instance, which `span` does not spell out.
    pub composed: Option<String>,
}

#[derive(Clone, Debug)]
pub struct UnionMember {
    pub tag: String,
    pub ty: TypeText,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Associativity {
    Left,
    Right,
    Nonassoc,
    /// `%precedence`: equal levels settle nothing.
    Unspecified,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DeclarationKind {
    Token,
    Nonterminal,
    Type,
    Precedence(Associativity),
    Start,
    /// A name, and then its keywords. It declares none of them.
    Fallback,
    Inline,
    /// The symbols after `%destructor` or `%printer`, which are only named; and those of a
    /// `%rule`, or of a rule that applies one.
    Mention,
}

#[derive(Clone, Debug)]
pub struct Declaration {
    pub kind: DeclarationKind,
    pub symbols: Vec<Declared>,
}

/// `<Type> NAME 300 "alias"`.
#[derive(Clone, Debug)]
pub struct Declared {
    pub symbol: Mention,
    pub ty: Option<TypeText>,
    pub number: Option<u32>,
    pub alias: Option<Mention>,
}

/// `lhs[label]: alternative | alternative ;`
#[derive(Clone, Debug)]
pub struct RuleGroup {
    pub lhs: Mention,
    pub label: Option<Span>,
    pub alternatives: Vec<Alternative>,
    pub instance: Option<Instance>,
}

#[derive(Clone, Debug, Default)]
pub struct Alternative {
    /// The final action, if there is one, is the last of these.
    pub parts: Vec<Part>,
    /// The symbol after `%prec`.
    pub precedence: Option<Mention>,
    /// Where `%empty` stands.
    pub empty: Option<Span>,
    /// The rule's own `%expect` and `%expect-rr`.
    pub expect: super::Expectation,
    pub supplied: Option<Supplied>,
    /// Everything in the alternative; its `:` or `|` if there is nothing.
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Part {
    pub element: Element,
    /// The name inside `[ ]`.
    pub label: Option<Span>,
}

#[derive(Clone, Debug)]
pub enum Element {
    Symbol(Mention),
    Application(Application),
    /// `<Type>{ code }`; `code` includes the braces.
    Action {
        code: Span,
        ty: Option<TypeText>,
        /// The `%expect` of a mid-rule action.
        expect: super::Expectation,
    },
}

impl Syntax {
    pub fn declarations(&self) -> impl Iterator<Item = &Declaration> {
        self.entries.iter().filter_map(|entry| match entry {
            Entry::Declaration(declaration) => Some(declaration),
            Entry::Rule(_) => None,
        })
    }

    pub fn rule_groups(&self) -> impl Iterator<Item = &RuleGroup> {
        self.entries.iter().filter_map(|entry| match entry {
            Entry::Rule(group) => Some(group),
            Entry::Declaration(_) => None,
        })
    }
}

impl Alternative {
    pub fn symbols(&self) -> impl Iterator<Item = &Mention> {
        self.parts.iter().filter_map(|part| match &part.element {
            Element::Symbol(symbol) => Some(symbol),
            Element::Application(_) | Element::Action { .. } => None,
        })
    }

    /// The parts that take a `$n`, and the final action.
    pub fn split_action(&self) -> (&[Part], Option<&Part>) {
        match self.parts.split_last() {
            Some((last, body)) if matches!(last.element, Element::Action { .. }) => {
                (body, Some(last))
            }
            _ => (&self.parts, None),
        }
    }
}

impl Element {
    pub fn span(&self) -> Span {
        match self {
            Self::Symbol(symbol) => symbol.span,
            Self::Application(application) => application.span,
            Self::Action { code, .. } => *code,
        }
    }

    /// The symbol, or all those among the arguments.
    pub fn mentions(&self) -> Vec<&Mention> {
        match self {
            Self::Symbol(symbol) => vec![symbol],
            Self::Application(application) => (application.steps.iter())
                .filter_map(
                    |step| if let Step::Symbol(symbol) = step { Some(symbol) } else { None },
                )
                .collect(),
            Self::Action { .. } => Vec::new(),
        }
    }
}
