//! Where `ECHO` writes.
//!
//! Rust's standard output makes a system call for each line, so echoed text gathers here.
//! Generated code releases it before anything else could print.

use alloc::vec::Vec;
use core::fmt;
#[cfg(feature = "std")]
pub use std::io::Write;
#[cfg(feature = "std")]
use std::sync::atomic::{AtomicBool, Ordering};

use crate::error::Cause;

/// Without `std` there are no writers, but generated code still names the trait.
#[cfg(not(feature = "std"))]
pub trait Write: Sink {}

pub trait Sink {
    const IS_STANDARD_OUTPUT: bool = false;

    fn put(&mut self, bytes: &[u8]) -> Result<(), Cause>;
    fn deliver(&mut self) -> Result<(), Cause>;
}

/// Stands for the writer in the type of a scanner that echoes to standard output.
#[derive(Clone, Copy, Debug, Default)]
pub struct StandardOutput;

#[cfg(feature = "std")]
static ENDS_PROGRAM_WHEN_CLOSED: AtomicBool = AtomicBool::new(false);

#[cfg(feature = "std")]
impl StandardOutput {
    /// From now on a closed pipe is no error for `main` to report: it ends the process quietly.
    #[allow(dead_code, reason = "only what is added to the bundle of a whole program calls it")]
    pub(crate) fn end_program_when_closed() {
        ENDS_PROGRAM_WHEN_CLOSED.store(true, Ordering::Relaxed);
    }

    fn written(result: std::io::Result<()>) -> Result<(), Cause> {
        let is_closed = matches!(&result, Err(e) if e.kind() == std::io::ErrorKind::BrokenPipe);
        if is_closed && ENDS_PROGRAM_WHEN_CLOSED.load(Ordering::Relaxed) {
            std::process::exit(0);
        }
        Ok(result?)
    }
}

#[cfg(feature = "std")]
impl Sink for StandardOutput {
    const IS_STANDARD_OUTPUT: bool = true;

    fn put(&mut self, bytes: &[u8]) -> Result<(), Cause> {
        Self::written(std::io::stdout().write_all(bytes))
    }

    fn deliver(&mut self) -> Result<(), Cause> {
        Self::written(std::io::stdout().flush())
    }
}

#[cfg(not(feature = "std"))]
impl Sink for StandardOutput {
    fn put(&mut self, _bytes: &[u8]) -> Result<(), Cause> {
        Err("there is no standard output without the `std` feature".into())
    }

    fn deliver(&mut self) -> Result<(), Cause> {
        Ok(())
    }
}

#[cfg(feature = "std")]
impl<W: Write> Sink for W {
    fn put(&mut self, bytes: &[u8]) -> Result<(), Cause> {
        Ok(self.write_all(bytes)?)
    }

    fn deliver(&mut self) -> Result<(), Cause> {
        Ok(self.flush()?)
    }
}

pub struct Output<W: Sink> {
    sink: W,
    held: Vec<u8>,
    undelivered: bool,
    /// An action cannot fail on `ECHO`, so the scanner asks for this later.
    pub(crate) failure: Option<Cause>,
}

impl<W: Sink> Output<W> {
    const MOST_HELD: usize = 1 << 16;

    pub(crate) fn new(sink: W) -> Self {
        Self { sink, held: Vec::new(), undelivered: false, failure: None }
    }

    pub fn sink(&mut self) -> &mut W {
        self.release();
        &mut self.sink
    }

    #[inline]
    pub fn echo(&mut self, bytes: &[u8]) {
        match bytes {
            [byte] => self.held.push(*byte),
            _ => self.held.extend_from_slice(bytes),
        }
        if self.held.len() >= Self::MOST_HELD {
            self.write_held();
        }
    }

    /// `ECHO` in an action that may also print by other means.
    pub fn echo_now(&mut self, bytes: &[u8]) {
        self.echo(bytes);
        self.release();
    }

    /// `print!` in an action that prints by no other means.
    pub fn print(&mut self, text: fmt::Arguments<'_>, ending: &str) {
        if W::IS_STANDARD_OUTPUT {
            // Only a `Display` that fails of its own accord makes this fail.
            let _ = fmt::write(self, text);
            self.echo(ending.as_bytes());
        } else {
            #[cfg(feature = "std")]
            std::print!("{text}{ending}");
        }
    }

    #[inline]
    pub fn release(&mut self) {
        if !self.held.is_empty() {
            self.write_held();
        }
    }

    /// Makes all that was echoed visible, before the scanner waits or ends.
    pub(crate) fn flush(&mut self) {
        self.release();
        if core::mem::take(&mut self.undelivered) && self.failure.is_none() {
            self.failure = self.sink.deliver().err();
        }
    }

    #[inline(never)]
    fn write_held(&mut self) {
        if self.failure.is_none() {
            self.failure = self.sink.put(&self.held).err();
        }
        self.undelivered = true;
        self.held.clear();
    }
}

impl<W: Sink> fmt::Write for Output<W> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.echo(text.as_bytes());
        Ok(())
    }
}

/// What was echoed before an action panicked is not lost.
impl<W: Sink> Drop for Output<W> {
    fn drop(&mut self) {
        self.flush();
    }
}
