//! Turns a pattern into tokens, writing out the definitions that it uses.

use std::collections::HashMap;

use indexmap::IndexMap;
use regex_syntax::hir::{ClassUnicode, Hir};
use yy_common::diagnostic::Diagnostic;
use yy_common::source::{Source, Span};

use super::class::{range, to_hir};
use super::cursor::Cursor;
use super::escape::{Place, Unit};
use super::token::{Flags, Kind, Token};
use super::{Encoding, Fallible, Habit, Notation, Observations, fault};
use crate::spec::{Definition, Spec, definition_use};

pub(super) struct Lexer<'a> {
    pub source: &'a Source,
    pub encoding: Encoding,
    pub cursor: Cursor<'a>,
    pub flags: Flags,
    pub observations: Observations,
    /// Ranges in both cases, by their ends.
    pub folded_ranges: HashMap<(char, char), ClassUnicode>,
    spec: &'a Spec,
    notation: Notation,
    definitions: IndexMap<&'a str, Definition>,
    /// How much of the expansion limit all rules have used so far.
    spent: usize,
    rule: Span,
    /// By name, outermost first.
    expansions: IndexMap<&'a str, Expansion<'a>>,
    /// The flags outside each open group.
    groups: Vec<Flags>,
    tokens: Vec<Token>,
}

/// A definition that is being read.
struct Expansion<'a> {
    resume: Cursor<'a>,
    /// The `{name}`, if it stands for a pair of parentheses.
    parentheses: Option<Span>,
}

fn outermost_flags(spec: &Spec, notation: Notation) -> Flags {
    Flags {
        ignore_case: spec.options.case_insensitive,
        dot_takes_newline: false,
        ignore_blanks: notation.is_textbook,
    }
}

impl<'a> Lexer<'a> {
    pub fn new(source: &'a Source, spec: &'a Spec, notation: Notation, encoding: Encoding) -> Self {
        Self {
            source,
            encoding,
            cursor: Cursor::new(source, Span::default()),
            flags: outermost_flags(spec, notation),
            observations: Observations::default(),
            folded_ranges: HashMap::new(),
            spec,
            notation,
            definitions: spec.definitions.iter().map(|d| (source.slice(d.name), *d)).collect(),
            spent: 0,
            rule: Span::default(),
            expansions: IndexMap::new(),
            groups: Vec::new(),
            tokens: Vec::new(),
        }
    }

    pub fn expand(&mut self, pattern: Span) -> Fallible<Vec<Token>> {
        (self.rule, self.cursor) = (pattern, Cursor::new(self.source, pattern));
        self.flags = outermost_flags(self.spec, self.notation);
        self.expansions.clear();
        self.groups.clear();
        self.tokens.clear();
        self.spend(self.cursor.rest.len())?;
        loop {
            if let Some(name) = definition_use(self.cursor.rest) {
                self.enter_definition(name)?;
            } else if let Some(first) = self.cursor.take() {
                self.token(first)?;
            } else if let Some((_, finished)) = self.expansions.pop() {
                self.cursor = finished.resume;
                self.tokens
                    .extend(finished.parentheses.map(|span| Token { kind: Kind::Close, span }));
            } else {
                return Ok(std::mem::take(&mut self.tokens));
            }
        }
    }

    pub fn is_defined(&self, name: &str) -> bool {
        self.definitions.contains_key(name)
    }

    pub fn is_exhausted(&self) -> bool {
        self.spent > self.spec.options.limits.expansion
    }

    pub fn spend(&mut self, size: usize) -> Fallible<()> {
        self.spent += size;
        if !self.is_exhausted() {
            return Ok(());
        }
        let limit = self.spec.options.limits.expansion;
        let message = format!(
            "with this rule, the patterns grow past {limit} bytes when their definitions are written out"
        );
        fault(self.rule, message, "simplify the definitions, or raise `%option expansion-limit=N`")
    }

    pub fn notice(&mut self, start: usize, habit: Habit) {
        self.observations.habits.insert((self.cursor.since(start), habit));
    }

