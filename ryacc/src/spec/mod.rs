//! A `.y` file as it is written: declarations, rules, options and the places of the user's code.

mod applications;
mod declarations;
mod defines;
pub mod directives;
pub(crate) mod lexer;
mod literal;
mod options;
mod reader;
mod rule_heads;
mod rules;
pub mod syntax;
pub mod templates;
mod types;
mod warnings;

pub use literal::read_literal;
pub use options::{
    DefaultReduction, Definition, Expectation, Method, Options, Overrides, Recovery,
};
pub use reader::{parse, without_declarations};
pub use types::normalise_type;
pub use warnings::Warnings;
use yy_common::declarations::Field;
use yy_common::diagnostic::Diagnostic;
use yy_common::source::Span;

#[derive(Clone, Debug, Default)]
pub struct Spec {
    /// The insides of every `%{ %}` and `%code { }`, in file order. Some may stand among the rules.
    pub prologue: Vec<Span>,
    /// The first `%%`.
    pub separator: Span,
    /// What follows the second `%%`.
    pub epilogue: Option<Span>,
    /// Each `%initial-action`, with its braces.
    pub initial_actions: Vec<Span>,
    pub fields: Vec<Field>,
    pub parse_params: Vec<Field>,
    /// The lifetimes of `%generics`, with their apostrophes.
    pub generics: Vec<Span>,
    pub scanner: Option<ScannerPath>,
    pub options: Options,
    /// Errors that stand in the way of generating a parser, but not of analysing the grammar.
    pub refusals: Vec<Diagnostic>,
    pub syntax: syntax::Syntax,
    /// Every directive outside a rule, in file order.
    pub directives: Vec<WrittenDirective>,
}

#[derive(Clone, Debug)]
pub struct WrittenDirective {
    /// In lower case, without the `%` and with `-` for `_`.
    pub name: String,
    /// With its arguments.
    pub span: Span,
}

/// `%scanner "calc.l"`. The path is relative to the grammar file.
#[derive(Clone, Debug)]
pub struct ScannerPath {
    pub path: String,
    pub span: Span,
}
