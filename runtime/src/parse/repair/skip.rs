//! Where no insertion will do: the fewest symbols to pop and tokens to skip.

use super::trial::{CONVINCING, Config, Trial};
use super::{Edit, Salvage};
use crate::parse::tables::ParseTables;

const MOST_POPPED: usize = 32;

/// Prefers an edit that parses up to `target`, as the missing token would have let it.
///
/// Until the first that convinces, the work is in proportion to the tokens that will be skipped.
pub(super) fn least(trial: &mut Trial<'_>, start: &Config, target: usize) -> Salvage {
    trial.begin_search();
    let end = trial.upcoming.iter().position(|&terminal| terminal == ParseTables::END);
    // The last few tokens are too few to judge by, and wait for the next round.
    let judged = trial.upcoming.len().saturating_sub(CONVINCING - 1).max(1);
    let judged = end.map_or(judged, |end| end + 1);
    let deepest = MOST_POPPED.min(start.kept);
    let mut first = None;
    for total in 0..judged + deepest {
        if first.is_some() && trial.tries == 0 {
            break;
        }
        for popped in (total.saturating_sub(judged - 1)..=total.min(deepest)).rev() {
            let deleted = total - popped;
            let run = trial.run(&mut trial.popped(start, popped), deleted, usize::MAX);
            if run.convinces() {
                let resume = Salvage::Resume(Edit { popped, deleted, ..Edit::default() });
                if run.reach(deleted) >= target {
                    return resume;
                }
                first.get_or_insert(resume);
            }
        }
        if end == Some(total) && first.is_none() {
            break;
        }
    }
    first.unwrap_or(Salvage::Skip(end.unwrap_or(judged)))
}
