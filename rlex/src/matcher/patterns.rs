//! The patterns of `match` arms.

use std::fmt::Display;

use crate::plan::graph::{Arm, Node, Test};

/// rustc tests ranges one after another, but makes a jump table or a bit test of single values.
const MOST_RANGES: usize = 3;

/// One for each arm of `node`.
pub(super) fn of_arms(node: &Node) -> Vec<String> {
    let listed = &node.arms[..node.arms.len() - 1];
    let uses_ranges = listed.iter().flat_map(stretches).count() <= MOST_RANGES;
    let value = |value: usize| match value as u8 {
        byte @ b' '..=b'~' if node.test == Test::Byte => format!("b'{}'", byte.escape_ascii()),
        _ => value.to_string(),
    };
    let stretch = |values: &[usize]| match *values {
        [low, _, .., high] if uses_ranges => format!("{}..={}", value(low), value(high)),
        _ => any_of(values.iter().copied().map(value)),
    };
    listed.iter().map(|arm| any_of(stretches(arm).map(stretch))).chain(["_".to_owned()]).collect()
}

pub(super) fn any_of(values: impl IntoIterator<Item = impl Display>) -> String {
    values.into_iter().map(|value| value.to_string()).collect::<Vec<_>>().join(" | ")
}

fn stretches(arm: &Arm) -> impl Iterator<Item = &[usize]> {
    arm.values.chunk_by(|left, right| left + 1 == *right)
}
