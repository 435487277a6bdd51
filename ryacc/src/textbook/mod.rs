//! Grammars as they are written on a blackboard: `E -> E + T | T`.
//!
//! `letters` evens out typography, `lines` finds the rules, `pieces` cuts them into alternatives,
//! `split` cuts words into symbols, and `build` makes the grammar.

// Only the commands read this notation. A build script just recognises it, to refuse it.
#![cfg_attr(not(feature = "cli"), allow(dead_code))]

#[cfg(feature = "cli")]
mod build;
#[cfg(feature = "cli")]
mod doubts;
#[cfg(feature = "cli")]
mod heads;
#[cfg(feature = "cli")]
mod left_sides;
mod letters;
mod lines;
#[cfg(feature = "cli")]
mod pieces;
#[cfg(feature = "cli")]
mod speller;
#[cfg(feature = "cli")]
mod split;

#[cfg(feature = "cli")]
pub(crate) use speller::Speller;
use yy_common::diagnostic::{Diagnostic, Diagnostics, Severity};
use yy_common::source::{Source, Span};

use crate::grammar::{Grammar, Notation};

/// A file is in textbook notation if it has a rule with an arrow, and no sections or declarations.
pub fn notation_of(source: &Source) -> Notation {
    let has_sections = source.text().lines().any(|line| line.trim_start().starts_with("%%"));
    match !has_sections && lines::has_rules(&letters::lines(source)) {
        true => Notation::Textbook,
        false => Notation::Yacc,
    }
}

/// Gives nothing after an error. How ambiguous spellings were read is among the notes in `found`.
pub fn read(source: &Source, found: &mut Diagnostics) -> Option<Grammar> {
    read_within(source, usize::MAX, found)
}

#[cfg(feature = "cli")]
pub(crate) fn read_within(
    source: &Source,
    rule_limit: usize,
    found: &mut Diagnostics,
) -> Option<Grammar> {
    let mut own = Diagnostics::new();
    let grammar = run_stages(source, rule_limit, &mut own).filter(|_| !own.has_errors());
    // A spelling is explained where it first stands.
    let mut explained = std::collections::HashSet::new();
    let is_new =
        |one: &Diagnostic| one.severity == Severity::Error || explained.insert(one.message.clone());
    found.extend(own.into_sorted().into_iter().filter(is_new));
    grammar
}

#[cfg(not(feature = "cli"))]
pub(crate) fn read_within(source: &Source, _: usize, found: &mut Diagnostics) -> Option<Grammar> {
    let letters = letters::lines(source);
    let rules = lines::rules(&letters, &mut Diagnostics::new());
    found.push(refusal(rules.first().map_or(Span::at(0), |rule| rule.arrow)));
    None
}

#[cfg(feature = "cli")]
fn run_stages(source: &Source, rule_limit: usize, found: &mut Diagnostics) -> Option<Grammar> {
    let letters = letters::lines(source);
    let rules = lines::rules(&letters, found);
    let heads = rules.iter().map(|rule| heads::name(rule.head)).collect();
    let alternatives = pieces::alternatives(&rules, &heads, found);
    let places = alternatives
        .iter()
        .map(|one| one.pieces.first().map_or(one.opener, |first| letters::span(first.letters)));
    crate::grammar::count_rules(places, rule_limit, found)?;
    found.extend(pieces::stray_control(&rules, &alternatives));
    let spacing = split::Spacing::of(&alternatives);
    left_sides::check(&rules, &heads, &alternatives, spacing, found);
    let productions = split::productions(&alternatives, &heads, spacing, found);
    doubts::check(&productions, &heads, spacing, found);
    build::grammar(productions, found)
}

/// Why no parser is generated from this notation.
pub fn refusal(place: Span) -> Diagnostic {
    let message = "a grammar in textbook notation has no token declarations or actions to generate a parser from";
    Diagnostic::error(place, message)
        .help("try it with `ryacc parse --tokens '...'`, or study it with `ryacc explain`")
        .help("for a parser, write a .y file: `%token id`, `%%`, then rules like `e: e '+' id | id ;`")
}

fn note(span: Span, message: impl Into<String>) -> Diagnostic {
    Diagnostic::new(Severity::Note, span, message)
}
