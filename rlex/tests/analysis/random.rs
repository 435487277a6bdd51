//! Seeded patterns and inputs.

pub struct Random(pub u64);

impl Random {
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 =
            self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % bound
    }

    pub fn pick<'a>(&mut self, choices: &[&'a str]) -> &'a str {
        choices[self.below(choices.len())]
    }

    pub fn text(&mut self, pieces: &[&str], length: usize) -> String {
        (0..length).map(|_| self.pick(pieces)).collect()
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
}
