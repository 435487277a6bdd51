//! Numbers, characters and strings.

use lang_c::ast::{self, FloatBase, FloatFormat, IntegerBase, IntegerSize};

use super::specifier::long_double;
use crate::c::problem::{Outcome, Problem};
use crate::c::token::Token;
use crate::c::tree::{Expression, ExpressionKind, Unary};
use crate::c::types::{Integer, Rank, Type};
use crate::fragment::Place;

pub fn number(value: i32, place: Place) -> Expression {
    let size = ExpressionKind::Integer(value.unsigned_abs().into()).typed(Type::INT, place);
    match value {
        i32::MIN => negated(Expression { ty: Type::LONG, ..size }).converted(&Type::INT),
        _ if value < 0 => negated(size),
        _ => size,
    }
}

fn negated(value: Expression) -> Expression {
    let (ty, place) = (value.ty.clone(), value.place);
    ExpressionKind::Unary(Unary::Negate, Box::new(value)).typed(ty, place)
}

/// Of a number or a pointer.
pub fn zero(ty: &Type, place: Place) -> Expression {
    number(0, place).converted(ty)
}

pub fn constant(written: &ast::Constant, tokens: &[Token], place: Place) -> Outcome<Expression> {
    let strange = || Problem::untranslated("this literal", "write it as a plain number");
    match written {
        ast::Constant::Integer(it) if !it.suffix.imaginary => integer(it, place),
        ast::Constant::Float(it) if !it.suffix.imaginary && it.base == FloatBase::Decimal => {
            let ty = match it.suffix.format {
                FloatFormat::Float => Type::Float,
                FloatFormat::Double => Type::Double,
                _ => return Err(long_double()),
            };
            Ok(ExpressionKind::Real(it.number.to_string()).typed(ty, place))
        }
        ast::Constant::Character(_) => match unquoted(tokens)?[..] {
            [byte] => Ok(ExpressionKind::Character(byte).typed(Type::INT, place)),
            [] => Err(Problem::invalid("`''` holds no character")),
            // gcc puts the last four bytes into an `int`, and lab programs do compare with `'/n'`.
            ref bytes if bytes.is_ascii() => {
                Ok(number(bytes.iter().fold(0, |value, byte| value << 8 | i32::from(*byte)), place))
            }
            _ => Err(Problem::new("a `char` of C cannot hold this character", "use a string")),
        },
        _ => Err(strange()),
    }
}

fn integer(written: &ast::Integer, place: Place) -> Outcome<Expression> {
    let radix = match written.base {
        IntegerBase::Binary => 2,
        IntegerBase::Octal => 8,
        IntegerBase::Decimal => 10,
        IntegerBase::Hexadecimal => 16,
    };
    let too_large = || Problem::invalid("the number is too large for any type");
    let value = u64::from_str_radix(&written.number, radix).map_err(|_| too_large())?;
    let fits = |ty: &Integer| {
        (ty.rank == Rank::Long || written.suffix.size == IntegerSize::Int)
            && if ty.is_signed {
                !written.suffix.unsigned
            } else {
                written.suffix.unsigned || radix != 10
            }
            && ty.wrap(value.into()) == value.into()
    };
    let both = |rank| [true, false].map(|is_signed| Integer { rank, is_signed });
    let ty = [Rank::Int, Rank::Long].into_iter().flat_map(both).find(fits).ok_or_else(too_large)?;
    Ok(ExpressionKind::Integer(value).typed(Type::Integer(ty), place))
}

pub fn string(bytes: Vec<u8>, place: Place) -> Expression {
    let ty = Type::Array { element: Box::new(Type::CHAR), length: Some(bytes.len() + 1) };
    ExpressionKind::String(bytes).typed(ty, place)
}

/// The bytes of all the quoted tokens.
pub fn unquoted(tokens: &[Token]) -> Outcome<Vec<u8>> {
    let mut bytes = Vec::new();
    for token in tokens.iter().filter(|token| token.text.starts_with(['"', '\''])) {
        let inside = token.text[1..token.text.len() - 1].replace("\\\r\n", "").replace("\\\n", "");
        let mut rest = inside.as_bytes();
        while let [first, after @ ..] = rest {
            rest = after;
            match first {
                b'\\' => escape(&mut rest, &mut bytes)?,
                _ => bytes.push(*first),
            }
        }
    }
    Ok(bytes)
}

/// As in gcc, an unknown escape is the character itself.
fn escape(rest: &mut &[u8], bytes: &mut Vec<u8>) -> Outcome<()> {
    let bad = || Problem::invalid("an escape sequence is malformed");
    let letter = *rest.first().ok_or_else(bad)?;
    if !(b'0'..=b'7').contains(&letter) {
        *rest = &rest[1..];
    }
    let mut digits = |radix, most| {
        let digits: Vec<_> =
            rest.iter().take(most).map_while(|it| char::from(*it).to_digit(radix)).collect();
        *rest = &rest[digits.len()..];
        digits.into_iter().reduce(|value, digit| value.wrapping_mul(radix) | digit).ok_or_else(bad)
    };
    match letter {
        b'0'..=b'7' => bytes.push(digits(8, 3)? as u8),
        b'x' => bytes.push(digits(16, usize::MAX)? as u8),
        b'u' | b'U' => {
            let code = digits(16, if letter == b'u' { 4 } else { 8 })?;
            bytes.extend(char::from_u32(code).ok_or_else(bad)?.to_string().bytes());
        }
        _ => {
            let known = b"abefnrtvE".iter().position(|it| *it == letter);
            bytes.push(known.map_or(letter, |at| b"\x07\x08\x1b\x0c\n\r\t\x0b\x1b"[at]));
        }
    }
    Ok(())
}
