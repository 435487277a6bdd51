//! Standard output, and the `INPUT` that `tokens` and `parse` work on.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use super::{Failure, Outcome};
use crate::fault::Fault;
use crate::files::{self, Input, Output, is_standard};

/// Writes to standard output, unless that is one of the inputs. A reader that has left is no fault.
pub fn print(text: String, inputs: &[Input]) -> Result<(), Fault> {
    files::write_all(&[Output { path: "-".into(), text }], inputs)
}

/// To call before writing to standard output piece by piece.
pub fn spare_inputs(inputs: &[Input]) -> Result<(), Fault> {
    inputs.iter().try_for_each(|input| files::spare_input(Path::new("-"), &input.path))
}

/// Judges how writing to standard output went.
pub fn printed(result: io::Result<()>) -> Result<(), Fault> {
    files::streamed(Path::new("-"), result)
}

/// The text to scan: a file, or `-` for standard input.
#[derive(Clone, Debug)]
pub struct Text(PathBuf);

impl From<std::ffi::OsString> for Text {
    fn from(path: std::ffi::OsString) -> Self {
        Self(path.into())
    }
}

impl Text {
    /// `kind` says what `spec` is.
    pub fn check_apart_from(&self, spec: &Path, kind: &str) -> Outcome {
        if is_standard(spec) && is_standard(&self.0) {
            let message = format!("standard input cannot be both the {kind} and its input");
            return Err(Failure::Usage(message + ": name a file"));
        }
        Ok(())
    }

    /// For messages.
    pub fn name(&self) -> &Path {
        if is_standard(&self.0) { Path::new("<stdin>") } else { &self.0 }
    }

    /// Fails if standard output goes to the same file, which would then have no end.
    pub fn open(&self) -> Result<Box<dyn Read>, Fault> {
        files::spare_input(Path::new("-"), &self.0)?;
        if is_standard(&self.0) {
            return Ok(Box::new(io::stdin()));
        }
        Ok(Box::new(File::open(&self.0).map_err(|error| Fault::io("read", &self.0, &error))?))
    }
}
