//! Values, spans and errors pass from logos through the parser.

use std::error::Error;

use logos_tokens::{LexError, Setting, Value, parse};

#[test]
fn settings_have_the_values_and_spans_of_the_lexer() {
    let list = Value::List(vec![Value::Number(-1), Value::List(Vec::new())]);
    let wanted = [
        Setting { name: "a", value: Value::String("é"), span: 1..10 },
        Setting { name: "b", value: list, span: 11..24 },
    ];
    assert_eq!(parse(" a = \"é\";\nb = [-1, []];").unwrap(), wanted);
}

#[test]
fn a_syntax_error_has_its_place_its_text_and_the_expected_tokens() {
    let errors = parse("a = 1;\nb = [\"é\" 23];").unwrap_err();
    assert_eq!(errors.to_string(), "2:10: unexpected number, expected ']' or ','");
    assert_eq!((errors[0].span().range(), errors[0].text()), (17..19, "23"));
}

#[test]
fn parsing_goes_on_after_errors_of_the_lexer_and_of_the_parser() {
    let errors = parse("a = ?;\nb = 99999999999999999999;\nc = 1;\nd 2;").unwrap_err();
    let places: Vec<_> = errors.iter().map(|error| (error.line(), error.column())).collect();
    assert_eq!(places, [(1, 5), (2, 5), (4, 3)]);
    let cause = |index: usize| errors[index].source().and_then(|cause| cause.downcast_ref());
    assert_eq!(cause(0), Some(&LexError::Unknown));
    assert!(matches!(cause(1), Some(LexError::Number(_))));
}

#[test]
fn an_early_end_is_placed_after_the_last_token() {
    let errors = parse("a = 1").unwrap_err();
    assert_eq!(errors.to_string(), "1:6: unexpected end of input, expected ';'");
}
