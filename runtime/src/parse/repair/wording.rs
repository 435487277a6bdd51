//! What a repaired error says.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::trial::{Config, Trial};
use super::{Edit, Worth};

const MOST_NAMED: usize = 8;

/// The message for inserting and deleting, where the first token to go is called `found`.
pub(super) fn message(trial: &mut Trial<'_>, start: &Config, edit: &Edit, found: &str) -> String {
    let unexpected = match edit.deleted {
        0 | 1 => format!("unexpected {found}"),
        2 => format!("unexpected {found} and the token after it"),
        count => format!("unexpected {found} and the {} tokens after it", count - 1),
    };
    let missing = match edit.inserted[..] {
        [] => return unexpected,
        [only] if trial.worth(only) != Worth::Mark => {
            let choices = as_good(trial, start, edit.deleted, only);
            list(trial, &choices, "or")
        }
        _ => list(trial, &edit.inserted, "and"),
    };
    match edit.deleted {
        0 => format!("missing {missing}"),
        _ => format!("{unexpected} in place of {missing}"),
    }
}

/// Nothing says that it is `true` which `[1,]` lacks, so the message names its equals too.
fn as_good(trial: &mut Trial<'_>, start: &Config, at: usize, chosen: u32) -> Vec<u32> {
    let terminals = trial.terminals();
    let mut reach = |terminal| {
        let mut config = trial.after(start, terminal)?;
        Some(trial.run(&mut config, at, MOST_NAMED).reach(at))
    };
    let least = reach(chosen);
    terminals.filter(|&terminal| reach(terminal) >= least).collect()
}

fn list(trial: &Trial<'_>, terminals: &[u32], conjunction: &str) -> String {
    let named = terminals.iter().take(MOST_NAMED);
    let mut names: Vec<String> =
        named.map(|&terminal| trial.tables.names[terminal as usize].into()).collect();
    if terminals.len() > MOST_NAMED {
        names.push(format!("{} more", terminals.len() - MOST_NAMED));
    }
    let last = names.pop().unwrap_or_default();
    if names.is_empty() { last } else { format!("{} {conjunction} {last}", names.join(", ")) }
}
