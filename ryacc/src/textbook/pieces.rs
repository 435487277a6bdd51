//! Cuts right sides into alternatives, and those into words, quotations and `<names>`.

use yy_common::diagnostic::{Diagnostic, Diagnostics};
use yy_common::source::Span;

use super::heads::{self, Heads};
use super::letters::{Letter, is_in_word, span, starts_with, text};
use super::lines::{LONGEST_HEAD, WrittenRule};
use super::note;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Word,
    Quoted,
    AngleName,
    Bar,
}

pub struct Piece<'a> {
    pub kind: Kind,
    /// Without quotes.
    pub text: String,
    pub letters: &'a [Letter],
    pub after_blank: bool,
}

pub struct Alternative<'a> {
    pub head: String,
    pub head_span: Span,
    /// The number written before the rule that this begins.
    pub number: Option<usize>,
    /// The arrow or bar before it.
    pub opener: Span,
    pub pieces: Vec<Piece<'a>>,
}

pub fn alternatives<'a>(
    rules: &[WrittenRule<'a>],
    heads: &Heads,
    found: &mut Diagnostics,
) -> Vec<Alternative<'a>> {
    let separator = separator(rules, found);
    let mut sides: Vec<_> = rules.iter().map(|rule| side(rule, heads, separator, found)).collect();
    drop_terminators(rules, &mut sides, found);
    let mut alternatives = Vec::new();
    for (rule, side) in rules.iter().zip(sides) {
        let open = |opener, number| {
            let (head, head_span) = (heads::name(rule.head), span(rule.head));
            Alternative { head, head_span, number, opener, pieces: Vec::new() }
        };
        let mut current = open(rule.arrow, rule.number);
        for piece in side {
            if piece.kind == Kind::Bar {
                let opener =
                    if piece.letters.is_empty() { rule.arrow } else { span(piece.letters) };
                alternatives.push(std::mem::replace(&mut current, open(opener, None)));
            } else {
                current.pieces.push(piece);
            }
        }
        alternatives.push(current);
    }
    alternatives
}

/// Some courses write `A -> a / ε`. Beside `ε` a slash can be nothing else.
fn separator(rules: &[WrittenRule], found: &mut Diagnostics) -> char {
    let lines = || rules.iter().flat_map(|rule| &rule.lines).map(|line| line.letters);
    let slashes_empty = |line: &&[Letter]| {
        let line = text(line).replace(' ', "");
        !line.contains("//") && (line.ends_with("/ε") || line.starts_with("ε/"))
    };
    match lines().find(slashes_empty) {
        Some(line) if lines().flatten().all(|letter| letter.plain != '|') => {
            found.push(note(span(line), "`/` is read as `|`, between alternatives"));
            '/'
        }
        _ => '|',
    }
}

fn side<'a>(
    rule: &WrittenRule<'a>,
    heads: &Heads,
    separator: char,
    found: &mut Diagnostics,
) -> Vec<Piece<'a>> {
    let mut side: Vec<Piece> = Vec::new();
    for (index, line) in rule.lines.iter().enumerate() {
        let pieces = cut(line.letters, heads, separator, found);
        let is_bar = |piece: Option<&Piece>| piece.is_some_and(|piece| piece.kind == Kind::Bar);
        // A bar at the end of one line and at the start of the next is one bar.
        if is_bar(side.last()) && (line.after_arrow || is_bar(pieces.first())) {
            side.pop();
        }
        if line.after_arrow && index > 0 {
            let letters = &line.letters[..0];
            side.push(Piece { kind: Kind::Bar, text: String::new(), letters, after_blank: true });
        }
        side.extend(pieces);
    }
    side
}

fn cut<'a>(
    line: &'a [Letter],
    heads: &Heads,
    separator: char,
    found: &mut Diagnostics,
) -> Vec<Piece<'a>> {
    let (mut pieces, mut at) = (Vec::<Piece>::new(), 0);
    while let Some(letter) = line.get(at) {
        let (rest, after_blank) = (&line[at..], at == 0 || line[at - 1].plain == ' ');
        let before = pieces.last().filter(|piece| piece.kind != Kind::Bar);
        let word = before.filter(|piece| piece.kind == Kind::Word && !after_blank);
        let (kind, length, quoted) = if letter.plain == ' ' {
            at += 1;
            continue;
        } else if after_blank && is_comment(rest, before.is_some(), heads, found) {
            break;
        } else if after_blank && before.is_some() && starts_with(rest, "|| ") {
            found.push(note(span(&rest[..2]), "`||` is read as one terminal"));
            (Kind::Word, 2, None)
        } else if letter.plain == separator {
            (Kind::Bar, 1, None)
        } else if let Some(length) = heads.angle_name(rest) {
            (Kind::AngleName, length, None)
        } else if let Some((length, inside)) = quotation(rest)
            && !word.is_some_and(|word| letter.plain == '\'' && takes_prime(word, &inside, heads))
        {
            (Kind::Quoted, length, Some(inside))
        } else {
            (Kind::Word, 1, None)
        };
        let (letters, joins) = (&rest[..length], kind == Kind::Word && word.is_some());
        at += length;
        match pieces.last_mut() {
            Some(word) if joins => {
                word.text.push(letter.plain);
                word.letters = &line[at - word.letters.len() - 1..at];
            }
            _ => {
                let text = quoted.unwrap_or_else(|| text(letters));
                pieces.push(Piece { kind, text, letters, after_blank });
            }
        }
    }
    pieces
}

