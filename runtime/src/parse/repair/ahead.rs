//! Tokens that a repair has read ahead or inserted, until the parser takes them.

use alloc::boxed::Box;
use alloc::collections::VecDeque;
use alloc::vec::Vec;

use crate::error::{ParseError, ParseErrorKind};
use crate::parse::context::Extent;
use crate::parse::engine::{Engine, Halt, Registers, UNREAD};
use crate::parse::grammar::{Actions, Event};
use crate::parse::tables::ParseTables;
use crate::parse::tokens::{Fetched, Tokens};
use crate::place::Span;

/// What the source said of a token while that was its last.
pub(crate) struct Origin {
    pub(super) span: Span,
    pub(super) extent: Option<Extent>,
    pub(super) text: Vec<u8>,
    /// Counts the tokens that were read ahead. An inserted one has none.
    pub(super) number: Option<usize>,
}

pub(super) struct Waiting<Token> {
    pub(super) terminal: u32,
    pub(super) token: Option<Token>,
    pub(super) scan_error: Option<Box<ParseError>>,
    pub(super) origin: Origin,
}

impl<Token> Waiting<Token> {
    pub(super) fn is_fatal(&self) -> bool {
        let kind = self.scan_error.as_ref().map(|error| error.kind());
        matches!(kind, Some(ParseErrorKind::Scan(kind)) if kind.is_fatal())
    }
}

pub(super) struct Ahead<Token> {
    pub(super) queue: VecDeque<Waiting<Token>>,
    /// Of the last token that the parser took, if that came from the queue.
    pub(super) taken: Option<Box<Origin>>,
    count: usize,
}

impl<Token> Ahead<Token> {
    pub(super) const fn new() -> Self {
        Self { queue: VecDeque::new(), taken: None, count: 0 }
    }

    /// For each token of the queue, whether it has the span of the one before.
    pub(super) fn shares_text(&self) -> Vec<bool> {
        let mut last = None;
        let spans = self.queue.iter().map(|waiting| (waiting.terminal, waiting.origin.span));
        let shares = |(terminal, span): (u32, Span)| {
            last.replace(span) == Some(span)
                && span.start < span.end
                && terminal != ParseTables::END
        };
        spans.map(shares).collect()
    }
}

