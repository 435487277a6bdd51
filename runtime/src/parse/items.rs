//! The shapes in which a foreign lexer may hand over its tokens.

use core::ops::Range;

use crate::error::Cause;
use crate::place::Span;

/// An item that `parse_tokens` takes.
///
/// It is a generated `Token`; or, for any item `I`, one of `(I, Span)`, `(I, Range<usize>)`,
/// `(usize, I, usize)` and `Result<I, E>`, where `E` is `()` or converts to a boxed error.
/// `Shape` only keeps these apart; the compiler infers it.
pub trait TokenItem<Token, Shape> {
    #[doc(hidden)]
    const HAS_SPAN: bool = true;

    #[doc(hidden)]
    fn into_parts(self, span: &mut Option<Span>) -> Result<Token, Cause>;
}

/// The shape of a bare token.
pub struct Plain;

impl<Token> TokenItem<Token, Plain> for Token {
    const HAS_SPAN: bool = false;

    #[inline(always)]
    fn into_parts(self, _span: &mut Option<Span>) -> Result<Token, Cause> {
        Ok(self)
    }
}

impl<Token, Shape, I: TokenItem<Token, Shape>> TokenItem<Token, (Shape,)> for (I, Span) {
    #[inline(always)]
    fn into_parts(self, span: &mut Option<Span>) -> Result<Token, Cause> {
        *span = Some(self.1);
        self.0.into_parts(span)
    }
}

impl<Token, Shape, I: TokenItem<Token, Shape>> TokenItem<Token, (Shape,)> for (I, Range<usize>) {
    #[inline(always)]
    fn into_parts(self, span: &mut Option<Span>) -> Result<Token, Cause> {
        (self.0, Span::from(self.1)).into_parts(span)
    }
}

impl<Token, Shape, I: TokenItem<Token, Shape>> TokenItem<Token, (Shape,)> for (usize, I, usize) {
    #[inline(always)]
    fn into_parts(self, span: &mut Option<Span>) -> Result<Token, Cause> {
        (self.1, self.0..self.2).into_parts(span)
    }
}

impl<Token, Shape, ErrorShape, I, E> TokenItem<Token, (Shape, ErrorShape)> for Result<I, E>
where
    I: TokenItem<Token, Shape>,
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
