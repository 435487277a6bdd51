//! `%define parse.recovery repair`: going on after an error by editing the input.
//!
//! [`plan`] is a function of the stack of states and the next terminals, and runs no action.
//! `apply` reads those terminals, as many as `decide` asks for, and carries the plan out.

mod ahead;
mod apply;
mod choice;
mod closing;
mod decide;
mod search;
mod skip;
mod trial;
mod wording;

use alloc::vec::Vec;

pub(crate) use apply::Repairer;
use choice::Found;
use trial::{Config, Trial};

use super::tables::ParseTables;

/// What a terminal stands for, which decides how readily a repair adds or drops it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Worth {
    /// Punctuation, or a keyword that begins or joins something.
    Mark,
    /// It has no value, but is a whole rule, as `true` is.
    Word,
    /// It has a value, and so is never inserted.
    Value,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct RepairRules<'tables> {
    /// By terminal.
    pub worths: &'tables [Worth],
    /// How many tokens a repair looks at first, the faulty one included.
    pub first_look: usize,
    /// How many it may look at, while they leave the choice open.
    pub lookahead: usize,
}

/// Changes at the place of an error, made in the order of the fields.
#[derive(Clone, Debug, Default)]
struct Edit {
    popped: usize,
    deleted: usize,
    inserted: Vec<u32>,
}

enum Plan {
    /// A few edits will do.
    Mend(Edit),
    /// More tokens may change the choice.
    Undecided,
    /// Something must be given up. The cheapest repair is `wanted`, if any, but it needs a value.
    Salvage { wanted: Option<Found> },
}

fn plan(trial: &mut Trial<'_>, start: &Config) -> Plan {
    let candidates = search::cheapest(trial, start);
    if trial.may_read_on && !candidates.are_decided(trial) {
        return Plan::Undecided;
    }
    match candidates.into_best() {
        Some(found) if !found.needs_value => Plan::Mend(found.edit),
        wanted => Plan::Salvage { wanted },
    }
}

enum Salvage {
    Resume(Edit),
    /// Drop so many tokens, and look again.
    Skip(usize),
    Hopeless,
}

fn salvage(trial: &mut Trial<'_>, start: &Config, wanted: Option<&Found>) -> Salvage {
    match trial.upcoming.first() {
        Some(&ParseTables::END) => {
            closing::close(trial, start).map_or(Salvage::Hopeless, Salvage::Resume)
        }
        _ => skip::least(trial, start, wanted.map_or(0, |found| found.reach)),
    }
}
