//! Seeded scanners and input, with what flex cannot judge: case folding and any trailing context.

use yy_tests::Random;
use yy_tests::patterns::{ATOMS, PIECES, WIDE_ATOMS};

const BYTE_ATOMS: &[&str] = &["\\xC3", "[\\x80-\\xBF]", "[^\\xA9]"];
const FOLDING_PIECES: &[&str] = &["aſk", " aſ\u{212A} ", " As\u{212A}", "ſb", " ſ"];

pub fn scanner(random: &mut Random) -> String {
    let (options, more_atoms) = match random.below(6) {
        0 | 1 => ("%option bytes\n", BYTE_ATOMS),
        2 => ("%option case-insensitive\n", WIDE_ATOMS),
        _ => ("", WIDE_ATOMS),
    };
    let atoms = [ATOMS, more_atoms].concat();
    let patterns = random.rule_set(&atoms, |random| {
        let head = random.pick(&atoms).to_owned() + &random.pattern(&atoms, 1);
        format!("{head}/{}", random.pattern(&atoms, 1))
    });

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
    random.input(&[PIECES, FOLDING_PIECES].concat(), 8)
}
