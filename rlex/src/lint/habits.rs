//! Habits from other regular expressions that lex reads otherwise.

use yy_common::diagnostic::{Diagnostic, Diagnostics};
use yy_common::source::Source;

use crate::pattern::{Habit, Observations};

pub(super) fn check(source: &Source, seen: &Observations, diagnostics: &mut Diagnostics) {
    for &(span, habit) in &seen.habits {
        let text = source.slice(span);
        let (message, help) = match habit {
            Habit::LetterEscape('b') => (
                "`\\b` is a backspace in lex, not a word boundary".to_owned(),
                "the longest match already keeps words whole; for a backspace, write `[\\b]`"
                    .to_owned(),
            ),
            Habit::LetterEscape(letter) => (
                format!("`{text}` is just the letter `{letter}` in lex"),
                instead_of(letter).to_owned(),
            ),
            Habit::LazyRepeat => (
                format!("`{text}` is not lazy in lex: it takes the longest match"),
                "leave out what ends the match, as in `\\\"[^\"]*\\\"`".to_owned(),
            ),
            Habit::BarePosixClass => (
                format!("`{text}` is a class of just these letters and `:`"),
                format!("write `[{text}]`"),
            ),
            Habit::MixedCaseRange => (
                format!("the range `{text}` is taken as written, although case is ignored"),
                "give the letters a range of their own".to_owned(),
            ),
        };
        diagnostics.push(Diagnostic::warning(span, message).help(help).category("regex-habit"));
    }
}

fn instead_of(letter: char) -> &'static str {
    match letter {
        'd' => "for a digit, write `[0-9]`",
        'D' => "for anything but a digit, write `[^0-9]`",
        's' => "for white space, write `[[:space:]]`",
        'S' => "for anything but white space, write `[^[:space:]]`",
        'w' => "for a word character, write `[[:alnum:]_]`",
        'W' => "for anything but a word character, write `[^[:alnum:]_]`",
        'u' => {
            "for a Unicode character, write `\\u{20AC}`; in a scanner of bytes, put that in quotes"
        }
        _ => "remove the backslash",
    }
}
