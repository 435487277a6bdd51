//! A scanner given to ryacc, or a grammar given to rlex.

use std::path::Path;

use crate::diagnostic::Diagnostic;
use crate::source::{Source, Span};

#[derive(Debug)]
pub struct FileKind {
    noun: &'static str,
    command: &'static str,
    /// The usual one comes first.
    endings: &'static [&'static str],
    /// Those that the other kind lacks.
    directives: &'static [&'static str],
}

impl FileKind {
    pub const SCANNER: Self = Self {
        noun: "scanner",
        command: "rlex",
        endings: &["l", "ll", "lex", "flex", "lpp", "lxx"],
        directives: &[
            "option",
            "x",
            "s",
            "state",
            "top",
            "array",
            "pointer",
            "token-type",
            "helper",
            "before-action",
        ],
    };
    pub const GRAMMAR: Self = Self {
        noun: "grammar",
        command: "ryacc",
        endings: &["y", "yy", "yacc", "bison", "ypp", "yxx"],
        directives: &[
            "token",
            "left",
            "right",
            "nonassoc",
            "precedence",
            "type",
            "nterm",
            "union",
            "define",
            "scanner",
            "expect",
            "code",
            "parse-param",
            "locations",
        ],
    };

    /// The error for a file that could not be read as `wanted`, if it is plainly of this kind.
    pub fn mistaken_for(&self, wanted: &Self, source: &Source) -> Option<Diagnostic> {
        let (ending, directive) = (self.ending(source), self.directive(source));
        let is_contradicted = wanted.ending(source).is_some()
            || wanted.directive(source).is_some() && (ending.is_none() || directive.is_none());
        let message = format!("this file is a {}, not a {}", self.noun, wanted.noun);
        let fault = match (directive, ending) {
            _ if is_contradicted => return None,
            (Some(span), _) => {
                Diagnostic::error(span, message).label(format!("only a {} has this", self.noun))
            }
            (None, ending) => Diagnostic::error(Span::at(0), message)
                .note(format!("its name ends in `.{}`", ending?)),
        };
        Some(fault.help(format!(
            "give it to `{}`; `{}` reads `.{}` files",
            self.command, wanted.command, wanted.endings[0]
        )))
    }

    fn ending<'a>(&self, source: &'a Source) -> Option<&'a str> {
        let ending = Path::new(source.name()).extension()?.to_str()?;
        is_among(ending, self.endings).then_some(ending)
    }

    /// The first that begins a line of the first section.
    fn directive(&self, source: &Source) -> Option<Span> {
        let lines = (1..).map_while(|line| source.line_span(line)).map(|line| source.trim(line));
        lines.take_while(|&line| !source.slice(line).starts_with("%%")).find_map(|line| {
            let rest = source.slice(line).strip_prefix('%')?;
            let word = rest.split(|c: char| !c.is_alphanumeric() && c != '-').next()?;
            let span = Span::new(line.start, line.start + 1 + word.len());
            is_among(word, self.directives).then_some(span)
        })
    }
}

fn is_among(word: &str, known: &[&str]) -> bool {
    known.iter().any(|known| known.eq_ignore_ascii_case(word))
}
