//! What an action can see of the parser, and ask of it.

use alloc::format;
use alloc::vec::Vec;

use crate::error::{Cause, Details, ParseError, ParseErrorKind};
use crate::place::{LineIndex, Position, Span};

/// How an action ends other than with a value.
pub enum Stop {
    /// `YYERROR`
    Recover,
    /// `YYABORT`
    Abort,
    /// `YYACCEPT`
    Accept,
    /// `?`
    Fail(Cause),
}

impl<E: Into<Cause>> From<E> for Stop {
    #[cold]
    fn from(error: E) -> Self {
        Self::Fail(error.into())
    }
}

/// The positions at which a symbol starts and ends.
#[derive(Clone, Copy, Debug)]
pub struct Extent {
    pub first: Position,
    pub last: Position,
}

impl Extent {
    const START: Self = Self { first: Position::START, last: Position::START };
}

/// The symbols on the stack that stand for one of a rule as it was before `%inline`.
#[derive(Clone, Copy, Debug)]
pub struct Run {
    /// How many symbols lie over them.
    pub above: usize,
    pub length: usize,
    /// Whether it begins with an empty rule, and so at the end of the symbol under it.
    pub starts_empty: bool,
}

pub struct Context<'text, Value> {
    /// `@$`
    pub span: Span,
    /// The lines and columns of `@$`, where `extents` is kept.
    pub extent: Extent,
    /// The spans of the symbols on the stack, after one for the start of the input.
    spans: Vec<Span>,
    /// Beside `spans` when the text cannot be looked at again, or an action asks; else empty.
    extents: Vec<Extent>,
    text: Option<&'text [u8]>,
    line_index: LineIndex,
    /// Whether a token came without a span.
    pub(crate) counts_tokens: bool,
    /// For `$0`: the value stack of each symbol below the rule's top, and of none at the bottom.
    pub(crate) value_stacks: Vec<u16>,
    pub(crate) errors: Vec<ParseError>,
    /// How many errors there were when the current action began.
    pub(crate) errors_before_action: usize,
    /// How many more tokens must shift before a syntax error is reported again.
    pub(crate) silence: u8,
    pub(crate) clears_lookahead: bool,
    pub(crate) condition: Option<usize>,
    pub(crate) accepted: Option<Value>,
}

impl<'text, Value> Context<'text, Value> {
    pub(crate) fn new() -> Self {
        Self {
            span: Span::default(),
            extent: Extent::START,
            spans: Vec::new(),
            extents: Vec::new(),
            text: None,
            line_index: LineIndex::default(),
            counts_tokens: false,
            value_stacks: Vec::new(),
            errors: Vec::new(),
            errors_before_action: 0,
            silence: 0,
            clears_lookahead: false,
            condition: None,
            accepted: None,
        }
    }

    /// `@n`, for the symbol that has `above` symbols over it.
    #[inline]
    pub fn span_below(&self, above: usize) -> Span {
        self.spans[self.spans.len().saturating_sub(above + 1)]
    }

    /// `@n.first_line` and its kin. All are 0 if the parser was given tokens and no text.
    pub fn extent_below(&self, above: usize) -> Extent {
        self.extents
            .get(self.extents.len().saturating_sub(above + 1))
            .copied()
            .unwrap_or(Self::NOWHERE)
    }

    /// `@n` in a rule that `%inline` has changed.
    #[inline]
    pub fn span_of(&self, run: Run) -> Span {
        let start = match run.starts_empty {
            true => self.span_below(run.above + run.length).end,
            false => self.span_below(run.above + run.length - 1).start,
        };
        Span { start, end: self.span_below(run.above).end }
    }

    pub fn extent_of(&self, run: Run) -> Extent {
        let first = match run.starts_empty {
            true => self.extent_below(run.above + run.length).last,
            false => self.extent_below(run.above + run.length - 1).first,
        };
        Extent { first, last: self.extent_below(run.above).last }
    }

    /// Begins one of the several actions of a reduction: sets its `@$`, where its errors lie.
    #[inline]
    pub fn focus(&mut self, run: Run) {
        self.span = self.span_of(run);
        if !self.extents.is_empty() {
            self.extent = self.extent_of(run);
        }
        self.errors_before_action = self.errors.len();
    }

