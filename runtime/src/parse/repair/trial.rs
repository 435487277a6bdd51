//! Runs the parser on the side, without actions, and counts the work.

use alloc::vec::Vec;

use super::{RepairRules, Worth};
use crate::parse::tables::{Move, ParseTables, Shape, Step};

/// So many tokens in a row must shift after a repair.
pub(super) const CONVINCING: usize = 3;

/// The work that the repairs of one parse may still do. Each error adds a fixed amount, so the
/// total is linear in the input.
pub(super) struct Budget {
    /// Tokens to try.
    tries: usize,
    /// Steps down the stack beyond `SHALLOW` for one token.
    descents: usize,
    greatest_height: usize,
    /// Tries since the last error.
    spent: usize,
}

impl Budget {
    const TRIES_AT_FIRST: usize = 500_000;
    const MOST_TRIES_AT_ONCE: usize = 30_000;
    pub(super) const SHALLOW: usize = 100;

    pub(super) const fn new() -> Self {
        Self { tries: Self::TRIES_AT_FIRST, descents: 1_000_000, greatest_height: 0, spent: 0 }
    }

    /// For each error, and each of the few times that its repair reads on.
    pub(super) fn note_search(&mut self, rules: &RepairRules<'_>) {
        self.tries = self.tries.saturating_add(4 * (rules.worths.len() + rules.lookahead));
    }

    /// Whether the searches for this error have been too dear to make another.
    pub(super) fn is_weary(&self) -> bool {
        self.spent >= Self::MOST_TRIES_AT_ONCE
    }

    pub(super) fn note_error(&mut self, rules: &RepairRules<'_>, height: usize) {
        self.note_search(rules);
        self.spent = 0;
        self.descents += 16 * height.saturating_sub(self.greatest_height);
        self.greatest_height = self.greatest_height.max(height);
    }

    /// Whether there is enough for searches that seldom change the choice.
    pub(super) fn is_ample(&self) -> bool {
        self.tries > Self::TRIES_AT_FIRST / 2
    }

    /// Whether a walk down the stack may take its step of this number.
    pub(super) fn descends(&mut self, step: usize) -> bool {
        self.descents = self.descents.saturating_sub(usize::from(step > Self::SHALLOW));
        step <= Self::SHALLOW || self.descents > 0
    }
}

/// A parser between two tokens: the bottom of the real stack, states over that, and the top.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Config {
    pub(super) top: u32,
    pub(super) kept: usize,
    pushed: Vec<u32>,
}

impl Config {
    const ACCEPTED: u32 = u32::MAX;

    pub(super) fn new(height: usize, top: u32) -> Self {
        Self { top, kept: height, pushed: Vec::new() }
    }

    pub(super) fn height(&self) -> usize {
        self.kept + self.pushed.len()
    }
}

/// How far the parser gets without a repair.
pub(super) struct Run {
    pub(super) shifted: usize,
    pub(super) accepts: bool,
    /// It stopped where every parser would: at an end, or at a token that the grammar lacks.
    /// Or it met a token that reduces too deep to follow.
    pub(super) is_clear: bool,
}

impl Run {
    pub(super) fn convinces(&self) -> bool {
        self.accepts || self.shifted >= CONVINCING || (self.is_clear && self.shifted > 0)
    }

    /// The index of the token at which it stopped, if it began at `from`.
    pub(super) fn reach(&self, from: usize) -> usize {
        let bonus = if self.shifted > 0 { CONVINCING } else { 1 };
        from + self.shifted + if self.accepts { bonus } else { 0 }
    }
}

pub(super) struct Trial<'a> {
    pub(super) tables: &'a ParseTables<'a>,
    pub(super) worths: &'a [Worth],
    pub(super) states: &'a [u32],
    /// The terminals from the faulty one on.
    pub(super) upcoming: &'a [u32],
    /// For each of them, whether it comes from the same text as the one before.
    pub(super) shares_text: &'a [bool],
    /// Whether more can be had.
    pub(super) may_read_on: bool,
    /// Not where `error` rules take the place of popping, nor at the end, where closing does.
    pub(super) may_pop: bool,
    pub(super) budget: &'a mut Budget,
    /// What the present search may still try.
    pub(super) tries: usize,
}

impl<'a> Trial<'a> {
    pub(super) fn begin_search(&mut self) {
        self.tries = self.budget.tries.min(Budget::MOST_TRIES_AT_ONCE);
    }

    /// Closing the whole stack takes each terminal down it a few times, whatever went before.
    pub(super) fn begin_closing(&mut self, start: &Config) {
        self.budget.descents += 8 * self.worths.len() * start.height();
    }

    /// Starts a search that is one of many, and adds to the budget for it.
    pub(super) fn begin_short_search(&mut self) {
        self.budget.tries += 4 * self.worths.len();
        self.tries = self.budget.tries.min(Budget::MOST_TRIES_AT_ONCE / 4);
    }

    pub(super) fn worth(&self, terminal: u32) -> Worth {
        self.worths[terminal as usize]
    }

