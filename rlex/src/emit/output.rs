//! Which actions can leave echoed text in the scanner's buffer.
//!
//! `ECHO` and `print!` must come out in order. Before an action that may print in a way we cannot
//! see, the buffer is written out. That costs a system call a line, so it pays to know the actions
//! that cannot; their own `print!`s go into the buffer too.

use std::collections::{BTreeMap, BTreeSet};

use yy_common::code::snippet::Snippet;
use yy_common::code::tokens::Kind;
use yy_common::source::{Source, Span};

const QUIET_MACROS: &[&str] = &["print", "println", "format", "matches", "vec"];
#[rustfmt::skip]
const QUIET_WORDS: &[&str] = &[
    "ECHO", "BEGIN", "REJECT", "yyless", "yymore", "unput", "yyterminate", "yy_push_state",
    "yy_pop_state", "yy_top_state", "if", "match", "while", "for", "in", "let", "return",
];
/// Methods of the standard library's strings, numbers and collections.
#[rustfmt::skip]
const QUIET_METHODS: &[&str] = &[
    "len", "is_empty", "chars", "bytes", "as_bytes", "as_str", "count", "rev", "collect", "parse",
    "unwrap", "unwrap_or", "unwrap_or_default", "expect", "is_some", "is_none", "trim",
    "trim_start", "trim_end", "trim_matches", "trim_start_matches", "trim_end_matches",
    "starts_with", "ends_with", "strip_prefix", "strip_suffix", "split", "split_at", "split_once",
    "split_whitespace", "replace", "repeat", "join", "clone", "cloned", "copied", "to_owned",
    "to_string", "to_vec", "to_uppercase", "to_lowercase", "to_ascii_uppercase",
    "to_ascii_lowercase", "eq_ignore_ascii_case", "is_uppercase", "is_lowercase",
    "is_ascii_uppercase", "is_ascii_lowercase", "is_ascii_digit", "to_digit", "push", "push_str",
    "pop", "clear", "insert", "get", "contains", "contains_key", "first", "last", "iter",
    "enumerate", "skip", "sum", "min", "max", "abs", "saturating_sub", "entry", "or_insert",
    "or_default",
];
/// These call their last argument, which we can see only if it is a closure written in place.
const METHODS_WITH_CLOSURES: &[&str] = &["map", "filter", "all", "any", "unwrap_or_else"];
/// None of their associated functions prints.
#[rustfmt::skip]
const QUIET_TYPES: &[&str] = &[
    "String", "Vec", "str", "char", "u8", "u16", "u32", "u64", "usize", "i32", "i64", "f64",
];

/// Each link in a chain of calls may cost a pass over all functions. A longer chain counts as printing.
const LONGEST_CHAIN: usize = 16;

/// The functions that the file defines, which may bear any of the names above.
pub(super) struct OwnFunctions {
    /// By name, how many definitions are not known to print nothing.
    may_print: BTreeMap<String, usize>,
    silent: BTreeSet<String>,
}

impl OwnFunctions {
    /// `names` has one for each definition, also for those that are not in `items`.
    pub fn new(source: &Source, items: impl Iterator<Item = Span>, names: &[String]) -> Self {
        let mut functions = Self { may_print: BTreeMap::new(), silent: BTreeSet::new() };
        names.iter().for_each(|name| *functions.may_print.entry(name.clone()).or_default() += 1);
        let mut unproven: Vec<_> = items.flat_map(|span| bodies(source, span)).collect();
        // A plain function has no buffer to print into.
        unproven.retain(|(_, body)| !body.uses("print") && !body.uses("println"));
        for _ in 0..LONGEST_CHAIN {
            let before = unproven.len();
            unproven.retain(|(name, body)| {
                let is_silent = is_quiet(body, &functions);
                if is_silent && let Some(count) = functions.may_print.get_mut(*name) {
                    *count = count.saturating_sub(1);
                    functions.silent.insert((*name).to_owned());
                }
                !is_silent
            });
            if unproven.len() == before {
                break;
            }
        }
        functions
    }
}

