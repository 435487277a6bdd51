//! Tells code in C from code in Rust, so that a classic file gets one message and not a page.

use super::snippet::Snippet;
use super::tokens::Kind;
use crate::diagnostic::Diagnostic;
use crate::source::{Source, Span};

const DIRECTIVES: &[&str] = &["include", "define", "ifdef", "ifndef", "if", "pragma"];
const TYPES: &[&str] =
    &["int", "void", "char", "float", "double", "long", "unsigned", "typedef", "FILE"];
const FUNCTIONS: &[&str] = &[
    "printf", "fprintf", "sprintf", "scanf", "puts", "putchar", "fputs", "fopen", "malloc", "atoi",
    "atof", "strcpy", "strcat", "strcmp", "strdup", "strlen", "toupper", "tolower", "yylex",
    "yyparse",
];
const VARIABLES: &[&str] = &["yylval", "yyin", "yyout", "NULL"];

/// An error at the first sign of C, if `code` has more signs of C than of Rust.
pub fn written_in_c(source: &Source, code: impl Iterator<Item = Span>) -> Option<Diagnostic> {
    let (mut signs_of_c, mut signs_of_rust) = (Vec::new(), 0);
    let (mut defined, mut imports) = (Vec::new(), false);
    for snippet in code.map(|span| Snippet::new(source, span)) {
        for (index, token) in snippet.tokens.iter().enumerate() {
            if is_sign_of_c(&snippet, index) {
                signs_of_c.push(token.span);
            }
            signs_of_rust += usize::from(is_sign_of_rust(&snippet, index));
            imports |= snippet.text(index) == "use" && snippet.text(index + 2) == ":";
            if snippet.before(index, 1) == "fn" {
                defined.push(snippet.text(index));
            }
        }
    }
    // A Rust function may bear the name of one of C's, here or in a module that is imported.
    let is_own = |name| defined.contains(&name) || imports && FUNCTIONS.contains(&name);
    signs_of_c.retain(|&sign| !is_own(source.slice(sign)));
    let first = signs_of_c.iter().min().filter(|_| signs_of_c.len() > signs_of_rust)?;
    Some(
        Diagnostic::error(*first, "the code in this file is written in C, and must be Rust")
            .label("this is C")
            .note("patterns, declarations and rules stay as they are, and `check` reads the file now")
            .help("rewrite the actions in Rust: globals become `%field`s, and `printf` becomes `print!`"),
    )
}

fn is_sign_of_c(code: &Snippet<'_>, index: usize) -> bool {
    let (word, next) = (code.text(index), code.text(index + 1));
    let word_follows = code.kind(index + 1) == Some(Kind::Word);
    match word {
        "#" => DIRECTIVES.contains(&next),
        "+" => next == "+" && code.is_joined(index),
        "switch" | "for" => code.arguments(index).is_some_and(|head| {
            word == "switch" || head.inside().any(|inner| code.text(inner) == ";")
        }),
        "main" | "yywrap" => next == "(" && code.free_word(index).is_some(),
        _ if code.free_word(index).is_none() => false,
        _ if TYPES.contains(&word) => {
            code.before(index, 1) != "as"
                && (word_follows && !matches!(next, "in" | "as" | "if" | "else"))
        }
        "NULL" => matches!(code.before(index, 1), "=" | ","),
        _ => VARIABLES.contains(&word) || FUNCTIONS.contains(&word) && next == "(",
    }
}

pub fn has_sign_of_rust(code: &Snippet<'_>) -> bool {
    (0..code.tokens.len()).any(|index| is_sign_of_rust(code, index))
}

fn is_sign_of_rust(code: &Snippet<'_>, index: usize) -> bool {
    let next = code.text(index + 1);
    match code.text(index) {
        "let" | "fn" | "impl" | "use" | "mut" => code.kind(index + 1) == Some(Kind::Word),
        "self" => next == ".",
        "=" => next == ">",
        "!" => next == "(" && code.kind(index.wrapping_sub(1)) == Some(Kind::Word),
        _ => false,
    }
}
