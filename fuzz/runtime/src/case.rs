//! The fuzzer's bytes as an input, the way in which it arrives, and what the actions do.

use std::io::{self, Read};

/// Enough to outgrow the first read.
const LONGEST_TEXT: usize = 10_000;

/// Three lines, and then the text:
///
/// 1. A byte that chooses the scanner, one for the token limit, and one for the text's copies.
/// 2. A byte for each read, which gives its size. `~` is an interruption, and `!` a failure.
/// 3. A byte for each [`Step`].
pub struct Case<'data> {
    pub settings: &'data [u8],
    reads: &'data [u8],
    pub script: Vec<Step>,
    /// Exactly as large as the text, so that a read past its end is seen.
    pub text: Box<[u8]>,
}

/// The actions take these in turn.
#[derive(Clone, Copy, Debug)]
pub enum Step {
    Finish,
    Less(usize),
    More,
    Unput(char),
    Input,
    Line,
    Reject,
}

impl Step {
    fn new(byte: u8) -> Self {
        match byte {
            b',' => Self::Finish,
            b'0'..=b'8' => Self::Less(usize::from(byte - b'0')),
            b'M' => Self::More,
            b'I' => Self::Input,
            b'L' => Self::Line,
            b'R' => Self::Reject,
            b'N' => Self::Unput('\n'),
            0x80.. => Self::Unput(['é', 'α', '€', '😀'][usize::from(byte % 4)]),
            _ => Self::Unput(char::from(byte)),
        }
    }
}

impl<'data> Case<'data> {
    pub fn new(data: &'data [u8]) -> Self {
        let mut lines = data.splitn(4, |&byte| byte == b'\n');
        let [settings, reads, script, text] = [(); 4].map(|()| lines.next().unwrap_or_default());
        let copies = settings.get(2).map_or(0, |byte| byte.saturating_sub(0xFC));
        let mut text = text.repeat([1, 4, 16, 64][usize::from(copies)]);
        text.truncate(LONGEST_TEXT);
        let script = script.iter().copied().map(Step::new).collect();
        Self { settings, reads, script, text: text.into() }
    }

    pub fn variant(&self) -> usize {
        self.settings.first().map_or(0, |&byte| byte.into())
    }

    pub fn token_limit(&self) -> Option<usize> {
        self.settings.get(1).filter(|byte| byte.is_ascii()).map(|&byte| usize::from(byte) + 1)
    }

    /// What a reader gives, and whether it then fails.
    pub fn delivered(&self) -> (&[u8], bool) {
        let Some(failure) = self.reads.iter().position(|&read| read == b'!') else {
            return (&self.text, false);
        };
        let length: usize = self.reads[..failure].iter().copied().map(size).sum();
        (&self.text[..length.min(self.text.len())], true)
    }

    /// The sizes of its reads go round, and without any it gives all that it can.
    pub fn reader(&self, in_pieces: bool) -> Reader<'_> {
        let (rest, fails) = self.delivered();
        let has_sizes = in_pieces && self.reads.iter().any(|&read| size(read) > 0);
        Reader { rest, fails, reads: if has_sizes { self.reads } else { &[] }.iter().cycle() }
    }
}

fn size(read: u8) -> usize {
    match read {
        b'~' => 0,
        0x80.. => usize::from(read - 0x7F) * 33,
        _ => usize::from(read % 16).max(1),
    }
}

pub struct Reader<'case> {
    rest: &'case [u8],
    fails: bool,
    reads: std::iter::Cycle<std::slice::Iter<'case, u8>>,
}

impl Read for Reader<'_> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        match self.reads.next().map_or(usize::MAX, |&read| size(read)).min(into.len()) {
            0 => Err(io::ErrorKind::Interrupted.into()),
            // One way to fail is to claim more than there was room for.
            _ if self.rest.is_empty() && self.fails && into.len() % 2 == 1 => Ok(into.len() + 1),
            _ if self.rest.is_empty() && self.fails => Err(io::ErrorKind::BrokenPipe.into()),
            size => self.rest.read(&mut into[..size]),
        }
    }
}