/// The name and the body of each function in `items`.
fn bodies(source: &Source, items: Span) -> Vec<(&str, Snippet<'_>)> {
    let code = Snippet::new(source, items);
    let function = |name: usize| {
        let open = (name..code.tokens.len()).find(|&at| matches!(code.text(at), "{" | ";"))?;
        let body = code.span_of(open, code.brackets(open)?.close);
        Some((code.text(name), Snippet::new(source, body)))
    };
    (0..code.tokens.len()).filter(|&at| code.before(at, 1) == "fn").filter_map(function).collect()
}

pub(super) fn is_quiet(code: &Snippet<'_>, own: &OwnFunctions) -> bool {
    (0..code.tokens.len()).all(|index| {
        let (word, next) = (code.text(index), code.text(index + 1));
        let is_turbofish = next == ":" && code.text(index + 3) == "<";
        match code.kind(index) {
            Some(Kind::Word) if next == "!" && code.brackets(index + 2).is_some() => {
                code.free_word(index).is_some()
                    && !prints_in_arguments(code, index + 2)
                    && [QUIET_MACROS, QUIET_WORDS].concat().contains(&word)
            }
            Some(Kind::Word) if next == "(" || is_turbofish => is_quiet_call(code, index, own),
            // A call of something that has no name, such as a closure in a field.
            Some(Kind::Punct(')' | ']')) => next != "(",
            _ => true,
        }
    })
}

fn is_quiet_call(code: &Snippet<'_>, index: usize, own: &OwnFunctions) -> bool {
    let name = code.text(index);
    let is_constructor = name.starts_with(char::is_uppercase) && name.contains(char::is_lowercase);
    match (code.before(index, 2), code.before(index, 1)) {
        _ if own.may_print.get(name).is_some_and(|&count| count > 0) => false,
        _ if is_constructor => true,
        ("self", ".") => own.silent.contains(name),
        (_, ".") if METHODS_WITH_CLOSURES.contains(&name) => {
            code.text(index + 2) == "|" && !prints_in_arguments(code, index + 1)
        }
        (_, ".") => QUIET_METHODS.contains(&name),
        (":", ":") => QUIET_TYPES.contains(&code.before(index, 3)),
        _ => QUIET_WORDS.contains(&name) || own.silent.contains(name),
    }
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

#[cfg(test)]
mod tests {
    use super::*;

    const ITEMS: &str = r#"
        fn outer(word: &str) -> String { inner(word).repeat(2) }
        fn inner(word: &str) -> String { String::from(word).to_lowercase() }
        fn shout() { print!("!"); }
        fn relay() { shout() }
        fn unknown() { other::inner("") }
        fn elsewhere() {}
        impl Fields { fn note(&mut self) { self.seen.push(1); } }
        impl Log { fn insert(&self) { std::println!(); } fn twice() {} }
        impl Other { fn twice() { shout() } }
    "#;

    #[test]
    fn a_call_is_quiet_only_if_nothing_behind_it_may_print() {
        let cases = [
            ("print!(\"{}\", outer(yytext))", true),
            ("self.note(); self.all.push(Token::Word(yytext.to_owned())); ECHO", true),
            ("yytext.chars().map(|c| c.to_ascii_uppercase()).count()", true),
            ("yytext.chars().map(other::show).count()", false),
            ("yytext.chars().map(|c| print!(\"{c}\")).count()", false),
            ("shout()", false),
            ("relay()", false),
            ("unknown()", false),
            ("elsewhere()", false),
            ("twice()", false),
            ("self.log.insert()", false),
            ("self.log.note()", false),
            ("CALLBACK()", false),
        ];
        // The grammar defines another `elsewhere`.
        let names = "outer inner shout relay unknown elsewhere elsewhere note insert twice twice";
        let names: Vec<_> = names.split(' ').map(String::from).collect();
        for (action, expected) in cases {
            let source = Source::new("test.l", &format!("{ITEMS}{action}"));
            let own = OwnFunctions::new(&source, [Span::new(0, ITEMS.len())].into_iter(), &names);
            let code = Snippet::new(&source, Span::new(ITEMS.len(), ITEMS.len() + action.len()));
            assert_eq!(is_quiet(&code, &own), expected, "{action}");
        }
    }
}
