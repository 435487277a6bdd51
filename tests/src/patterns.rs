//! Seeded lex patterns, and input that suits them.

use crate::Random;

#[rustfmt::skip]
pub const ATOMS: &[&str] = &[
    "a", "b", "c", "0", "_", "\" \"", "\\n", ".", "[ab]", "[a-c]", "[^a]", "[^b\\n]", "[a-zA-Z]",
    "[acegikmoq02468]", "\"ab\"", "\"if\"",
];
pub const WIDE_ATOMS: &[&str] = &["é", "[α-ω]", "[^é]", "[a€😀]", "[β-€]"];

#[rustfmt::skip]
const KEYWORDS: &[&str] = &[
    "if", "IF", "(?i:if)", "in", "int", "(?i:ask)", "i(?i:nt)", "ab|abc|ba", "abc?", "a_b", "a0",
    "\"a b\"", "a\\0", "(?i:ab)", "(?i:sb)", "[ab]c", "\"é_\"", "abcdefghijklmnop", "abcdefghijklmnopq",
    "(?i:abcdefghijklmnopqr)", "a(?i:bcdefghijklmnopq)",
];
const HOSTS: &[&str] =
    &["[a-z]+", "[a-zA-Z_][a-zA-Z0-9_]*", "[^ \\n]+", "[a-zA-Z]{1,3}", "[a-z]+\" \"*0", ".+"];

#[rustfmt::skip]
pub const PIECES: &[&str] = &[
    "a", "a", "b", "b", "c", "0", "_", " ", " ", " ", " ", "\n", "\n", "A", "é", "β", "€", "😀",
    "\0", "if", "IF", "iF", "in", "int", "iNT", "ask", "ASK", "ab", "aB", "abc", "a_b", "a b", "é_",
    "sb", "K", "-", "]",
    " abcdefghijklmnop", " abcdefghijklmnopq ", " aBcdefghijklmnopq ", " ABCdefghijklmnopqr ",
];

impl Random {
    pub fn text(&mut self, pieces: &[&str], length: usize) -> String {
        (0..length).map(|_| self.pick(pieces)).collect()
    }

    /// Stretches of mixed pieces, each followed by a run of one piece.
    pub fn input(&mut self, pieces: &[&str], stretches: usize) -> String {
        let stretch = |_| self.text(pieces, 120) + &self.pick(pieces).repeat(self.below(90));
        (0..stretches).map(stretch).collect()
    }

    pub fn pattern(&mut self, atoms: &[&str], depth: usize) -> String {
        if depth == 0 {
            return self.pick(atoms).to_owned();
        }
        let first = self.pattern(atoms, depth - 1);
        match self.below(7) {
            0 | 1 => first + &self.pattern(atoms, depth - 1),
            2 => format!("({first}|{})", self.pattern(atoms, depth - 1)),
            3 | 4 => first + self.pick(&["*", "+", "?", "{2}", "{1,2}", "{2,}"]),
            5 => format!("({}{first})", self.pick(&["", "?i:", "?s:", "?-i:"])),
            _ => first,
        }
    }

    /// The patterns of a rule set: most often keywords beside identifiers, and a few others.
    /// `with_context` makes one that has trailing context.
    pub fn rule_set(
        &mut self,
        atoms: &[&str],
        with_context: impl Fn(&mut Self) -> String,
    ) -> Vec<String> {
        let mut patterns = Vec::new();
        if self.below(3) > 0 {
            patterns.extend((0..4 + self.below(6)).map(|_| self.pick(KEYWORDS).to_owned()));
            for host in [HOSTS[1], self.pick(HOSTS)] {
                patterns.insert(patterns.len() - self.below(2), host.to_owned());
            }
        }
        for _ in 0..1 + self.below(5) {
            let pattern = match self.below(8) {
                0 => with_context(self),
                1 => format!("{}+$", self.pick(ATOMS)),
                2 => {
                    let (left, right) = (self.pattern(atoms, 2), self.pattern(atoms, 2));
                    format!("({left}|{right})+{}", self.pick(atoms))
                }
                _ => self.pattern(atoms, 3),
            };
            patterns.insert(self.below(patterns.len() + 1), pattern);
        }
        patterns
    }
}
