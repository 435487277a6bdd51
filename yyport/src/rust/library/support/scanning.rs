//! `scanf`, as a chain of calls.

use super::numbers::{atof, strtol};

/// Reads one value after another, as `scanf` does. After a failure nothing more is read or stored.
#[allow(dead_code)]
pub struct Scan<R> {
    input: R,
    /// How many more bytes the next value may have.
    room: usize,
    stored: i32,
    has_failed: bool,
    /// Whether part of the current value has been read.
    has_begun: bool,
}

impl<R: std::io::BufRead> Scan<R> {
    pub fn new(input: R) -> Self {
        Self { input, room: usize::MAX, stored: 0, has_failed: false, has_begun: false }
    }

    fn peek(&mut self) -> Option<char> {
        if self.has_failed {
            return None;
        }
        self.input.fill_buf().ok()?.first().map(|&byte| char::from(byte))
    }

    /// Takes characters for as long as `accepts` does, given those taken so far.
    fn gather(&mut self, accepts: impl Fn(&str, char) -> bool) -> String {
        let mut text = String::new();
        while self.room > 0 {
            let Some(c) = self.peek().filter(|&c| accepts(&text, c)) else { break };
            text.push(c);
            self.input.consume(1);
            (self.room, self.has_begun) = (self.room - 1, true);
        }
        String::from_utf8_lossy(&text.chars().map(|c| c as u8).collect::<Vec<_>>()).into_owned()
    }

    fn store<T>(mut self, value: Option<T>, target: &mut T) -> Self {
        match value {
            Some(value) => (*target, self.stored) = (value, self.stored + 1),
            None => self.has_failed = true,
        }
        self.room = usize::MAX;
        self.has_begun &= self.has_failed;
        self
    }

    pub fn blanks(mut self) -> Self {
        while matches!(self.peek(), Some(' ' | '\t'..='\r')) {
            self.input.consume(1);
        }
        self
    }

    /// Limits the length of the next value.
    pub fn at_most(mut self, bytes: usize) -> Self {
        self.room = bytes;
        self
    }

    pub fn literal(mut self, text: &str) -> Self {
        for byte in text.bytes() {
            match self.peek() {
                Some(c) if c == char::from(byte) => self.input.consume(1),
                _ => self.has_failed = true,
            }
        }
        self
    }

    pub fn character(mut self, target: &mut char) -> Self {
        let value = self.peek();
        self.input.consume(usize::from(value.is_some()));
        self.store(value, target)
    }

    pub fn run_of(mut self, accepts: impl Fn(char) -> bool, target: &mut String) -> Self {
        let text = self.gather(|_, c| accepts(c));
        self.store((!text.is_empty()).then_some(text), target)
    }

    pub fn word(self, target: &mut String) -> Self {
        self.blanks().run_of(|c| !matches!(c, ' ' | '\t'..='\r'), target)
    }

    pub fn int(mut self, target: &mut i32) -> Self {
        self = self.blanks();
        let text =
            self.gather(|so_far, c| c.is_ascii_digit() || so_far.is_empty() && "+-".contains(c));
        let end = if text.starts_with('-') { i64::MIN } else { i64::MAX };
        let is_number = text.ends_with(|c: char| c.is_ascii_digit());
        self.store(is_number.then(|| text.parse().unwrap_or(end) as i32), target)
    }

    /// Base 0 goes by the prefix.
    pub fn long(mut self, base: u32, target: &mut i64) -> Self {
        self = self.blanks();
        let text = self.gather(|so_far, c| match (so_far.trim_start_matches(['+', '-']), base) {
            _ if so_far.is_empty() && "+-".contains(c) => true,
            ("0", 0 | 16) if "xX".contains(c) => true,
            (digits, 0) if digits.contains(['x', 'X']) => c.is_ascii_hexdigit(),
            (digits, 0) => c.is_digit(if digits.starts_with('0') { 8 } else { 10 }),
            _ => c.is_digit(base),
        });
        let is_number = text.contains(|c: char| c.is_ascii_hexdigit());
        self.store(is_number.then(|| strtol(&text, base)), target)
    }

    pub fn double(mut self, target: &mut f64) -> Self {
        self = self.blanks();
        let text = self.gather(|so_far, c| {
            let text = format!("{so_far}{c}").to_ascii_lowercase();
            let unsigned = text.strip_prefix(['+', '-']).unwrap_or(&text);
            let decimal = match unsigned.strip_prefix("0x") {
                Some(hex) => hex.replace(|c: char| c.is_ascii_hexdigit(), "1").replace('p', "e"),
                None => text.clone(),
            };
            let is_begun = format!("{decimal}0").parse::<f64>().is_ok();
            is_begun || "infinity".starts_with(unsigned) || "nan".starts_with(unsigned)
        });
        let is_number = text.contains(|c: char| c.is_ascii_digit()) || text.parse::<f64>().is_ok();
        self.store(is_number.then(|| atof(&text)), target)
    }

    pub fn float(mut self, target: &mut f32) -> Self {
        let mut wide = f64::from(*target);
        self = self.double(&mut wide);
        *target = wide as f32;
        self
    }

    /// Leaves the last value out of the count.
    pub fn uncounted(mut self) -> Self {
        self.stored -= i32::from(!self.has_failed);
        self
    }

    /// How many values were stored, or -1 if the input ended before the first.
    pub fn count(mut self) -> i32 {
        let has_none = self.has_failed && self.stored == 0 && !self.has_begun;
        if has_none && self.input.fill_buf().map_or(true, <[u8]>::is_empty) {
            -1
        } else {
            self.stored
        }
    }
}
