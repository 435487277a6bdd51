//! Where more input comes from.

use alloc::boxed::Box;
#[cfg(feature = "std")]
pub use std::io::Read;

use crate::error::Cause;

/// Without `std` there are no readers, but generated code still names the trait.
#[cfg(not(feature = "std"))]
pub trait Read: Refill {}

pub trait Refill {
    /// Reads some bytes; 0 is the end.
    fn refill(&mut self, into: &mut [u8]) -> Result<usize, Cause>;
}

/// Stands for the reader in the type of a scanner that reads from a slice.
#[derive(Clone, Copy, Debug, Default)]
pub struct NoReader;

impl Refill for NoReader {
    fn refill(&mut self, _into: &mut [u8]) -> Result<usize, Cause> {
        Ok(0)
    }
}

#[cfg(feature = "std")]
impl<R: Read> Refill for R {
    fn refill(&mut self, into: &mut [u8]) -> Result<usize, Cause> {
        loop {
            match self.read(into) {
                Err(error) if error.kind() == std::io::ErrorKind::Interrupted => {}
                Ok(count) if count > into.len() => {
                    return Err("the reader counts more bytes than its buffer holds".into());
                }
                outcome => return Ok(outcome?),
            }
        }
    }
}

/// The reader of a scanner with `yywrap` or `yypush_input`. Other scanners go without the box, and
/// so stay `Send`.
pub enum Chained<R> {
    First(R),
    Later(Box<dyn Read>),
}

impl<R: Refill> Refill for Chained<R> {
    fn refill(&mut self, into: &mut [u8]) -> Result<usize, Cause> {
        match self {
            Self::First(reader) => reader.refill(into),
            Self::Later(reader) => reader.refill(into),
        }
    }
}
