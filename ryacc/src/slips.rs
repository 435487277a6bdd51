//! Mends a `.y` file that was pasted from a slide or a PDF.

use std::collections::HashSet;

use yy_common::diagnostic::Diagnostics;
use yy_common::files::Input;
use yy_common::slips::{self, Evidence, InCode, LookAlike, Slip, plain_text};
use yy_common::source::{Source, Span};

use crate::grammar::Notation;
use crate::spec::lexer::{Kind, Token, tokenize};
use crate::textbook::notation_of;

const CATEGORY: &str = "other";

/// Comes before the grammar is read. It adds a remark on what it changes, and on what it doubts
/// and leaves. Textbook notation has a reader of its own for typeset text.
pub fn mend(input: &mut Input) {
    slips::mend_layout(input);
    let source = &input.source;
    let has_parted_directive = || source.text().contains("% ") || source.text().contains("%\t");
    if source.text().is_ascii() && !has_parted_directive()
        || notation_of(source) == Notation::Textbook
    {
        return;
    }
    let tokens = tokenize(source, &mut Diagnostics::new());
    let (literals, InCode { invalid, quoted }) = search(source, &tokens);
    let mut evidence = Evidence::default();
    evidence.add(&invalid);
    let mut found = parted_directives(source, &tokens);
    found.extend(invalid.into_iter().map(Slip::of));
    let mut doubted = Vec::new();
    let spelt: HashSet<&str> = literals.iter().map(|&literal| source.slice(literal)).collect();
    for &literal in &literals {
        let (written, plain) = (source.slice(literal), plain_text(source.slice(literal)));
        let has_typeset_quotes = !written.starts_with(['\'', '"', '_']);
        if !plain.is_ascii() || !has_typeset_quotes && spelt.contains(&*plain) {
            continue;
        }
        // An alias may be prose, with dashes of its own.
        let is_operator = !plain.contains(' ') || plain.len() == "' '".len();
        for one in LookAlike::all(source.text(), literal)
            .filter(|one| !one.is_quote() && !one.is_full_width())
        {
            // A character literal has no room for a second character.
            let is_excess = one.plain.is_empty() && plain.starts_with('\'') && plain != "''";
            if is_excess || has_typeset_quotes || evidence.has_same(&one) || evidence.is_typeset() {
                found.push(Slip::changing_meaning(one, CATEGORY));
            } else if is_operator {
                doubted.push(one);
            }
        }
    }
    let is_token = |one: &LookAlike| {
        let next = literals.partition_point(|literal| literal.end <= one.span.start);
        literals.get(next).is_some_and(|literal| literal.contains(one.span))
    };
    let in_actions = quoted
        .into_iter()
        .filter(|one| evidence.is_against_quoted(one, source.text()) && !is_token(one));
    found.extend(in_actions.map(|one| Slip::changing_meaning(one, CATEGORY)));
    slips::doubt(input, doubted, CATEGORY);
    slips::mend(input, found);
}

/// Gives the literals too. What lies between them is searched as code is.
fn search(source: &Source, tokens: &[Token]) -> (Vec<Span>, InCode) {
    let is_literal = |token: &&Token| match token.kind {
        Kind::Character(_) | Kind::String(_) => true,
        Kind::Faulty => plain_text(source.slice(token.span)).starts_with('\''),
        _ => false,
    };
    let literals: Vec<Span> = tokens.iter().filter(is_literal).map(|token| token.span).collect();
    let (text, mut found, mut start) = (source.text(), InCode::default(), 0);
    for &literal in &literals {
        found.search(text, Span::new(start, literal.start));
        found.search_literal(text, literal);
        start = literal.end;
    }
    found.search(text, Span::new(start, text.len()));
    (literals, found)
}

/// `% token`: outside code, a lone `%` has no other meaning.
fn parted_directives(source: &Source, tokens: &[Token]) -> Vec<Slip> {
    let blanks = tokens.windows(2).filter_map(|pair| {
        let [percent, word] = pair else { return None };
        let between = Span::new(percent.span.end, word.span.start);
        let is_blank = |c: char| c.is_whitespace() && c != '\n';
        let begins_line = || {
            let before = source.text()[..percent.span.start].trim_end_matches(is_blank);
            before.is_empty() || before.ends_with('\n')
        };
        // In a rule, `a % b` lacks its quotes.
        let is_directive = || begins_line() || matches!(source.slice(word.span), "prec" | "empty");
        let is_parted = (&percent.kind, &word.kind) == (&Kind::Punct('%'), &Kind::Identifier)
            && !between.is_empty()
            && source.slice(between).chars().all(is_blank);
        (is_parted && is_directive()).then_some(between)
    });
    blanks.map(slips::after_percent).collect()
}
