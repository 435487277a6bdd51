//! Our speed as a multiple of each peer's.

use std::collections::BTreeMap;
use std::{fmt, fs};

use anyhow::{Context, Result};

use super::{Entry, Settings, interleave, megabytes};
use crate::contender::Runner;
use crate::peers::Flags;
use crate::spread::{Spread, geometric_mean};
use crate::workloads::{Measure, Workload};

pub const HEADINGS: &[&str] =
    &["Workload", "Ours, MB/s", "Peer", "Peer, MB/s", "Our speed (quartiles)"];
pub const MEAN_HEADINGS: &[&str] = &["Workloads", "Peer", "Our speed, geometric mean"];

const TRIAL_ROUNDS: usize = 9;

pub struct Row {
    workload: &'static str,
    our_speed: f64,
    peer: &'static str,
    peer_flags: Option<Flags>,
    peer_speed: f64,
    ratio: Spread,
}

/// Each contender comes as its builds, and the first is ours.
pub fn measure(
    workload: &Workload,
    contenders: &[Vec<Runner>],
    usual_input: fn() -> Result<Vec<u8>>,
    settings: &Settings<'_>,
) -> Result<Vec<Row>> {
    let text = match settings.input {
        Some(path) => fs::read(path).with_context(|| format!("reading {}", path.display()))?,
        None => usual_input()?,
    };
    let input = &settings.folder.join("input");
    match workload.measure {
        Measure::RaceOnTokens { tokenise, .. } => fs::write(input, tokenise(&text)?)?,
        _ => fs::write(input, &text)?,
    }

    let checksum = contenders[0][0].sample(input)?.checksum;
    let mut entries = Vec::new();
    for builds in contenders {
        entries.push(fastest(
            builds.iter().map(|runner| Entry { runner, input, checksum }).collect(),
        )?);
    }
    let seconds = interleave(&entries, settings.rounds)?;

    let speed = |seconds: &[f64]| megabytes(text.len()) / Spread::of(seconds.to_vec()).median;
    let rows = entries.iter().zip(&seconds).skip(1).map(|(peer, peer_seconds)| Row {
        workload: workload.name,
        our_speed: speed(&seconds[0]),
        peer: peer.runner.name,
        peer_flags: peer.runner.flags,
        peer_speed: speed(peer_seconds),
        ratio: Spread::of_ratios(peer_seconds, &seconds[0]),
    });
    Ok(rows.collect())
}

/// Chooses in rounds of its own, so that a lucky run is not also a reported one.
fn fastest(mut builds: Vec<Entry<'_>>) -> Result<Entry<'_>> {
    if builds.len() == 1 {
        return Ok(builds.remove(0));
    }
    let medians =
        interleave(&builds, TRIAL_ROUNDS)?.into_iter().map(|seconds| Spread::of(seconds).median);
    let best = builds.into_iter().zip(medians).min_by(|a, b| a.1.total_cmp(&b.1));
    Ok(best.context("a contender has no build")?.0)
}

pub struct Mean {
    pub group: &'static str,
    pub peer: &'static str,
    pub ratio: f64,
}

impl fmt::Display for Mean {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "`{}/` | {} | {:.2}x", self.group, self.peer, self.ratio)
    }
}

/// A row for each peer that ran in several workloads of a group, such as `scan/`.
pub fn means(rows: &[Row]) -> Vec<Mean> {
    let mut groups: BTreeMap<_, Vec<f64>> = BTreeMap::new();
    for row in rows {
        let group = row.workload.split_once('/').map_or(row.workload, |(group, _)| group);
        groups.entry((group, row.peer)).or_default().push(row.ratio.median);
    }
    let several = groups.iter().filter(|(_, ratios)| ratios.len() > 1);
    several
        .map(|(&(group, peer), ratios)| Mean { group, peer, ratio: geometric_mean(ratios) })
        .collect()
}

impl fmt::Display for Row {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { workload, our_speed, peer, peer_flags, peer_speed, ratio } = self;
        let flags = peer_flags.map_or(String::new(), |flags| format!(" ({flags})"));
        write!(f, "`{workload}` | {our_speed:.0} | {peer}{flags} | {peer_speed:.0} | {ratio}")
    }
}
