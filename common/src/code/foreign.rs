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

/// An error at the first sign of C, if `code` has more signs of C than of Rust. `beside` is the
/// other file of a pair, whose functions this one may call.
pub fn written_in_c(
    source: &Source,
    code: impl Iterator<Item = Span>,
    beside: Option<&Source>,
) -> Option<Diagnostic> {
    let (mut of_c, of_rust) = signs(source, code);
    let is_beside =
        |name| beside.is_some_and(|other| other.text().contains(&format!("fn {name}(")));
    of_c.retain(|&sign| !FUNCTIONS.contains(&source.slice(sign)) || !is_beside(source.slice(sign)));
    let first = of_c.iter().min().filter(|_| of_c.len() > of_rust.len())?;
    Some(
        Diagnostic::error(*first, "the code in this file is written in C, and must be Rust")
            .label("this is C")
            .note(
                "patterns, declarations and rules stay as they are, and `check` reads the file now",
            )
            .help(format!("translate it with `yyport {} -o rust`", files_to_port(source))),
    )
}

/// The first sign of Rust, if `code` has more signs of Rust than of C.
pub fn written_in_rust(source: &Source, code: impl Iterator<Item = Span>) -> Option<Span> {
    let (of_c, of_rust) = signs(source, code);
    of_rust.iter().min().copied().filter(|_| of_rust.len() > of_c.len())
}

/// The file's name, and one for the other file of its pair if it seems to have one.
fn files_to_port(source: &Source) -> String {
    let (name, text) = (source.name(), source.text());
    let quoted =
        |name: &str| if name.contains(' ') { format!("'{name}'") } else { name.to_owned() };
    let defines_lexer = text.split("yylex").skip(1).any(|after| {
        after.split_once(')').is_some_and(|(_, rest)| rest.trim_start().starts_with('{'))
    });
    match name.rsplit_once('.') {
        Some((_, "y" | "yy" | "yacc")) if defines_lexer => quoted(name),
        Some((_, "y" | "yy" | "yacc")) => format!("SCANNER.l {}", quoted(name)),
        _ if text.contains("tab.h") => format!("{} GRAMMAR.y", quoted(name)),
        _ => quoted(name),
    }
}

/// Those of C, and those of Rust.
fn signs(source: &Source, code: impl Iterator<Item = Span>) -> (Vec<Span>, Vec<Span>) {
    let (mut of_c, mut of_rust) = (Vec::new(), Vec::new());
    let (mut defined, mut imports) = (Vec::new(), false);
    for snippet in code.map(|span| Snippet::new(source, span)) {
        for (index, token) in snippet.tokens.iter().enumerate() {
            of_c.extend(is_sign_of_c(&snippet, index).then_some(token.span));
            of_rust.extend(is_sign_of_rust(&snippet, index).then_some(token.span));
            imports |= snippet.text(index) == "use" && snippet.text(index + 2) == ":";
            if matches!(snippet.before(index, 1), "fn" | "let" | "mut") {
                defined.push(snippet.text(index));
            }
        }
    }
    // A Rust function or variable may bear the name of one of C's, here or in a module that is imported.
    let is_own = |name| defined.contains(&name) || imports && FUNCTIONS.contains(&name);
    of_c.retain(|&sign| !is_own(source.slice(sign)));
    (of_c, of_rust)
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
        "!" => {
            let is_statement = matches!(code.before(index, 1), "return" | "else");
            next == "(" && code.kind(index.wrapping_sub(1)) == Some(Kind::Word) && !is_statement
        }
        _ => false,
    }
}
