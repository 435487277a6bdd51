//! `FILE *` for programs that read files themselves, or ask for or change a stream's state.

use super::files::{flush, open_file};

/// A file, a standard stream or nothing, as a `FILE *` is. Clones share the file.
#[derive(Clone, Default)]
pub struct Stream(Option<std::rc::Rc<std::cell::RefCell<Channel>>>);

#[allow(dead_code)]
enum Device {
    Stdin,
    Stdout,
    Stderr,
    File(std::fs::File),
    Closed,
}

struct Channel {
    device: Device,
    /// Read from the device, but not yet by the program.
    ahead: std::collections::VecDeque<u8>,
    is_at_end: bool,
}

impl Channel {
    fn new(device: Device) -> Self {
        Self { device, ahead: Default::default(), is_at_end: false }
    }

    /// Reads until `wanted` bytes are at hand, or at a terminal until a line is.
    fn fill(&mut self, wanted: usize) -> std::io::Result<()> {
        use std::io::{IsTerminal, Read};
        let is_typed = matches!(self.device, Device::Stdin) && std::io::stdin().is_terminal();
        while self.ahead.len() < if is_typed { 1 } else { wanted } && !self.is_at_end {
            let mut block = [0; 4096];
            let length = match &mut self.device {
                Device::Stdin => std::io::stdin().read(&mut block)?,
                Device::File(file) => file.read(&mut block)?,
                _ => 0,
            };
            self.ahead.extend(&block[..length]);
            self.is_at_end = length == 0;
        }
        Ok(())
    }

    /// Moves a file back to where the program has read to, and gives it.
    fn settled_file(&mut self) -> Option<&mut std::fs::File> {
        let Device::File(file) = &mut self.device else { return None };
        if !self.ahead.is_empty() {
            std::io::Seek::seek_relative(file, -(self.ahead.len() as i64)).ok()?;
            self.ahead.clear();
        }
        Some(file)
    }
}

impl Stream {
    fn on(device: Device) -> Self {
        Self(Some(std::rc::Rc::new(Channel::new(device).into())))
    }

    /// Without a file, lex reads standard input.
    fn source(&self) -> std::rc::Rc<std::cell::RefCell<Channel>> {
        self.0.clone().or(Self::stdin().0).expect("standard input is not null")
    }

    /// Gives a null stream if the file cannot be opened.
    pub fn open(path: &str) -> Self {
        std::fs::File::open(path).map_or(Self(None), |file| Self::on(Device::File(file)))
    }

    /// Gives a null stream if the file cannot be made.
    pub fn create(path: &str) -> Self {
        std::fs::File::create(path).map_or(Self(None), |file| Self::on(Device::File(file)))
    }

    /// Opens a file in one of `fopen`'s modes, or gives a null stream.
    pub fn open_as(path: &str, mode: &str) -> Self {
        open_file(path, mode).map_or(Self(None), |file| Self::on(Device::File(file)))
    }

    pub fn stdin() -> Self {
        thread_local!(static STDIN: Stream = Stream::on(Device::Stdin));
        STDIN.with(Self::clone)
    }

    pub fn stdout() -> Self {
        thread_local!(static STDOUT: Stream = Stream::on(Device::Stdout));
        STDOUT.with(Self::clone)
    }

    pub fn stderr() -> Self {
        thread_local!(static STDERR: Stream = Stream::on(Device::Stderr));
        STDERR.with(Self::clone)
    }

    pub fn is_null(&self) -> bool {
        self.0.is_none()
    }

    /// Serves `write!`, and ignores failure. Without a file, lex writes to standard output.
    pub fn write_fmt(&self, text: std::fmt::Arguments) {
        use std::io::Write;
        let Some(channel) = &self.0 else { return Self::stdout().write_fmt(text) };
        let mut channel = channel.borrow_mut();
        match channel.device {
            Device::Stdout => print!("{text}"),
            Device::Stderr => eprint!("{text}"),
            _ => {
                drop(channel.settled_file().map(|file| file.write_all(text.to_string().as_bytes())))
            }
        }
    }

    /// Puts another file behind this stream and its clones. On failure they are closed.
    pub fn reopen(&self, path: &str, mode: &str) -> Self {
        let file = open_file(path, mode);
        let outcome = if file.is_ok() { self.clone() } else { Self(None) };
        self.source().replace(Channel::new(file.map_or(Device::Closed, Device::File)));
        outcome
    }

    pub fn close(&self) {
        if let Some(channel) = &self.0 {
            channel.replace(Channel::new(Device::Closed));
        }
    }

    /// Whether a read has met the end.
    pub fn is_at_end(&self) -> bool {
        self.source().borrow().is_at_end
    }

    /// Makes `byte` the next to be read, unless it is the -1 of the end.
    pub fn unread(&self, byte: i32) {
        if byte != -1 {
            let channel = self.source();
            channel.borrow_mut().ahead.push_front(byte as u8);
            channel.borrow_mut().is_at_end = false;
        }
    }

    /// Gives the new position, or -1 if this is no file.
    pub fn seek(&self, to: std::io::SeekFrom) -> i64 {
        let channel = self.source();
        let mut channel = channel.borrow_mut();
        channel.is_at_end = false;
        let place = channel.settled_file().and_then(|file| std::io::Seek::seek(file, to).ok());
        place.map_or(-1, |place| place as i64)
    }

    /// Gives -1 if this is no file.
    pub fn position(&self) -> i64 {
        let channel = self.source();
        let channel = channel.borrow();
        let Device::File(file) = &channel.device else { return -1 };
        let place = std::io::Seek::stream_position(&mut &*file);
        place.map_or(-1, |place| place as i64 - channel.ahead.len() as i64)
    }

    pub fn reader(&self) -> StreamReader {
        flush();
        StreamReader { stream: self.clone(), next: None }
    }
}

/// Fills `bytes` if it can, as lex does, so that a short file is at its end after one read.
impl std::io::Read for Stream {
    fn read(&mut self, bytes: &mut [u8]) -> std::io::Result<usize> {
        let channel = self.source();
        let mut channel = channel.borrow_mut();
        channel.fill(bytes.len())?;
        channel.ahead.make_contiguous();
        channel.ahead.read(bytes)
    }
}

impl PartialEq for Stream {
    fn eq(&self, other: &Self) -> bool {
        self.0.as_ref().map(std::rc::Rc::as_ptr) == other.0.as_ref().map(std::rc::Rc::as_ptr)
    }
}

/// Reads a stream without taking more from it than is consumed.
pub struct StreamReader {
    stream: Stream,
    next: Option<u8>,
}

impl std::io::Read for StreamReader {
    fn read(&mut self, bytes: &mut [u8]) -> std::io::Result<usize> {
        self.stream.read(bytes)
    }
}

impl std::io::BufRead for StreamReader {
    fn fill_buf(&mut self) -> std::io::Result<&[u8]> {
        let channel = self.stream.source();
        channel.borrow_mut().fill(1)?;
        self.next = channel.borrow().ahead.front().copied();
        Ok(self.next.as_slice())
    }

    fn consume(&mut self, length: usize) {
        self.stream.source().borrow_mut().ahead.drain(..length);
    }
}
