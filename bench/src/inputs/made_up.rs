//! Seeded text, for a machine that has no real one.

use std::ops::RangeInclusive;

use fastrand::Rng;

const SEED: u64 = 1;

/// `N` stands for a name, `S` for a string and `I` for an integer.
const STATEMENTS: [&str; 6] = [
    "select N, N.N, count(*) as N\n  from N left join N on N.N = N.N\n  where N >= I group by N;",
    "insert into N (N, N, N) values (I, S, I.I);",
    "update N set N = N + I, N = S where N in (I, I) and N is not null;",
    "create table N (\n    N integer primary key,\n    N varchar(I) not null default S\n);",
    "-- N N N N N\ndelete from N where N like S or N <> $I;",
    "/* N N N */\ngrant select, update on N to N;",
];

const SCRIPTS: [RangeInclusive<char>; 7] =
    ['a'..='z', 'a'..='z', 'а'..='я', 'α'..='ω', 'क'..='ह', '一'..='龥', '가'..='힣'];

pub fn sql(bytes: usize) -> String {
    let (mut random, mut text) = (Rng::with_seed(SEED), String::new());
    while text.len() < bytes {
        let in_capitals = random.bool();
        for letter in STATEMENTS[random.usize(..STATEMENTS.len())].chars() {
            match letter {
                'N' => text += &word(&mut random, &SCRIPTS[0]),
                'S' => text += &format!("'{}'", word(&mut random, &SCRIPTS[0])),
                'I' => text += &random.u32(..2000).to_string(),
                _ if in_capitals => text.push(letter.to_ascii_uppercase()),
                _ => text.push(letter),
            }
        }
        text.push('\n');
    }
    text
}

pub fn prose(bytes: usize) -> String {
    let (mut random, mut text) = (Rng::with_seed(SEED), String::new());
    while text.len() < bytes {
        let script = &SCRIPTS[random.usize(..SCRIPTS.len())];
        for _ in 0..random.usize(20..200) {
            text += &word(&mut random, script);
            match random.u8(..40) {
                0 => text += &format!(" {} ", random.u32(..2000)),
                1 => text += " — ",
                2..5 => text += ". ",
                5..8 => text += ", ",
                _ => text += " ",
            }
        }
        text += "\n\n";
    }
    text
}

fn word(random: &mut Rng, script: &RangeInclusive<char>) -> String {
    (0..random.usize(1..11)).map(|_| random.char(script.clone())).collect()
}
