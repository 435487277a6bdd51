//! Lex's patterns, read into regex-syntax's [`Hir`].
//!
//! Definitions are macros, so a pattern is first expanded to a flat list of tokens, and only then
//! given its structure.

mod assignment;
mod class;
mod cursor;
mod escape;
mod lexer;
mod parser;
mod shape;
mod token;
#[cfg(feature = "cli")]
pub(crate) mod written;

use std::collections::BTreeSet;

use regex_syntax::hir::Hir;
use yy_common::diagnostic::{Diagnostic, Diagnostics, Severity};
use yy_common::source::{Source, Span};

use crate::spec::{RuleId, Spec};
use lexer::Lexer;
use shape::Shape;

/// One rule's pattern. It holds no look-arounds and no captures.
#[derive(Clone, Debug)]
pub struct Pattern<S = Hir> {
    pub rule: RuleId,
    /// What becomes the lexeme.
    pub head: S,
    /// What must follow it: trailing context, or the newline of `$`.
    pub tail: Option<S>,
    pub at_line_start: bool,
}

/// What patterns are made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    Utf8,
    Bytes,
}

/// Something valid that may not mean what its writer thinks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Habit {
    /// `\d`, `\s`, `\w`, `\b` and the like.
    LetterEscape(char),
    /// `*?` or `+?`.
    LazyRepeat,
    /// `[:alpha:]` outside a class.
    BarePosixClass,
    /// A range such as `[A-z]` where case is ignored.
    MixedCaseRange,
}

/// What reading the patterns showed besides their meaning.
#[derive(Clone, Debug, Default)]
pub struct Observations {
    pub habits: BTreeSet<(Span, Habit)>,
    /// The names of the definitions that some rule uses, each where it is defined.
    pub used_definitions: BTreeSet<Span>,
    /// The first escape of a byte above 0x7F.
    pub high_byte: Option<Span>,
}

#[derive(Clone, Debug)]
pub struct Patterns<S = Hir> {
    /// In file order. `<<EOF>>` rules and faulty patterns are left out.
    pub list: Vec<Pattern<S>>,
    pub encoding: Encoding,
    pub observations: Observations,
}

type Fallible<T> = Result<T, Box<Diagnostic>>;

fn fault<T>(span: Span, message: impl Into<String>, help: impl Into<String>) -> Fallible<T> {
    Err(Box::new(Diagnostic::error(span, message).help(help)))
}

/// How patterns are spelt.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Notation {
    /// As on a blackboard: a bare `ε` is the empty string, and blanks mean nothing.
    pub is_textbook: bool,
}

pub fn parse(source: &Source, spec: &Spec, diagnostics: &mut Diagnostics) -> Patterns {
    parse_into(source, spec, Notation::default(), diagnostics)
}

fn parse_into<S: Shape>(
    source: &Source,
    spec: &Spec,
    notation: Notation,
    diagnostics: &mut Diagnostics,
) -> Patterns<S> {
    let asked = if spec.options.bytes { Encoding::Bytes } else { Encoding::Utf8 };
    let (mut patterns, mut faults) = parse_as(source, spec, notation, asked);
    if let (Encoding::Utf8, Some(escape)) = (asked, patterns.observations.high_byte) {
        let message = format!(
            "`{}` is a byte above 0x7F, so this scanner matches bytes",
            source.slice(escape)
        );
        diagnostics.push(
            Diagnostic::new(Severity::Note, escape, message)
                .note("`yytext` is `&[u8]`, and `.` takes one byte")
                .help("say so with `%option bytes`, or write a character as `\\u{E9}`"),
        );
        (patterns, faults) = parse_as(source, spec, notation, Encoding::Bytes);
    }
    diagnostics.extend(faults);
    patterns
}

fn parse_as<S: Shape>(
    source: &Source,
    spec: &Spec,
    notation: Notation,
    encoding: Encoding,
) -> (Patterns<S>, Vec<Diagnostic>) {
    let mut lexer = Lexer::new(source, spec, notation, encoding);
    let (mut list, mut faults) = (Vec::new(), Vec::new());
    // A fault in a definition is told once, however many rules use it.
    let mut told = BTreeSet::new();
    for rule in spec.rules.iter().filter(|rule| !rule.is_eof) {
        let tokens = lexer.expand(rule.pattern);
        match tokens.and_then(|tokens| parser::parse(tokens, rule, &spec.options)) {
            Ok(pattern) => list.push(pattern),
            Err(fault) if !told.insert(fault.primary.span) => {}
            Err(fault) if rule.pattern.contains(fault.primary.span) => faults.push(*fault),
            Err(fault) => faults.push(
                assignment::explain(source, spec, &fault)
                    .unwrap_or_else(|| fault.also(rule.pattern, "in this rule")),
            ),
        }
        if lexer.is_exhausted() {
            break;
        }
    }
    (Patterns { list, encoding, observations: lexer.observations }, faults)
}
