//! Measures rlex and ryacc against their peers, and prints Markdown tables.

mod chart;
mod checksum;
mod contender;
mod inputs;
mod measures;
mod peers;
mod sample;
mod spread;
mod tools;
mod workloads;

use std::ffi::OsString;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::{env, fs};

use anyhow::{Context, Result, ensure};
use clap::Parser;

use crate::measures::{Report, Settings};

/// The folder of this crate, from which specs and peers are named.
fn home() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// Measures rlex and ryacc against their peers, and prints Markdown tables.
#[derive(Parser)]
struct Arguments {
    /// Run only the workloads whose name contains one of these
    filters: Vec<String>,
    /// How many times each contender is timed
    #[arg(long, default_value = "31")]
    rounds: NonZeroUsize,
    /// Compare with the peers on this file instead of the usual input
    #[arg(long, value_name = "FILE", requires = "filters")]
    input: Option<PathBuf>,
    /// Also draw the headline ratios into this SVG file
    #[arg(long, value_name = "FILE")]
    chart: Option<PathBuf>,
    /// Print the names of the workloads
    #[arg(long)]
    list: bool,
    /// Take one sample of a contender written in Rust, in this process
    #[arg(long, num_args = 3, value_names = ["WORKLOAD", "CONTENDER", "FILE"], exclusive = true)]
    once: Vec<String>,
    /// Print what a command costs: a limit in seconds, and then the command
    #[arg(long, num_args = 2.., allow_hyphen_values = true, exclusive = true, hide = true)]
    cost: Vec<OsString>,
}

fn main() -> Result<()> {
    let arguments = Arguments::parse();
    if !arguments.cost.is_empty() {
        return tools::cost::print(&arguments.cost);
    }
    let mut workloads = workloads::all();
    workloads.extend(tools::workloads());

    if let [workload, contender, file] = &arguments.once[..] {
        let found = workloads.iter().filter(|each| each.name == workload);
        let mut contenders = found.flat_map(|workload| &workload.contenders);
        let contender = contenders.find(|each| each.name == contender);
        let contender = contender.context("no such workload and contender")?;
        println!("{}", contender.sample_here(Path::new(file))?);
        return Ok(());
    }

    let filters = &arguments.filters;
    for filter in filters {
        let known = workloads.iter().any(|workload| workload.name.contains(filter));
        ensure!(known, "no workload has `{filter}` in its name; --list prints the names");
    }
    workloads.retain(|workload| {
        filters.is_empty() || filters.iter().any(|filter| workload.name.contains(filter))
    });
    if arguments.list {
        workloads.iter().for_each(|workload| println!("{}", workload.name));
        return Ok(());
    }
    ensure!(!cfg!(debug_assertions), "a debug build says nothing of speed; add --release");

    let mut report = Report::default();
    for workload in &workloads {
        eprintln!("measuring {}", workload.name);
        // Inputs and peers stay beside the executable, for a profiler to use.
        let folder = env::current_exe()?.with_file_name("work").join(workload.name);
        fs::create_dir_all(&folder)?;
        let settings =
            Settings { folder, rounds: arguments.rounds.get(), input: arguments.input.as_deref() };
        report.measure(workload, &settings).context(workload.name)?;
    }
    print!("{report}");
    if let Some(path) = &arguments.chart {
        let chart = chart::Chart(&report.means()).to_string();
        fs::write(path, chart).with_context(|| format!("writing {}", path.display()))?;
    }
    Ok(())
}
