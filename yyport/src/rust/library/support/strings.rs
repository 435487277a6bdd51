//! What `string.h` has and `str` lacks.

/// The difference of the first bytes that differ, or 0.
pub fn strcmp(one: &str, other: &str) -> i32 {
    let mut pairs = one.bytes().chain([0]).zip(other.bytes().chain([0]));
    pairs.find(|(a, b)| a != b).map_or(0, |(a, b)| i32::from(a) - i32::from(b))
}

/// The first `length` bytes of `text`, or all of it. No character is cut in two.
pub fn prefix(text: &str, length: usize) -> &str {
    let end = (0..=length.min(text.len())).rfind(|&end| text.is_char_boundary(end));
    &text[..end.unwrap_or(0)]
}

/// What `strncpy` makes of `target`: its rest stays, unless `source` is shorter than `length`.
pub fn overwritten(target: &str, source: &str, length: usize) -> String {
    let kept = if source.len() < length { "" } else { &target[prefix(target, length).len()..] };
    format!("{}{kept}", prefix(source, length))
}

/// The length of the start of `text` that is made of `members`.
pub fn strspn(text: &str, members: &str) -> usize {
    text.find(|c| !members.contains(c)).unwrap_or(text.len())
}

/// The length of the start of `text` that has none of `stops`.
pub fn strcspn(text: &str, stops: &str) -> usize {
    text.find(|c| stops.contains(c)).unwrap_or(text.len())
}

/// The first piece of `text`, which is cut off after it; or with `None`, the next piece.
pub fn strtok(text: Option<&mut String>, separators: &str) -> Option<String> {
    thread_local!(static REST: std::cell::Cell<String> = Default::default());
    let mut rest = REST.take();
    let text = text.unwrap_or(&mut rest);
    let start = text.find(|c| !separators.contains(c))?;
    let end = start + strcspn(&text[start..], separators);
    REST.set(text.split_off(end).chars().skip(1).collect());
    Some(text[start..].to_string())
}

/// The digits of `number` in `base`. Only base 10 has a sign.
pub fn itoa(number: i32, base: u32) -> String {
    if base == 10 {
        return number.to_string();
    }
    let rests =
        std::iter::successors(Some(number as u32), |rest| (*rest >= base).then(|| rest / base));
    let digits: Vec<char> = rests.filter_map(|rest| char::from_digit(rest % base, base)).collect();
    digits.iter().rev().collect()
}
