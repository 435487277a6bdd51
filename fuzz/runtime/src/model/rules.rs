//! The rules of `rules.l`, matched one by one. No repeat can take what follows it, so none backs up.

use Piece::{Any, AtLeastOne, Caseless, Literal, Slash};

use super::input::Unit;

pub const DEFAULT: u8 = 0;
pub const AT_LINE_START: u8 = 1;
pub const BLANKS: u8 = 18;
pub const OPEN: u8 = 20;
pub const CLOSE: u8 = 22;

enum Piece {
    Literal(&'static str),
    Caseless(&'static str),
    Any(fn(Unit) -> bool),
    AtLeastOne(fn(Unit) -> bool),
    Slash,
}

const DIGITS: Piece = AtLeastOne(|it| it.value.is_ascii_digit());

const RULES: [&[Piece]; CLOSE as usize] = [
    &[Literal("#"), Any(|it| it.value != '\n')],
    &[Literal("if")],
    &[Literal("int")],
    &[Caseless("select")],
    &[Literal("sixteen_bytes_16")],
    &[Literal("longer_than_sixteen_bytes")],
    &[
        AtLeastOne(|it| it.value.is_ascii_alphabetic() || it.value == '_'),
        Any(|it| it.value.is_ascii_alphanumeric() || it.value == '_'),
    ],
    &[DIGITS, Slash, Literal("..")],
    &[DIGITS, Literal("."), DIGITS],
    &[DIGITS],
    &[AtLeastOne(|it| it.value == '<'), Slash, AtLeastOne(|it| it.value == '='), Literal(">")],
    &[Literal("\""), Any(|it| it.value != '"'), Literal("\"")],
    &[AtLeastOne(|it| it.value == '-'), Literal(">")],
    &[Literal("-")],
    &[AtLeastOne(is_wide)],
    &[Literal(";"), Slash, Literal("\n")],
    &[AtLeastOne(|it| "!$&(*,:?@^|~".contains(it.value))],
    &[AtLeastOne(|it| matches!(it.value, ' ' | '\t'))],
    &[Literal("\n")],
    &[Literal("{")],
    &[AtLeastOne(|it| !matches!(it.value, '}' | '\n'))],
    &[Literal("}")],
];

fn is_wide(unit: Unit) -> bool {
    match unit.width {
        1 => matches!(unit.value, '\u{80}'..='\u{DF}'),
        _ => matches!(unit.value, 'α'..='ω' | '€' | '😀'),
    }
}

/// Whether its action takes steps from the script.
pub fn is_scripted(rule: u8) -> bool {
    !matches!(rule, DEFAULT | 2..=6 | 14 | BLANKS | OPEN | CLOSE)
}

/// Lengths are in units.
#[derive(Clone, Copy)]
pub struct Match {
    pub rule: u8,
    /// With the trailing context.
    pub whole: usize,
    pub lexeme: usize,
}

pub enum Failure {
    Mismatch,
    /// All of the text fits, but is not enough.
    RanOut,
}

/// The rule's longest match at the start of `text`.
pub fn longest(rule: u8, text: &[Unit]) -> Result<Match, Failure> {
    let (mut at, mut slash) = (0, None);
    let failure = |at| if at == text.len() { Failure::RanOut } else { Failure::Mismatch };
    for piece in RULES[usize::from(rule) - 1] {
        match *piece {
            Literal(word) | Caseless(word) => {
                for wanted in word.chars() {
                    let fits = |it: &&Unit| match (piece, it.value) {
                        (Caseless(_), 'ſ') => wanted == 's',
                        (Caseless(_), value) => wanted == value.to_ascii_lowercase(),
                        (_, value) => wanted == value,
                    };
                    text.get(at).filter(fits).ok_or(failure(at))?;
                    at += 1;
                }
            }
            Any(class) | AtLeastOne(class) => {
                match text[at..].iter().take_while(|&&unit| class(unit)).count() {
                    0 if matches!(piece, AtLeastOne(_)) => return Err(failure(at)),
                    count => at += count,
                }
            }
            Slash => slash = Some(at),
        }
    }
    Ok(Match { rule, whole: at, lexeme: slash.unwrap_or(at) })
}
