//! The guide to conflicts shows what the command prints.

#[test]
fn the_reports_in_the_guide_are_those_that_are_printed() {
    yy_tests::run_examples("docs/conflicts.md");
}
