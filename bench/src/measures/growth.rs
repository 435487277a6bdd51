//! How the time grows when the input grows tenfold: 10x is linear, 100x quadratic.

use std::{fmt, fs};

use anyhow::Result;

use super::{Entry, Settings, interleave, megabytes};
use crate::contender::Runner;
use crate::spread::Spread;
use crate::workloads::Repeated;

pub const HEADINGS: &[&str] =
    &["Workload", "Contender", "Input, MB", "Time, ms", "Growth (quartiles)"];

/// Linear and quadratic time are told apart in few rounds, and these runs are the long ones.
const MOST_ROUNDS: usize = 9;

pub struct Row {
    workload: &'static str,
    contender: &'static str,
    megabytes: [f64; 2],
    milliseconds: [f64; 2],
    growth: Spread,
}

pub fn measure(
    workload: &'static str,
    runner: &Runner,
    repeated: &Repeated,
    settings: &Settings<'_>,
) -> Result<Row> {
    let copies = [repeated.copies, repeated.copies * 10];
    let paths = ["small", "large"].map(|name| settings.folder.join(name));
    let mut entries = Vec::new();
    for (input, copies) in paths.iter().zip(copies) {
        fs::write(input, repeated.piece.repeat(copies))?;
        entries.push(Entry { runner, input, checksum: (repeated.checksum)(copies) });
    }
    let seconds = interleave(&entries, settings.rounds.min(MOST_ROUNDS))?;
    Ok(Row {
        workload,
        contender: runner.name,
        megabytes: copies.map(|copies| megabytes(copies * repeated.piece.len())),
        milliseconds: [0, 1].map(|size| Spread::of(seconds[size].clone()).median * 1e3),
        growth: Spread::of_ratios(&seconds[1], &seconds[0]),
    })
}

impl fmt::Display for Row {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { workload, contender, growth, .. } = self;
        let ([small, large], [short, long]) = (self.megabytes, self.milliseconds);
        write!(f, "`{workload}` | {contender} | {small} and {large} | ")?;
        write!(f, "{short:.1} and {long:.1} | {growth}")
    }
}
