//! A `.l` file.

use rlex::analysis::Analysis;
use rlex::interpret::Interpreter;

use crate::{files, invariants};

pub fn check(data: &[u8]) {
    let Some(input) = files::decode("fuzz.l", data) else { return };
    let copy = invariants::saved_on_windows(&input);
    let file = files::scanner(input);
    if let Some(analysis) = &file.analysis {
        lexemes_cover(analysis, file.input.source.text());
        file.backup_report();
        invariants::report(&vec![file.clone().check()].into());
    }
    let result = invariants::translation(&file.translate(files::TARGET));
    if invariants::is_run_twice(data) {
        let again = invariants::translation(&files::scanner(copy).translate(files::TARGET));
        assert_eq!(again, result, "a second run differs");
    }
}

/// With the default rule, lexemes follow one another to the end or to an error.
fn lexemes_cover(analysis: &Analysis, text: &str) {
    let mut end = 0;
    for lexeme in Interpreter::new(analysis, text.as_bytes()) {
        let Ok(lexeme) = lexeme else { return };
        assert_eq!(lexeme.span.start, end, "lexemes leave a gap");
        assert_eq!(lexeme.text, text.as_bytes()[lexeme.span.range()]);
        end = lexeme.span.end;
    }
    assert_eq!(end, text.len(), "the scan stops early");
}
