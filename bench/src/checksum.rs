//! The checksum by which contenders show that they did the same work. `peers/driver.h` agrees.

pub fn mix(sum: u64, value: u64) -> u64 {
    (sum.rotate_left(5) ^ value).wrapping_mul(0x517c_c1b7_2722_0a95)
}

pub fn add_token(sum: u64, kind: u64, length: usize) -> u64 {
    mix(sum, (length as u64) << 16 | kind)
}

/// Sums the kind and length of every token of a lexer from rlex or logos.
macro_rules! sum_tokens {
    ($lexer:expr) => {{
        let (mut lexer, mut sum) = ($lexer, 0);
        while let Some(token) = lexer.next() {
            let kind = token.expect("the input is made of tokens") as u64;
            let span = lexer.span();
            sum = $crate::checksum::add_token(sum, kind, span.end - span.start);
        }
        sum
    }};
}
pub(crate) use sum_tokens;