    fn push(&mut self, start: usize, kind: Kind) {
        self.tokens.push(Token { kind, span: self.cursor.since(start) });
    }

    fn token(&mut self, first: char) -> Fallible<()> {
        let start = self.cursor.offset() - first.len_utf8();
        let repeat = |min, max| Kind::Repeat { min, max, is_count: false };
        let kind = match first {
            ' ' | '\t' | '\n' if self.flags.ignore_blanks => return Ok(()),
            ' ' | '\t' | '\n' => {
                let help = "remove it; to match a blank, write `\" \"`";
                return fault(
                    self.cursor.since(start),
                    "a blank cannot stand inside a pattern",
                    help,
                );
            }
            '/' if self.flags.ignore_blanks && self.cursor.eat("*") => {
                return self.comment(start, "*/");
            }
            '(' if self.cursor.eat("?#") => return self.comment(start, ")"),
            '(' => self.open_group(start)?,
            ')' => {
                self.flags = self.groups.pop().unwrap_or(self.flags);
                Kind::Close
            }
            'ε' | 'ϵ' if self.notation.is_textbook => Kind::Atom(Hir::empty()),
            '|' => Kind::Bar,
            '/' => Kind::Slash,
            '^' => Kind::Caret,
            '$' => Kind::Dollar,
            '*' | '+' => {
                if self.cursor.rest.starts_with('?') {
                    self.observations
                        .habits
                        .insert((Span::new(start, start + 2), Habit::LazyRepeat));
                }
                repeat(u32::from(first == '+'), None)
            }
            '?' => repeat(0, Some(1)),
            '{' if self.cursor.eat("-}") => Kind::Difference,
            '{' if self.cursor.eat("+}") => Kind::Union,
            '{' => self.count(start)?,
            '}' => {
                return fault(
                    self.cursor.since(start),
                    "this `}` closes nothing",
                    "to match a brace, write `\"}\"`",
                );
            }
            '[' => Kind::Class(self.class(start)?, self.encoding),
            '"' => Kind::Atom(self.quoted(start)?),
            '.' => {
                let mut any = range('\0', char::MAX);
                if !self.flags.dot_takes_newline {
                    any.difference(&range('\n', '\n'));
                }
                Kind::Atom(to_hir(any, self.encoding))
            }
            _ => match self.unit(first, Place::Bare)? {
                Unit::Property(set) => Kind::Class(set, self.encoding),
                unit => {
                    for member in self.members(&unit) {
                        self.push(start, Kind::Atom(self.single(member)));
                    }
                    return Ok(());
                }
            },
        };
        self.push(start, kind);
        Ok(())
    }

    fn comment(&mut self, start: usize, close: &str) -> Fallible<()> {
        if self.cursor.skip_past(close) {
            return Ok(());
        }
        fault(
            self.cursor.since(start),
            "this comment is never closed",
            format!("close it with `{close}`"),
        )
    }

    fn open_group(&mut self, start: usize) -> Fallible<Kind> {
        self.groups.push(self.flags);
        if !self.cursor.eat("?") {
            return Ok(Kind::Open);
        }
        let mut on = true;
        loop {
            match self.cursor.take() {
                Some(':') => return Ok(Kind::Open),
                Some('-') => on = false,
                Some('i') => self.flags.ignore_case = on,
                Some('s') => self.flags.dot_takes_newline = on,
                Some('x') => self.flags.ignore_blanks = on,
                Some('=' | '!' | '<') => {
                    let help =
                        "write `r/s` for an `r` that is followed by `s`, or use a start condition";
                    return fault(
                        self.cursor.since(start),
                        "lex has no look-around or named groups",
                        help,
                    );
                }
                _ => {
                    let help = "the flags are `i`, `s` and `x`, as in `(?i:abc)` or `(?s-i:abc)`";
                    return fault(
                        self.cursor.since(start),
                        "expected flags and a `:` after `(?`",
                        help,
                    );
                }
            }
        }
    }