    const NOWHERE: Extent = {
        let nowhere = Position { line: 0, column: 0 };
        Extent { first: nowhere, last: nowhere }
    };

    /// `yyerrok`
    pub fn end_recovery(&mut self) {
        self.silence = 0;
    }

    /// `YYRECOVERING()`
    pub fn is_recovering(&self) -> bool {
        self.silence > 0
    }

    /// `yyclearin`
    pub fn clear_lookahead(&mut self) {
        self.clears_lookahead = true;
    }

    /// `BEGIN`
    pub fn begin(&mut self, condition: usize) {
        self.condition = Some(condition);
    }

    /// `YYACCEPT`
    pub fn accept(&mut self, value: Value) -> Stop {
        self.accepted = Some(value);
        Stop::Accept
    }

    /// `yyerror(message)`: records an error at this rule, and lends it for the hook.
    #[cold]
    pub fn raise(&mut self, cause: impl Into<Cause>) -> &ParseError {
        let details = self.rule_details().caused_by(cause.into());
        self.errors.push(ParseError::new(ParseErrorKind::Action, details));
        &self.errors[self.errors.len() - 1]
    }

    /// `YYERROR` and `YYABORT` leave an error behind, so that the parse cannot pass for clean.
    pub(crate) fn ensure_error(&mut self, message: &str) {
        if self.errors.len() == self.errors_before_action {
            let details = Details { message: message.into(), ..self.rule_details() };
            self.errors.push(ParseError::new(ParseErrorKind::Action, details));
        }
    }

    /// The empty span at the start is the same place in tokens and in bytes.
    pub(crate) fn details_at(&self, span: Span) -> Details {
        Details { span, counts_tokens: self.counts_tokens && span.end > 0, ..Details::default() }
    }

    fn rule_details(&mut self) -> Details {
        let position = match self.text {
            Some(text) => Some(self.line_index.position(text, self.span.start)),
            None => Some(self.extent.first).filter(|_| !self.extents.is_empty()),
        };
        Details { position, ..self.details_at(self.span) }
    }

    /// For `$<Type>0`: how many values lie over it on `value_stack`, not counting the rule's own.
    /// It has `above` symbols over it, of which `own` belong to the rule.
    pub fn inherited(&self, value_stack: u16, above: usize, own: usize) -> Result<usize, Stop> {
        let mut outside = self.value_stacks.iter().rev().skip(own);
        let over =
            outside.by_ref().take(above - own).filter(|&&stack| stack == value_stack).count();
        if outside.next() == Some(&value_stack) {
            return Ok(over);
        }
        let number = own as isize - above as isize;
        Err(format!("the symbol at `${number}` is not of the type that the action names").into())
    }

    pub(crate) fn start_locations(&mut self, text: Option<&'text [u8]>, keeps_extents: bool) {
        self.text = text;
        self.spans.push(Span::default());
        match keeps_extents {
            true => self.extents.push(Extent::START),
            false => self.extent = Self::NOWHERE,
        }
    }

    #[inline(always)]
    pub(crate) fn keeps_extents(&self) -> bool {
        !self.extents.is_empty()
    }

    #[inline(always)]
    pub(crate) fn push_location(&mut self, span: Span, extent: impl FnOnce() -> Option<Extent>) {
        self.spans.push(span);
        if !self.extents.is_empty() {
            self.extents.push(extent().unwrap_or(self.extent));
        }
    }

    /// Sets `@$` to cover the top `length` symbols; if none, to the end of the one before.
    #[inline(always)]
    pub(crate) fn cover(&mut self, length: usize) {
        let end = self.span_below(0).end;
        self.span =
            Span { start: if length == 0 { end } else { self.span_below(length - 1).start }, end };
        if !self.extents.is_empty() {
            let last = self.extent_below(0).last;
            let first = if length == 0 { last } else { self.extent_below(length - 1).first };
            self.extent = Extent { first, last };
        }
    }

    #[inline(always)]
    pub(crate) fn pop_locations(&mut self, count: usize) {
        self.spans.truncate(self.spans.len() - count);
        self.extents.truncate(self.spans.len());
    }
}
