//! Continuation, completion, and a session through a pipe.

use std::process::Command;

use repl::Session;
use yy_tests::Finish;

#[test]
fn only_an_entry_that_can_still_be_finished_goes_on() {
    let session = Session::default();
    for text in ["1 +", "(1\n+ 2", "let", "let x =", "if 1 then 2\nelse 3"] {
        assert!(session.is_unfinished(text), "{text:?}");
    }
    for text in ["", "1 +\n2", "unknown", "if 1 then 2 else 3 end", "(1 + )", "(1 < 2 <", "(é"] {
        assert!(!session.is_unfinished(text), "{text:?}");
    }
}

#[test]
fn tab_offers_what_the_grammar_allows() {
    let mut session = Session::default();
    assert_eq!(session.run("let length = 3"), Ok(None));
    assert_eq!(session.run("let total = 4"), Ok(None));
    for (typed, start, words) in [
        ("", 0, "( - if length let total"),
        ("le", 0, "length let"),
        ("1 + le", 4, "length"),
        ("if t", 3, "total"),
        ("if 1 t", 5, "then"),
        ("if 1 then 2\ne", 12, "else"),
        ("if 1 then 2 else 3 e", 19, "end"),
        ("(1 < 2 ", 7, ") * + - /"),
        ("let x ", 6, "="),
        ("1 + + t", 6, ""),
        ("é", 2, ""),
    ] {
        let completion = session.complete(typed);
        assert_eq!((completion.start, &*completion.words.join(" ")), (start, words), "{typed:?}");
    }
}

#[test]
fn piped_entries_span_lines_and_outlast_errors() {
    let run = |input: &str| Command::new(env!("CARGO_BIN_EXE_repl")).finish(input);
    let program = "let x = 2 *\n  (3 + 4)\n\nif x < 20\nthen x\nelse 1 / 0\nend\n-x";
    assert_eq!(run(program).quiet_success(), "14\n-14\n");
    let finished = run("1 +\n)\ny\n5\n(6");
    finished.ends_with(1, &["2:1: unexpected ')'", "`y` has no value", "unexpected end of input"]);
    assert_eq!(finished.stdout, "5\n");
}
