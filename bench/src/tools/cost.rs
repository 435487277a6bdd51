//! What one command costs, with all the processes that it starts.
//!
//! The system adds up a process's children, so each command runs under a fresh copy of the
//! benchmark that starts nothing else.

use std::ffi::OsString;
use std::io;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use nix::sys::resource::{UsageWho, getrusage};
use nix::sys::time::TimeValLike;
use wait_timeout::ChildExt;

use crate::peers::Missing;

const NOT_FOUND: &str = "not found";

#[derive(Clone, Copy)]
pub struct Cost {
    pub cpu_seconds: f64,
    pub wall_seconds: f64,
    /// Of the largest process.
    pub peak_megabytes: f64,
}

/// Why a command has no cost: it failed, or ran out of time.
pub struct Unfinished(pub String);

pub fn of(command: &Command, limit: Duration) -> Result<Result<Cost, Unfinished>> {
    let mut meter = Command::new(std::env::current_exe()?);
    meter.arg("--cost").arg(limit.as_secs().to_string());
    meter.arg(command.get_program()).args(command.get_args());
    meter.envs(command.get_envs().filter_map(|(name, value)| Some((name, value?))));
    let output = meter.current_dir(command.get_current_dir().unwrap_or(".".as_ref())).output()?;
    let line = String::from_utf8_lossy(&output.stdout).trim().to_owned();
    if line == NOT_FOUND {
        Err(Missing(format!("`{}`", command.get_program().display())))?;
    }
    let numbers: Vec<f64> = line.split(' ').map_while(|word| word.parse().ok()).collect();
    if let [cpu_seconds, wall_seconds, peak_megabytes] = numbers[..] {
        return Ok(Ok(Cost { cpu_seconds, wall_seconds, peak_megabytes }));
    }
    let said = String::from_utf8_lossy(&output.stderr);
    let reason = if line.is_empty() { said.trim().lines().last() } else { Some(&*line) };
    Ok(Err(Unfinished(reason.unwrap_or("failed").to_owned())))
}

/// The other end of [`of`]. `words` are the time limit in seconds, and then the command.
pub fn print(words: &[OsString]) -> Result<()> {
    let limit: u64 = words[0].to_str().context("the limit is no number")?.parse()?;
    let mut command = Command::new(&words[1]);
    command.args(&words[2..]).stdin(Stdio::null()).stdout(io::stderr());
    let start = Instant::now();
    let mut child = match command.spawn() {
        Err(error) if error.kind() == io::ErrorKind::NotFound => {
            println!("{NOT_FOUND}");
            return Ok(());
        }
        child => child?,
    };
    match child.wait_timeout(Duration::from_secs(limit))? {
        Some(status) if status.success() => {
            let wall = start.elapsed().as_secs_f64();
            let usage = getrusage(UsageWho::RUSAGE_CHILDREN)?;
            let cpu = (usage.user_time() + usage.system_time()).num_microseconds() as f64 / 1e6;
            let unit = if cfg!(target_os = "macos") { 1.0 } else { 1024.0 };
            println!("{cpu} {wall} {}", usage.max_rss() as f64 * unit / 1e6);
        }
        Some(_) => {}
        None => {
            child.kill()?;
            child.wait()?;
            println!("stopped after {limit} s");
        }
    }
    Ok(())
}
