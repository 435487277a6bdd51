//! The two kinds of input: UTF-8 text and bytes.

use alloc::borrow::ToOwned;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

/// `str` or `[u8]`.
pub trait Text: ToOwned + 'static {
    /// What `input()` gives.
    type Unit: Copy;

    fn empty() -> &'static Self;
    fn bytes(&self) -> &[u8];
    fn slice(&self, range: Range<usize>) -> &Self;
    fn is_boundary(&self, index: usize) -> bool;
    /// The first unit of well-formed `bytes`, with its length.
    fn first_unit(bytes: &[u8]) -> Option<(Self::Unit, usize)>;
    /// Appends as much of `bytes` as is well-formed.
    fn append(owned: &mut Self::Owned, bytes: &[u8]) -> Appended;
    /// Replaces `range`, which lies on boundaries, by well-formed `bytes`.
    fn replace(owned: &mut Self::Owned, range: Range<usize>, bytes: &[u8]);
}

pub struct Appended {
    pub length: usize,
    /// The length of the malformed sequence that follows, unless more input may complete it.
    pub malformed: Option<usize>,
}

impl Text for str {
    type Unit = char;

    fn empty() -> &'static Self {
        ""
    }

    #[inline(always)]
    fn bytes(&self) -> &[u8] {
        self.as_bytes()
    }

    #[inline(always)]
    fn slice(&self, range: Range<usize>) -> &Self {
        &self[range]
    }

    #[inline]
    fn is_boundary(&self, index: usize) -> bool {
        self.is_char_boundary(index)
    }

    #[inline]
    fn first_unit(bytes: &[u8]) -> Option<(char, usize)> {
        let first = *bytes.first()?;
        if first.is_ascii() {
            return Some((char::from(first), 1));
        }
        let sequence = bytes.get(..first.leading_ones() as usize)?;
        Some((core::str::from_utf8(sequence).ok()?.chars().next()?, sequence.len()))
    }

    fn append(owned: &mut String, bytes: &[u8]) -> Appended {
        // A read often ends inside a character. Leaving that out spares a second validation.
        let last_three = bytes.iter().enumerate().rev().take(3);
        let cut = last_three
            .take_while(|(_, byte)| !byte.is_ascii())
            .find(|(index, byte)| byte.leading_ones() as usize > bytes.len() - index)
            .map_or(bytes.len(), |(index, _)| index);
        let whole = super::utf8::as_text(&bytes[..cut]).filter(|text| !text.is_empty());
        if let Some(text) = whole {
            owned.push_str(text);
            return Appended { length: cut, malformed: None };
        }
        let malformed = core::str::from_utf8(bytes).err().and_then(|error| error.error_len());
        let text = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid());
        owned.push_str(text);
        Appended { length: text.len(), malformed }
    }

    fn replace(owned: &mut String, range: Range<usize>, bytes: &[u8]) {
        owned.replace_range(range, &String::from_utf8_lossy(bytes));
    }
}

impl Text for [u8] {
    type Unit = u8;

    fn empty() -> &'static Self {
        &[]
    }

    #[inline(always)]
    fn bytes(&self) -> &[u8] {
        self
    }

    #[inline(always)]
    fn slice(&self, range: Range<usize>) -> &Self {
        &self[range]
    }

    #[inline]
    fn is_boundary(&self, index: usize) -> bool {
        index <= self.len()
    }

    #[inline]
    fn first_unit(bytes: &[u8]) -> Option<(u8, usize)> {
        bytes.first().map(|&byte| (byte, 1))
    }

    fn append(owned: &mut Vec<u8>, bytes: &[u8]) -> Appended {
        owned.extend_from_slice(bytes);
        Appended { length: bytes.len(), malformed: None }
    }

    fn replace(owned: &mut Vec<u8>, range: Range<usize>, bytes: &[u8]) {
        owned.splice(range, bytes.iter().copied());
    }
}

/// What `unput` takes: a character in either mode, a byte in `bytes` mode.
#[diagnostic::on_unimplemented(
    message = "`unput` takes a `char`, or a `u8` under `%option bytes`, and not `{Self}`",
    note = "`input()` gives an `Option`; to put back a string, write `for c in text.chars().rev() {{ unput(c); }}`"
)]
pub trait Unput<T: ?Sized> {
    fn encode(self, bytes: &mut [u8; 4]) -> &[u8];
}

impl<T: ?Sized> Unput<T> for char {
    fn encode(self, bytes: &mut [u8; 4]) -> &[u8] {
        self.encode_utf8(bytes).as_bytes()
    }
}

impl Unput<[u8]> for u8 {
    fn encode(self, bytes: &mut [u8; 4]) -> &[u8] {
        bytes[0] = self;
        &bytes[..1]
    }
}

/// What `yytext.iter()` gives.
impl Unput<[u8]> for &u8 {
    fn encode(self, bytes: &mut [u8; 4]) -> &[u8] {
        (*self).encode(bytes)
    }
}
