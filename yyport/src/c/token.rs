//! C's tokens, and the `$` references of yacc among them.

use std::rc::Rc;

use yy_common::define_id;
use yy_common::source::Span;

use super::problem::Problem;
use crate::fragment::Place;

define_id! { pub struct ValueMacroId; }

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    pub text: Rc<str>,
    /// For a token out of a macro's body, that of the macro's use.
    pub place: Place,
    pub starts_line: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Kind {
    Name,
    /// The name of a macro inside its own expansion, which is never expanded again.
    SpentName,
    Number,
    Character,
    String,
    Punctuation,
    Comment,
    /// `$$`, `$1`, `$<tag>name` and the like.
    Reference,
    /// The use of a macro that stays a named constant.
    ValueMacro(ValueMacroId),
    Faulty(Rc<Problem>),
}

const PUNCTUATION: &str = "<<= >>= ... -> ++ -- << >> <= >= == != && || += -= *= /= %= &= |= ^= ## \
    [ ] ( ) { } . & * + - ~ ! / % < > ^ | ? : ; = , #";

impl Token {
    pub fn is(&self, text: &str) -> bool {
        &*self.text == text
    }

    /// `texts` are separated by spaces.
    pub fn is_any(&self, texts: &str) -> bool {
        is_among(&self.text, texts)
    }

    pub fn is_name(&self) -> bool {
        matches!(self.kind, Kind::Name | Kind::SpentName)
    }

    pub fn faulty(problem: Problem, place: Place) -> Self {
        Self { kind: Kind::Faulty(Rc::new(problem)), text: "".into(), place, starts_line: false }
    }
}

pub fn is_among(word: &str, words: &str) -> bool {
    words.split(' ').any(|one| one == word)
}

pub fn join(first: Place, last: Place) -> Place {
    Place { span: first.span.to(last.span), ..first }
}

pub fn place_of(tokens: &[Token]) -> Option<Place> {
    tokens.iter().map(|token| token.place).reduce(join)
}

/// The index of the bracket that closes the first token.
pub fn closing(tokens: &[Token], open: &str, close: &str) -> Option<usize> {
    let mut depth = 0;
    tokens.iter().position(|token| {
        depth += i32::from(token.is(open)) - i32::from(token.is(close));
        depth == 0
    })
}

/// The tokens of `text`, which stands at `place`.
pub fn tokenise(text: &str, place: Place) -> Vec<Token> {
    let (mut tokens, mut rest, mut starts_line) = (Vec::new(), text, true);
    while let Some(first) = rest.chars().next() {
        if let Some(after) = rest.strip_prefix("\\\n").or_else(|| rest.strip_prefix("\\\r\n")) {
            rest = after;
        } else if first.is_ascii_whitespace() || first == '\x0b' {
            starts_line |= first == '\n';
            rest = &rest[1..];
        } else {
            let (kind, length) = first_token(rest, first);
            let start = place.span.start + text.len() - rest.len();
            let place = Place { span: Span::new(start, start + length), ..place };
            let is_comment = kind == Kind::Comment;
            tokens.push(Token { kind, text: rest[..length].into(), place, starts_line });
            starts_line &= is_comment;
            rest = &rest[length..];
        }
    }
    tokens
}

/// Tokens that stand in no file, and count as written at `place`.
pub fn invent(text: &str, place: Place) -> Vec<Token> {
    let placed = |token| Token { place, starts_line: false, ..token };
    tokenise(text, place).into_iter().map(placed).collect()
}

fn first_token(text: &str, first: char) -> (Kind, usize) {
    let faulty = |problem, length| (Kind::Faulty(Rc::new(problem)), length);
    if let Some(inside) = text.strip_prefix("/*") {
        return match inside.find("*/") {
            Some(end) => (Kind::Comment, end + 4),
            None => faulty(Problem::invalid("a comment is not closed"), text.len()),
        };
    }
    let is_digit = |c: char| c.is_ascii_digit();
    match first {
        '/' if text.starts_with("//") => (Kind::Comment, line_length(text)),
        '"' | '\'' => match quoted_length(text) {
            Some(length) if first == '"' => (Kind::String, length),
            Some(length) => (Kind::Character, length),
            None => faulty(Problem::invalid("a quote is not closed"), line_length(text)),
        },
        '0'..='9' => (Kind::Number, number_length(text)),
        '.' if text[1..].starts_with(is_digit) => (Kind::Number, number_length(text)),
        'a'..='z' | 'A'..='Z' | '_' => (Kind::Name, name_length(text)),
        '$' => (Kind::Reference, reference_length(text)),
        '@' => {
            let hint = "write the statement in Rust, where `@1.first_line` and the like work too";
            faulty(Problem::untranslated("a location (`@`)", hint), reference_length(text))
        }
        _ => match PUNCTUATION.split(' ').find(|sign| text.starts_with(sign)) {
            Some(sign) => (Kind::Punctuation, sign.len()),
            None => faulty(Problem::invalid(format!("{first:?} is not C")), first.len_utf8()),
        },
    }
}

/// Up to the first line end that no backslash hides.
fn line_length(text: &str) -> usize {
    let mut lines = text.match_indices('\n').map(|(end, _)| text[..end].trim_end_matches('\r'));
    lines.find(|line| !line.ends_with('\\')).unwrap_or(text).len()
}

fn quoted_length(text: &str) -> Option<usize> {
    let bytes = text.as_bytes();
    let mut at = 1;
    loop {
        match bytes.get(at..)? {
            [] | [b'\n', ..] => return None,
            [b'\\', b'\r', b'\n', ..] => at += 3,
            [b'\\', ..] => at += 2,
            [byte, ..] if *byte == bytes[0] => return Some(at + 1),
            _ => at += 1,
        }
    }
}

fn name_length(text: &str) -> usize {
    text.bytes().take_while(|byte| byte.is_ascii_alphanumeric() || *byte == b'_').count()
}

fn number_length(text: &str) -> usize {
    let continues = |pair: &&[u8]| match pair {
        [b'e' | b'E' | b'p' | b'P', b'+' | b'-'] => true,
        _ => pair[1].is_ascii_alphanumeric() || pair[1] == b'.',
    };
    1 + text.as_bytes().windows(2).take_while(continues).count()
}

fn reference_length(text: &str) -> usize {
    let enclosed = |text: &str, open: char, close: char| {
        let is_inside = |c: char| c.is_ascii_alphanumeric() || "_.-* ".contains(c);
        let after = text.strip_prefix(open)?.trim_start_matches(is_inside).strip_prefix(close)?;
        Some(text.len() - after.len())
    };
    let start = 1 + enclosed(&text[1..], '<', '>').unwrap_or(0);
    let rest = &text[start..];
    start
        + match rest.as_bytes() {
            [b'$', ..] => 1,
            [b'-' | b'0'..=b'9', more @ ..] => {
                1 + more.iter().take_while(|byte| byte.is_ascii_digit()).count()
            }
            _ => enclosed(rest, '[', ']').unwrap_or_else(|| name_length(rest)),
        }
}
