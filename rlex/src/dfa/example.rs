//! Inputs that show what an automaton does.

use std::collections::VecDeque;

use super::{Dfa, StateId};
use crate::spec::RuleId;

impl Dfa {
    /// The state that `input` leads to.
    pub fn walk(&self, start: StateId, input: &[u8]) -> StateId {
        input.iter().fold(start, |state, &byte| self.next(state, byte))
    }

    /// A shortest input on which `rule` wins, in letters and digits where they will do.
    pub fn example(&self, start: StateId, rule: RuleId) -> Option<Vec<u8>> {
        let mut is_tried = [false; 256];
        let by_preference =
            (b'a'..=b'z').chain(b'0'..=b'9').chain(b'!'..=b'~').chain(*b" \n").chain(0..=u8::MAX);
        let bytes: Vec<u8> = by_preference
            .filter(|&byte| {
                !std::mem::replace(
                    &mut is_tried[usize::from(self.classes[usize::from(byte)])],
                    true,
                )
            })
            .collect();
        let mut reached_by = vec![None; self.state_count()];
        let mut queue = VecDeque::from([start]);
        while let Some(state) = queue.pop_front() {
            if self.winner(state) == Some(rule) {
                let steps = std::iter::successors(
                    reached_by[state.index()],
                    |&(before, _): &(StateId, u8)| reached_by[before.index()],
                );
                let mut input: Vec<u8> = steps.map(|(_, byte)| byte).collect();
                input.reverse();
                return Some(input);
            }
            for &byte in &bytes {
                let next = self.next(state, byte);
                if next != start && reached_by[next.index()].is_none() {
                    reached_by[next.index()] = Some((state, byte));
                    queue.push_back(next);
                }
            }
        }
        None
    }
}
