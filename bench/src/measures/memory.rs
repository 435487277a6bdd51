//! The peak memory of a process that streams far more than it could keep.

use std::{fmt, fs};

use anyhow::Result;

use super::{Entry, Settings, megabytes};
use crate::contender::Runner;
use crate::peers::Missing;
use crate::workloads::Repeated;

pub const HEADINGS: &[&str] = &["Workload", "Contender", "Input, MB", "Peak of the process, MB"];

pub struct Row {
    workload: &'static str,
    contender: &'static str,
    streamed_bytes: usize,
    peak_bytes: usize,
}

pub fn measure(
    workload: &'static str,
    runner: &Runner,
    repeated: &Repeated,
    passes: usize,
    settings: &Settings<'_>,
) -> Result<Row> {
    let input = &settings.folder.join("input");
    fs::write(input, repeated.piece.repeat(repeated.copies))?;
    let copies = repeated.copies * passes;
    let sample = Entry { runner, input, checksum: (repeated.checksum)(copies) }.sample()?;
    let peak = sample.peak_bytes.ok_or_else(|| Missing("/proc/self/status".into()))?;
    Ok(Row {
        workload,
        contender: runner.name,
        streamed_bytes: copies * repeated.piece.len(),
        peak_bytes: peak.try_into()?,
    })
}

impl fmt::Display for Row {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [streamed, peak] = [self.streamed_bytes, self.peak_bytes].map(megabytes);
        write!(f, "`{}` | {} | {streamed:.0} | {peak:.1}", self.workload, self.contender)
    }
}
