//! A file that was read, and what has been found in it so far.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use super::decode::decode;
use crate::diagnostic::Diagnostics;
use crate::fault::Fault;
use crate::source::Source;
use crate::suggest::nearest;

/// In bytes.
pub const DEFAULT_SIZE_LIMIT: u64 = 4 << 20;

#[derive(Clone, Debug)]
pub struct Input {
    /// As the user gave it.
    pub path: PathBuf,
    pub source: Source,
    pub diagnostics: Diagnostics,
}

impl Input {
    /// Reads and decodes a file; `-` is standard input.
    pub fn read(path: &Path, size_limit: u64) -> Result<Self, Fault> {
        let name = name_of(path);
        let read_from = |reader: &mut dyn Read| {
            let mut bytes = Vec::new();
            reader.take(size_limit.saturating_add(1)).read_to_end(&mut bytes).map(|_| bytes)
        };
        let bytes = if is_stdin(path) {
            read_from(&mut io::stdin())
        } else {
            File::open(path).and_then(|mut file| read_from(&mut file))
        };
        let bytes = bytes.map_err(|error| unreadable(path, &error))?;
        if bytes.len() as u64 > size_limit {
            return Err(Fault::new(format!("`{name}` is larger than {size_limit} bytes"))
                .help("raise the limit with `--size-limit`, or with `Builder::size_limit`"));
        }
        Self::decode(path, &bytes)
    }

    /// Takes `bytes` as the contents of the file at `path`.
    pub fn decode(path: &Path, bytes: &[u8]) -> Result<Self, Fault> {
        let (name, mut diagnostics) = (name_of(path), Diagnostics::new());
        let source = decode(&name, bytes, &mut diagnostics).ok_or_else(|| {
            Fault::new(format!("`{name}` begins as UTF-16, but is not valid UTF-16"))
                .help("save the file as UTF-8")
        })?;
        Ok(Self { path: path.to_owned(), source, diagnostics })
    }

    /// The folder that paths written in this file start from.
    pub fn folder(&self) -> &Path {
        self.path.parent().unwrap_or(Path::new(""))
    }
}

fn is_stdin(path: &Path) -> bool {
    path == Path::new("-")
}

fn name_of(path: &Path) -> String {
    if is_stdin(path) { "<stdin>".into() } else { path.to_string_lossy().into() }
}

fn unreadable(path: &Path, error: &io::Error) -> Fault {
    let fault = Fault::io("read", path, error);
    match similar_file(path).filter(|_| error.kind() == io::ErrorKind::NotFound) {
        Some(similar) => fault.help(format!("did you mean `{}`?", similar.display())),
        None => fault,
    }
}

fn similar_file(path: &Path) -> Option<PathBuf> {
    let wanted = path.file_name()?.to_str()?;
    let entries = fs::read_dir(Path::new(".").join(path.parent()?)).ok()?;
    let mut names: Vec<String> =
        entries.filter_map(|entry| entry.ok()?.file_name().into_string().ok()).collect();
    names.sort();
    nearest(wanted, names.iter().map(String::as_str)).map(|name| path.with_file_name(name))
}
