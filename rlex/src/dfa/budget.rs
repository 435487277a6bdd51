//! What the automata of one scanner may cost together.

/// A few states with huge sets cost as much as many small ones, so the limit on states also bounds
/// the steps taken, and with them time and memory.
const STEPS_PER_STATE: usize = 1000;

#[derive(Clone, Copy, Debug)]
pub struct Budget {
    state_limit: usize,
    pub(super) states: usize,
    /// A step is about the cost of noting one move.
    pub(super) steps: usize,
}

impl Budget {
    pub fn new(state_limit: usize) -> Self {
        Self { state_limit, states: 0, steps: 0 }
    }

    pub fn is_spent(&self) -> bool {
        self.states > self.state_limit || self.steps / STEPS_PER_STATE > self.state_limit
    }

    /// Gives `None` if that is more than is left.
    pub(super) fn spend(&mut self, steps: usize) -> Option<()> {
        self.steps = self.steps.saturating_add(steps);
        (!self.is_spent()).then_some(())
    }
}
