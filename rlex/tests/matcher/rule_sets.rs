//! Seeded scanners, and input that suits them.

use crate::random::Random;

#[rustfmt::skip]
const ATOMS: &[&str] = &[
    "a", "b", "c", "0", "_", "\" \"", "\\n", ".", "[ab]", "[a-c]", "[^a]", "[^b\\n]", "[a-zA-Z]",
    "[acegikmoq02468]", "\"ab\"", "\"if\"",
];
const WIDE_ATOMS: &[&str] = &["é", "[α-ω]", "[^é]", "[a€😀]", "[é-€]"];
const BYTE_ATOMS: &[&str] = &["\\xC3", "[\\x80-\\xBF]", "[^\\xA9]"];

#[rustfmt::skip]
const KEYWORDS: &[&str] = &[
    "if", "IF", "(?i:if)", "in", "int", "(?i:ask)", "i(?i:nt)", "ab|abc|ba", "abc?", "a_b", "a0",
    "\"a b\"", "a\\0", "(?i:ab)", "(?i:sb)", "[ab]c", "\"é_\"", "abcdefghijklmnop", "abcdefghijklmnopq",
    "(?i:abcdefghijklmnopqr)", "a(?i:bcdefghijklmnopq)",
];
const HOSTS: &[&str] =
    &["[a-z]+", "[a-zA-Z_][a-zA-Z0-9_]*", "[^ \\n]+", "[a-zA-Z]{1,3}", "[a-z]+\" \"*0", ".+"];

#[rustfmt::skip]
const PIECES: &[&str] = &[
    "a", "a", "b", "b", "c", "0", "_", " ", " ", " ", " ", "\n", "\n", "A", "é", "β", "€", "😀",
    "\0", "if", "IF", "iF", "in", "int", "iNT", "ask", "ASK", "ab", "aB", "abc", "a_b", "a b", "é_",
    "aſk", " aſ\u{212A} ", " As\u{212A}", "ſb", " ſ", "sb",
    " abcdefghijklmnop", " abcdefghijklmnopq ", " aBcdefghijklmnopq ", " ABCdefghijklmnopqr ",
];

pub fn scanner(random: &mut Random) -> String {
    let (options, more_atoms) = match random.below(6) {
        0 | 1 => ("%option bytes\n", BYTE_ATOMS),
        2 => ("%option case-insensitive\n", WIDE_ATOMS),
        _ => ("", WIDE_ATOMS),
    };
    let atoms = [ATOMS, more_atoms].concat();
    let mut patterns = Vec::new();
    if random.below(3) > 0 {
        patterns.extend((0..4 + random.below(6)).map(|_| random.pick(KEYWORDS).to_owned()));
        for host in [HOSTS[1], random.pick(HOSTS)] {
            patterns.insert(patterns.len() - random.below(2), host.to_owned());
        }
    }
    for _ in 0..1 + random.below(5) {
        let pattern = match random.below(8) {
            0 => format!(
                "{}{}/{}",
                random.pick(&atoms),
                random.pattern(&atoms, 1),
                random.pattern(&atoms, 1)
            ),
            1 => format!("{}+$", random.pick(&atoms)),
            2 => format!(
                "({}|{})+{}",
                random.pattern(&atoms, 2),
                random.pattern(&atoms, 2),
                random.pick(&atoms)
            ),
            _ => random.pattern(&atoms, 3),
        };
        patterns.insert(random.below(patterns.len() + 1), pattern);
    }

    let (has_conditions, has_anchors) = (random.below(2) == 0, random.below(3) == 0);
    let mut text = format!("{options}%s SHARED\n%x OWN\n%%\n");
    for pattern in patterns {
        if has_conditions {
            text += random.pick(&["", "", "<*>", "<*>", "<SHARED>", "<OWN>", "<INITIAL,OWN>"]);
        }
        if has_anchors {
            text += random.pick(&["", "", "", "^"]);
        }
        text += &format!("{pattern} {{}}\n");
    }
    text
}

pub fn input(random: &mut Random) -> String {
    let mut text = String::new();
    for _ in 0..8 {
        text += &random.text(PIECES, 120);
        text += &random.pick(PIECES).repeat(random.below(90));
    }
    text
}
