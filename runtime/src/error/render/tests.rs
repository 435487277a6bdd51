use alloc::format;
use alloc::vec;
use core::ops::Range;

use super::*;

fn error(span: Range<usize>) -> ParseError {
    let details = Details { message: "bad".into(), span: span.into(), ..Details::default() };
    ParseError::new(ParseErrorKind::Syntax, details)
}

/// The rows for the span between `«` and `»`.
#[track_caller]
fn check(marked: &str, expected: &[&str]) {
    let span = marked.find('«').unwrap()..marked.find('»').unwrap() - '«'.len_utf8();
    let shown = error(span).render("f", &marked.replace(['«', '»'], ""));
    assert_eq!(shown.lines().skip(3).collect::<Vec<_>>(), expected, "\n{shown}");
}

#[test]
fn errors_name_the_file_and_stand_apart() {
    let input = "\n".repeat(9) + "a bc";
    let shown = ParseErrors(vec![error(0..0), error(11..13)]).render("in.txt", &input);
    let first = "error: bad\n --> in.txt:1:1\n  |\n1 |\n  | ^";
    let second = "error: bad\n  --> in.txt:10:3\n   |\n10 | a bc\n   |   ^^";
    assert_eq!(shown, format!("{first}\n\n{second}"));
}

#[test]
fn carets_stand_under_what_a_terminal_shows() {
    check("\ta\t«b»", &["1 |     a    b", "  |          ^"]);
    check("日本 «語🦀» x", &["1 | 日本 語🦀 x", "  |      ^^^^"]);
    check("e\u{301}«é»", &["1 | e\u{301}é", "  |  ^"]);
    check("e«\u{301}»", &["1 | e\\u{301}", "  |  ^^^^^^^"]);
    check("\u{FEFF}«a»", &["1 | a", "  | ^"]);
    check("\x1b\u{202E}\r«\0»", &["1 | \\u{1b}\\u{202e}\\r\\0", "  |                 ^^"]);
    assert!(error(2..3).render("f", b"\xFFa\x80").ends_with("| \\xffa\\x80\n  |      ^^^^"));
    assert!(error(2..3).render("f", "a€b").ends_with("| a€b\n  |  ^"));
}

#[test]
fn line_ends_and_the_end_of_input() {
    check("a\r\n«b»\r\nc", &["2 | b", "  | ^"]);
    for line_end in ["ab«\r\n»c", "ab\r«\n»c", "ab«\n»c", "ab«»"] {
        check(line_end, &["1 | ab", "  |   ^"]);
    }
    check("«»", &["1 |", "  | ^"]);
    check("ab\r\n«»", &["1 | ab", "2 |", "  | ^"]);
    check("ab\n\n\n«»", &["1 | ab", "...", "4 |", "  | ^"]);
}

#[test]
fn spans_over_several_lines() {
    check("a «b\r\n  cd» e", &["1 | a b", "  |   ^", "2 |   cd e", "  |   ^^"]);
    check("«a\n\nb\n»c", &["1 | a", "  | ^", "2 |", "3 | b", "  | ^"]);
    check("«a\nb\nc\nd»", &["1 | a", "  | ^", "...", "4 | d", "  | ^"]);
}

#[test]
fn long_lines_are_cut_around_the_span() {
    let (x, blanks) = (|count| "é".repeat(count), |count| " ".repeat(count));
    let text = format!("1 | ...{}ab{}...", x(49), x(49));
    check(&format!("{0}«ab»{0}", x(100_000)), &[&text, &format!("  | {}^^", blanks(52))]);
    let (text, carets) = (format!("1 | ({0}...{0})", x(30)), format!("  |  {}", "^".repeat(63)));
    check(&format!("(«{}»)", x(100_000)), &[&text, &carets]);
    let text = format!("1 | {}a", x(99));
    check(&format!("{}«a»", x(99)), &[&text, &format!("  | {}^", blanks(99))]);
}

#[test]
fn another_text_is_not_quoted() {
    let mut known = error(2..3);
    known.details.position = Some(Position { line: 2, column: 1 });
    known.details.text = "b".into();
    assert!(known.render("f", "a\nb").contains("2 | b"));
    for other in ["", "a b", "a\nc"] {
        assert_eq!(known.render("f", other), "error: bad\n --> f:2:1");
    }
    assert_eq!(error(5..usize::MAX).render("f", "a"), "error: bad\n --> f");
}

#[test]
fn every_span_of_awkward_bytes_gets_a_caret_or_no_excerpt() {
    let awkward =
        [b"\r\n\n\xE2\x82\t\x80\r".as_slice(), "🦀\u{301}\r\n \r\r\n".as_bytes()].concat();
    for length in 0..=awkward.len() {
        for (start, end) in (0..length + 2).flat_map(|a| (0..length + 2).map(move |b| (a, b))) {
            let shown = error(start..end).render("f", &awkward[..length]);
            assert_eq!(shown.contains('^'), start <= end && end <= length, "{shown}");
            assert!(!shown.contains('\r'), "{shown:?}");
        }
    }
}
