//! Closes whatever is open at the end of the input.
//!
//! One search for all the closers would grow exponentially with their number. So each of many short
//! searches only lowers the stack.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::vec::Vec;

use super::trial::{Config, Trial};
use super::{Edit, Worth};

/// What cannot be closed without a value is popped, with all that lies over it.
pub(super) fn close(trial: &mut Trial<'_>, start: &Config) -> Option<Edit> {
    trial.begin_closing(start);
    let (mut config, mut edit) = (start.clone(), Edit::default());
    while !trial.accepts(&config) {
        if let Some((lower, inserted)) = lower(trial, &config) {
            config = lower;
            edit.inserted.extend(inserted);
        } else {
            let below = (start.kept - edit.popped).checked_sub(1)?;
            edit = Edit { popped: start.kept - below.min(config.kept), ..Edit::default() };
            config = trial.popped(start, edit.popped);
        }
    }
    Some(edit)
}

/// Few insertions after which the stack is lower, or the input may end.
fn lower(trial: &mut Trial<'_>, from: &Config) -> Option<(Config, Vec<u32>)> {
    trial.begin_short_search();
    let mut seen = BTreeSet::new();
    let mut open = BTreeMap::from([((0, 0), (from.clone(), Vec::new()))]);
    while let Some((_, (config, inserted))) = open.pop_first().filter(|_| trial.tries > 0) {
        if !inserted.is_empty() && (config.height() < from.height() || trial.accepts(&config)) {
            return Some((config, inserted));
        }
        for terminal in trial.terminals() {
            if trial.worth(terminal) == Worth::Value {
                continue;
            }
            let next = trial.after(&config, terminal).filter(|next| seen.insert(next.clone()));
            if let Some(next) = next {
                let longer = [&inserted[..], &[terminal]].concat();
                open.insert((longer.len() + next.height(), seen.len()), (next, longer));
            }
        }
    }
    None
}
