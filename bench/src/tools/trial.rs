//! Runs commands in turns, and compares their costs with the first one's.

use std::fmt;
use std::process::Command;
use std::time::{Duration, Instant};

use anyhow::{Result, bail};

use super::cost::{self, Cost, Unfinished};
use crate::peers::Missing;
use crate::spread::Spread;

pub const HEADINGS: &[&str] = &[
    "Workload",
    "Contender",
    "Rounds",
    "CPU, s",
    "Wall, s",
    "Peak, MB",
    "Our speed by CPU (quartiles)",
    "By wall",
];

const OUR_TIME_LIMIT: Duration = Duration::from_secs(300);

pub struct Trial {
    /// Peers are compared with the first.
    pub jobs: Vec<Job>,
    /// No round starts after this long.
    pub budget: Duration,
}

pub struct Job {
    name: String,
    command: Command,
    /// Only a peer may fail or run out of time.
    peer_limit: Option<Duration>,
    reset: Box<dyn Fn(usize) -> Result<()>>,
}

impl Job {
    pub fn ours(name: impl Into<String>, command: Command) -> Self {
        Self { name: name.into(), command, peer_limit: None, reset: Box::new(|_| Ok(())) }
    }

    pub fn peer(name: &str, command: Command, limit: Duration) -> Self {
        Self { peer_limit: Some(limit), ..Self::ours(name, command) }
    }

    /// `reset` is given the round's number before each run, off the clock.
    pub fn after(self, reset: impl Fn(usize) -> Result<()> + 'static) -> Self {
        Self { reset: Box::new(reset), ..self }
    }

    fn run(&self, round: usize) -> Result<Result<Cost, Unfinished>> {
        (self.reset)(round)?;
        match (cost::of(&self.command, self.peer_limit.unwrap_or(OUR_TIME_LIMIT)), self.peer_limit)
        {
            (Ok(Err(Unfinished(reason))), None) => bail!("{}: {reason}", self.name),
            (Err(error), Some(_)) if error.is::<Missing>() => {
                Ok(Err(Unfinished(error.to_string())))
            }
            (outcome, _) => outcome,
        }
    }
}

pub struct Row {
    workload: &'static str,
    contender: String,
    costs: Result<Vec<Cost>, Unfinished>,
    /// In a peer's row, what we cost in the same rounds.
    ours: Option<Vec<Cost>>,
}

impl Trial {
    pub fn measure(self, workload: &'static str, most_rounds: usize) -> Result<Vec<Row>> {
        let start = Instant::now();
        let mut series: Vec<_> = self.jobs.iter().map(|_| Ok(Vec::new())).collect();
        for round in
            (0..most_rounds).take_while(|&round| round == 0 || start.elapsed() < self.budget)
        {
            for index in (0..series.len()).map(|turn| (round + turn) % self.jobs.len()) {
                let Ok(costs) = &mut series[index] else { continue };
                match self.jobs[index].run(round)? {
                    Ok(cost) => costs.push(cost),
                    Err(reason) => series[index] = Err(reason),
                }
            }
        }
        let ours = series[0].as_ref().ok().cloned();
        let row = |(job, costs): (Job, _)| Row {
            workload,
            costs,
            ours: job.peer_limit.and(ours.clone()),
            contender: job.name,
        };
        Ok(self.jobs.into_iter().zip(series).map(row).collect())
    }
}

impl fmt::Display for Row {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "`{}` | {} | ", self.workload, self.contender)?;
        let costs = match &self.costs {
            Ok(costs) => costs,
            Err(Unfinished(reason)) => return write!(f, "0 | | | | {reason} |"),
        };
        let figures: [fn(&Cost) -> f64; 3] =
            [|cost| cost.cpu_seconds, |cost| cost.wall_seconds, |cost| cost.peak_megabytes];
        let [cpu, wall, peak] = figures.map(|figure| Spread::of(costs.iter().map(figure)).median);
        write!(f, "{} | {cpu:.3} | {wall:.3} | {peak:.0} | ", costs.len())?;
        let Some(ours) = &self.ours else { return f.write_str("|") };
        let [by_cpu, by_wall] = [figures[0], figures[1]].map(|figure| {
            Spread::of(costs.iter().zip(ours).map(|(peer, ours)| figure(peer) / figure(ours)))
        });
        write!(f, "{by_cpu} | {:.2}x", by_wall.median)
    }
}
