//! Which scanners get direct code, and how much of it.

use rlex::matcher::{Roles, generate};
use yy_tests::Random;

use crate::analysed;

/// A scanner of `count` seeded words, and then `last`.
pub fn keywords(count: usize, last: &str) -> String {
    let letters: Vec<_> = "abcdefghijklmnopqrstuvwxyz".split_inclusive(|_| true).collect();
    let mut random = Random::new(3);
    let rules: String = (0..count).map(|_| random.text(&letters, 8) + " {}\n").collect();
    format!("%%\n{rules}{last} {{}}\n")
}

/// How many states of the direct code read a byte.
fn states(spec: &str) -> usize {
    generate(&analysed(spec), &Roles::default()).matches("if at >= window.len()").count()
}

#[test]
fn keywords_add_no_states() {
    assert_eq!(states(&keywords(1000, "[a-z]+")), 2);
    assert_eq!(states("%option case-insensitive\n%%\nask|select|where\nkey\n[a-z]+\n"), 2);
    assert_eq!(states("%%\n(?i:ask|select|where|key)\n[a-zA-Z]+\n"), 2);
    assert_eq!(states("%s A\n%%\n<A>if|else\nfor|while\n[a-z]+\n"), 2);
}

#[test]
fn unicode_classes_add_no_states() {
    assert_eq!(states("%%\n\\p{L}+\n\\p{N}+\n"), 3);
}

#[test]
fn a_long_chain_of_states_does_not_nest() {
    assert_eq!(states("%%\na{500}\n"), 500);
}

#[test]
fn some_scanners_use_only_tables() {
    assert_eq!(states("%%\na+ { REJECT; }\n"), 0);
    assert_eq!(states("%option tables\n%%\na+\n"), 0);
    assert_eq!(states(&keywords(200, "0")), 0);
    assert!(states(&format!("%option direct\n{}", keywords(200, "0"))) > 1000);
}
