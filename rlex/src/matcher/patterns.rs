//! The patterns of `match` arms.

use std::fmt::Display;

use indexmap::IndexSet;

use crate::plan::graph::{Arm, Node, Test};
use crate::plan::runs::ByteSet;

/// rustc tests ranges one after another, but makes a jump table or a bit test of single values.
const MOST_RANGES: usize = 3;

/// With no more arms than this, one with many bytes is looked up in a set. A jump table would be no
/// quicker, and hundreds of them take LLVM half a minute.
const FEW_ARMS: usize = 6;
const MANY_BYTES: usize = 12;

/// The arms of `node` in the order to write them. A pattern may name one of `sets` as `SET_n`.
pub(super) fn of_arms<'a>(node: &'a Node, sets: &mut IndexSet<ByteSet>) -> Vec<(String, &'a Arm)> {
    let mut listed: Vec<_> = node.arms.iter().collect();
    let likely = node.opening.map(|opening| listed.remove(opening.likely));
    let first = likely.map(|arm| (guard(&[arm], sets), arm));
    let mut possible: Vec<_> = listed.iter().flat_map(|arm| &arm.values).collect();
    possible.sort_unstable();
    let mut last = Vec::from_iter(listed.pop().map(|arm| ("_".to_owned(), arm)));
    // A range may span values that cannot occur, such as the bytes that a run has skipped.
    let rank = |value: &usize| possible.partition_point(|&other| other < value);
    let stretches = |arm: &'a Arm| arm.values.chunk_by(|left, right| rank(left) + 1 == rank(right));
    let has_few_ranges =
        |arms: &[&'a Arm]| arms.iter().copied().flat_map(stretches).count() <= MOST_RANGES;

    if node.test == Test::Byte && node.arms.len() <= FEW_ARMS && !has_few_ranges(&listed) {
        listed.sort_by_key(|arm| arm.values.len());
        if let Some(arm) = listed.pop_if(|arm| arm.values.len() >= MANY_BYTES) {
            // With the bytes of the arms before it, many states have the same set.
            last.insert(0, (guard(&[&listed[..], &[arm]].concat(), sets), arm));
        }
    }

    let uses_ranges = has_few_ranges(&listed);
    let value = |value: usize| match value as u8 {
        byte @ b' '..=b'~' if node.test == Test::Byte => format!("b'{}'", byte.escape_ascii()),
        _ => value.to_string(),
    };
    let stretch = |values: &[usize]| match *values {
        [low, _, .., high] if uses_ranges => format!("{}..={}", value(low), value(high)),
        _ => any_of(values.iter().copied().map(value)),
    };
    let listed = listed.into_iter().map(|arm| (any_of(stretches(arm).map(stretch)), arm));
    first.into_iter().chain(listed).chain(last).collect()
}

/// A pattern for all the bytes of `arms`.
fn guard(arms: &[&Arm], sets: &mut IndexSet<ByteSet>) -> String {
    let mut set = [false; 256];
    arms.iter().flat_map(|arm| &arm.values).for_each(|&byte| set[byte] = true);
    format!("byte if SET_{}[byte as usize]", sets.insert_full(set).0)
}

pub(super) fn any_of(values: impl IntoIterator<Item = impl Display>) -> String {
    values.into_iter().map(|value| value.to_string()).collect::<Vec<_>>().join(" | ")
}