/// `//` and `#` are also operators and end markers, so what follows them decides.
fn is_comment(
    rest: &[Letter],
    follows_symbol: bool,
    heads: &Heads,
    found: &mut Diagnostics,
) -> bool {
    let is_slashes = starts_with(rest, "//");
    if !is_slashes && rest[0].plain != '#' {
        return false;
    }
    let (marker, after) = rest.split_at(if is_slashes { 2 } else { 1 });
    let after = text(after);
    let words = || after.split(|c| !is_in_word(c) && !"'<>".contains(c)).filter(|w| !w.is_empty());
    let is_prose =
        |word: &str| word.chars().filter(|c| c.is_lowercase()).count() > 3 && !heads.contains(word);
    let has_prose = after.split('|').next().is_some_and(|part| part.split(' ').any(is_prose));
    let has_operand = words().next().is_some_and(|word| heads.contains(word));
    if is_slashes && has_operand && !has_prose && follows_symbol {
        let reading = note(span(marker), "`//` is read as a terminal");
        found.push(reading.help("write a comment here as `/* ... */`"));
        return false;
    }
    let is_remark = follows_symbol && has_prose;
    if is_remark && !is_slashes {
        let reading = note(span(marker), "`#` is read as the start of a comment");
        found.push(reading.help("write the terminal as `'#'`"));
    }
    is_slashes || is_remark
}

/// The length and the inside of the quotation at the start.
fn quotation(letters: &[Letter]) -> Option<(usize, String)> {
    let quote = letters.first().map(|first| first.plain).filter(|c| matches!(c, '\'' | '"'))?;
    if starts_with(letters, "'''") {
        return Some((3, "'".to_owned()));
    }
    let (mut inside, mut at) = (String::new(), 1);
    while letters.get(at)?.plain != quote {
        let is_escape = letters[at].plain == '\\'
            && letters.get(at + 1).is_some_and(|next| matches!(next.plain, '\'' | '"' | '\\'));
        at += usize::from(is_escape);
        inside.push(letters[at].typed);
        at += 1;
    }
    // In `" chars "` the quotes are terminals themselves.
    let is_loose = inside.starts_with(' ') && inside.ends_with(' ') && !inside.trim().is_empty();
    (!is_loose).then_some((at + 1, inside))
}

/// Whether an apostrophe after this word is its prime, though it could open a quotation.
fn takes_prime(word: &Piece, inside: &str, heads: &Heads) -> bool {
    let primed = format!("{}'", word.text);
    let mut endings = primed.char_indices().rev().take(LONGEST_HEAD).map(|(at, _)| &primed[at..]);
    let is_operator =
        !inside.is_empty() && !inside.contains(|c| is_in_word(c) || " |'".contains(c));
    word.text.ends_with(|c| is_in_word(c) || c == '\'')
        && (!is_operator || endings.any(|ending| heads.contains(ending)))
}

/// Drops the `;` that ends every rule, or the `,` between all of them.
fn drop_terminators(rules: &[WrittenRule], sides: &mut [Vec<Piece>], found: &mut Diagnostics) {
    for (mark, spared) in [(';', 0), (',', 1)] {
        let ends_so = |side: &Vec<Piece>| {
            side.last().is_some_and(|last| last.kind == Kind::Word && last.text.ends_with(mark))
        };
        let count = sides.len().saturating_sub(spared);
        let unparted = || (0..count).filter(|&index| rules[index].parted_by != Some(mark));
        if count < 2 || !unparted().all(|index| ends_so(&sides[index])) {
            continue;
        }
        for index in unparted() {
            let side = &mut sides[index];
            let Some(mut last) = side.pop() else { continue };
            let (kept, dropped) = last.letters.split_at(last.letters.len() - 1);
            let reading = note(span(dropped), format!("`{mark}` is read as the end of each rule"));
            found.push(reading.help(format!("write the terminal as `'{mark}'`")));
            last.text.pop();
            side.extend((!kept.is_empty()).then_some(Piece { letters: kept, ..last }));
        }
    }
}

/// Any character may be a terminal, but these cannot be seen, and would make two names of one.
pub fn stray_control(rules: &[WrittenRule], alternatives: &[Alternative]) -> Option<Diagnostic> {
    let pieces = alternatives.iter().flat_map(|one| &one.pieces);
    let unquoted = pieces.filter(|piece| piece.kind != Kind::Quoted).map(|piece| piece.letters);
    let letters = rules.iter().map(|rule| rule.head).chain(unquoted).flatten();
    let first = letters.filter(|one| one.plain.is_control()).min_by_key(|one| one.span.start)?;
    let message = format!("this is the control character U+{:04X}", u32::from(first.plain));
    let help =
        "delete it, and any others like it; they come with text copied from a terminal or a PDF";
    Some(Diagnostic::error(first.span, message).help(help))
}
