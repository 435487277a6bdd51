//! Random scanners do what flex's do: interpreted, as direct code and as tables, from slices and
//! from readers.
//!
//! `FLEX_RULE_SETS` sets how many rule sets each test tries, and `FLEX_SEED` which. Scanners are
//! seeded one by one, counting up, so the seed that a failure names brings its scanner back first.

mod actions;
mod coverage;
mod interpreter;
mod narrow;
mod programs;
mod scanner;

use std::env;

use coverage::{Coverage, DIRECT_CODE};
use programs::Workshop;
use scanner::{Family, RULE_SETS, Scanner};

/// How many scanners share a call of rustc.
const BATCH: usize = 10;
const USUAL_COUNT: usize = 40;

#[test]
fn random_patterns() {
    compare(Family::Patterns);
}

#[test]
fn random_actions() {
    compare(Family::Actions);
}

fn compare(family: Family) {
    if !yy_tests::has_tools(&["flex", "cc"]) {
        return;
    }
    let setting = |name| env::var(name).ok().map(|value| value.parse::<u64>().expect(name));
    let (first, count) = (setting("FLEX_SEED"), setting("FLEX_RULE_SETS"));
    let wanted = count.unwrap_or(USUAL_COUNT as u64) as usize;
    let mut seeds = first.unwrap_or(1)..;
    let (workshop, mut coverage) = (Workshop::new(), Coverage::new(family));
    let (mut done, mut by_tables_only, mut differences) = (0, 0, 0);
    while done < wanted {
        let batch = seeds.by_ref().take((wanted - done).div_ceil(RULE_SETS).min(BATCH));
        let scanners: Vec<_> = batch.map(|seed| Scanner::new(family, seed)).collect();
        let translations = workshop.compile(&scanners);
        for (scanner, translation) in scanners.iter().zip(&translations) {
            let expected = workshop.run_flex(scanner);
            coverage.note(scanner, translation);
            // Patterns that prove too large for direct code are compared, but do not count.
            let counts = family == Family::Actions || translation.code.contains(DIRECT_CODE);
            *(if counts { &mut done } else { &mut by_tables_only }) += RULE_SETS;
            let mut traces = workshop.run_ours(scanner);
            if family == Family::Patterns {
                let trace = interpreter::trace(scanner, &translation.analysis);
                traces.push(("the interpreter".into(), trace));
            }
            let differ = |(way, found): &(String, _)| difference(scanner, way, &expected, found);
            if let Some(report) = traces.iter().find_map(differ) {
                eprintln!("{report}");
                differences += 1;
            }
        }
        eprintln!(
            "{family:?}: {done} rule sets, and {by_tables_only} too large for direct code; \
             {differences} scanners differ"
        );
    }
    assert_eq!(differences, 0, "some scanners differ from flex's");
    eprintln!("{coverage}");
    // A few scanners of another seed need not have everything.
    if first.is_none() && wanted >= USUAL_COUNT {
        coverage.assert_complete();
    }
}

/// What a scanner printed, in flex's bytes. [`END`] follows the part of each rule set.
type Trace = Vec<u8>;
const END: u8 = 1;

fn difference(scanner: &Scanner, way: &str, expected: &Trace, found: &Trace) -> Option<String> {
    if expected == found {
        return None;
    }
    let same = expected.iter().zip(found).take_while(|(left, right)| left == right).count();
    let set = expected[..same].iter().filter(|&&byte| byte == END).count();
    let around = |trace: &Trace| {
        trace[same.saturating_sub(70)..trace.len().min(same + 50)].escape_ascii().to_string()
    };
    Some(format!(
        "FLEX_SEED={}, rule set {set}, {way}\nflex: {}\nours: {}\n{}",
        scanner.seed,
        around(expected),
        around(found),
        scanner.excerpt(set),
    ))
}
