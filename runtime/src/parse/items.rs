//! The shapes in which a foreign lexer may hand over its tokens.

use core::ops::Range;

use crate::error::Cause;
use crate::place::Span;

/// An item that `parse_tokens` takes.
///
/// It is a generated `Token`; or, for any item `I`, one of `(I, Span)`, `(I, Range<usize>)`,
/// `(usize, I, usize)` and `Result<I, E>`, where `E` is `()` or converts to a boxed error.
/// `Shape` only keeps these apart; the compiler infers it. No other type can implement this trait.
///
/// ```
/// # mod sum { include!(concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/compatibility/0.2.0/frozen/sum.y.rs")); }
/// use sum::{Parser, Token};
///
/// assert_eq!(Parser::new().parse_tokens([Token::NUM(1)]), Ok(1));
///
/// let spanned = [(Token::NUM(1), 0..1), (Token::NUM(2), 3..4)];
/// let errors = Parser::new().parse_tokens(spanned).unwrap_err().locate("1\n 2");
/// assert_eq!((errors[0].line(), errors[0].column()), (2, 2));
/// ```
#[diagnostic::on_unimplemented(
    message = "a parser cannot take `{Self}` as a token",
    note = "give it its `Token`, bare or in `(_, Span)`, `(_, Range<usize>)`, `(usize, _, usize)` or `Result`"
)]
pub trait TokenItem<Token, Shape>: Sealed<Token, Shape> {}

#[diagnostic::do_not_recommend]
impl<Token, Shape, I: Sealed<Token, Shape>> TokenItem<Token, Shape> for I {}

/// What a [`TokenItem`] does. It is exported nowhere, and so is free to change.
pub trait Sealed<Token, Shape> {
    const HAS_SPAN: bool = true;

    fn into_parts(self, span: &mut Option<Span>) -> Result<Token, Cause>;
}

/// The shape of a bare token.
pub struct Plain;

impl<Token> Sealed<Token, Plain> for Token {
    const HAS_SPAN: bool = false;

    #[inline(always)]
    fn into_parts(self, _span: &mut Option<Span>) -> Result<Token, Cause> {
        Ok(self)
    }
}

impl<Token, Shape, I: Sealed<Token, Shape>> Sealed<Token, (Shape,)> for (I, Span) {
    #[inline(always)]
    fn into_parts(self, span: &mut Option<Span>) -> Result<Token, Cause> {
        *span = Some(self.1);
        self.0.into_parts(span)
    }
}

impl<Token, Shape, I: Sealed<Token, Shape>> Sealed<Token, (Shape,)> for (I, Range<usize>) {
    #[inline(always)]
    fn into_parts(self, span: &mut Option<Span>) -> Result<Token, Cause> {
        (self.0, Span::from(self.1)).into_parts(span)
    }
}

impl<Token, Shape, I: Sealed<Token, Shape>> Sealed<Token, (Shape,)> for (usize, I, usize) {
    #[inline(always)]
    fn into_parts(self, span: &mut Option<Span>) -> Result<Token, Cause> {
        (self.1, self.0..self.2).into_parts(span)
    }
}

impl<Token, Shape, ErrorShape, I, E> Sealed<Token, (Shape, ErrorShape)> for Result<I, E>
where
    I: Sealed<Token, Shape>,
    E: ErrorItem<ErrorShape>,
{
    const HAS_SPAN: bool = I::HAS_SPAN;

    #[inline(always)]
    fn into_parts(self, span: &mut Option<Span>) -> Result<Token, Cause> {
        self.map_err(ErrorItem::into_cause)?.into_parts(span)
    }
}

/// A foreign lexer's error. That of logos is `()` by default.
pub trait ErrorItem<Shape> {
    fn into_cause(self) -> Cause;
}

impl<E: Into<Cause>> ErrorItem<Plain> for E {
    fn into_cause(self) -> Cause {
        self.into()
    }
}

impl ErrorItem<()> for () {
    fn into_cause(self) -> Cause {
        "invalid token".into()
    }
}