impl<'text, 'tables, A, S> Engine<'text, A, S, A::Token, A::Value>
where
    A: Actions<'tables>,
    S: Tokens<'text, A, A::Token>,
{
    #[inline(always)]
    fn taken(&self) -> Option<&Origin> {
        if A::FEATURES.repairs { self.repairer.ahead.taken.as_deref() } else { None }
    }

    #[inline(always)]
    pub(crate) fn token_span(&self) -> Span {
        self.taken().map_or_else(|| self.tokens.span(), |origin| origin.span)
    }

    pub(crate) fn token_extent(&self) -> Option<Extent> {
        self.taken().map_or_else(|| self.tokens.extent(), |origin| origin.extent)
    }

    pub(crate) fn token_text(&self) -> &[u8] {
        self.taken().map_or_else(|| self.tokens.text(), |origin| &origin.text)
    }

    #[inline(always)]
    pub(crate) fn push_token_location(&mut self, may_replay: bool) {
        if let Some(&Origin { span, extent, .. }) = self.taken().filter(|_| may_replay) {
            let extent = extent.filter(|_| self.context.keeps_extents());
            return self.context.push_location(span, || extent);
        }
        let extent = if self.context.keeps_extents() { self.tokens.extent() } else { None };
        self.context.push_location(self.tokens.span(), || extent);
    }

    #[inline(always)]
    pub(crate) fn must_wait(&self) -> bool {
        self.tokens.must_wait() && (!A::FEATURES.repairs || self.repairer.ahead.queue.is_empty())
    }

    /// Whether the parser takes its tokens from the queue.
    #[inline(always)]
    pub(crate) fn replays(&self) -> bool {
        self.taken().is_some()
    }

    /// Turns back to the source if the queue is empty.
    pub(crate) fn ends_replay(&mut self) -> bool {
        let ahead = &mut self.repairer.ahead;
        ahead.taken.take_if(|_| ahead.queue.is_empty()).is_some()
    }

    /// Takes the first of the queue.
    #[cold]
    #[inline(never)]
    pub(crate) fn replay(&mut self) -> Result<(u32, Option<A::Token>), Halt> {
        let Waiting { terminal, token, scan_error, origin } =
            self.repairer.ahead.queue.pop_front().ok_or(Halt::Starved)?;
        let is_inserted = origin.number.is_none();
        self.repairer.ahead.taken = Some(Box::new(origin));
        if let Some(error) = scan_error {
            self.keep_scan_error(error)?;
        }
        self.actions.observe(|| match is_inserted {
            true => Event::Insert { terminal },
            false => Event::Read { terminal },
        });
        Ok((terminal, token))
    }

    /// Makes the parser turn to the queue for its next token.
    pub(super) fn resume_from_queue(&mut self) {
        self.repairer.ahead.taken = Some(Box::new(self.inserted_origin()));
    }

    /// Puts the lookahead back, and withdraws what an earlier repair inserted.
    pub(super) fn unread(&mut self, now: &mut Registers) {
        let (terminal, taken) = (now.terminal, self.repairer.ahead.taken.take());
        now.terminal = UNREAD;
        if terminal != UNREAD {
            let origin = taken.map_or_else(|| self.origin(), |origin| *origin);
            let (token, scan_error) = (self.lookahead.take(), self.scan_error.take());
            // A keyword may count as something else after the repair.
            let terminal = token.as_ref().map_or(terminal, |token| self.actions.terminal(token));
            self.repairer.ahead.queue.push_front(Waiting { terminal, token, scan_error, origin });
        }
        let queue = &mut self.repairer.ahead.queue;
        while queue.front().is_some_and(|first| first.origin.number.is_none()) {
            queue.pop_front();
        }
    }

    /// Fills the queue, and gives its terminals up to where the scanner could not go on.
    /// None if some have yet to be fed.
    pub(super) fn read_ahead(&mut self, count: usize) -> Option<Vec<u32>> {
        let is_last = |last: &Waiting<_>| last.terminal == ParseTables::END || last.is_fatal();
        while self.repairer.ahead.queue.len() < count
            && !self.repairer.ahead.queue.back().is_some_and(is_last)
        {
            if self.tokens.must_wait() {
                return None;
            }
            let (terminal, token, scan_error) = match self.tokens.fetch(&mut self.actions) {
                Fetched::Token(token) => (self.actions.terminal(&token), Some(token), None),
                Fetched::End => (ParseTables::END, None, None),
                Fetched::Error(error) => (ParseTables::UNDEFINED, None, Some(error)),
            };
            let origin = self.origin();
            self.repairer.ahead.queue.push_back(Waiting { terminal, token, scan_error, origin });
        }
        let queue = self.repairer.ahead.queue.iter();
        Some(queue.take_while(|next| !next.is_fatal()).map(|next| next.terminal).collect())
    }

    fn origin(&mut self) -> Origin {
        self.repairer.ahead.count += 1;
        Origin {
            span: self.tokens.span(),
            extent: self.tokens.extent(),
            text: self.tokens.text().into(),
            number: Some(self.repairer.ahead.count),
        }
    }

    /// As for an empty rule: the end of the symbol before.
    pub(super) fn inserted_origin(&self) -> Origin {
        let end = if A::FEATURES.spans { self.context.span_below(0).end } else { 0 };
        let last = self.context.extent_below(0).last;
        let extent = self.context.keeps_extents().then_some(Extent { first: last, last });
        Origin { span: Span { start: end, end }, extent, text: Vec::new(), number: None }
    }
}