    /// After a `{` that begins no name.
    fn count(&mut self, start: usize) -> Fallible<Kind> {
        let min = self.cursor.number(10, usize::MAX);
        let max = if self.cursor.eat(",") { self.cursor.number(10, usize::MAX) } else { min };
        let Some(min) = min.filter(|_| self.cursor.eat("}")) else {
            let help = "write `{name}`, `{2}`, `{2,}` or `{2,5}`; put a blank before an action; to match a brace, write `\"{\"`";
            return fault(
                Span::new(start, start + 1),
                "this `{` begins neither a name nor a count",
                help,
            );
        };
        let (span, limit) = (self.cursor.since(start), self.spec.options.limits.repeat);
        if max.is_some_and(|max| max < min) {
            return fault(span, "this count runs backwards", "put the smaller number first");
        }
        if max.unwrap_or(min) as usize > limit {
            let help =
                "use `+` and check `yyleng` in the action, or raise `%option repeat-limit=N`";
            return fault(span, format!("this count is above the limit of {limit}"), help);
        }
        Ok(Kind::Repeat { min, max, is_count: true })
    }

    fn quoted(&mut self, start: usize) -> Fallible<Hir> {
        let mut parts = Vec::new();
        loop {
            match self.cursor.take() {
                Some('"') => return Ok(Hir::concat(parts)),
                None | Some('\n') => {
                    let help = "close it with `\"`; to match a quote, write `\\\"`";
                    return fault(Span::new(start, start + 1), "this quote is never closed", help);
                }
                Some(first) => {
                    let unit = self.unit(first, Place::Quotes)?;
                    parts.extend(self.members(&unit).into_iter().map(|member| self.single(member)));
                }
            }
        }
    }

    fn enter_definition(&mut self, name: &'a str) -> Fallible<()> {
        let start = self.cursor.offset();
        self.cursor.skip(name.len() + 2);
        let span = self.cursor.since(start);
        let Some(&definition) = self.definitions.get(name) else {
            return Err(Box::new(self.unknown_definition(name, span)));
        };
        if self.expansions.contains_key(name) {
            let help = "a pattern cannot be recursive: repeat with `*`, or count nesting in a start condition";
            return fault(span, format!("definition `{name}` uses itself"), help);
        }
        if self.expansions.len() >= self.spec.options.limits.depth.nesting {
            return super::parser::too_deep(self.rule, &self.spec.options);
        }
        self.observations.used_definitions.insert(definition.name);
        let text = self.source.slice(definition.pattern);
        self.spend(text.len())?;
        // Parentheses would turn an anchor into a character.
        let is_bare = self.spec.options.lex_compat
            || text.starts_with('^')
            || text.ends_with('$')
            || (self.tokens.is_empty() && self.leads_to_caret(text));
        let parentheses = (!is_bare).then_some(span);
        self.tokens.extend(parentheses.map(|span| Token { kind: Kind::Open, span }));
        let resume =
            std::mem::replace(&mut self.cursor, Cursor::new(self.source, definition.pattern));
        self.expansions.insert(name, Expansion { resume, parentheses });
        Ok(())
    }

    fn leads_to_caret(&self, text: &'a str) -> bool {
        let inner = |text: &&'a str| {
            Some(self.source.slice(self.definitions.get(definition_use(text)?)?.pattern))
        };
        let chain = std::iter::successors(Some(text), inner);
        chain.take(self.spec.options.limits.depth.nesting).any(|text| text.starts_with('^'))
    }

    fn unknown_definition(&self, name: &str, span: Span) -> Diagnostic {
        let error = Diagnostic::error(span, format!("unknown definition `{name}`"));
        let mut code = self.spec.prologue.iter().flat_map(|&code| self.source.slice(code).lines());
        if code.any(|line| line.split_whitespace().next() == Some(name)) {
            return error.help(format!("the line that begins with `{name}` is read as code: start it in the first column, outside `%{{ %}}`"));
        }
        let otherwise = format!("define it before the first `%%`, as in `{name} [a-z]+`");
        error.suggest(name, self.definitions.keys().copied(), otherwise)
    }
}
