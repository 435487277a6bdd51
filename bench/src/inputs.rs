//! Real text from this machine, and a reader to stream it.

mod made_up;
mod texts;

use std::collections::VecDeque;
use std::io::{self, Read};
use std::path::PathBuf;
use std::process::Command;
use std::{env, fs, iter};

use anyhow::Result;

pub use self::texts::{prose, sql};
use crate::home;
use crate::peers::{Missing, run};

pub const WANTED_BYTES: usize = 8_000_000;

/// The files below `root` that have this extension, breadth first and in the order of their names.
fn files(root: impl Into<PathBuf>, extension: &str) -> impl Iterator<Item = PathBuf> {
    let mut paths = VecDeque::from([root.into()]);
    let walk = iter::from_fn(move || {
        let path = paths.pop_front()?;
        if let Ok(entries) = fs::read_dir(&path) {
            let mut inside: Vec<_> = entries.flatten().map(|entry| entry.path()).collect();
            inside.sort();
            paths.extend(inside.into_iter().filter(|path| !path.is_symlink()));
        }
        Some(path)
    });
    walk.filter(move |path| path.extension().is_some_and(|own| own == extension) && path.is_file())
}

/// The system's headers: C libraries lie near the top, C++ ones deeper.
pub fn c_headers() -> Result<Vec<u8>> {
    let mut text = Vec::new();
    let mut headers = files("/usr/include", "h");
    while text.len() < WANTED_BYTES
        && let Some(path) = headers.next()
    {
        text.extend(fs::read(path)?);
    }
    if text.is_empty() {
        Err(Missing("C headers in /usr/include".into()))?;
    }
    Ok(text.repeat(WANTED_BYTES.div_ceil(text.len())))
}

/// An array that repeats what `cargo metadata` says of this repository's two workspaces.
pub fn cargo_metadata() -> Result<Vec<u8>> {
    let mut documents = Vec::new();
    for workspace in [home(), &home().join("..")] {
        let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
        documents.push(run(cargo.args(["metadata", "--format-version=1"]), workspace)?);
    }
    let both = documents.join(&b',');
    let copies = vec![both.as_slice(); WANTED_BYTES.div_ceil(both.len())];
    Ok([b"[", copies.join(&b',').as_slice(), b"]"].concat())
}

/// Hands over a text as a pipe would, at most 64 KiB at a time, but without system calls.
pub struct Pipe<'text> {
    text: &'text [u8],
    unread: &'text [u8],
    copies_left: usize,
}

impl<'text> Pipe<'text> {
    pub fn new(text: &'text [u8]) -> Self {
        Self::repeating(text, 1)
    }

    pub fn repeating(text: &'text [u8], copies: usize) -> Self {
        Self { text, unread: &[], copies_left: copies }
    }
}

impl Read for Pipe<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.unread.is_empty() && self.copies_left > 0 {
            self.copies_left -= 1;
            self.unread = self.text;
        }
        let room = buffer.len().min(64 << 10);
        self.unread.read(&mut buffer[..room])
    }
}
