//! The search for the cheapest insertions and deletions (after Diekmann and Tratt, 2020).
//!
//! As in their CPCT+, each edit costs one, a repair holds once three tokens shift, equal
//! configurations merge, and the repair that parses furthest wins. Beyond that:
//!
//! - A repair that meets another error needs another edit, so one that costs one more may beat it.
//! - Only the edits before the first shift are given. The parser then comes to the rest by itself,
//!   and reports each where it is.
//! - An edit that begins a second error costs one more, as one slip is likelier than two.
//! - An error is often seen a token late, so dropping the symbol before it is an edit too, if that
//!   has no value.
//! - A token with a value is tried too, at a higher cost, to tell what is missing.

use alloc::collections::BTreeSet;
use alloc::vec::Vec;

use super::choice::{Candidates, Found};
use super::trial::{Config, Trial};
use super::{Edit, Worth};
use crate::parse::tables::ParseTables;

#[derive(Clone)]
struct Node {
    config: Config,
    /// The index of the next token.
    at: usize,
    edit: Edit,
    needs_value: bool,
    /// Whether a token has shifted, after which `edit` grows no more.
    has_shifted: bool,
    is_split: bool,
    /// Whether the next edit would be reported as another error.
    is_stuck: bool,
    /// Deleting after inserting gives nothing that the other order does not.
    may_delete: bool,
    /// Settles ties: users forget or double a comma sooner than a word.
    oddness: usize,
}

/// Nodes by cost, from the present one up.
type Levels = [Vec<Node>; 3];

pub(super) fn cheapest(trial: &mut Trial<'_>, start: &Config) -> Candidates {
    trial.begin_search();
    let root = Node {
        config: start.clone(),
        at: 0,
        edit: Edit::default(),
        needs_value: false,
        has_shifted: false,
        is_stuck: false,
        is_split: false,
        may_delete: true,
        oddness: 0,
    };
    let mut levels: Levels = [Vec::from([root.deleting(trial, 0)]), Vec::new(), Vec::new()];
    if trial.may_pop && start.kept > 0 && trial.tables.value_stack(start.top) == 0 {
        let mut back = levels[0][0].clone();
        (back.config, back.edit.popped) = (trial.popped(start, 1), 1);
        levels[1].push(back);
    }
    let mut seen = BTreeSet::new();
    let (mut candidates, mut last_cost) = (Candidates::default(), usize::MAX);
    for cost in 0.. {
        let mut level = core::mem::take(&mut levels[0]);
        levels.rotate_left(1);
        level.sort_by_key(|node| (node.needs_value, node.is_split, node.oddness));
        let mut unfinished = Vec::new();
        for node in level {
            let mut next = Some(node);
            while let Some(node) = next.take().filter(|_| trial.tries > 0) {
                if seen.insert((node.at, node.may_delete, node.is_stuck, node.config.clone())) {
                    match node.try_out(trial, cost) {
                        Ok(found) => candidates.add(found),
                        Err(stuck) => next = stuck,
                    }
                    unfinished.push(node);
                }
            }
        }
        if let Some(found) = candidates.best() {
            last_cost = last_cost.min(cost + usize::from(could_be_beaten(trial, start, found)));
        }
        if cost == last_cost || (unfinished.is_empty() && levels.iter().all(Vec::is_empty)) {
            break;
        }
        for node in &unfinished {
            node.expand(trial, start, &mut levels);
        }
    }
    candidates
}

fn could_be_beaten(trial: &Trial<'_>, start: &Config, found: &Found) -> bool {
    // What a repair leaves open may turn out never to be closed.
    let may_fail_later =
        trial.may_read_on && trial.budget.is_ample() && found.last.height() > start.height();
    found.edit.popped > 0
        || trial
            .upcoming
            .get(found.reach)
            .map_or(may_fail_later, |&next| next != ParseTables::UNDEFINED)
}

/// Whether no other insertion lets the faulty token shift.
fn fits_alone(trial: &mut Trial<'_>, start: &Config, chosen: u32) -> bool {
    trial.terminals().filter(|&terminal| terminal != chosen).all(|terminal| {
        trial.after(start, terminal).is_none_or(|mut next| trial.run(&mut next, 0, 1).shifted == 0)
    })
}

impl Node {
    /// Gives the repair, or else the node at the next error if some tokens shift before it.
    fn try_out(&self, trial: &mut Trial<'_>, cost: usize) -> Result<Found, Option<Self>> {
        let mut last = self.config.clone();
        let run = trial.run(&mut last, self.at, usize::MAX);
        if run.convinces() {
            let Self { needs_value, oddness, .. } = *self;
            let (reach, height) = (run.reach(self.at), self.config.height());
            return Ok(Found {
                edit: self.edit.clone(),
                needs_value,
                reach,
                cost,
                is_split: self.is_split,
                oddness,
                height,
                shifted: run.shifted,
                last,
            });
        }
        Err((run.shifted > 0).then(|| {
            let at = self.at + run.shifted;
            let mut stuck =
                Self { at, has_shifted: true, is_stuck: true, may_delete: true, ..self.clone() };
            trial.run(&mut stuck.config, self.at, run.shifted);
            stuck
        }))
    }

    fn expand(&self, trial: &mut Trial<'_>, start: &Config, levels: &mut Levels) {
        let Some(&next) = trial.upcoming.get(self.at).filter(|_| trial.tries > 0) else { return };
        if self.may_delete && next != ParseTables::END {
            let oddness = self.oddness + if trial.worth(next) == Worth::Mark { 2 } else { 3 };
            let node =
                Self { oddness, is_stuck: false, is_split: self.has_shifted, ..self.clone() }
                    .deleting(trial, 1);
            levels[usize::from(self.is_stuck)].push(node);
        }
        for terminal in trial.terminals() {
            let Some(config) = trial.after(&self.config, terminal) else { continue };
            let worth = trial.worth(terminal);
            let oddness = self.oddness + if worth == Worth::Mark { 1 } else { 4 };
            let mut node = Self {
                config,
                may_delete: false,
                is_stuck: false,
                oddness,
                edit: self.edit.clone(),
                ..*self
            };
            if !self.has_shifted {
                node.edit.inserted.push(terminal);
                node.needs_value |= worth == Worth::Value;
            }
            // Whoever forgot one comma may well have forgotten the next.
            let is_new_error = self.is_stuck && self.edit.inserted != [terminal];
            // But where other tokens fit as well, one wrong token is likelier than the same gap twice.
            node.is_split |= is_new_error || (self.is_stuck && !fits_alone(trial, start, terminal));
            levels[usize::from(worth == Worth::Value) + usize::from(is_new_error)].push(node);
        }
    }

    /// Tokens that the grammar lacks go with them for nothing, as every repair must drop those.
    /// So does a second token that the scanner made of a name, as the user wrote only one.
    fn deleting(mut self, trial: &Trial<'_>, count: usize) -> Self {
        self.at += count;
        if count > 0
            && trial.shares_text.get(self.at) == Some(&true)
            && trial.worth(trial.upcoming[self.at - 1]) == Worth::Value
        {
            self.at += 1;
        }
        while trial.upcoming.get(self.at) == Some(&ParseTables::UNDEFINED) {
            self.at += 1;
        }
        if !self.has_shifted {
            self.edit.deleted = self.at;
        }
        self
    }
}
