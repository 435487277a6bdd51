//! flex knows only bytes, so each character beyond ASCII reaches it as one byte, in the same order.

const WIDE: [char; 6] = ['é', 'α', 'β', 'ω', '€', '😀'];

fn byte(character: char) -> u8 {
    match WIDE.iter().position(|&wide| wide == character) {
        Some(index) => 0xFA + index as u8,
        None => u8::try_from(character).expect("a character that the tests use"),
    }
}

pub fn text(text: &str) -> Vec<u8> {
    text.chars().map(byte).collect()
}

pub fn pattern(pattern: &str) -> String {
    let escape = |c: char| if c.is_ascii() { c.to_string() } else { format!("\\{:o}", byte(c)) };
    pattern.chars().map(escape).collect()
}
