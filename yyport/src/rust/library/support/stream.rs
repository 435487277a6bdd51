//! `FILE *` for programs that only open files, write them, and let the scanner read them.

use super::files::open_file;

/// A file, a standard stream or nothing, as a `FILE *` is. Clones share the file.
#[derive(Clone, Default)]
#[allow(dead_code)]
pub enum Stream {
    #[default]
    Null,
    Stdin,
    Stdout,
    Stderr,
    File(std::rc::Rc<std::fs::File>),
}

impl Stream {
    /// Gives `Null` if the file cannot be opened.
    pub fn open(path: &str) -> Self {
        std::fs::File::open(path).map_or(Self::Null, |file| Self::File(file.into()))
    }

    /// Gives `Null` if the file cannot be made.
    pub fn create(path: &str) -> Self {
        std::fs::File::create(path).map_or(Self::Null, |file| Self::File(file.into()))
    }

    /// Opens a file in one of `fopen`'s modes, or gives `Null`.
    pub fn open_as(path: &str, mode: &str) -> Self {
        open_file(path, mode).map_or(Self::Null, |file| Self::File(file.into()))
    }

    pub fn stdin() -> Self {
        Self::Stdin
    }

    pub fn stdout() -> Self {
        Self::Stdout
    }

    pub fn stderr() -> Self {
        Self::Stderr
    }

    pub fn is_null(&self) -> bool {
        matches!(self, Self::Null)
    }

    /// Serves `write!`, and ignores failure. Without a file, lex writes to standard output.
    pub fn write_fmt(&self, text: std::fmt::Arguments) {
        use std::io::Write;
        match self {
            Self::File(file) => drop(file.as_ref().write_all(text.to_string().as_bytes())),
            Self::Null | Self::Stdout => print!("{text}"),
            Self::Stderr => eprint!("{text}"),
            Self::Stdin => {}
        }
    }
}

/// Without a file, lex reads standard input.
impl std::io::Read for Stream {
    fn read(&mut self, bytes: &mut [u8]) -> std::io::Result<usize> {
        match self {
            Self::File(file) => file.as_ref().read(bytes),
            _ => std::io::stdin().read(bytes),
        }
    }
}

impl PartialEq for Stream {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::File(one), Self::File(other)) => std::rc::Rc::ptr_eq(one, other),
            _ => std::mem::discriminant(self) == std::mem::discriminant(other),
        }
    }
}
