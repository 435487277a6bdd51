//! What the tools cost: generating, compiling what they write, a cold build, and `ryacc run`.

mod cargo;
mod cold;
mod compile;
pub mod cost;
mod generate;
mod grammars;
mod run;
mod scanners;
mod seeded;
pub mod trial;

use crate::measures::Settings;
use crate::workloads::{Measure, Workload};

pub type Prepare = fn(&Settings<'_>) -> anyhow::Result<trial::Trial>;

pub fn workloads() -> impl Iterator<Item = Workload> {
    let all: [(_, Prepare); 12] = [
        ("generate/grammar", generate::large_grammar),
        ("generate/scanner", generate::large_scanner),
        ("rules/grammar-300", generate::grammar_of::<300>),
        ("rules/grammar-3k", generate::grammar_of::<3_000>),
        ("rules/grammar-30k", generate::grammar_of::<30_000>),
        ("rules/scanner-300", generate::scanner_of::<300>),
        ("rules/scanner-3k", generate::scanner_of::<3_000>),
        ("rules/scanner-30k", generate::scanner_of::<30_000>),
        ("compile/grammar", compile::parser),
        ("compile/scanner", compile::scanner),
        ("build/calc", cold::calculator),
        ("run/calc", run::calculator),
    ];
    all.into_iter().map(|(name, prepare)| Workload {
        name,
        measure: Measure::Tools(prepare),
        contenders: Vec::new(),
    })
}
