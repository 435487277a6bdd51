//! The tables of random grammars: against Bison's, and IELR's against canonical LR's.
//!
//! `BISON_GRAMMARS` sets how many grammars each test tries, and `BISON_SEED` the first one's seed.

mod bison;
mod grammars;
mod ielr;
mod listing;

use ryacc::analysis::{Analysis, analyse};
use ryacc::spec::{Definition, Overrides};
use yy_common::diagnostic::Diagnostics;
use yy_common::source::Source;
use yy_tests::{Random, Scratch};

use crate::listing::Listing;

const USUAL_COUNT: u64 = 200;

#[test]
fn lalr_tables_are_bisons() {
    compare("lalr");
}

#[test]
fn canonical_tables_are_bisons() {
    compare("canonical-lr");
}

#[test]
fn ielr_tables_are_bisons() {
    compare("ielr");
}

fn compare(lr_type: &str) {
    if !yy_tests::has_tools(&["bison"]) {
        return;
    }
    let scratch = Scratch::new();
    let (mut states, mut conflicted, mut settled, mut pruned) = (0, 0, 0, 0);
    let mut differing = Vec::new();
    for seed in seeds() {
        let mut text = grammars::random(&mut Random::new(seed));
        // Beside useless rules, Bison 3.8.2 gives wrong lookaheads by any other method.
        if lr_type != "lalr" {
            text = grammars::without_useless_rules(&text, &analysed(&text, &[]).grammar);
        }
        // Bison also splits states over a tie in `%precedence`, which changes no action.
        if lr_type == "ielr" {
            text = text.replace("%precedence", "%right");
        }
        let analysis = analysed(&text, &[&format!("lr.type={lr_type}")]);
        let (ours, theirs) = (Listing::of(&analysis), bison::listing(&scratch, &text, lr_type));
        if let Some(difference) = ours.difference(&theirs) {
            println!("BISON_SEED={seed}, {lr_type}: {difference}\n{text}");
            differing.push(seed);
        }
        let Analysis { tables, automaton, .. } = analysis;
        states += tables.states.len();
        conflicted += usize::from(!tables.conflicts.is_empty());
        settled += usize::from(!tables.resolutions.is_empty());
        pruned += usize::from(tables.states.len() < automaton.item_sets.len());
    }
    println!(
        "{lr_type}: {} grammars, {states} states; {conflicted} with conflicts, {settled} where \
         precedence settles some, {pruned} with unreachable states",
        seeds().count()
    );
    assert!(differing.is_empty(), "the tables differ for the seeds {differing:?}");
    assert!(!is_full_sample() || conflicted.min(settled).min(pruned) > 0);
}

fn seeds() -> std::ops::Range<u64> {
    let setting = |name| std::env::var(name).ok().map(|value| value.parse::<u64>().expect(name));
    let first = setting("BISON_SEED").unwrap_or(1);
    first..first + setting("BISON_GRAMMARS").unwrap_or(USUAL_COUNT)
}

/// Whether there are grammars enough to expect some of every kind.
fn is_full_sample() -> bool {
    seeds().count() as u64 >= USUAL_COUNT
}

fn analysed(text: &str, definitions: &[&str]) -> Analysis {
    let definitions = definitions.iter().map(|text| Definition::new(text)).collect();
    let overrides = Overrides { definitions, ..Overrides::default() };
    let analysis = analyse(&Source::new("random.y", text), &overrides, &mut Diagnostics::new());
    analysis.unwrap_or_else(|| panic!("no tables for\n{text}"))
}
