//! Tells a slip in a pattern from a character that the scanner is meant to match.

use std::collections::HashSet;

use yy_common::slips::{LookAlike, plain_text};
use yy_common::source::Span;

use crate::spec::extent::{definition_use, enclosure_length};

/// In bytes. A longer class or string was not on a slide, and the search of one is quadratic.
const LONGEST_PIECE: usize = 256;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Certainty {
    /// Its plain form stands beside it, or other characters beyond ASCII do.
    Chosen,
    /// A quote inside quotes or a class, where any scanner of prose has them.
    Unlikely,
    Doubtful,
    Sure,
}

pub(super) struct Suspect {
    pub character: LookAlike,
    pub certainty: Certainty,
}

/// `spelt` is the text of every pattern in the file.
pub(super) fn suspects(text: &str, pattern: Span, spelt: &HashSet<&str>) -> Vec<Suspect> {
    let typed = &text[pattern.range()];
    if typed.is_ascii() {
        return Vec::new();
    }
    let is_ascii_if_mended = plain_text(typed).is_ascii();
    let mut search = Search { text, pattern, spelt, is_ascii_if_mended, found: Vec::new() };
    let (mut offset, mut end) = (pattern.start, pattern.end);
    while let Some(first) = text[offset..].chars().next().filter(|_| offset < end) {
        let rest = &text[offset..];
        let length = piece_length(rest);
        let mut piece = Span::new(offset, offset + length);
        if let Some(quotation) = search.typeset_quotation(offset) {
            piece = quotation;
            let is_ascii_if_mended = plain_text(&text[piece.range()]).is_ascii();
            search.judge_all(piece, |_, one| in_quotation(one, piece, is_ascii_if_mended));
            // It may hold a blank, at which the pattern seemed to end.
            if piece.end > end {
                end = piece.end + text[piece.end..].find([' ', '\t', '\n']).unwrap_or(0);
            }
        } else if length <= LONGEST_PIECE {
            match first {
                '"' => search.judge_all(piece, |search, one| search.in_quotes(one, piece)),
                '[' => search.judge_all(piece, |search, one| search.in_class(one, piece)),
                '{' => search.judge_all(piece, |_, _| Certainty::Sure),
                '\\' => search.judge_all(piece, |_, _| Certainty::Doubtful),
                _ => search.judge_all(piece, Search::bare),
            }
        }
        let ends_pattern = |it: &Suspect| {
            it.certainty == Certainty::Sure
                && it.character.plain == " "
                && it.character.span == piece
        };
        if search.found.last().is_some_and(ends_pattern) {
            break;
        }
        offset = piece.end;
    }
    search.found
}

/// Those outside quotes and classes, and after no backslash.
#[cfg(feature = "cli")]
pub(super) fn bare_look_alikes(text: &str, pattern: Span) -> Vec<LookAlike> {
    let (mut found, mut offset) = (Vec::new(), pattern.start);
    while let Some(first) = text[offset..].chars().next().filter(|_| offset < pattern.end) {
        found.extend(LookAlike::new(offset, first));
        offset += piece_length(&text[offset..]);
    }
    found
}

/// Of the quotes, class, `{name}`, escape or character that `text` begins with.
fn piece_length(text: &str) -> usize {
    let mut characters = text.chars();
    match characters.next() {
        Some('"' | '[') => enclosure_length(text),
        Some('{') => name_in_braces(text).map_or(1, str::len),
        Some('\\') => 1 + characters.next().map_or(0, char::len_utf8),
        other => other.map_or(0, char::len_utf8),
    }
}

struct Search<'a> {
    text: &'a str,
    pattern: Span,
    spelt: &'a HashSet<&'a str>,
    is_ascii_if_mended: bool,
    found: Vec<Suspect>,
}

