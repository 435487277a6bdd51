//! From text to numbers, by C's rules.

/// The number that `text` starts with, or 0.
pub fn atoi(text: &str) -> i32 {
    let text = text.trim_start();
    let sign = if text.starts_with('-') { -1 } else { 1 };
    let digits = text.strip_prefix(['+', '-']).unwrap_or(text).chars();
    let digits = digits.map_while(|c| c.to_digit(10)).map(|digit| sign * i64::from(digit));
    digits.fold(0, |number: i64, digit| number.saturating_mul(10).saturating_add(digit)) as i32
}

/// The integer that `text` starts with, or 0, and the text after it. Base 0 goes by its prefix.
pub fn split_integer(text: &str, base: u32) -> (i128, &str) {
    let signed = text.trim_start();
    let unsigned = signed.strip_prefix(['+', '-']).unwrap_or(signed);
    let hex = unsigned.strip_prefix("0x").or(unsigned.strip_prefix("0X"));
    let (digits, base) = match (base, hex) {
        (0 | 16, Some(hex)) if hex.starts_with(|c: char| c.is_ascii_hexdigit()) => (hex, 16),
        (0, _) => (unsigned, if unsigned.starts_with('0') { 8 } else { 10 }),
        (2..=36, _) => (unsigned, base),
        _ => return (0, text),
    };
    let rest = digits.trim_start_matches(|c: char| c.is_digit(base));
    if rest == digits {
        return (0, text);
    }
    let size =
        i128::from_str_radix(&digits[..digits.len() - rest.len()], base).unwrap_or(i128::MAX);
    (if signed.starts_with('-') { -size } else { size }, rest)
}

/// The number that `text` starts with, or 0. Base 0 goes by its prefix.
pub fn strtol(text: &str, base: u32) -> i64 {
    split_integer(text, base).0.clamp(i64::MIN.into(), i64::MAX.into()) as i64
}

/// The number that `text` starts with, or 0. Base 0 goes by its prefix.
pub fn strtoul(text: &str, base: u32) -> usize {
    let number = split_integer(text, base).0;
    if number.abs() > u64::MAX.into() { usize::MAX } else { number as usize }
}

/// The number that `text` starts with, or 0.
pub fn atof(text: &str) -> f64 {
    let text = text.trim_start();
    let longest = || (1..=text.len()).rev().find_map(|end| text.get(..end)?.parse().ok());
    hexadecimal(text).or_else(longest).unwrap_or(0.0)
}

/// A number such as `0x1A` or `-0x1.8p3` at the start of `text`.
pub fn hexadecimal(text: &str) -> Option<f64> {
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text).to_ascii_lowercase();
    let (mut number, mut places, mut exponent) = (0.0, None, 0);
    for (at, c) in unsigned.strip_prefix("0x")?.char_indices() {
        if let Some(digit) = c.to_digit(16) {
            (number, places) = (number * 16.0 + f64::from(digit), places.map(|n| n + 4));
        } else if c == '.' && places.is_none() {
            places = Some(0);
        } else {
            let power = unsigned[at + 2..].strip_prefix('p').unwrap_or("");
            exponent = (1..=power.len())
                .rev()
                .find_map(|end| power.get(..end)?.parse::<i16>().ok())
                .unwrap_or(0);
            break;
        }
    }
    let size = number * 2f64.powi(i32::from(exponent) - places.unwrap_or(0));
    Some(if text.starts_with('-') { -size } else { size })
}
