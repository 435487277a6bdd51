//! What `%option verbose` and `%option backup` tell of a scanner.

mod backup;
mod statistics;

use std::fmt::{self, Write};

pub(crate) use backup::backing_up;
pub(crate) use statistics::statistics;

/// Input in double quotes, on one line, with `\xFF` for a byte that is not UTF-8.
pub(crate) struct Quoted<'a>(pub &'a [u8]);

impl fmt::Display for Quoted<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('"')?;
        for chunk in self.0.utf8_chunks() {
            chunk.valid().chars().try_for_each(|character| match character {
                '\'' => f.write_char(character),
                _ => write!(f, "{}", character.escape_debug()),
            })?;
            chunk.invalid().iter().try_for_each(|byte| write!(f, "\\x{byte:02X}"))?;
        }
        f.write_char('"')
    }
}
