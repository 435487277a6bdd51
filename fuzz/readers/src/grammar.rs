//! A `.y` file, and its `%scanner` after a line of `=====`.

use ryacc::interpret::text;
use ryacc::spec::Method;

use crate::{files, invariants, sentences};

pub fn check(data: &[u8]) {
    let (grammar, scanner) = files::divide(data);
    let Some(input) = files::decode("fuzz.y", grammar) else { return };
    let scanner = scanner.and_then(|bytes| files::decode("fuzz.l", bytes));
    let copy = invariants::saved_on_windows(&input);
    // Half of the files keep their own method.
    let method =
        (data.len() / Method::ALL.len()).is_multiple_of(2).then(|| files::some_method(data));
    let file = files::grammar(input, scanner.clone(), method);
    if let Some(analysis) = &file.analysis {
        let report = file.clone().check();
        invariants::report(&report);
        if !report.has_errors() {
            let source = &file.input.source;
            sentences::check(source, analysis, data);
            if let Some((rules, scanner)) = file.analysed_scanner() {
                let sentence = text::scan(&analysis.grammar, rules, scanner, rules.text().into());
                sentences::parse(source, analysis, &sentence);
            }
        }
    }
    let result = invariants::translation(&file.translate(files::TARGET));
    if invariants::is_run_twice(data) {
        let again = files::grammar(copy, scanner, method).translate(files::TARGET);
        assert_eq!(invariants::translation(&again), result, "a second run differs");
    }
}
