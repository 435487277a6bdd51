//! One timed run. Each has a process of its own, so that none inherits a heap or a memory layout
//! from another, and a run that takes quadratic time can be stopped.

use std::hint::black_box;
use std::io::Read;
use std::process::{Command, Stdio};
use std::time::Duration;
use std::{fmt, fs, thread};

use anyhow::{Context, Result, bail, ensure};
use cpu_time::ThreadTime;
use wait_timeout::ChildExt;

use crate::checksum::mix;

const TIME_LIMIT: Duration = Duration::from_secs(120);

/// Passed between processes as a line of numbers, in the order of the fields.
#[derive(Debug, PartialEq)]
pub struct Sample {
    pub checksum: u64,
    pub cpu_time: Duration,
    /// The most that the whole process held resident, where the system tells.
    pub peak_bytes: Option<u64>,
}

impl Sample {
    /// Times `work`, which returns its checksum.
    pub fn of(work: impl FnOnce() -> u64) -> Self {
        let start = ThreadTime::now();
        let checksum = black_box(work());
        Self { checksum, cpu_time: start.elapsed(), peak_bytes: peak_bytes() }
    }

    /// Runs a program whose last line is a sample. What a filter prints before that line goes into
    /// the checksum.
    pub fn from_process(command: &mut Command) -> Result<Self> {
        let mut child = command.stdout(Stdio::piped()).spawn()?;
        let mut pipe = child.stdout.take().context("no pipe from the child")?;
        let drain = thread::spawn(move || {
            let mut output = Vec::new();
            pipe.read_to_end(&mut output).map(|_| output)
        });
        let Some(status) = child.wait_timeout(TIME_LIMIT)? else {
            child.kill()?;
            child.wait()?;
            bail!("stopped after {TIME_LIMIT:?}");
        };
        ensure!(status.success(), "{status}");
        let output = drain.join().expect("reading does not panic")?;
        let last_line = output.trim_ascii_end().iter().rposition(|&byte| byte == b'\n');
        let (filtered, line) = output.split_at(last_line.unwrap_or(0));
        let line = String::from_utf8_lossy(line);
        let sample =
            Self::parse(&line).with_context(|| format!("printed {line:?}, which is no sample"))?;
        let checksum = filtered.iter().fold(sample.checksum, |sum, &byte| mix(sum, byte.into()));
        Ok(Self { checksum, ..sample })
    }

    fn parse(line: &str) -> Option<Self> {
        let mut numbers = line.split_whitespace().map(|word| word.parse().ok());
        Some(Self {
            checksum: numbers.next()??,
            cpu_time: Duration::from_nanos(numbers.next()??),
            peak_bytes: numbers.next().flatten(),
        })
    }
}

impl fmt::Display for Sample {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.checksum, self.cpu_time.as_nanos())?;
        self.peak_bytes.map_or(Ok(()), |bytes| write!(f, " {bytes}"))
    }
}

/// `getrusage` will not do: it starts from the peak of the process that spawned this one.
fn peak_bytes() -> Option<u64> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    let figure = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(figure.trim().strip_suffix(" kB")?.parse::<u64>().ok()? * 1024)
}
