//! Which match a state falls back on when it cannot go on.

use super::machine::{Machine, StopId};
use crate::spec::RuleId;

/// Direct code leaves longer back-ups to the tables, which keep them from taking quadratic time.
pub(crate) const LONGEST: usize = 48;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum BackUp {
    /// Every way here has passed this match, so many bytes ago.
    Known { rule: RuleId, distance: usize },
    /// It depends on the way, so the match is marked when it is passed.
    Marked,
}

pub(super) struct BackUps {
    /// Nothing for a start state, which goes on with any character.
    pub of_stop: Vec<Option<BackUp>>,
    /// Whether a state's match must be marked.
    pub marks: Vec<bool>,
}

impl BackUps {
    /// A looping state that can stand in for `id` once its match is marked, as the inside of a
    /// string can for the state after its quote.
    pub fn looping_twin(&self, machine: &Machine, id: StopId) -> Option<StopId> {
        let stop = machine.stop(id);
        if stop.accepts.is_none() || stop.can_fail() && !self.marks[id.index()] {
            return None;
        }
        stop.targets().find(|&to| {
            let twin = machine.stop(to);
            twin.accepts.is_none()
                && self.of_stop[to.index()] == Some(BackUp::Marked)
                && (&twin.narrow, &twin.wide, &twin.handovers)
                    == (&stop.narrow, &stop.wide, &stop.handovers)
        })
    }
}

pub(super) fn analyse(machine: &Machine) -> BackUps {
    let count = machine.stops.len();
    let is_rejecting = |id: &StopId| machine.stop(*id).accepts.is_none();
    let own = |rule| BackUp::Known { rule, distance: 0 };
    let mut of_stop: Vec<_> = machine.stops.iter().map(|stop| stop.accepts.map(own)).collect();
    let mut pending: Vec<_> = (0..count).filter(|&index| of_stop[index].is_some()).collect();
    while let Some(index) = pending.pop() {
        let after_byte = match of_stop[index] {
            Some(BackUp::Known { rule, distance }) if distance < LONGEST => {
                BackUp::Known { rule, distance: distance + 1 }
            }
            _ => BackUp::Marked,
        };
        let stop = &machine.stops[index];
        for (targets, brought) in [(&stop.narrow, after_byte), (&stop.wide, BackUp::Marked)] {
            for target in targets.iter().flatten().copied().filter(is_rejecting) {
                let known = &mut of_stop[target.index()];
                let agrees = known.is_none_or(|known| known == brought);
                let merged = Some(if agrees { brought } else { BackUp::Marked });
                if std::mem::replace(known, merged) != merged {
                    pending.push(target.index());
                }
            }
        }
    }

    // Marks are needed only on the way to a state that can fail.
    let mut sources = vec![Vec::new(); count];
    for (index, stop) in machine.stops.iter().enumerate() {
        for target in stop.targets() {
            if sources[target.index()].last() != Some(&index) {
                sources[target.index()].push(index);
            }
        }
    }
    let can_fail = |index: usize| machine.stops[index].can_fail();
    pending.extend((0..count).filter(|&at| of_stop[at] == Some(BackUp::Marked) && can_fail(at)));
    let mut marks = vec![false; count];
    while let Some(index) = pending.pop() {
        for source in std::mem::take(&mut sources[index]) {
            match machine.stops[source].accepts {
                Some(_) => marks[source] = true,
                None => pending.push(source),
            }
        }
    }
    BackUps { of_stop, marks }
}
