//! The automaton over whole characters: in UTF-8, the states inside a character are gone.

use std::collections::BTreeSet;

use indexmap::IndexSet;
use yy_common::define_id;

use super::wide;
use crate::dfa::{Dfa, StateId};
use crate::spec::RuleId;

define_id! {
    pub(super) struct StopId;
}

/// A state between characters.
#[derive(Clone)]
pub(super) struct Stop {
    pub accepts: Option<RuleId>,
    /// Where each character of one byte leads.
    pub narrow: Vec<Option<StopId>>,
    /// Where each class of longer characters leads; empty in `bytes` mode.
    pub wide: Vec<Option<StopId>>,
    /// The bytes on which the tables must take over, whatever the above say.
    pub handovers: Vec<u8>,
    /// The lexeme is a run of matches, and so may end wherever the window does.
    pub is_joined: bool,
}

pub(super) struct Machine {
    pub stops: Vec<Stop>,
    /// Indexed by `condition * 2 + at_line_start`.
    pub starts: Vec<StopId>,
    pub wide_trie: Vec<u16>,
}

impl Stop {
    pub fn targets(&self) -> impl Iterator<Item = StopId> {
        self.narrow.iter().chain(&self.wide).flatten().copied()
    }

    pub fn can_fail(&self) -> bool {
        self.narrow.contains(&None) || self.wide.contains(&None)
    }

    pub fn leads_nowhere(&self) -> bool {
        self.targets().next().is_none() && self.handovers.is_empty()
    }

    /// Where all longer characters lead, if there are any and they agree.
    pub fn common_wide_target(&self) -> Option<Option<StopId>> {
        self.wide.first().copied().filter(|first| self.wide.iter().all(|target| target == first))
    }
}

impl Machine {
    /// Gives `None` if the automaton is too large.
    pub fn new(
        dfa: &Dfa,
        handovers: &BTreeSet<(StateId, u8)>,
        is_bytes: bool,
        most_stops: usize,
    ) -> Option<Self> {
        let last_narrow = if is_bytes { 0xFF } else { 0x7F };
        let states = between_characters(dfa, last_narrow, most_stops)?;
        let stop = |state: StateId| states.get_index_of(&state).map(StopId::new);
        let classes =
            if is_bytes { wide::Classes::default() } else { wide::classify(dfa, &states)? };
        let stops = states.iter().enumerate().map(|(index, &state)| {
            let by_class: Vec<_> = dfa.row(state).iter().copied().map(stop).collect();
            let narrow = dfa.classes[..=usize::from(last_narrow)].iter();
            Stop {
                accepts: dfa.winner(state),
                narrow: narrow.map(|&class| by_class[usize::from(class)]).collect(),
                wide: classes.targets(index).map(stop).collect(),
                handovers: handovers.range((state, 0)..=(state, 0xFF)).map(|pair| pair.1).collect(),
                is_joined: false,
            }
        });
        Some(Self {
            stops: stops.collect(),
            starts: dfa.starts.iter().copied().filter_map(stop).collect(),
            wide_trie: classes.trie,
        })
    }

    pub fn stop(&self, id: StopId) -> &Stop {
        &self.stops[id.index()]
    }

    pub fn add(&mut self, stop: Stop) -> StopId {
        self.stops.push(stop);
        StopId::new(self.stops.len() - 1)
    }
}

/// The live states that whole characters lead to, and the start states.
fn between_characters(dfa: &Dfa, last_narrow: u8, most: usize) -> Option<IndexSet<StateId>> {
    let mut states = IndexSet::new();
    let mut is_seen = vec![false; dfa.state_count()];
    is_seen[StateId::DEAD.index()] = true;
    // Each with the number of bytes that its character still lacks.
    let mut pending: Vec<_> = dfa.starts.iter().map(|&state| (state, 0)).collect();
    while let Some((state, lacking)) = pending.pop() {
        if std::mem::replace(&mut is_seen[state.index()], true) {
            continue;
        }
        if lacking == 0 && states.insert(state) && states.len() > most {
            return None;
        }
        for byte in if lacking == 0 { 0..=0xFF } else { 0x80..=0xBF } {
            let target = dfa.next(state, byte);
            if !is_seen[target.index()] {
                pending.push(match lacking {
                    0 if byte <= last_narrow => (target, 0),
                    0 => (target, byte.leading_ones() - 1),
                    _ => (target, lacking - 1),
                });
            }
        }
    }
    Some(states)
}
