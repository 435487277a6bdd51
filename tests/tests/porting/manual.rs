//! `docs/porting.md` is true to what yyport writes.

use yy_tests::{read_page, run_examples};

use crate::{Lab, NAMES};

const PAGE: &str = "docs/porting.md";

#[test]
fn the_example_prints_what_is_shown() {
    run_examples(PAGE);
}

#[test]
fn each_idiom_of_the_table_stands_in_a_port() {
    let port = |name: &&str| {
        let lab = Lab::new(name);
        lab.port().success();
        lab.ported_text()
    };
    let (ports, page) = (String::from_iter(NAMES.iter().map(port)), read_page(PAGE));
    let (_, table) = page.split_once("| C | Rust |").unwrap();
    let idioms = table.lines().filter_map(|row| row.split(" | ").nth(1)?.split('`').nth(1));
    let (found, missing): (Vec<_>, Vec<_>) = idioms.partition(|idiom| ports.contains(idiom));
    assert!(missing.is_empty() && !found.is_empty(), "no port has {missing:?}");
}