impl Search<'_> {
    fn judge_all(&mut self, piece: Span, judge: impl Fn(&Self, &LookAlike) -> Certainty) {
        for character in LookAlike::all(self.text, piece) {
            let certainty = judge(self, &character);
            self.found.push(Suspect { character, certainty });
        }
    }

    /// `“if”` or `“+”`, but not `“[^”]*”`, `“.*”` or `“|”`, which are about such quotes.
    fn typeset_quotation(&self, start: usize) -> Option<Span> {
        let rest = &self.text[start..];
        let after_opener = rest.strip_prefix(['“', '”', '„', '"'])?;
        let (body, body_start) = (line(after_opener), self.text.len() - after_opener.len());
        let (length, closer) =
            body.match_indices(['“', '”', '"']).find(|&(at, _)| !is_escaped(&body[..at]))?;
        let inside = plain_text(&body[..length]);
        // In `"if” print!("x");` the later quotes pair with each other.
        let later = body[length..].matches('"').count();
        let is_closed_later =
            later % 2 == 1 || later > 0 && !body[length + closer.len()..].starts_with([' ', '\t']);
        let is_plain = rest.starts_with('"') && (closer == "\"" || is_closed_later);
        let repeats = [".*", ".+", "]*", "]+", "}*", "}+", ")*", ")+", "[^"];
        let is_pattern = repeats.iter().any(|repeat| inside.contains(repeat))
            || definition_use(&inside).is_some()
            || inside == "|"
            // `“|«|”` lists quotes, and `“[«»]”` has a class.
            || !inside.is_ascii() && inside.contains(['|', '[']);
        // `“  print!("x")` is one quote and its action.
        let ends_with_pattern = body_start + length < self.pattern.end;
        let is_in_action = !ends_with_pattern && closer != "”" && !inside.trim().is_empty()
            || inside.starts_with([' ', '\t']) && inside.contains(['(', '{', ';']);
        let is_quotation = !(is_plain || is_pattern || is_in_action || inside.is_empty());
        is_quotation.then_some(Span::new(start, body_start + length + closer.len()))
    }

    /// What stands before it in `within`, and what stands after it.
    fn around(&self, one: &LookAlike, within: Span) -> (&str, &str) {
        let after = self.text.get(one.span.end..within.end).unwrap_or_default();
        (&self.text[within.start..one.span.start], after)
    }

    fn bare(&self, one: &LookAlike) -> Certainty {
        let (before, after) = self.around(one, self.pattern);
        let follows_atom = before.ends_with(|c: char| c.is_ascii_graphic() && !"(|^".contains(c));
        let follows_quotation =
            self.found.last().is_some_and(|Suspect { character, certainty }| {
                *certainty == Certainty::Sure
                    && character.is_quote()
                    && character.span.end == one.span.start
            });
        let is_sure = match one.plain.as_str() {
            // Action or not, nothing after it goes on as a pattern does.
            " " => {
                let is_more = after.starts_with(['[', '(', '"', '\\', '*', '+', '?', ')', '|']);
                !before.is_empty()
                    && !before.ends_with(['(', '|', '^'])
                    && (after == "|" || !is_more && definition_use(after).is_none())
            }
            _ if !self.is_ascii_if_mended && !follows_quotation => return Certainty::Chosen,
            "" => {
                let is_alone = before.is_empty() || before.ends_with(['(', '|', '^']);
                let is_last = after.is_empty() || after.starts_with([')', '|']);
                !(is_alone && is_last || after.starts_with(['*', '+', '?']))
            }
            "*" => before.ends_with([']', ')', '}', '.', '"', '”']),
            "|" => {
                !before.is_empty()
                    && !before.ends_with(['(', '|'])
                    && after.starts_with(|c| !")|*+?".contains(c))
            }
            "^" => before.is_empty() && after.starts_with(|c| !"|*+?".contains(c)),
            _ => is_ligature(one) && (follows_atom || after.starts_with(char::is_alphabetic)),
        };
        if is_sure { Certainty::Sure } else { Certainty::Doubtful }
    }

    fn in_quotes(&self, one: &LookAlike, quotes: Span) -> Certainty {
        let (before, after) = self.around(one, quotes);
        let touches_letter = before.ends_with(|c: char| c.is_ascii_alphabetic())
            || after.starts_with(|c: char| c.is_ascii_alphabetic());
        let has_plain_twin = self.spelt.contains(&*plain_text(&self.text[quotes.range()]));
        let is_in_word = touches_letter && (is_ligature(one) || one.plain.is_empty());
        match self.certainty_within(one, quotes) {
            _ if has_plain_twin => Certainty::Chosen,
            Certainty::Doubtful if is_in_word => Certainty::Sure,
            certainty => certainty,
        }
    }

    fn in_class(&self, one: &LookAlike, class: Span) -> Certainty {
        let (before, after) = self.around(one, class);
        let ends = before.chars().next_back().zip(after.chars().next());
        let kinds = [char::is_ascii_digit, char::is_ascii_lowercase, char::is_ascii_uppercase];
        let is_range = ends.is_some_and(|(low, high)| {
            // In `[a-f–x]`, the `f` ends a range already.
            let is_taken = before[..before.len() - low.len_utf8()].ends_with('-')
                || after[high.len_utf8()..].starts_with('-') && !after.ends_with("-]");
            !is_taken && low < high && kinds.iter().any(|kind| kind(&low) && kind(&high))
        });
        let is_negation =
            before == "[" && after != "]" && !after.contains('^') && plain_text(after).is_ascii();
        match one.plain.as_str() {
            "-" if is_range => Certainty::Sure,
            "^" if is_negation => Certainty::Sure,
            plain if !plain.is_empty() && has_member(before, after, plain) => Certainty::Chosen,
            _ => self.certainty_within(one, class),
        }
    }

    /// A typesetter makes the same of every `-`, and leaves nothing but look-alikes beyond ASCII.
    fn certainty_within(&self, one: &LookAlike, piece: Span) -> Certainty {
        let is_rival = |other: LookAlike| other.plain == one.plain && other.typed != one.typed;
        if !plain_text(&self.text[piece.range()]).is_ascii()
            || LookAlike::all(self.text, piece).any(is_rival)
            || one.is_full_width()
        {
            Certainty::Chosen
        } else if one.is_quote() {
            Certainty::Unlikely
        } else {
            Certainty::Doubtful
        }
    }
}

