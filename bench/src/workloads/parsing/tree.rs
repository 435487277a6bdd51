//! JSON to a tree, by `examples/json` and by serde_json.

use crate::checksum::mix;
use crate::contender::Contender;
use crate::inputs::cargo_metadata;
use crate::sample::Sample;
use crate::workloads::{Measure, Workload};

pub fn json_tree() -> Workload {
    let contenders = vec![
        Contender::self_timed("ryacc", |text| {
            sample(text, |text| json::parse(text).unwrap(), sum_ours)
        }),
        Contender::self_timed("serde_json", |text| {
            sample(text, |text| serde_json::from_str(text).unwrap(), sum_theirs)
        }),
    ];
    Workload { name: "tree/json", measure: Measure::Race { input: cargo_metadata }, contenders }
}

/// Only building the tree is on the clock.
fn sample<'text, Tree>(
    text: &'text [u8],
    build: fn(&'text str) -> Tree,
    sum: fn(&Tree) -> u64,
) -> Sample {
    let (text, mut tree) = (str::from_utf8(text).expect("JSON is UTF-8"), None);
    let sample = Sample::of(|| {
        tree = Some(build(text));
        0
    });
    Sample { checksum: tree.as_ref().map_or(0, sum), ..sample }
}

fn sum_ours(value: &json::Value<'_>) -> u64 {
    use json::Value;
    match value {
        Value::Null => 2,
        Value::Bool(truth) => u64::from(*truth),
        Value::Number(number) => sum_number(*number),
        Value::String(text) => sum_text(text),
        Value::Array(items) => items.iter().map(sum_ours).fold(3, mix),
        Value::Object(members) => {
            sum_members(members.iter().map(|(name, value)| (&**name, sum_ours(value))))
        }
    }
}

fn sum_theirs(value: &serde_json::Value) -> u64 {
    use serde_json::Value;
    match value {
        Value::Null => 2,
        Value::Bool(truth) => u64::from(*truth),
        Value::Number(number) => number.as_f64().map_or(0, sum_number),
        Value::String(text) => sum_text(text),
        Value::Array(items) => items.iter().map(sum_theirs).fold(3, mix),
        Value::Object(members) => {
            sum_members(members.iter().map(|(name, value)| (&**name, sum_theirs(value))))
        }
    }
}

/// By default serde_json may round the last digit otherwise.
fn sum_number(number: f64) -> u64 {
    (number as f32).to_bits().into()
}

fn sum_text(text: &str) -> u64 {
    text.bytes().map(u64::from).fold(4, mix)
}

/// As serde_json keeps them: sorted, and only the last of each name.
fn sum_members<'a>(members: impl Iterator<Item = (&'a str, u64)>) -> u64 {
    let mut sorted = std::collections::BTreeMap::new();
    sorted.extend(members);
    sorted.into_iter().flat_map(|(name, value)| [sum_text(name), value]).fold(5, mix)
}
