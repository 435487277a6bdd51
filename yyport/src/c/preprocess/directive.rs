//! The lines that start with `#`.

use super::macros::Expander;
use super::{AsideKind, Preprocessor};
use crate::c::problem::{Outcome, Problem};
use crate::c::token::{Kind, Token, invent, is_among};
use crate::fragment::{File, Place, Texts};

const STANDARD_HEADERS: &str = "assert conio ctype errno float inttypes iostream limits malloc \
    math memory process stdarg stdbool stddef stdint stdio stdlib string strings time unistd";

/// An `#if` that has not ended.
pub struct Conditional {
    pub place: Place,
    pub is_taken: bool,
    /// Whether no later branch may be taken.
    is_settled: bool,
}

pub fn is_skipping(open: &[Conditional]) -> bool {
    open.last().is_some_and(|innermost| !innermost.is_taken)
}

/// The file whose generated C an `#include` line names.
pub fn generated_source(name: &str) -> Option<File> {
    let stem = [".c", ".cc", ".cpp"].iter().find_map(|end| name.strip_suffix(end))?;
    if stem.ends_with(".yy") || stem.ends_with("lexyy") {
        Some(File::Scanner)
    } else {
        (stem.ends_with(".tab") || stem.ends_with("_tab")).then_some(File::Grammar)
    }
}

impl Preprocessor<'_> {
    /// `tokens` follow the `#`.
    pub(super) fn directive(
        &mut self,
        tokens: &[Token],
        place: Place,
        open: &mut Vec<Conditional>,
        is_item: bool,
    ) -> Outcome<AsideKind> {
        let Some((word, rest)) = tokens.split_first() else { return Ok(AsideKind::Needless) };
        match &*word.text {
            "if" | "ifdef" | "ifndef" => {
                open.push(Conditional { place, is_taken: false, is_settled: is_skipping(open) });
                self.branch(word, rest, open)?;
            }
            "elif" | "else" => self.branch(word, rest, open)?,
            "endif" => _ = open.pop().ok_or_else(|| Problem::invalid("`#endif` has no `#if`"))?,
            _ if is_skipping(open) => {}
            "define" => return self.define(rest, is_item),
            "undef" => rest.iter().take(1).for_each(|name| self.undefine(name)),
            "include" => return self.include(rest, place.file, is_item),
            "pragma" | "line" | "warning" => {}
            "error" => return Err(Problem::invalid("the program stops its build with `#error`")),
            other => return Err(Problem::invalid(format!("`#{other}` is not a directive of C"))),
        }
        Ok(AsideKind::Needless)
    }

    fn branch(&mut self, word: &Token, rest: &[Token], open: &mut [Conditional]) -> Outcome<()> {
        let Some(innermost) = open.last_mut() else {
            return Err(Problem::invalid(format!("`#{}` has no `#if`", word.text)));
        };
        innermost.is_taken = !innermost.is_settled
            && match (&*word.text, rest) {
                ("else", _) => true,
                ("ifdef", [name, ..]) => self.macros.contains_key(&name.text),
                ("ifndef", [name, ..]) => !self.macros.contains_key(&name.text),
                _ => self.holds(rest, word.place)?,
            };
        innermost.is_settled |= innermost.is_taken;
        Ok(())
    }

    fn holds(&mut self, mut condition: &[Token], place: Place) -> Outcome<bool> {
        let mut tokens = Vec::new();
        while let Some((first, rest)) = condition.split_first() {
            condition = rest;
            let name;
            (name, condition) = match rest {
                [open, name, _, after @ ..] if first.is("defined") && open.is("(") => (name, after),
                [name, after @ ..] if first.is("defined") => (name, after),
                _ => {
                    tokens.push(first.clone());
                    continue;
                }
            };
            let is_defined = self.macros.contains_key(&name.text);
            tokens.extend(invent(if is_defined { "1" } else { "0" }, place));
        }
        let mut tokens = Expander::new(&self.macros, false, &mut self.steps_left).expand(&tokens);
        for name in tokens.iter_mut().filter(|token| token.is_name()) {
            (name.kind, name.text) = (Kind::Number, if name.is("true") { "1" } else { "0" }.into());
        }
        Ok((self.value_of)(&tokens, place)? != 0)
    }

    fn include(&mut self, tokens: &[Token], from: File, is_item: bool) -> Outcome<AsideKind> {
        let written: String = tokens.iter().map(|token| &*token.text).collect();
        let name = written.split(['"', '<', '>']).nth(1).unwrap_or(&written);
        let lower = name.to_ascii_lowercase();
        let stem = [".h", ".hh", ".hpp"].iter().find_map(|end| lower.strip_suffix(end));
        if let Some(file) = generated_source(&lower).filter(|file| *file != from && is_item) {
            if self.texts.of(file).is_empty() {
                let hint = "give yyport the scanner and the grammar together";
                return Err(Problem::new(format!("the source of `{name}` was not given"), hint));
            }
            self.done.is_one_unit = true;
            self.file(file);
            return Ok(AsideKind::Include(file));
        }
        match stem {
            Some(stem) if self.is_token_header(name, stem, from) => {
                self.macros.extend(self.header.clone());
                // The header declares `yylval`, so a later `YYSTYPE` comes too late.
                if from == File::Scanner {
                    self.note_value_type(from);
                }
            }
            Some(stem) if is_among(stem, STANDARD_HEADERS) || stem.ends_with(".yy") => {}
            _ if written.starts_with('<') && !lower.ends_with(".c") => {}
            _ => {
                let hint = "paste its text in place of this line and run yyport again; \
                    if it is Bison's header, call it `y.tab.h`";
                return Err(Problem::new(
                    format!("`{name}` is a file that yyport does not read"),
                    hint,
                ));
            }
        }
        Ok(AsideKind::Needless)
    }

    /// Whether Bison writes this file: by its default name, by `%defines`, or by `-o parser.c`.
    fn is_token_header(&self, name: &str, stem: &str, from: File) -> bool {
        let Texts { scanner, grammar } = self.texts;
        let quoted = format!("\"{name}\"");
        let is_named = match grammar.lines().find(|line| line.contains(&quoted)) {
            Some(line) => line.starts_with("%defines") || line.starts_with("%header"),
            None => {
                is_among(stem, "parser parse grammar")
                    && !grammar.is_empty()
                    && !scanner.contains("tab.h")
            }
        };
        stem.ends_with(".tab")
            || stem.ends_with("_tab")
            || stem == "ytab"
            || is_named && from == File::Scanner
    }
}
