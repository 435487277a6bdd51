//! What a `Builder` returns. rlex and ryacc export both types.

#![warn(missing_docs)]

use std::fmt;
use std::path::{Path, PathBuf};

use crate::report::{Report, Style};

/// A build that succeeded.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Built {
    pub(super) path: PathBuf,
    pub(super) warnings: Vec<String>,
}

impl Built {
    /// The file to include: `NAME.rs` in the output folder, as in `calc.y.rs`.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Each warning and note, as `file:line:column: message` with its help on further lines.
    /// In a build script, Cargo has been told of them already.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }
}

/// A build that failed. It displays every fault as the command would, with the lines of the file.
#[derive(Clone, PartialEq, Eq)]
pub struct Error {
    text: String,
}

impl Error {
    pub(super) fn new(report: &Report) -> Self {
        Self { text: report.render(Style::Plain).trim_end().to_owned() }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

/// Readable as well, since this is what `unwrap` and a `main` that returns the error print.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{self}")
    }
}

impl std::error::Error for Error {}
