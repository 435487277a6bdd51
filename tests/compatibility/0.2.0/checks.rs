// What a user's program of this release may count on. It runs against the frozen code and against
// fresh code, so it asserts nothing that docs/compatibility.md leaves open.

use std::collections::HashSet;
use std::error::Error;
use std::fmt::Debug;
use std::hash::Hash;

use yy_runtime::{ParseErrorKind, ParseErrors, PushStatus, ScanErrorKind, Span};

use super::{descent, filter, packed, repair, script, sum, tokens, words};

fn kinds(errors: &[yy_runtime::ParseError]) -> Vec<ParseErrorKind> {
    errors.iter().map(yy_runtime::ParseError::kind).collect()
}

#[test]
const fn types_keep_their_names_and_traits() {
    const fn state<T: Debug + Send>() {}
    const fn value<T: Copy + Debug + Eq + Hash + Send + Sync>() {}
    const fn error<T: Error + Clone + Eq + Send + Sync + 'static>() {}
    state::<(sum::Parser, sum::PushParser, sum::PushParser<u32>, script::Parser<'_>)>();
    state::<(words::Lexer<'_>, tokens::Lexer<'_, std::fs::File, tokens::StandardOutput>)>();
    state::<(tokens::Lexer<'_, tokens::NoReader, Vec<u8>>, repair::Repair)>();
    value::<(sum::Token, script::Token<'_>, tokens::Condition, sum::Span)>();
    value::<(sum::ExpectedToken, sum::PushStatus, sum::ParseErrorKind, sum::ScanErrorKind)>();
    error::<words::ScanError>();
    error::<sum::ParseError>();
    error::<sum::ParseErrors>();
}

#[test]
fn lexemes_borrow_from_the_input() {
    let mut lexer = words::Lexer::new("one, €\n déjà");
    let first = lexer.next();
    assert_eq!((first, lexer.next()), (Some(Ok("one")), Some(Ok("déjà"))));
    assert_eq!((lexer.text(), lexer.line(), lexer.column()), ("déjà", 2, 2));
    assert_eq!((lexer.span(), lexer.next()), (Span { start: 10, end: 16 }, None));
}

#[test]
fn a_slice_and_a_reader_give_the_same_tokens() {
    use tokens::Token::{Keyword, Line, Mark, Number, Text, Word};
    let text = "while SeLeCt a_keyword_of_many_letters a_keyword_of_many_letterz ABC +12\n\
                # \"é and more than sixteen bytes\" !$&* -->> \\€ (: a (: é :) :) (:";
    let word = |text: &str| Word(text.into());
    let mut expected = vec![Keyword, Keyword, Keyword, word("a_keyword_of_many_letterz")];
    expected.extend([word("abc"), Number(12), Line(2), Text(32), Text(4)]);
    expected.extend(">>.€($".chars().map(Mark));

    let mut lexer = tokens::Lexer::new(text);
    assert_eq!(lexer.by_ref().collect::<Result<Vec<_>, _>>().unwrap(), expected);
    assert_eq!((lexer.fields.depth, lexer.condition()), (1, tokens::Condition::INITIAL));
    let mut read = tokens::Lexer::from_reader(text.as_bytes());
    assert_eq!(read.by_ref().collect::<Result<Vec<_>, _>>().unwrap(), expected);
    assert_eq!(read.fields.matches, lexer.fields.matches);
}

#[test]
fn a_scanner_goes_on_after_errors_and_can_be_steered() {
    let mut lexer = tokens::Lexer::from_reader(&b"% 300 \xFF if ~ if"[..]);
    let error = lexer.next().unwrap().unwrap_err();
    assert_eq!((error.kind(), error.text(), error.column()), (ScanErrorKind::Unmatched, "%", 1));
    let error = lexer.next().unwrap().unwrap_err();
    assert!(error.source().unwrap().is::<std::num::ParseIntError>());
    assert_eq!((error.kind(), error.span().range()), (ScanErrorKind::Action, 2..5));
    assert_eq!(lexer.next().unwrap().unwrap_err().kind(), ScanErrorKind::InvalidUtf8);
    let rest: Vec<_> = lexer.spanned().collect();
    assert_eq!(rest, [Ok((tokens::Token::Keyword, Span::from(8..10)))]);

    lexer.restart(b"x :) 7");
    lexer.begin(tokens::Condition::COMMENT);
    assert_eq!(lexer.next().unwrap().unwrap_err().kind(), ScanErrorKind::Action);

    let long = vec![b'x'; 1 << 20];
    let mut lexer = tokens::Lexer::from_reader(&long[..]);
    lexer.set_token_limit(8);
    assert_eq!(lexer.next().unwrap().unwrap_err().kind(), ScanErrorKind::Limit);
}

#[test]
fn a_filter_reads_text_again_and_changes_its_input() {
    let mut lexer =
        filter::Lexer::from_reader(&b"she #1 aab !x @\xFF?"[..]).with_output(Vec::new());
    lexer.fields.later = Some(b"2");
    lexer.run().unwrap();
    lexer.set_reader(b"3");
    lexer.run().unwrap();
    assert_eq!(lexer.output(), b"she #1#1 b xx <included>?2233");
    assert_eq!(lexer.fields.she, 1);

    let mut lexer = filter::Lexer::new(b"-@-").with_output(Vec::new());
    lexer.run().unwrap();
    assert_eq!(lexer.output(), b"-<included>-");
}

#[test]
fn every_way_in_gives_the_same_value() {
    let (text, mut parser) = ("1 + (2 + 3)", sum::Parser::default());
    assert_eq!(sum::parse(text), Ok(6));
    assert_eq!(parser.parse_recovering(text), (Some(6), Vec::new()));
    assert_eq!(parser.parse_reader(text.as_bytes()), Ok(6));
    assert_eq!(parser.parse_tokens(sum::Lexer::new(text).spanned()), Ok(6));
    assert_eq!(parser.parse_tokens([(0, sum::Token::NUM(6), 1)]), Ok(6));
    let mut lexer = sum::Lexer::new(text);
    assert_eq!(parser.parse_with(|_| lexer.next()), Ok(6));
    assert_eq!(sum::Lexer::new(text).parse(), Ok(6));
    parser.set_depth_limit(2);
    assert_eq!(kinds(&parser.parse(text).unwrap_err()), [ParseErrorKind::TooDeep]);

    let distinct: HashSet<_> = sum::Lexer::new(text).flatten().collect();
    assert_eq!(distinct.len(), 6);
}

#[test]
fn a_syntax_error_has_its_place_and_the_expected_tokens() {
    let errors: ParseErrors = sum::parse("1 +\n )").unwrap_err();
    let [error] = &errors[..] else { panic!("{errors}") };
    assert_eq!((error.kind(), error.span().range()), (ParseErrorKind::Syntax, 5..6));
    assert_eq!((error.line(), error.column(), error.text()), (2, 2, ")"));
    assert_eq!(error.token(), Some("')'"));
    assert_eq!(error.expected(), ["number", "'('"]);
    assert_eq!(error.to_string(), format!("2:2: {}", error.message()));
    assert!(errors.render("input", "1 +\n )").contains("input:2:2"));
}

#[test]
fn a_push_parser_answers_between_tokens() {
    let mut push = sum::Parser::new().into_push();
    push.feed(sum::Token::NUM(1));
    assert_eq!(push.status(), PushStatus::Complete);
    let next: Vec<_> = push.expected().iter().map(|t| (t.spelling(), t.is_end())).collect();
    assert_eq!(next, [(Some("+"), false), (None, true)]);
    assert_eq!(push.finish(), Ok(1));
    push.feed(sum::Token::literal(")").unwrap());
    assert_eq!(
        (push.status(), push.errors().len(), push.has_ended()),
        (PushStatus::Wrong, 1, true)
    );
    push.restart();
    assert_eq!(push.status(), PushStatus::Incomplete);
    assert_eq!(push.finish_recovering().0, None);
}

#[test]
fn actions_see_values_and_locations() {
    let mut log = Vec::new();
    let mut parser = script::Parser::new(&mut log);
    assert_eq!(parser.parse("raw 1 2;\nlet let = 1 + 2 * 3; x;"), Ok(3));
    assert_eq!((parser.parse_expr("7"), parser.fields.parses), (Ok(7), 2));
    let expected = [
        " 1 2",
        "before let",
        "times at 25:18",
        "plus at 21:13",
        "let = 7 at 19..28 on line 2",
        "below x in column 22",
    ];
    assert_eq!(log, expected);
}

#[test]
fn actions_raise_errors_and_recover() {
    use ParseErrorKind::{Action, Scan, Syntax};
    let outcome = |text| {
        let mut log = Vec::new();
        let (value, errors) = script::Parser::new(&mut log).parse_recovering(text);
        (value, kinds(&errors), log.join(", "))
    };
    assert_eq!(outcome("!;"), (Some(1), vec![Action], "error at 0".into()));
    assert_eq!(outcome(";"), (Some(1), vec![Syntax], "error at 0, recovering: true".into()));
    assert_eq!(outcome("-!;;").2, "error at 1, error at 3, recovering: true");
    assert_eq!(outcome("^;"), (Some(1), vec![Action], "recovering: true".into()));
    assert_eq!(outcome(".;"), (None, vec![Action], String::new()));
    assert_eq!(outcome(". 9 ="), (Some(9), vec![], String::new()));
    assert_eq!(outcome("--;"), (Some(1), vec![], String::new()));
    assert_eq!(outcome("?;").1, [Syntax]);
    assert_eq!(outcome("#;").1, [Scan(ScanErrorKind::Unmatched)]);
}

#[test]
fn repair_reaches_a_value() {
    use repair::Token::{Char, END, NIL};
    let mut parser = repair::Parser::new();
    let (value, errors) = parser.parse_tokens_recovering([Char('('), END, Char(','), NIL]);
    assert_eq!(value.unwrap(), ["end", ""]);
    let repair = errors[0].repair().unwrap();
    assert!(repair.inserted().len() + repair.deleted() + repair.popped() > 0);
    parser.set_trace(false);
    assert_eq!(parser.parse_tokens([Char('('), Char(')')]), Ok(Vec::new()));
}

#[test]
fn recursive_descent_parses() {
    use descent::Token::{Char, NUM};
    let mut parser = descent::Parser::new();
    assert_eq!(parser.parse_tokens([NUM(1), Char('+'), Char('('), NUM(2), Char(')')]), Ok(3));
    let errors = parser.parse_tokens([Char('('), NUM(1), NUM(2)]).unwrap_err();
    assert_eq!(errors[0].expected(), ["'+'", "')'"]);
}

#[test]
fn packed_tables_parse() {
    fn level(height: u8, inner: &str) -> String {
        let (left, right) = (format!("l{inner};"), format!("r{inner};"));
        if height == 1 { right } else { level(height - 1, &left) + &level(height - 1, &right) }
    }
    let parse =
        |text: &str| packed::Parser::new().parse_tokens(text.chars().map(packed::Token::Char));
    assert_eq!((parse(&level(6, "x")), parse("xlx;")), (Ok(1), Ok(3)));
    assert_eq!(parse("xlx").unwrap_err()[0].expected(), ["';'"]);
}
