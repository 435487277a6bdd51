//! Where the engine gets its tokens.

use alloc::boxed::Box;
use core::marker::PhantomData;

use super::context::Extent;
use super::grammar::Actions;
use super::items::{Sealed, TokenItem};
use crate::error::{Cause, Details, ParseError, ParseErrorKind, ScanError, ScanErrorKind};
use crate::place::Span;
use crate::scan::{Scanned, Scanner, Sink, Text};

pub enum Fetched<Token> {
    Token(Token),
    End,
    Error(Box<ParseError>),
}

/// A token that a repair read ahead, and that the scanner has since passed.
#[derive(Clone, Copy)]
pub struct Earlier<'text> {
    pub span: Span,
    pub bytes: &'text [u8],
}

impl<'text> Earlier<'text> {
    /// For a scanner of `str`.
    pub fn text(self) -> &'text str {
        core::str::from_utf8(self.bytes).unwrap_or_default()
    }
}

/// A source of tokens for the actions `A`. The other methods describe the last token fetched.
pub trait Tokens<'text, A, Token> {
    /// Whether its spans count tokens, for want of bytes.
    const COUNTS_TOKENS: bool = false;

    fn fetch(&mut self, actions: &mut A) -> Fetched<Token>;
    fn span(&self) -> Span;

    /// Whether the next token has yet to be fed.
    #[inline(always)]
    fn must_wait(&self) -> bool {
        false
    }

    fn extent(&self) -> Option<Extent> {
        None
    }

    fn text(&self) -> &[u8] {
        &[]
    }

    /// The whole input, if every span points into it.
    fn whole_text(&self) -> Option<&'text [u8]> {
        None
    }

    fn begin(&mut self, _condition: usize) {}

    /// Has the actions keep a name's value for this keyword.
    fn keep_keyword<'tables>(&self, actions: &mut A, keyword: u32, _earlier: Option<Earlier<'_>>)
    where
        A: Actions<'tables>,
    {
        actions.keep_spelling(keyword);
    }
}

/// Actions that have a scanner of type `S` beside them.
pub trait Scans<S, Token> {
    /// Whether spans always point into the first input: no `unput`, `yywrap` or include files.
    const KEEPS_INPUT: bool;

    fn scan(&mut self, scanner: &mut S) -> Scanned<Token>;

    /// Keeps a name's value for a keyword that has none, made from the matched text.
    fn keep_matched(&mut self, _scanner: &S, _keyword: u32, _earlier: Option<Earlier<'_>>) {}
}

/// Tokens from the `%scanner`, which a `Lexer` only lends.
pub struct Scanning<S>(pub S);

macro_rules! scanning {
    ($scanner:ty) => {
        impl<'text, A, T, Token, R, W> Tokens<'text, A, Token> for Scanning<$scanner>
        where
            A: Scans<Scanner<'text, T, Token, R, W>, Token>,
            T: Text + ?Sized,
            W: Sink,
        {
            #[inline(always)]
            fn fetch(&mut self, actions: &mut A) -> Fetched<Token> {
                match actions.scan(&mut self.0) {
                    Ok(Some(token)) => Fetched::Token(token),
                    Ok(None) => Fetched::End,
                    Err(fault) => Fetched::Error(boxed(self.0.error(fault))),
                }
            }

            #[inline(always)]
            fn span(&self) -> Span {
                self.0.span()
            }

            fn extent(&self) -> Option<Extent> {
                Some(Extent { first: self.0.position(), last: self.0.end_position() })
            }

            fn text(&self) -> &[u8] {
                self.0.text().bytes()
            }

            fn whole_text(&self) -> Option<&'text [u8]> {
                self.0.buffer.whole().filter(|_| A::KEEPS_INPUT).map(Text::bytes)
            }

            fn begin(&mut self, condition: usize) {
                self.0.conditions.begin(condition);
            }

            fn keep_keyword<'tables>(
                &self,
                actions: &mut A,
                keyword: u32,
                earlier: Option<Earlier<'_>>,
            ) where
                A: Actions<'tables>,
            {
                actions.keep_matched(&self.0, keyword, earlier);
            }
        }
    };
}

scanning!(Scanner<'text, T, Token, R, W>);
scanning!(&mut Scanner<'text, T, Token, R, W>);

#[cold]
#[inline(never)]
fn boxed(error: ScanError) -> Box<ParseError> {
    Box::new(error.into())
}

/// An iterator, or a function that is lent the actions `A`.
pub trait Supply<A> {
    type Item;

    fn next_item(&mut self, actions: &mut A) -> Option<Self::Item>;
}

impl<A, I: Iterator> Supply<A> for I {
    type Item = I::Item;

    #[inline(always)]
    fn next_item(&mut self, _actions: &mut A) -> Option<I::Item> {
        self.next()
    }
}

/// The function of `parse_with`.
pub struct Calling<F>(pub F);

impl<A, Item, F: FnMut(&mut A) -> Option<Item>> Supply<A> for Calling<F> {
    type Item = Item;

    #[inline(always)]
    fn next_item(&mut self, actions: &mut A) -> Option<Item> {
        self.0(actions)
    }
}

/// Tokens from another lexer. One that comes without a span takes up one offset.
pub struct Iterated<I, Shape> {
    items: I,
    has_ended: bool,
    /// If no item has a span, only its end is kept up.
    span: Span,
    shape: PhantomData<Shape>,
}

impl<I, Shape> Iterated<I, Shape> {
    pub fn new(items: I) -> Self {
        Self { items, has_ended: false, span: Span::default(), shape: PhantomData }
    }
}

impl<'tables, A, Token, I, Shape> Tokens<'_, A, Token> for Iterated<I, Shape>
where
    A: Actions<'tables>,
    I: Supply<A>,
    I::Item: TokenItem<Token, Shape>,
{
    const COUNTS_TOKENS: bool = !I::Item::HAS_SPAN;

    #[inline(always)]
    fn fetch(&mut self, actions: &mut A) -> Fetched<Token> {
        let reads_past_end = A::FEATURES.steers || actions.tables().names_end;
        let item =
            if reads_past_end && self.has_ended { None } else { self.items.next_item(actions) };
        let Some(item) = item else {
            (self.has_ended, self.span.start) = (true, self.span.end);
            return Fetched::End;
        };
        let mut span = None;
        let token = item.into_parts(&mut span);
        let next_offset = Span { start: self.span.end, end: self.span.end + 1 };
        match I::Item::HAS_SPAN {
            true => self.span = span.unwrap_or(next_offset),
            false => self.span.end = next_offset.end,
        }
        match token {
            Ok(token) => Fetched::Token(token),
            Err(cause) => Fetched::Error(foreign_error(
                cause,
                Tokens::<A, Token>::span(self),
                !I::Item::HAS_SPAN,
            )),
        }
    }

    #[inline(always)]
    fn span(&self) -> Span {
        match I::Item::HAS_SPAN || self.has_ended {
            true => self.span,
            false => Span { start: self.span.end.saturating_sub(1), end: self.span.end },
        }
    }
}

#[cold]
#[inline(never)]
pub(crate) fn foreign_error(cause: Cause, span: Span, counts_tokens: bool) -> Box<ParseError> {
    match cause.downcast::<ScanError>() {
        Ok(ours) => boxed(*ours),
        Err(cause) => {
            let details = Details { span, counts_tokens, ..Details::default() }.caused_by(cause);
            Box::new(ParseError::new(ParseErrorKind::Scan(ScanErrorKind::Unmatched), details))
        }
    }
}