    /// The terminals that the input could have, in the grammar's order.
    pub(super) fn terminals(&self) -> impl Iterator<Item = u32> + use<'a> {
        let listed = self.tables.listed.iter().map(|&terminal| u32::from(terminal));
        listed.filter(|&terminal| terminal != ParseTables::END)
    }

    /// The real parser, less `count` symbols.
    pub(super) fn popped(&self, start: &Config, count: usize) -> Config {
        let height = start.kept - count;
        if count == 0 { start.clone() } else { Config::new(height, self.states[height]) }
    }

    pub(super) fn after(&mut self, config: &Config, terminal: u32) -> Option<Config> {
        if self.tables.action(config.top, terminal) == Step::ERROR {
            self.spend();
            return None;
        }
        let mut next = config.clone();
        self.feed(&mut next, terminal)?.then_some(next)
    }

    /// On all of `states`, after `step`. A terminal that reduces too deep to follow is let pass.
    pub(super) fn may_shift(&mut self, step: Step, terminal: u32) -> bool {
        let mut config = Config::new(self.states.len(), 0);
        self.follow(&mut config, step, terminal).unwrap_or(true)
    }

    /// A grammar may name the end of the input, and so shift it more than once.
    pub(super) fn accepts(&mut self, config: &Config) -> bool {
        const MOST_ENDS: usize = 16;
        let ended = |config: &Config| match config.top {
            Config::ACCEPTED => None,
            _ => self.after(config, ParseTables::END),
        };
        let mut ends = core::iter::successors(Some(config.clone()), ended).take(MOST_ENDS);
        ends.any(|config| config.top == Config::ACCEPTED)
    }

    /// Shifts up to `most` tokens from `from` on. A refused token leaves `config` unfit for use.
    pub(super) fn run(&mut self, config: &mut Config, from: usize, most: usize) -> Run {
        let mut run = Run { shifted: 0, accepts: false, is_clear: false };
        while run.shifted < most {
            match self.upcoming.get(from + run.shifted) {
                Some(&ParseTables::END) => {
                    return Run { accepts: self.accepts(config), is_clear: true, ..run };
                }
                None | Some(&ParseTables::UNDEFINED) => return Run { is_clear: true, ..run },
                Some(&terminal) => match self.feed_or_fall_back(config, terminal) {
                    Some(true) => run.shifted += 1,
                    Some(false) => break,
                    // The real parser will find out, and lowers its stack as it does.
                    None => return Run { shifted: run.shifted + 1, is_clear: true, ..run },
                },
            }
        }
        run
    }

    fn feed_or_fall_back(&mut self, config: &mut Config, terminal: u32) -> Option<bool> {
        let name = self.tables.fallbacks.get(terminal as usize).map(|&name| u32::from(name));
        let Some(name) = name.filter(|&name| name != terminal) else {
            return self.feed(config, terminal);
        };
        let next = self.after(config, terminal).or_else(|| self.after(config, name));
        Some(next.map(|next| *config = next).is_some())
    }

    fn spend(&mut self) {
        self.tries = self.tries.saturating_sub(1);
        self.budget.spent += 1;
        self.budget.tries = self.budget.tries.saturating_sub(1);
    }

    /// Shifts `terminal`, and makes the reductions after it that need no lookahead.
    fn feed(&mut self, config: &mut Config, terminal: u32) -> Option<bool> {
        self.spend();
        self.follow(config, Step::new(Move::Read(config.top)), terminal)
    }

    /// None if the budget does not reach so far down the stack.
    fn follow(&mut self, config: &mut Config, mut step: Step, terminal: u32) -> Option<bool> {
        let (mut has_shifted, mut reductions) = (false, 0);
        loop {
            match step.next() {
                Move::Read(state) | Move::Pass(state) if has_shifted => {
                    config.top = state;
                    return Some(true);
                }
                Move::Read(state) | Move::Pass(state) => {
                    config.top = state;
                    step = self.tables.action(state, terminal);
                    if step.shifts() {
                        config.pushed.push(state);
                        has_shifted = true;
                    }
                }
                Move::Reduce(0) => {
                    config.top = Config::ACCEPTED;
                    return Some(true);
                }
                Move::Reduce(rule) if self.budget.descends(reductions) => {
                    reductions += 1;
                    step = self.reduce(config, rule);
                }
                Move::Reduce(_) => return None,
                Move::Error => return Some(false),
            }
        }
    }

    fn reduce(&self, config: &mut Config, rule: u32) -> Step {
        let Shape(length, nonterminal) = self.tables.rules[rule as usize];
        match (length as usize).checked_sub(1) {
            None => config.pushed.push(config.top),
            Some(below_top) => {
                let from_pushed = below_top.min(config.pushed.len());
                config.pushed.truncate(config.pushed.len() - from_pushed);
                config.kept -= below_top - from_pushed;
            }
        }
        let exposed = config.pushed.last().unwrap_or_else(|| &self.states[config.kept - 1]);
        self.tables.goto(*exposed, nonterminal)
    }
}
