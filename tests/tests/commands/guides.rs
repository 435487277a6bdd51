//! The programs in the guides print what is shown.

use yy_tests::run_examples;

#[test]
fn showing_errors() {
    run_examples("docs/errors.md");
}

#[test]
fn the_tutorial() {
    run_examples("docs/tutorial.md");
}

#[test]
fn coming_from_other_tools() {
    run_examples("docs/coming-from.md");
}
