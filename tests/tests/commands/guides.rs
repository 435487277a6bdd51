//! The programs in the guides print what is shown.

use yy_tests::run_examples;

#[test]
fn showing_errors() {
    run_examples("docs/errors.md");
}
