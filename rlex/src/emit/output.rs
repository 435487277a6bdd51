//! Which actions can leave echoed text in the scanner's buffer.
//!
//! `ECHO` and `print!` must come out in order. Before an action that may print in a way we cannot
//! see, the buffer is written out. That costs a system call a line, so it pays to know the actions
//! that cannot; their own `print!`s go into the buffer too.

use yy_common::code::snippet::Snippet;
use yy_common::code::tokens::Kind;

const QUIET_MACROS: &[&str] = &["print", "println", "format", "matches", "vec"];
const QUIET_WORDS: &[&str] = &[
    "ECHO",
    "BEGIN",
    "REJECT",
    "yyless",
    "yymore",
    "unput",
    "yyterminate",
    "yy_push_state",
    "yy_pop_state",
    "yy_top_state",
    "if",
    "match",
    "while",
    "in",
    "let",
    "return",
    "Some",
    "Ok",
];
/// Methods of the standard library's strings, numbers and collections.
const QUIET_METHODS: &[&str] = &[
    "len",
    "is_empty",
    "chars",
    "bytes",
    "as_bytes",
    "count",
    "rev",
    "collect",
    "parse",
    "unwrap",
    "unwrap_or",
    "trim",
    "trim_start",
    "trim_end",
    "starts_with",
    "ends_with",
    "replace",
    "repeat",
    "to_owned",
    "to_string",
    "to_uppercase",
    "to_lowercase",
    "to_ascii_uppercase",
    "to_ascii_lowercase",
    "push_str",
    "min",
    "max",
    "entry",
    "or_insert",
    "or_default",
];

/// `own_functions` are those that the file defines, which may bear any of these names.
pub(super) fn is_quiet(code: &Snippet<'_>, own_functions: &[String]) -> bool {
    (0..code.tokens.len()).all(|index| {
        let (word, next) = (code.text(index), code.text(index + 1));
        let is_turbofish = next == ":" && code.text(index + 3) == "<";
        match code.kind(index) {
            Some(Kind::Word) if next == "!" && code.brackets(index + 2).is_some() => {
                code.free_word(index).is_some()
                    && !prints_in_arguments(code, index + 2)
                    && [QUIET_MACROS, QUIET_WORDS].concat().contains(&word)
            }
            Some(Kind::Word) if next == "(" || is_turbofish => {
                let is_method = code.before(index, 1) == "." && code.before(index, 2) != "self";
                let known = if is_method { QUIET_METHODS } else { QUIET_WORDS };
                known.contains(&word) && !own_functions.iter().any(|name| name == word)
            }
            // A call of something that has no name, such as a closure in a field.
            Some(Kind::Punct(')' | ']')) => next != "(",
            _ => true,
        }
    })
}

/// The buffer cannot take a second text while it formats the first.
fn prints_in_arguments(code: &Snippet<'_>, open: usize) -> bool {
    let prints =
        |index| matches!(code.text(index), "ECHO" | "print" | "println" | "yyterminate" | "REJECT");
    code.brackets(open).is_some_and(|arguments| arguments.inside().any(prints))
}

/// Sends the `print!` or `println!` at `index` into the buffer.
pub(super) fn buffer_print(code: &mut Snippet<'_>, index: usize) {
    let Some(arguments) = code.brackets(index + 2).filter(|_| code.text(index + 1) == "!") else {
        return;
    };
    let ending = if code.text(index) == "println" { "\"\\n\"" } else { "\"\"" };
    let call = code.span_of(index, arguments.close);
    if arguments.is_empty() {
        return code.replace(call, format!("yy_scan.output.print(format_args!(\"\"), {ending})"));
    }
    code.wrap(call, "yy_scan.output.print(", format!(", {ending})"));
    code.replace_token(index, "format_args");
}
