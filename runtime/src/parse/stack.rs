//! The stack of states, which can also tell what it was when the lookahead was read.
//!
//! Default reductions run before an error is seen, and hide tokens that could have stood there.
//! The top state is kept outside this stack, so a reduction only lowers the height and overwrites
//! nothing. Only an empty rule pushes between two tokens, and that alone needs a log.

use alloc::vec::Vec;

use super::tables::{Move, ParseTables, Shape, Step};

pub(crate) struct Stack {
    /// The states below the top one. Entries past the height are left as they were.
    pub(crate) states: Vec<u32>,
    pub(crate) limit: usize,
    pub(crate) dead_ends: DeadEnds,
    overwritten: Vec<(usize, u32)>,
    marked_height: usize,
    marked_step: Step,
}

impl Stack {
    pub(crate) fn new(limit: usize) -> Self {
        let (states, overwritten) = (Vec::new(), Vec::new());
        Self {
            states,
            limit,
            dead_ends: DeadEnds::default(),
            overwritten,
            marked_height: 0,
            marked_step: Step::ERROR,
        }
    }

    /// Puts `state` at `height`, unless that passes the limit.
    #[inline(always)]
    #[must_use]
    pub(crate) fn put(&mut self, height: usize, state: u32) -> bool {
        match self.states.get_mut(height) {
            Some(slot) => *slot = state,
            None => return self.grow(state),
        }
        true
    }

    /// Keeps what an empty rule is about to overwrite while the marked token waits.
    #[inline(always)]
    pub(crate) fn log(&mut self, height: usize, state: u32) {
        if height < self.marked_height && self.states[height] != state {
            self.overwritten.push((height, self.states[height]));
        }
    }

    #[cold]
    fn grow(&mut self, state: u32) -> bool {
        let height = self.states.len();
        // One more than the limit, for the end of the input.
        self.states.resize((height * 2).max(64).min(self.limit.saturating_add(1)), state);
        self.states.len() > height
    }

    /// Remembers the parser as it was when it looked at a token that it cannot shift yet.
    #[inline(always)]
    pub(crate) fn mark(&mut self, height: usize, step: Step) {
        self.marked_height = height;
        self.marked_step = step;
        self.overwritten.clear();
    }

    /// The terminals that the parser would have shifted at the mark.
    pub(crate) fn expected(&mut self, tables: &ParseTables<'_>) -> Vec<u32> {
        self.listed_at_mark(tables, |below, step, terminal| {
            would_shift(tables, below, step, terminal)
        })
    }

    /// The terminals that pass a test, which is given the parser as it was at the mark.
    pub(crate) fn listed_at_mark(
        &mut self,
        tables: &ParseTables<'_>,
        mut test: impl FnMut(&[u32], Step, u32) -> bool,
    ) -> Vec<u32> {
        for (height, state) in self.overwritten.iter_mut().rev() {
            core::mem::swap(&mut self.states[*height], state);
        }
        let below = &self.states[..self.marked_height];
        let listed = tables.listed.iter().map(|&terminal| u32::from(terminal));
        let expected = listed.filter(|&terminal| test(below, self.marked_step, terminal)).collect();
        for (height, state) in &mut self.overwritten {
            core::mem::swap(&mut self.states[*height], state);
        }
        expected
    }
}

/// Tells a run of reductions that never ends from a long one, which keeps reaching lower.
pub(crate) struct Circling {
    lowest: usize,
    steps: usize,
}

impl Circling {
    pub(crate) const fn new() -> Self {
        Self { lowest: usize::MAX, steps: 0 }
    }

    pub(crate) fn goes_on(&mut self, tables: &ParseTables<'_>, height: usize) -> bool {
        if height < self.lowest {
            *self = Self { lowest: height, steps: 0 };
        }
        self.steps += 1;
        self.steps <= 1000 + 4 * tables.value_stacks.len()
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Goal {
    Shift,
    Accept,
}

pub(crate) fn would_shift(
    tables: &ParseTables<'_>,
    below: &[u32],
    step: Step,
    terminal: u32,
) -> bool {
    would_shift_unless(tables, below, step, terminal, |_, _| false)
}

/// `gives_up` hears of each step that follows a reduction to some height of `below` itself.
pub(crate) fn would_shift_unless(
    tables: &ParseTables<'_>,
    below: &[u32],
    step: Step,
    terminal: u32,
    gives_up: impl FnMut(usize, Step) -> bool,
) -> bool {
    reaches(Goal::Shift, tables, below, step, terminal, gives_up)
}

/// More than shifting the end of the input, which a rule may name.
pub(crate) fn would_accept(tables: &ParseTables<'_>, below: &[u32], step: Step) -> bool {
    reaches(Goal::Accept, tables, below, step, ParseTables::END, |_, _| false)
}

/// Runs the parser on the side, without actions, with `terminal` as every token.
fn reaches(
    goal: Goal,
    tables: &ParseTables<'_>,
    mut below: &[u32],
    mut step: Step,
    terminal: u32,
    mut gives_up: impl FnMut(usize, Step) -> bool,
) -> bool {
    let mut pushed = Vec::new();
    let mut circling = Circling::new();
    let mut state = 0;
    loop {
        if let Move::Read(entered) | Move::Pass(entered) = step.next() {
            state = entered;
            step = tables.action(state, terminal);
            if step.shifts() {
                if goal == Goal::Shift || !circling.goes_on(tables, below.len()) {
                    return goal == Goal::Shift;
                }
                pushed.push(state);
                continue;
            }
        }
        let Move::Reduce(rule) = step.next() else { return false };
        if rule == 0 {
            return goal == Goal::Accept;
        }
        let Shape(length, nonterminal) = tables.rules[rule as usize];
        pushed.push(state);
        let from_pushed = pushed.len().min(length as usize);
        pushed.truncate(pushed.len() - from_pushed);
        below = &below[..below.len() - (length as usize - from_pushed)];
        match pushed.last().or(below.last()) {
            Some(&exposed) if circling.goes_on(tables, below.len()) => {
                step = tables.goto(exposed, nonterminal);
                if pushed.is_empty() && gives_up(below.len(), step) {
                    return false;
                }
            }
            _ => return false,
        }
    }
}

/// By height, the steps from which a terminal is known not to be shifted. Without them, each
/// keyword in a right-recursive list would walk down the whole list.
#[derive(Default)]
pub(crate) struct DeadEnds(Vec<Vec<(Step, u32)>>);

impl DeadEnds {
    /// So near the top, walking again costs less than remembering.
    const SHALLOW: usize = 16;

    #[inline]
    pub(super) fn forget_above(&mut self, height: usize) {
        self.0.truncate(height + 1);
    }

    pub(super) fn would_shift(
        &mut self,
        tables: &ParseTables<'_>,
        below: &[u32],
        step: Step,
        terminal: u32,
    ) -> bool {
        let mut walked = Vec::new();
        let shifts = would_shift_unless(tables, below, step, terminal, |height, step| {
            let is_known = self.0.get(height).is_some_and(|ends| ends.contains(&(step, terminal)));
            if !is_known && height + Self::SHALLOW < below.len() {
                walked.push((height, step));
            }
            is_known
        });
        for (height, step) in walked.into_iter().filter(|_| !shifts) {
            self.0.resize(self.0.len().max(height + 1), Vec::new());
            self.0[height].push((step, terminal));
        }
        shifts
    }
}
