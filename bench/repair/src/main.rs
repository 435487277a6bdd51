//! The `repair/` workloads: rates and times on inputs with one wrong token, and on hostile ones.
//!
//! An argument is another seed for the wrong tokens.

#[allow(dead_code)]
#[path = "../../../tests/src/mutants/mod.rs"]
mod mutants;
mod peer;
#[path = "../../../tests/src/random.rs"]
mod random;

use std::hint::black_box;
use std::time::{Duration, Instant};

use mutants::{COUNT, Mutant, SEED, Tally, Verdict, c_unit, json_document, mutants};
use random::Random;

fn main() {
    let seed =
        std::env::args().nth(1).map_or(SEED, |seed| seed.parse().expect("a seed is a number"));
    println!(
        "| Workload | Parser | Reaches the end | Value | One error | Errors | Skipped (most) | Popped | Median | Slowest |"
    );
    println!("|---|---|---|---|---|---|---|---|---|---|");
    let documents = mutants(seed, json_document, |text| json::parse(text).is_ok());
    let units = mutants(seed, c_unit, |text| c11::parse(text.as_bytes()).is_ok());
    row("json", "ryacc", &documents, |text| Verdict::ours(json::parse_repairing(text)));
    row("c11", "ryacc", &units, |text| Verdict::ours(c11::parse_repairing(text.as_bytes())));
    correct_input();
    garbage();
    row("json", "grmtools", &documents, peer::parser());
}

fn timed<T>(work: impl FnOnce() -> T) -> (T, Duration) {
    let start = Instant::now();
    (black_box(work()), start.elapsed())
}

fn row(workload: &str, parser: &str, mutants: &[Mutant], parse: impl Fn(&str) -> Verdict) {
    let (mut tally, mut times) = (Tally::default(), Vec::new());
    for mutant in mutants {
        let (verdict, time) = timed(|| parse(&mutant.text));
        // The work is the same each time, so what differs is the machine's other load.
        let time = (0..2).map(|_| timed(|| parse(&mutant.text)).1).fold(time, Duration::min);
        tally.add(mutant, &verdict);
        times.push(time.as_secs_f64() * 1e3);
    }
    times.sort_by(f64::total_cmp);
    let mean = |sum: usize| sum as f64 / COUNT as f64;
    let [ends, values, single] =
        [tally.reach_end, tally.have_value, tally.have_one_error].map(|count| 100.0 * mean(count));
    let [errors, skipped, popped, tokens] =
        [tally.errors, tally.skipped, tally.popped, tally.tokens].map(mean);
    println!(
        "| `repair/{workload}`, {tokens:.0} tokens | {parser} | {ends:.1}% | {values:.1}% | {single:.1}% | {errors:.2} | {skipped:.2} ({}) | {popped:.2} | {:.2} ms | {:.1} ms |",
        tally.most_skipped,
        times[COUNT / 2],
        times[COUNT - 1],
    );
}

/// What the repairing parser costs where there is nothing to repair.
fn correct_input() {
    let mut random = Random::new(1);
    let documents: Vec<_> = (0..500).map(|_| json_document(&mut random).join(" ")).collect();
    let text = format!("[{}]", documents.join(","));
    let ratio = median_ratio(|| json::parse_repairing(&text), || json::parse(&text));
    eprintln!("repair/correct: {ratio:.2}x the time of the plain JSON parser");
    let text: String = (0..200).map(|_| c_unit(&mut random).join(" ")).collect();
    let text = text.as_bytes();
    assert!(c11::parse(text).is_ok());
    let ratio = median_ratio(|| c11::parse_repairing(text), || c11::parse(text));
    eprintln!("repair/correct: {ratio:.2}x the time of the plain C parser");
}

/// Each value is dropped before the other parser runs, so that both find the heap alike.
fn median_ratio<T, U>(repairing: impl Fn() -> T, plain: impl Fn() -> U) -> f64 {
    let ratio = |_| {
        let plain = timed(&plain).1;
        timed(&repairing).1.div_duration_f64(plain)
    };
    let mut ratios: Vec<_> = (0..201).map(ratio).collect();
    ratios.sort_by(f64::total_cmp);
    ratios[100]
}

/// The time for each token must not grow with their number.
fn garbage() {
    let mut random = Random::new(2);
    let words = c_unit(&mut random);
    for count in [10_000, 100_000] {
        let noise: Vec<_> = (0..count).map(|_| words[random.below(words.len())].as_str()).collect();
        let open = format!("int x = {}", "( ".repeat(count));
        let deep = format!("int x = {}{}", "- ".repeat(count / 2), "1 1 + ".repeat(count / 6));
        for (name, text) in [("garbage", noise.join(" ")), ("unclosed", open), ("deep", deep)] {
            let ((unit, errors), time) = timed(|| c11::parse_repairing(text.as_bytes()));
            assert!(unit.is_some(), "{name} stopped early: {:?}", errors.last());
            let (time, errors) = (time / count as u32, errors.len());
            eprintln!("repair/{name}: {time:.1?} for each of {count} tokens of C, {errors} errors");
        }
    }
}
