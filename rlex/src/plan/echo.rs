//! Joins runs of echoed one-character matches, which are most of what a filter reads.

use std::collections::BTreeMap;

use super::machine::{Machine, Stop, StopId};
use crate::spec::RuleId;

/// Gives each condition a state that loops on the characters that it can only echo.
pub(super) fn join(machine: &mut Machine, may_join: impl Fn(RuleId) -> bool) {
    let mut joined = BTreeMap::new();
    for index in (0..machine.starts.len()).step_by(2) {
        let starts = [machine.starts[index], machine.starts[index + 1]];
        let starts = *joined.entry(starts).or_insert_with(|| join_at(machine, starts, &may_join));
        machine.starts[index..index + 2].copy_from_slice(&starts);
    }
}

/// Takes the starts inside a line and at its beginning, and gives those that replace them.
fn join_at(
    machine: &mut Machine,
    starts: [StopId; 2],
    may_join: &impl Fn(RuleId) -> bool,
) -> [StopId; 2] {
    let echoed = |target: &Option<StopId>| {
        let stop = machine.stop((*target)?);
        stop.accepts.filter(|&rule| may_join(rule) && stop.leads_nowhere())
    };
    let inside = machine.stop(starts[0]);
    let Some(rule) = inside.narrow.iter().find_map(echoed) else { return starts };

    let id = StopId::new(machine.stops.len());
    let joins_wide = inside.wide.iter().all(|target| echoed(target).is_some());
    let mut run = Stop {
        accepts: Some(rule),
        narrow: inside.narrow.iter().map(|target| echoed(target).and(Some(id))).collect(),
        wide: vec![joins_wide.then_some(id); inside.wide.len()],
        handovers: inside.handovers.clone(),
        is_joined: true,
    };
    let has_anchors = starts[0] != starts[1];
    if has_anchors {
        // Other rules apply after it.
        run.narrow[usize::from(b'\n')] = None;
    }

    let [inside, at_line_start] = starts.map(|start| {
        let mut start = machine.stop(start).clone();
        let targets = start.narrow.iter_mut().chain(&mut start.wide);
        for (target, in_run) in targets.zip(run.narrow.iter().chain(&run.wide)) {
            if in_run.is_some() && echoed(target).is_some() {
                *target = Some(id);
            }
        }
        start
    });
    machine.add(run);
    let inside = machine.add(inside);
    [inside, if has_anchors { machine.add(at_line_start) } else { inside }]
}
