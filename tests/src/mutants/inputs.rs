//! Valid inputs, as tokens.

use crate::Random;

/// Objects and arrays of up to six entries, nested up to four deep.
pub fn json_document(random: &mut Random) -> Vec<String> {
    let (mut tokens, depth) = (Vec::new(), 2 + random.below(3));
    while tokens.len() < 20 {
        tokens.clear();
        json_container(random, depth, &mut tokens);
    }
    tokens
}

fn json_container(random: &mut Random, depth: usize, tokens: &mut Vec<String>) {
    const SCALARS: &[&str] = &["0", "42", "-1.5e3", "\"\"", "\"text\"", "\"é\"", "true", "null"];
    let is_object = random.below(2) == 0;
    tokens.push(if is_object { "{" } else { "[" }.into());
    for index in 0..random.below(7) {
        tokens.extend((index > 0).then(|| ",".into()));
        if is_object {
            tokens.extend([format!("\"key{index}\""), ":".into()]);
        }
        match depth > 1 && random.below(5) < 2 {
            true => json_container(random, depth - 1, tokens),
            false => tokens.push(random.pick(SCALARS).into()),
        }
    }
    tokens.push(if is_object { "}" } else { "]" }.into());
}

/// One to three different programs of `programs.c`, one after the other.
pub fn c_unit(random: &mut Random) -> Vec<String> {
    let mut programs: Vec<_> = include_str!("programs.c").split("/* next */").collect();
    let chosen = (0..=random.below(3)).map(|_| programs.swap_remove(random.below(programs.len())));
    chosen.flat_map(c_tokens).collect()
}

/// Enough for `programs.c`, which has no escaped quote.
fn c_tokens(mut text: &str) -> Vec<String> {
    const LONG: &str = "... -> ++ -- && || << >> <= >= == != += -= *= |= ^=";
    let is_word = |character: char| character.is_alphanumeric() || character == '_';
    let mut tokens = Vec::new();
    while let Some(first) = text.chars().next() {
        let length = match first {
            '"' | '\'' => text[1..].find(first).unwrap() + 2,
            _ if is_word(first) => text.find(|next| !is_word(next)).unwrap(),
            _ => LONG.split(' ').find(|long| text.starts_with(long)).map_or(1, str::len),
        };
        tokens.extend((!first.is_whitespace()).then(|| text[..length].to_owned()));
        text = &text[length..];
    }
    tokens
}
