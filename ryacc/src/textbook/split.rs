//! Cuts words into symbols.

use yy_common::diagnostic::Diagnostics;
use yy_common::source::Span;

use super::heads::{Heads, with_primes};
use super::letters::{Letter, is_in_word, longest, span, text};
use super::note;
use super::pieces::{Alternative, Kind, Piece};

const EMPTY: &[&str] = &["ε", "eps", "epsilon", "%empty", "\\epsilon", "\\varepsilon"];
/// Terminals, unless one is a whole alternative.
const EMPTY_ALONE: &[&str] =
    &["λ", "Λ", "\\lambda", "∈", "∊", "є", "Є", "Ɛ", "€", "Epsilon", "EPSILON", "EPS", "<empty>"];
const OPERATORS: &[&str] = &[":=", "==", "!=", "<=", ">=", "&&", "->", "++", "--", "**", "::"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spacing {
    /// No alternative has a blank inside it.
    RunTogether,
    Blanks,
}

impl Spacing {
    pub fn of(alternatives: &[Alternative]) -> Self {
        let mut later = alternatives.iter().flat_map(|one| one.pieces.iter().skip(1));
        if later.any(|piece| piece.after_blank) { Self::Blanks } else { Self::RunTogether }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Nonterminal,
    Bare,
    Quoted,
}

pub struct Mention {
    pub name: String,
    pub role: Role,
    pub span: Span,
}

pub struct Production {
    pub head: String,
    pub head_span: Span,
    pub number: Option<usize>,
    pub body: Vec<Mention>,
    pub span: Span,
}

pub fn productions(
    alternatives: &[Alternative],
    heads: &Heads,
    spacing: Spacing,
    found: &mut Diagnostics,
) -> Vec<Production> {
    let mut splitter = Splitter { heads, spacing, found, has_shown_split: false };
    alternatives.iter().map(|alternative| splitter.production(alternative)).collect()
}

struct Splitter<'a> {
    heads: &'a Heads,
    spacing: Spacing,
    found: &'a mut Diagnostics,
    has_shown_split: bool,
}

impl Splitter<'_> {
    fn production(&mut self, alternative: &Alternative) -> Production {
        let Alternative { head, head_span, number, opener, pieces } = alternative;
        let place = pieces.iter().map(|piece| span(piece.letters)).reduce(Span::to);
        let body = match &pieces[..] {
            [] => {
                self.found.push(note(*opener, "an alternative with nothing in it is read as `ε`"));
                Vec::new()
            }
            [only] if self.is_among(only, EMPTY_ALONE) => {
                self.found
                    .push(note(span(only.letters), format!("`{}` is read as `ε`", only.text)));
                Vec::new()
            }
            _ => pieces.iter().flat_map(|piece| self.symbols(piece)).collect(),
        };
        let span = place.unwrap_or(*opener);
        Production { head: head.clone(), head_span: *head_span, number: *number, body, span }
    }

    fn is_among(&self, piece: &Piece, spellings: &[&str]) -> bool {
        piece.kind != Kind::Quoted
            && spellings.contains(&&*piece.text)
            && !self.heads.contains(&piece.text)
    }

    fn symbols(&mut self, piece: &Piece) -> Vec<Mention> {
        let whole = span(piece.letters);
        if piece.text.is_empty() || self.is_among(piece, EMPTY) {
            return Vec::new();
        }
        if piece.kind == Kind::Quoted {
            return vec![Mention { name: piece.text.clone(), role: Role::Quoted, span: whole }];
        }
        let parts = match self.spacing {
            _ if piece.kind == Kind::AngleName || self.heads.contains(&piece.text) => None,
            Spacing::RunTogether => cut(piece.letters, |rest| Some(self.next_run_together(rest))),
            Spacing::Blanks => self.nonterminals_and_punctuation(piece.letters),
        };
        let mention = |letters: &[Letter]| {
            let name = text(letters);
            let role = if self.heads.contains(&name) { Role::Nonterminal } else { Role::Bare };
            Mention { name, role, span: span(letters) }
        };
        let parts = parts.unwrap_or_else(|| vec![piece.letters]);
        let symbols: Vec<_> =
            parts.into_iter().map(mention).filter(|one| one.name != "ε").collect();
        self.show_split(piece, &symbols);
        symbols
    }

    /// Shows the first split, and each that may have cut up a word.
    fn show_split(&mut self, piece: &Piece, symbols: &[Mention]) {
        let is_small =
            |one: &Mention| one.role == Role::Bare && one.name.starts_with(char::is_lowercase);
        let cuts_word = symbols.windows(3).any(|three| three.iter().all(is_small));
        if symbols.len() < 2 || std::mem::replace(&mut self.has_shown_split, true) && !cuts_word {
            return;
        }
        let names: Vec<&str> = symbols.iter().map(|symbol| &*symbol.name).collect();
        let message = format!("`{}` is read as `{}`", piece.text, names.join(" "));
        let why = match self.spacing {
            Spacing::RunTogether => "no alternative has a blank inside it, so symbols run together",
            Spacing::Blanks => "a word of nonterminals and punctuation is split",
        };
        let reading = note(span(piece.letters), message).label(why);
        self.found.push(match cuts_word {
            true => reading.help("quotes keep a symbol whole"),
            false => reading,
        });
    }

    fn next_run_together(&self, rest: &[Letter]) -> usize {
        let known = self.heads.longest(rest).max(longest(rest, ["id", "num"]));
        known.unwrap_or(if rest[0].plain.is_uppercase() { with_primes(rest, 1) } else { 1 })
    }

    fn nonterminals_and_punctuation<'a>(&self, word: &'a [Letter]) -> Option<Vec<&'a [Letter]>> {
        let parts = cut(word, |rest| {
            let punctuation = (!is_in_word(rest[0].plain)).then_some(1);
            self.heads.longest(rest).or(longest(rest, OPERATORS.iter().copied())).or(punctuation)
        })?;
        // Punctuation alone is an operator such as `<=`, unless it is like `();`.
        let is_operator = word.iter().all(|letter| !is_in_word(letter.plain))
            && !word.iter().all(|letter| "()[]{};,".contains(letter.plain));
        (!is_operator).then_some(parts)
    }
}

/// Cuts off as many letters as `next` says, again and again.
fn cut(mut rest: &[Letter], next: impl Fn(&[Letter]) -> Option<usize>) -> Option<Vec<&[Letter]>> {
    let mut parts = Vec::new();
    while !rest.is_empty() {
        let (part, after) = rest.split_at(next(rest)?);
        parts.push(part);
        rest = after;
    }
    Some(parts)
}
