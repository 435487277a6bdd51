//! Valid inputs with one token deleted, inserted or replaced, and how a parser fares on them.
//!
//! The benchmark includes this folder, so that it and the tests judge the same inputs.

mod inputs;

use std::ops::Range;

pub use inputs::{c_unit, json_document};

use crate::Random;

pub const COUNT: usize = 1000;
pub const SEED: u64 = 7;

pub struct Mutant {
    /// Its tokens, with a space after each.
    pub text: String,
    pub spans: Vec<Range<usize>>,
}

/// Each comes from an input of its own. One that is still valid is left out.
pub fn mutants(
    seed: u64,
    input: fn(&mut Random) -> Vec<String>,
    is_valid: fn(&str) -> bool,
) -> Vec<Mutant> {
    let mut random = Random::new(seed);
    let mut mutant = || {
        let mut tokens = input(&mut random);
        assert!(is_valid(&tokens.join(" ")), "{}", tokens.join(" "));
        let (at, other) = (random.below(tokens.len()), tokens[random.below(tokens.len())].clone());
        match random.below(3) {
            0 => drop(tokens.remove(at)),
            1 => tokens.insert(at, other),
            _ => tokens[at] = other,
        }
        let (mut text, mut spans) = (String::new(), Vec::new());
        for token in tokens {
            spans.push(text.len()..text.len() + token.len());
            text += &(token + " ");
        }
        Mutant { text, spans }
    };
    std::iter::repeat_with(&mut mutant).filter(|it| !is_valid(&it.text)).take(COUNT).collect()
}

/// What a parser made of one mutant.
pub struct Verdict {
    /// It accepted at the end of the input.
    pub reaches_end: bool,
    pub has_value: bool,
    pub errors: usize,
    pub skipped: Vec<Range<usize>>,
    pub popped: usize,
}

/// Sums over the mutants.
#[derive(Debug, Default)]
pub struct Tally {
    pub reach_end: usize,
    pub have_value: usize,
    /// Of those that reach the end.
    pub have_one_error: usize,
    pub errors: usize,
    pub tokens: usize,
    pub skipped: usize,
    pub most_skipped: usize,
    pub popped: usize,
}

impl Tally {
    pub fn add(&mut self, mutant: &Mutant, verdict: &Verdict) {
        let is_skipped =
            |token: &&Range<usize>| verdict.skipped.iter().any(|span| span.contains(&token.start));
        let skipped = mutant.spans.iter().filter(is_skipped).count();
        self.reach_end += usize::from(verdict.reaches_end);
        self.have_value += usize::from(verdict.has_value);
        self.have_one_error += usize::from(verdict.reaches_end && verdict.errors == 1);
        self.errors += verdict.errors;
        self.tokens += mutant.spans.len();
        self.skipped += skipped;
        self.most_skipped = self.most_skipped.max(skipped);
        self.popped += verdict.popped;
    }

    /// Checks the rates, and that repair does not get them by throwing the input away.
    pub fn assert_good(&self) {
        println!("{self:?}");
        assert!(self.reach_end * 100 >= COUNT * 98, "{self:?}");
        assert!(self.have_one_error * 100 >= COUNT * 85, "{self:?}");
        assert!((self.skipped + self.popped) * 100 <= self.tokens * 5, "{self:?}");
    }
}

impl Verdict {
    /// Of what `parse_recovering` gave, which has a value just if it accepted.
    pub fn ours<T>((value, errors): (Option<T>, Vec<yy_runtime::ParseError>)) -> Self {
        let repairs = || errors.iter().filter_map(|error| error.repair());
        Self {
            reaches_end: value.is_some(),
            has_value: value.is_some(),
            errors: errors.len(),
            skipped: repairs().filter_map(|repair| Some(repair.deleted_span()?.range())).collect(),
            popped: repairs().map(|repair| repair.popped()).sum(),
        }
    }
}
