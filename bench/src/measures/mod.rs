//! The kinds of measurement, each with a table in the report.

mod growth;
mod memory;
mod race;

use std::fmt;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};

pub use self::race::Mean;
use crate::contender::Runner;
use crate::peers::Missing;
use crate::sample::Sample;
use crate::tools::trial;
use crate::workloads::{Measure, Workload};

pub struct Settings<'a> {
    /// Where this workload keeps its inputs and peers.
    pub folder: PathBuf,
    pub rounds: usize,
    /// Takes the place of a race's own input.
    pub input: Option<&'a Path>,
}

#[derive(Default)]
pub struct Report {
    races: Vec<race::Row>,
    growths: Vec<growth::Row>,
    memories: Vec<memory::Row>,
    tools: Vec<trial::Row>,
    left_out: Vec<String>,
}

impl Report {
    pub fn measure(&mut self, workload: &Workload, settings: &Settings<'_>) -> Result<()> {
        let name = workload.name;
        let mut contenders = Vec::new();
        for contender in &workload.contenders {
            let builds = contender.builds(name, &settings.folder);
            contenders
                .extend(self.unless_missing(&format!("{} in `{name}`", contender.name), builds)?);
        }
        match &workload.measure {
            Measure::Race { input } | Measure::RaceOnTokens { input, .. } => {
                let rows = race::measure(workload, &contenders, *input, settings);
                let rows = self.unless_missing(&format!("`{name}`"), rows)?;
                self.races.extend(rows.into_iter().flatten());
            }
            Measure::Tools(prepare) => {
                self.tools.extend(prepare(settings)?.measure(name, settings.rounds)?);
            }
            Measure::Growth(input) => {
                for runner in contenders.iter().flatten() {
                    self.growths.push(growth::measure(name, runner, input, settings)?);
                }
            }
            Measure::Memory { input, passes } => {
                for runner in contenders.iter().flatten() {
                    let row = memory::measure(name, runner, input, *passes, settings);
                    let row = self.unless_missing(&format!("`{name}`"), row)?;
                    self.memories.extend(row);
                }
            }
        }
        Ok(())
    }

    pub fn means(&self) -> Vec<Mean> {
        race::means(&self.races)
    }

    fn unless_missing<T>(&mut self, what: &str, result: Result<T>) -> Result<Option<T>> {
        match result {
            Err(error) if error.is::<Missing>() => {
                self.left_out.push(format!("{what}: {error}"));
                Ok(None)
            }
            result => result.map(Some),
        }
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        table(f, race::HEADINGS, &self.races)?;
        table(f, race::MEAN_HEADINGS, &self.means())?;
        table(f, growth::HEADINGS, &self.growths)?;
        table(f, memory::HEADINGS, &self.memories)?;
        table(f, trial::HEADINGS, &self.tools)?;
        self.left_out.iter().try_for_each(|reason| writeln!(f, "- Left out {reason}."))
    }
}

fn table(f: &mut fmt::Formatter<'_>, headings: &[&str], rows: &[impl fmt::Display]) -> fmt::Result {
    if rows.is_empty() {
        return Ok(());
    }
    writeln!(f, "| {} |\n|{}", headings.join(" | "), "---|".repeat(headings.len()))?;
    rows.iter().try_for_each(|row| writeln!(f, "| {row} |"))?;
    writeln!(f)
}

/// A runner, its input, and the checksum that it must give.
struct Entry<'a> {
    runner: &'a Runner,
    input: &'a Path,
    checksum: u64,
}

impl Entry<'_> {
    fn sample(&self) -> Result<Sample> {
        let sample = self.runner.sample(self.input)?;
        let (name, found, expected) = (self.runner.name, sample.checksum, self.checksum);
        ensure!(found == expected, "{name} gives the checksum {found:x}, not {expected:x}");
        Ok(sample)
    }
}

/// Returns each entry's seconds in each round. The entries take turns at going first.
fn interleave(entries: &[Entry<'_>], rounds: usize) -> Result<Vec<Vec<f64>>> {
    let mut seconds = vec![Vec::new(); entries.len()];
    for round in 0..rounds {
        for turn in 0..entries.len() {
            let index = (round + turn) % entries.len();
            seconds[index].push(entries[index].sample()?.cpu_time.as_secs_f64());
        }
    }
    Ok(seconds)
}

fn megabytes(bytes: usize) -> f64 {
    bytes as f64 / 1e6
}
