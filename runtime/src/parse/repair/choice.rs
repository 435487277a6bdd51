//! Which of the repairs that the search found is best, and whether more tokens could change that.

use alloc::vec::Vec;
use core::cmp::Reverse;

use super::Edit;
use super::trial::{CONVINCING, Config, Trial};

/// Popping and skipping are judged on at least so many tokens.
const FOR_SALVAGE: usize = 16;

pub(super) struct Found {
    pub(super) edit: Edit,
    pub(super) needs_value: bool,
    /// The index of the token that it parses up to.
    pub(super) reach: usize,
    /// How many tokens shift after its last edit.
    pub(super) shifted: usize,
    /// The parser at `reach`, if that is the end of what has been read.
    pub(super) last: Config,
    pub(super) cost: usize,
    /// Whether it takes edits beyond `edit`.
    pub(super) is_split: bool,
    pub(super) oddness: usize,
    /// Of the stack after the edit, so that `;` wins over `+`.
    pub(super) height: usize,
}

#[derive(Default)]
pub(super) struct Candidates(Vec<Found>);

impl Candidates {
    /// They come in order of cost.
    pub(super) fn add(&mut self, found: Found) {
        self.0.push(found);
    }

    /// Each further edit must earn its cost, by parsing `CONVINCING` tokens further.
    fn best_among(&self, counts: impl Fn(&Found) -> bool) -> Option<usize> {
        let dearest = self.0.last()?.cost;
        let rank = |(_, it): &(usize, &Found)| {
            let merit = Reverse((it.reach + CONVINCING * (dearest - it.cost), it.cost));
            (merit, it.edit.popped, it.needs_value, it.is_split, it.oddness, it.height)
        };
        let counted = self.0.iter().enumerate().filter(|(_, it)| counts(it));
        counted.min_by_key(rank).map(|(index, _)| index)
    }

    /// A missing value comes before popping that does no better, as it makes the better message.
    fn best_index(&self) -> Option<usize> {
        let best = self.best_among(|_| true)?;
        let explains =
            |&index: &usize| self.0[index].needs_value && self.0[index].reach >= self.0[best].reach;
        Some(self.best_among(|it| it.edit.popped == 0).filter(explains).unwrap_or(best))
    }

    pub(super) fn best(&self) -> Option<&Found> {
        self.best_index().map(|index| &self.0[index])
    }

    pub(super) fn into_best(mut self) -> Option<Found> {
        self.best_index().map(|index| self.0.swap_remove(index))
    }

    /// Whether it is of no use to read more tokens.
    pub(super) fn are_decided(&self, trial: &Trial<'_>) -> bool {
        let count = trial.upcoming.len();
        // A search that used up its tries would do so again, and get less far.
        if trial.budget.is_weary() || (trial.tries == 0 && count >= FOR_SALVAGE) {
            return true;
        }
        let Some(best) = self.best().filter(|best| !best.needs_value || count >= FOR_SALVAGE)
        else {
            return count >= FOR_SALVAGE;
        };
        let mut running = self.0.iter().filter(|it| it.reach == count);
        if best.reach < count {
            return running.next().is_none();
        }
        // Two that have come to the same stack fare alike from there on. A dearer one is waited
        // for only if the best leaves more open, which may never be closed.
        let is_rival = |it: &Found| {
            it.last != best.last && (it.cost <= best.cost || it.last.height() < best.last.height())
        };
        best.shifted >= CONVINCING && !running.any(is_rival)
    }
}
