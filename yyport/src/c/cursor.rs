//! Finds where statements and items end, whether or not they are correct.

use yy_common::source::Span;

use super::preprocess::{Aside, Stream};
use super::syntax::{QUALIFIERS, TYPE_WORDS};
use super::token::{Token, closing, join};
use crate::fragment::Place;

const STATEMENT_WORDS: &str = "if else for while do switch case default return break continue goto";

#[derive(Clone, Copy)]
pub struct Cursor<'t> {
    pub rest: &'t [Token],
    asides: &'t [Aside],
    /// The place of the token that was taken last.
    pub last: Place,
}

impl<'t> Cursor<'t> {
    pub fn new(stream: &'t Stream, place: Place) -> Self {
        let last = Place { span: Span::at(place.span.start), ..place };
        Self { rest: &stream.tokens, asides: &stream.asides, last }
    }

    pub fn sees(&self, texts: &str) -> bool {
        self.rest.first().is_some_and(|token| token.is_any(texts))
    }

    pub fn next_place(&self) -> Place {
        self.rest.first().map_or(self.last, |token| token.place)
    }

    pub fn since(&self, start: Place) -> Place {
        join(start, self.last)
    }

    pub fn take(&mut self, count: usize) -> &'t [Token] {
        let taken;
        (taken, self.rest) = self.rest.split_at(count.min(self.rest.len()));
        self.last = taken.last().map_or(self.last, |token| token.place);
        taken
    }

    pub fn accept(&mut self, text: &str) -> bool {
        self.sees(text) && !self.take(1).is_empty()
    }

    pub fn asides_while(&mut self, is_wanted: impl Fn(Span) -> bool) -> &'t [Aside] {
        let count = self.asides.iter().take_while(|aside| is_wanted(aside.place.span)).count();
        let taken;
        (taken, self.asides) = self.asides.split_at(count);
        taken
    }

    /// Those before the next token.
    pub fn asides_ahead(&mut self) -> &'t [Aside] {
        let limit = self.rest.first().map_or(usize::MAX, |token| token.place.span.start);
        self.asides_while(|span| span.start < limit)
    }

    /// Those among the tokens that have been taken.
    pub fn asides_passed(&mut self) -> &'t [Aside] {
        let limit = self.last.span.end;
        self.asides_while(|span| span.start < limit)
    }

    /// Splits off the block that is next, with the asides before and in it.
    pub fn take_block(&mut self) -> Self {
        let last = self.last;
        let rest = self.take(block_length(self.rest));
        Self { rest, asides: self.asides_passed(), last }
    }

    /// Up to the `}` of the block around.
    pub fn skip_rest_of_block(&mut self) {
        while !self.rest.is_empty() && !self.sees("}") {
            self.take(if self.sees("{") { block_length(self.rest) } else { 1 });
        }
    }

    /// What stands in the parentheses that are next. If they are not closed, it skips to a brace.
    pub fn take_parenthesised(&mut self) -> Option<&'t [Token]> {
        let mut depth = 0;
        let is_inside = |token: &&Token| {
            depth += i32::from(token.is("(")) - i32::from(token.is(")"));
            depth > 0 && !token.is_any("{ }")
        };
        let length = self.rest.iter().take_while(is_inside).count();
        let inside = self.take(length).get(1..)?;
        self.accept(")").then_some(inside)
    }

    /// The number of tokens in the declaration or expression that is next, without its `;`.
    pub fn simple_length(&self) -> usize {
        let (mut at, mut has_value) = (0, false);
        while let Some(token) = self.rest.get(at) {
            if token.is_any("; }") || token.is_any(STATEMENT_WORDS) {
                break;
            }
            has_value |= token.is("=");
            if token.is("{") {
                let is_type =
                    self.rest[..at].iter().rev().take(2).any(|it| it.is_any("struct union enum"));
                at += block_length(&self.rest[at..]);
                if !has_value && !is_type {
                    break;
                }
            } else {
                at += 1;
            }
        }
        at
    }

    /// The number of tokens before the body, if a function's definition is next.
    pub fn header_length(&self) -> Option<usize> {
        let tokens = self.rest;
        let stop = tokens.iter().position(|token| token.is_any("; { } ="))?;
        if tokens[stop].is("{") {
            return (stop > 0 && tokens[stop - 1].is(")")).then_some(stop);
        }
        // In the old style, `f(a, b) int a; int b; {`.
        let open = tokens[..stop].iter().position(|token| token.is("("))?;
        let close = open + closing(&tokens[open..stop], "(", ")")?;
        let is_plain = |it: &Token| {
            it.is(",") || it.is_name() && !it.is_any(TYPE_WORDS) && !it.is_any(QUALIFIERS)
        };
        let names = &tokens[open + 1..close];
        if names.is_empty() || !names.iter().all(is_plain) || !tokens[close + 1].is_name() {
            return None;
        }
        let body = close + 1 + tokens[close + 1..].iter().position(|it| it.is_any("{ } = ("))?;
        (tokens[body].is("{") && tokens[body - 1].is(";")).then_some(body)
    }
}

fn block_length(tokens: &[Token]) -> usize {
    closing(tokens, "{", "}").map_or(tokens.len(), |end| end + 1)
}