/// Whether the class around a look-alike has `plain` too; a `-` between two others is a range.
fn has_member(before: &str, after: &str, plain: &str) -> bool {
    let class = format!("{before}_{after}");
    match plain {
        "-" => ["[-", "[^-", "\\-", "-]"].iter().any(|dash| class.contains(dash)),
        _ => class.contains(plain),
    }
}

/// A `{name}` that begins `text`, whatever look-alikes it holds.
fn name_in_braces(text: &str) -> Option<&str> {
    let braces = &text[..=line(text).find('}')?];
    definition_use(&plain_text(braces)).map(|_| braces)
}

fn is_ligature(one: &LookAlike) -> bool {
    one.plain.len() > 1
}

fn is_escaped(before: &str) -> bool {
    (before.len() - before.trim_end_matches('\\').len()) % 2 == 1
}

fn line(text: &str) -> &str {
    let mut ends = text.char_indices().filter(|&(at, c)| c == '\n' || at > LONGEST_PIECE);
    &text[..ends.next().map_or(text.len(), |(at, _)| at)]
}

/// A word of another script may have a use for a look-alike, as Persian has for a joiner.
fn in_quotation(one: &LookAlike, quotation: Span, is_ascii_if_mended: bool) -> Certainty {
    let is_end = one.span.start == quotation.start || one.span.end == quotation.end;
    match is_end || is_ligature(one) || is_ascii_if_mended {
        true => Certainty::Sure,
        false => Certainty::Chosen,
    }
}
