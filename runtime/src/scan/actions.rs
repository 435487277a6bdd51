//! What surrounds the actions: how they end, and whether they get anywhere.

use super::output::Sink;
use super::scanner::Scanner;
use super::text::Text;
use crate::error::{Fault, ScanErrorKind};

/// A token, the end of the input, or an error.
pub type Scanned<Token> = Result<Option<Token>, Fault>;

/// How a `%helper` has asked the action that called it to end.
#[derive(Clone, Copy, Debug)]
pub enum Leave {
    Terminate,
    Reject,
}

/// The value that a `%helper` gives when it ends its action. Nothing ever looks at it.
#[diagnostic::on_unimplemented(
    message = "a `%helper` that uses `yyterminate()` or `REJECT` cannot return `{Self}`",
    note = "return `Option<{Self}>`, or another type that implements `Default`"
)]
pub trait Placeholder {
    fn placeholder() -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: Default> Placeholder for T {
    fn placeholder() -> Self {
        Self::default()
    }
}

/// Watches for a scanner that goes round in a circle.
///
/// Matching at one place many times is fine in itself: `yyless(0)` or an `<<EOF>>` rule may hand
/// over one token for each level of indentation. So we allow far more rounds than that needs.
#[derive(Default)]
pub(crate) struct Progress {
    pub(crate) has_failed: bool,
    offset: isize,
    condition_depth: usize,
    stalled: usize,
    pushed_back: bool,
    /// The condition and stack depth in which an `<<EOF>>` action last ran.
    last_end: Option<(usize, usize)>,
    /// Whether that action handed over no token.
    end_was_fruitless: bool,
}

impl Progress {
    /// A round costs 100, or 1 after `unput`, with which a program may loop on purpose.
    const MOST_STALLED: usize = 1_000_000;

    pub(crate) fn check(&mut self, offset: isize, condition_depth: usize) -> Result<(), Fault> {
        let cost = if core::mem::take(&mut self.pushed_back) { 1 } else { 100 };
        if offset > self.offset {
            self.stalled = 0;
        } else if condition_depth >= self.condition_depth {
            self.stalled += cost;
        } else {
            // Unwinding a deep stack is progress, but pushing and popping in turn is not.
            self.stalled = self.stalled.saturating_sub(cost / 100);
        }
        (self.offset, self.condition_depth) = (offset, condition_depth);
        if self.stalled <= Self::MOST_STALLED {
            return Ok(());
        }
        let message =
            "the scanner makes no progress: its rules keep matching here and take no input";
        Err(Fault::stated(ScanErrorKind::NoProgress, message))
    }

    pub(crate) fn note_push_back(&mut self) {
        self.pushed_back = true;
        self.last_end = None;
    }

    pub(crate) fn note_error(&mut self) {
        self.end_was_fruitless = true;
    }
}

impl<T: Text + ?Sized, Token, R, W: Sink> Scanner<'_, T, Token, R, W> {
    /// Whether a fatal error has ended the scan, so that `yywrap` and `<<EOF>>` must not run.
    pub fn has_failed(&self) -> bool {
        self.progress.has_failed
    }

    /// Whether an `<<EOF>>` action is due. One that gave no token and changed nothing ends the
    /// scan, where flex would run it for ever.
    pub fn begin_end_action(&mut self) -> bool {
        let situation = Some((self.conditions.current(), self.conditions.depth()));
        let progress = &mut self.progress;
        if progress.last_end == situation && progress.end_was_fruitless {
            return false;
        }
        (progress.last_end, progress.end_was_fruitless) = (situation, false);
        true
    }

    /// An `<<EOF>>` action has run to its end, or has nothing new to give if it runs again.
    pub fn end_action_gave_nothing(&mut self) {
        self.progress.end_was_fruitless = true;
    }

    /// Gives what `yyemit` queued before `last`, the way in which its action ended.
    #[inline]
    pub fn after_emitted(&mut self, last: Scanned<Token>) -> Scanned<Token> {
        match self.emitted.pop_front() {
            Some(first) => {
                self.emitted.push_back(last);
                first
            }
            None => last,
        }
    }

    /// `yyterminate()`: echoed text and an action's deferred fault must not be left behind.
    pub fn terminate(&mut self) -> Scanned<Token> {
        self.progress.end_was_fruitless = true;
        self.output.flush();
        if let Some(cause) = self.output.failure.take() {
            return Err(Fault::caused(ScanErrorKind::Write, cause));
        }
        self.cursor.fault.take().map_or(Ok(None), Err)
    }
}

/// Ends the `main` that `run` supplies. A closed pipe is no error.
#[cfg(feature = "std")]
pub fn finish_main<E: std::error::Error>(errors: &[E]) -> std::process::ExitCode {
    use std::io::Write;
    let is_closed_pipe = |error: &E| {
        let cause = error.source().and_then(|cause| cause.downcast_ref::<std::io::Error>());
        cause.is_some_and(|cause| cause.kind() == std::io::ErrorKind::BrokenPipe)
    };
    let mut status = std::process::ExitCode::SUCCESS;
    // The standard library would lose an unfinished last line without a word.
    let lost = std::io::stdout().flush().err().filter(|_| errors.is_empty());
    if let Some(error) = lost.filter(|error| error.kind() != std::io::ErrorKind::BrokenPipe) {
        let _ = writeln!(std::io::stderr(), "cannot write to standard output: {error}");
        status = std::process::ExitCode::FAILURE;
    }
    for error in errors.iter().filter(|error| !is_closed_pipe(error)) {
        let _ = writeln!(std::io::stderr(), "{error}");
        status = std::process::ExitCode::FAILURE;
    }
    status
}

/// All of standard input, for the `main` of a program whose tokens borrow from it.
#[cfg(feature = "std")]
pub fn read_standard_input<T: Text + ?Sized>() -> std::io::Result<T::Owned> {
    let mut bytes = alloc::vec::Vec::new();
    std::io::Read::read_to_end(&mut std::io::stdin(), &mut bytes)?;
    let mut text = T::empty().to_owned();
    let mut valid = 0;
    while valid < bytes.len() {
        match T::append(&mut text, &bytes[valid..]).length {
            0 => {
                let position = crate::place::Position::START.after(&bytes[..valid]);
                return Err(std::io::Error::other(alloc::format!("{position}: invalid UTF-8")));
            }
            length => valid += length,
        }
    }
    Ok(text)
}
