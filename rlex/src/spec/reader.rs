//! A place in the file, and the moves that both sections need.

use std::cell::Cell;
use std::collections::HashMap;

use yy_common::code::tokens::{Kind, Token, tokens};
use yy_common::diagnostic::{Diagnostic, Diagnostics, Severity};
use yy_common::source::{Source, Span};

use super::{Condition, Spec};

/// Recovery may search the rest of the file each time, so reading stops after this many errors.
const MOST_ERRORS: usize = 200;

pub(super) struct Reader<'a> {
    pub source: &'a Source,
    pub offset: usize,
    pub spec: Spec,
    pub field_names: HashMap<&'a str, Span>,
    diagnostics: &'a mut Diagnostics,
    errors: usize,
    /// The result of the last search for the section's end.
    section_end: Cell<usize>,
}

impl<'a> Reader<'a> {
    pub fn new(source: &'a Source, diagnostics: &'a mut Diagnostics) -> Self {
        let initial = Condition {
            name: "INITIAL".to_owned(),
            span: None,
            exclusive: false,
            is_listed: false,
            eof_rule: None,
        };
        let mut spec = Spec::default();
        spec.add_condition(initial);
        Self {
            source,
            offset: 0,
            spec,
            field_names: HashMap::new(),
            diagnostics,
            errors: 0,
            section_end: Cell::new(0),
        }
    }

    pub fn report(&mut self, diagnostic: Diagnostic) {
        if self.errors < MOST_ERRORS {
            self.errors += usize::from(diagnostic.severity == Severity::Error);
            let is_last = self.errors == MOST_ERRORS;
            self.diagnostics.push(if is_last {
                diagnostic.note("too many errors: the rest of the file is not read")
            } else {
                diagnostic
            });
        }
    }

    /// Reports a fault after which nothing more is read.
    pub fn give_up(&mut self, diagnostic: Diagnostic) {
        self.report(diagnostic);
        self.errors = MOST_ERRORS;
    }

    pub fn has_given_up(&self) -> bool {
        self.errors == MOST_ERRORS
    }

    pub fn error(&mut self, span: Span, message: impl Into<String>, help: impl Into<String>) {
        self.report(Diagnostic::error(span, message).help(help));
    }

    pub fn rest(&self) -> &'a str {
        &self.source.text()[self.offset..]
    }

    /// What is left of this line, without its newline.
    pub fn line(&self) -> &'a str {
        let rest = self.rest();
        &rest[..rest.find('\n').unwrap_or(rest.len())]
    }

    pub fn ahead(&self, length: usize) -> Span {
        Span::new(self.offset, self.offset + length)
    }

    pub fn take(&mut self, length: usize) -> Span {
        let span = self.ahead(length);
        self.offset = span.end;
        span
    }

    /// Stops before the newline.
    pub fn take_line(&mut self) -> Span {
        self.source.trim(self.take(self.line().len()))
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let found = self.rest().starts_with(text);
        self.offset += if found { text.len() } else { 0 };
        found
    }

    fn skip_while(&mut self, skipped: impl Fn(char) -> bool) {
        let rest = self.rest();
        self.offset += rest.len() - rest.trim_start_matches(skipped).len();
    }

    pub fn skip_blanks(&mut self) {
        self.skip_while(|c| c != '\n' && c.is_whitespace());
    }

    /// Moves to the next thing written, on whichever line; false at the end of the file.
    pub fn skip_space(&mut self) -> bool {
        self.skip_while(char::is_whitespace);
        !self.rest().is_empty() && !self.has_given_up()
    }

    /// Whether blanks, and nothing else, stand before this place on its line.
    pub fn is_indented(&self) -> bool {
        let before = &self.source.text()[..self.offset];
        let bare = before.trim_end_matches(|c: char| c != '\n' && c.is_whitespace());
        bare.len() < before.len() && (bare.is_empty() || bare.ends_with('\n'))
    }

    /// Outside code, comments do not nest.
    pub fn skip_comment(&mut self) -> bool {
        if self.rest().starts_with("//") {
            self.take_line();
        } else if !self.rest().starts_with("/*") {
            return false;
        } else if let Some(inside) = self.rest()[2..].find("*/") {
            self.offset += inside + 4;
        } else {
            let help = "close it with `*/`; to match these characters, write `\"/*\"`";
            self.error(self.ahead(2), "this comment is never closed", help);
            self.take_line();
        }
        true
    }

    /// Moves to the next item of a list that ends with its line; false when there is none.
    pub fn next_in_list(&mut self) -> bool {
        loop {
            self.skip_blanks();
            if !(self.eat(",") || self.eat(";") || self.skip_comment()) {
                return !self.rest().is_empty()
                    && !self.rest().starts_with('\n')
                    && !self.has_given_up();
            }
        }
    }

    /// Where the section ends: at the next line that begins with `%%`, or with the file.
    pub fn section_end(&self) -> usize {
        if self.section_end.get() <= self.offset {
            self.section_end
                .set(self.offset + self.rest().find("\n%%").unwrap_or(self.rest().len()));
        }
        self.section_end.get()
    }

    /// At `%{`: gives what stands before the `%}`.
    pub fn code_block(&mut self) -> Span {
        let open = self.take(2);
        let text = self.source.text();
        // A `%}` that begins a line closes the block even if a stray quote has gone before it.
        let bound = self.rest().find("\n%}").map(|offset| self.offset + offset + 1);
        let within = Span::new(self.offset, bound.unwrap_or(text.len()));
        let close = tokens(text, within)
            .map(|token| token.span.start)
            .find(|&start| text[start..].starts_with("%}") || text[start..].starts_with("%{"));
        match close.or(bound) {
            Some(end) if text[end..].starts_with("%}") => {
                self.offset = end + 2;
                Span::new(open.end, end)
            }
            next_block => {
                self.error(
                    open,
                    "this `%{` is never closed",
                    "end the code with `%}` on a line of its own",
                );
                self.offset = self.section_end().min(next_block.unwrap_or(usize::MAX));
                Span::new(open.end, self.offset)
            }
        }
    }

    /// Takes a line of code, with any comment or string that runs on past its end.
    pub fn code_line(&mut self) -> Span {
        let text = self.source.text();
        let start = self.offset;
        for token in tokens(text, Span::new(start, text.len())) {
            if text[self.offset..token.span.start].contains('\n') {
                break;
            }
            self.offset = token.span.end;
        }
        Span::new(start, self.offset)
    }

    pub fn code_tokens(&self, code: Span) -> impl Iterator<Item = Token> + use<'a> {
        tokens(self.source.text(), code).filter(|token| token.kind != Kind::Comment)
    }

    pub fn holds_code(&self, span: Span) -> bool {
        self.code_tokens(span).next().is_some()
    }
}

/// Adds a line of code to the last run, if only white space lies between them.
pub(super) fn extend_run(source: &Source, runs: &mut Vec<Span>, line: Span) {
    match runs.last_mut() {
        Some(run) if source.text()[run.end..line.start].trim_start().is_empty() => {
            run.end = line.end
        }
        _ => runs.push(line),
    }
}
