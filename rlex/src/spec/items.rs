//! Tells a function or another item, which lacks the `%%` before it, from a rule.
//!
//! `int return(INT);` and `fn emit(x)` are rules. Only what could be no action is taken for an item.

use yy_common::source::Span;

use super::extent::definition_use;
use super::reader::Reader;

/// In bytes. It keeps the search at each rule from taking quadratic time.
const LONGEST_HEAD: usize = 400;
/// A file with more rules was not typed by hand, and the search would slow it down.
const MOST_RULES: usize = 5_000;
const QUALIFIERS: [&str; 5] = ["pub", "const", "async", "unsafe", "extern"];
const C_TYPES: [&str; 17] = [
    "int", "void", "char", "short", "long", "unsigned", "signed", "float", "double", "bool",
    "size_t", "FILE", "static", "extern", "const", "struct", "enum",
];
/// Words that may stand before a `(` or a `{` in an action.
const STATEMENT_WORDS: [&str; 15] = [
    "if",
    "else",
    "while",
    "for",
    "switch",
    "match",
    "loop",
    "do",
    "try",
    "catch",
    "return",
    "unsafe",
    "async",
    "const",
    "synchronized",
];

impl Reader<'_> {
    /// Where a rule would begin. After an item, the rest of the section is taken for code.
    pub(super) fn skip_misplaced_item(&mut self) -> bool {
        if self.spec.rules.len() > MOST_RULES {
            return false;
        }
        let words = self.words_ahead();
        let bare = without_qualifiers(&words);
        // `enum` alone on its line is a rule, and so is a `name { ... }` below it.
        let is_alone = || self.code_tokens(self.ahead(self.line().len())).nth(1).is_none();
        let what = if is_c_function(&words) || is_rust_function(bare) && !is_alone() {
            "a function"
        } else if is_declaration(bare) && !is_alone() {
            "a declaration"
        } else {
            return false;
        };
        let line = self.take_line();
        let next_section = self.rest().find("\n%%");
        let help = match next_section {
            None => "write `%%` on a line of its own between the rules and the code after them",
            Some(_) => "move it below the second `%%`; to match this text, put it in quotes",
        };
        self.error(line, format!("{what} stands among the rules"), help);
        self.offset += next_section.unwrap_or(self.rest().len());
        true
    }

    /// The text of the next tokens, as if they were code.
    fn words_ahead(&self) -> Vec<&str> {
        let (text, rest) = (self.source.text(), self.rest());
        if !rest.starts_with(|c: char| c.is_ascii_alphabetic() || c == '#') {
            return Vec::new();
        }
        let length = rest.char_indices().map(|(at, _)| at).find(|&at| at >= LONGEST_HEAD);
        let spans = self.code_tokens(self.ahead(length.unwrap_or(rest.len()))).map(|it| it.span);
        // The `{digit}` that begins the next rule is no function's body.
        let begins_rule = |span: &Span| {
            text[..span.start].trim_end_matches([' ', '\t']).ends_with('\n')
                && definition_use(&text[span.start..]).is_some()
        };
        spans.take_while(|span| !begins_rule(span)).map(|span| &text[span.range()]).collect()
    }
}

/// Without `#[...]`, `pub(crate)`, `extern "C"` and the like.
fn without_qualifiers<'a>(mut words: &'a [&'a str]) -> &'a [&'a str] {
    loop {
        words = match words {
            ["#", "[", "derive" | "allow" | "cfg" | "inline" | "test", rest @ ..] => {
                rest.iter().position(|&word| word == "]").map_or(&[], |end| &rest[end + 1..])
            }
            ["pub", "(", "crate" | "super", ")", rest @ ..] | ["extern", "\"C\"", rest @ ..] => {
                rest
            }
            ["const", _, ":", ..] => return words,
            [first, rest @ ..] if QUALIFIERS.contains(first) => rest,
            _ => return words,
        };
    }
}

fn is_rust_function(words: &[&str]) -> bool {
    let ["fn", name, rest @ ..] = words else { return false };
    let generics = if rest.first() == Some(&"<") { type_length(rest) } else { 0 };
    let Some((parameters, after)) = parenthesised(&rest[generics..]) else { return false };
    let has_body = match after {
        ["{", ..] => true,
        // `fn last()->kind = FN;` is a rule.
        ["-", ">", ..] | ["where", ..] => {
            after.iter().find(|word| ["{", ";", "="].contains(word)) == Some(&"{")
        }
        _ => false,
    };
    is_name(name) && has_body && (parameters.is_empty() || parameters.contains(&":"))
}

fn is_c_function(words: &[&str]) -> bool {
    let length =
        words.iter().take_while(|&&word| is_name(word) || ["*", "const"].contains(&word)).count();
    let (Some((name, types)), Some((parameters, ["{", body @ ..]))) =
        (words[..length].split_last(), parenthesised(&words[length..]))
    else {
        return false;
    };
    // `FOR_EACH(x) { ... }` is a macro, and may be an action.
    let are_declared = match parameters {
        [] | ["void"] => name.contains(char::is_lowercase),
        [first, second, ..] => {
            C_TYPES.contains(first) && (is_name(second) || ["*", "const"].contains(second))
        }
        [_] => false,
    };
    // A bare `main()` may be an attempt at a pattern.
    let is_classic = matches!(*name, "yywrap" | "yyerror")
        || *name == "main" && body.iter().any(|word| ["yylex", "yyparse"].contains(word));
    are_declared
        && is_name(name)
        && types.first().map_or(is_classic, |first| C_TYPES.contains(first))
}

fn is_declaration(words: &[&str]) -> bool {
    match words {
        ["#", "include", "<", _, "." | "/" | ">", ..] => true,
        ["use", "std" | "core" | "crate" | "super", ":", ":", rest @ ..] => {
            let is_in_path = |word: &str| is_name(word) || ":{},*".contains(word);
            rest.iter().find(|word| !is_in_path(word)) == Some(&";")
        }
        ["static", "mut", name, ":", ty, ..] | ["static" | "const", name, ":", ty, ..] => {
            is_name(name) && !name.contains(char::is_lowercase) && *ty != ":"
        }
        ["typedef", "struct" | "enum" | "union", name, "{", ..]
        | ["struct" | "enum" | "union" | "trait" | "mod" | "impl", name, "{", ..] => is_name(name),
        ["typedef", "struct" | "enum" | "union", "{", ..] => true,
        ["impl", rest @ ..] => {
            matches!(&rest[type_length(rest)..], ["for", name, "{", ..] if is_name(name))
        }
        _ => false,
    }
}

/// Of the names, paths and generics at the start.
fn type_length(words: &[&str]) -> usize {
    let is_in_type = |word: &str| is_name(word) || word.starts_with('\'') || "<>:,+".contains(word);
    words.iter().take_while(|word| is_in_type(word)).count()
}

/// What stands inside the parentheses at the start, and what follows them.
fn parenthesised<'a>(words: &'a [&'a str]) -> Option<(&'a [&'a str], &'a [&'a str])> {
    let ["(", rest @ ..] = words else { return None };
    let mut depth = 1;
    let end = rest.iter().position(|&word| {
        depth += i32::from(word == "(") - i32::from(word == ")");
        depth == 0
    })?;
    Some((&rest[..end], &rest[end + 1..]))
}

fn is_name(word: &str) -> bool {
    word.starts_with(|c: char| c.is_alphabetic() || c == '_') && !STATEMENT_WORDS.contains(&word)
}
