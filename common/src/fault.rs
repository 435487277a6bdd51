//! An error that has no place in a file.

use std::io;
use std::path::Path;

use crate::diagnostic::Diagnostic;
use crate::source::Span;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    pub message: String,
    pub help: Option<String>,
}

impl Fault {
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), help: None }
    }

    /// "cannot `verb` `path`", with the system's reason and the usual way out.
    pub fn io(verb: &str, path: &Path, error: &io::Error) -> Self {
        let reason = error.to_string();
        let reason = reason.split(" (os error").next().unwrap_or_default().to_lowercase();
        let help = match error.kind() {
            io::ErrorKind::NotFound | io::ErrorKind::NotADirectory => {
                Some("check the path, and that its folder exists")
            }
            io::ErrorKind::PermissionDenied => Some("check the permissions of it and its folder"),
            io::ErrorKind::IsADirectory => Some("name a file"),
            io::ErrorKind::StorageFull | io::ErrorKind::QuotaExceeded => {
                Some("free some space, and try again")
            }
            io::ErrorKind::FileTooLarge => Some("raise the limit that `ulimit -f` shows"),
            io::ErrorKind::ReadOnlyFilesystem => Some("choose a folder that can be written"),
            _ => None,
        };
        let message = format!("cannot {verb} `{}`: {reason}", path.display());
        Self { message, help: help.map(str::to_owned) }
    }

    #[must_use]
    pub fn help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    /// The same error, blamed on a place.
    pub fn at(self, span: Span) -> Diagnostic {
        Diagnostic { help: Vec::from_iter(self.help), ..Diagnostic::error(span, self.message) }
    }
}
