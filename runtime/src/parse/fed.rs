//! The tokens that a push parser has been fed and has not read yet.

use alloc::collections::VecDeque;

use super::items::TokenItem;
use super::tokens::{Fetched, Tokens, foreign_error};
use crate::place::Span;

/// It gives the spans that `Iterated` would give for the same items.
pub(crate) struct Fed<Token> {
    waiting: VecDeque<(Fetched<Token>, Span)>,
    /// Of the last token read.
    span: Span,
    pub(crate) is_closed: bool,
}

impl<Token> Fed<Token> {
    pub(crate) fn new() -> Self {
        Self { waiting: VecDeque::new(), span: Span::default(), is_closed: false }
    }

    pub(crate) fn add<Shape, I: TokenItem<Token, Shape>>(&mut self, item: I) {
        let mut span = None;
        let token = item.into_parts(&mut span);
        let start = self.waiting.back().map_or(self.span.end, |(_, last)| last.end);
        let span = span.unwrap_or(Span { start, end: start.saturating_add(1) });
        let failed = |cause| Fetched::Error(foreign_error(cause, span, !I::HAS_SPAN));
        self.waiting.push_back((token.map_or_else(failed, Fetched::Token), span));
    }
}

impl<A, Token> Tokens<'_, A, Token> for Fed<Token> {
    #[inline]
    fn must_wait(&self) -> bool {
        self.waiting.is_empty() && !self.is_closed
    }

    #[inline]
    fn fetch(&mut self, _actions: &mut A) -> Fetched<Token> {
        let end = Span { start: self.span.end, end: self.span.end };
        let fetched;
        (fetched, self.span) = self.waiting.pop_front().unwrap_or((Fetched::End, end));
        fetched
    }

    fn span(&self) -> Span {
        self.span
    }
}
