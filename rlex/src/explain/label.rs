//! Short names for states, and for sets of states and of symbols.

use std::fmt::Display;

use crate::pattern::Encoding;

const MOST_RANGES: usize = 8;
const MOST_MEMBERS: usize = 32;
const MEMBERS_PER_LINE: usize = 16;
const SURROGATES: (u32, u32) = (0xD800, 0xDFFF);

type Range = (u32, u32);

/// A to Z, then AA, AB and so on.
pub(super) fn letters(place: usize) -> String {
    let before = (place / 26).checked_sub(1).map(letters).unwrap_or_default();
    format!("{before}{}", char::from(b'A' + (place % 26) as u8))
}

/// `{1,2,4}`; a long set takes two lines, and is cut short.
pub(super) fn set(members: impl IntoIterator<Item: Display>) -> String {
    let mut members = members.into_iter();
    let shown: Vec<String> = members.by_ref().take(MOST_MEMBERS).map(|m| m.to_string()).collect();
    let lines: Vec<String> = shown.chunks(MEMBERS_PER_LINE).map(|line| line.join(",")).collect();
    match members.count() {
        0 => format!("{{{}}}", lines.join(",\n ")),
        more => format!("{{{},\n … {more} more}}", lines.join(",\n ")),
    }
}

/// A symbol, or a class as a pattern would have it. The ranges are disjoint, in any order.
pub(super) fn symbols(ranges: impl IntoIterator<Item = Range>, encoding: Encoding) -> String {
    let inside = joined(ranges.into_iter().collect());
    let mut outside = Vec::new();
    let (mut next, end, absent) = match encoding {
        Encoding::Utf8 => (0, u32::from(char::MAX) + 1, Some(SURROGATES)),
        Encoding::Bytes => (0, 0x100, None),
    };
    for (first, last) in joined(inside.iter().copied().chain(absent).chain([(end, end)]).collect())
    {
        outside.extend((next < first).then(|| (next, first - 1)));
        next = last + 1;
    }
    let is_open_ended = inside.last().is_some_and(|&(_, last)| last + 1 == end);
    match inside[..] {
        _ if outside.is_empty() => "any".into(),
        [(first, last)] if first == last => match char::from_u32(first) {
            // Bare, these would be unseen, or be taken for an empty move or for no move.
            Some(c @ (' ' | 'ε' | 'ϵ' | '-')) => format!("\"{c}\""),
            _ => symbol(first, encoding),
        },
        _ if is_open_ended && outside.len() <= inside.len() => class("^", &outside, encoding),
        _ => class("", &inside, encoding),
    }
}

fn joined(mut ranges: Vec<Range>) -> Vec<Range> {
    ranges.sort_unstable();
    ranges.dedup_by(|later, earlier| {
        let touches = later.0 <= earlier.1 + 1;
        if touches {
            earlier.1 = earlier.1.max(later.1);
        }
        touches
    });
    ranges
}

fn class(negation: &str, ranges: &[Range], encoding: Encoding) -> String {
    let member = |code| match char::from_u32(code) {
        Some(c @ (']' | '^' | '-')) => format!("\\{c}"),
        _ => symbol(code, encoding),
    };
    let range = |&(first, last): &Range| match last - first {
        0 => member(first),
        1 => member(first) + &member(last),
        _ => format!("{}-{}", member(first), member(last)),
    };
    // ASCII cannot make many ranges, and is always shown whole.
    let ascii = ranges.partition_point(|&(first, _)| first < 0x80);
    let cut = if ranges.len() <= ascii + MOST_RANGES { ranges.len() } else { ascii + 3 };
    let (shown, rest) = ranges.split_at(cut);
    let shown: String = shown.iter().map(range).collect();
    match rest.iter().map(|(first, last)| last - first + 1).sum::<u32>() {
        0 => format!("[{negation}{shown}]"),
        more => format!("[{negation}{shown}… {more} more]"),
    }
}

fn symbol(code: u32, encoding: Encoding) -> String {
    match char::from_u32(code) {
        Some(c @ ('\n' | '\t' | '\r' | '\\')) => c.escape_default().to_string(),
        Some(c @ ' '..='~') => c.to_string(),
        _ if code < 0x80 || encoding == Encoding::Bytes => format!("\\x{code:02X}"),
        // `escape_debug` leaves alone what is printable and does not combine.
        Some(c) if c.escape_debug().len() == 1 => c.to_string(),
        _ => format!("\\u{{{code:X}}}"),
    }
}
