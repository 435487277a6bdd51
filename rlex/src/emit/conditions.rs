//! Start conditions in actions. Their bare names are known only where a condition must stand.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use yy_common::code::snippet::{Brackets, Snippet};
use yy_common::code::tokens::Kind;
use yy_common::diagnostic::{Diagnostic, Diagnostics};
use yy_common::module::rust_name;
use yy_common::source::{Source, Span};

use super::item_code;
use crate::spec::Spec;

pub struct ConditionNames {
    /// As the file writes them.
    written: Vec<String>,
    /// The variants of `enum Condition`.
    pub(super) variants: Vec<String>,
    /// The first condition that has each variant.
    by_variant: BTreeMap<String, usize>,
    by_written: BTreeMap<String, usize>,
    /// Words of the code outside rules, any of which may be a constant or variable.
    other_words: BTreeSet<String>,
}

impl ConditionNames {
    pub fn new(source: &Source, spec: &Spec) -> Self {
        let written: Vec<String> =
            spec.conditions.iter().map(|condition| condition.name.clone()).collect();
        let code = item_code(spec).chain(spec.head_code.iter().copied());
        let tokens = code.flat_map(|span| Snippet::new(source, span).tokens);
        let words = tokens.filter(|token| token.kind == Kind::Word);
        let variants: Vec<String> = written.iter().map(|name| rust_name(name)).collect();
        let mut by_variant = BTreeMap::new();
        for (number, variant) in variants.iter().enumerate() {
            by_variant.entry(variant.clone()).or_insert(number);
        }
        Self {
            variants,
            by_variant,
            by_written: written.iter().cloned().zip(0..).collect(),
            written,
            other_words: words.map(|token| source.slice(token.span).to_owned()).collect(),
        }
    }

    pub(super) fn clashes(&self, spec: &Spec) -> Vec<Diagnostic> {
        let clash = |(index, variant): (usize, &String)| {
            let first = Some(self.by_variant[variant]).filter(|&first| first < index)?;
            let other = &self.written[first];
            let message =
                format!("this condition and `{other}` would both be `Condition::{variant}`");
            Some(
                Diagnostic::error(spec.conditions[index].span?, message).help("rename one of them"),
            )
        };
        self.variants.iter().enumerate().filter_map(clash).collect()
    }

    /// The places of each `BEGIN C`, which is not Rust.
    pub fn bare_begins(code: &Snippet<'_>) -> Vec<Span> {
        let begins = (0..code.tokens.len()).filter(|&index| code.free_word(index) == Some("BEGIN"));
        let with_name =
            begins.filter(|&index| matches!(code.kind(index + 1), Some(Kind::Word | Kind::Number)));
        with_name.map(|index| code.span_of(index, index + 1)).collect()
    }

    /// Makes `word(C)` or `word C` into a call of `method` with the condition's number.
    pub fn rewrite_call(
        &self,
        code: &mut Snippet<'_>,
        word: usize,
        method: &str,
        diagnostics: &mut Diagnostics,
    ) {
        let (before, after) =
            ("{ let yy_to = YyCondition::yy_number(", format!("); {method}(yy_to) }}"));
        let argument = match code.arguments(word) {
            Some(arguments) if !arguments.is_empty() => {
                code.replace_call(word, arguments, before, &after);
                arguments.inside()
            }
            None if matches!(code.kind(word + 1), Some(Kind::Word | Kind::Number)) => {
                let end = operand_end(code, word + 1);
                code.wrap(code.span_of(word, end - 1), before, after);
                code.replace_token(word, "");
                word + 1..end
            }
            _ => {
                let name = code.text(word);
                let fault = Diagnostic::error(
                    code.tokens[word].span,
                    format!("`{name}` needs a start condition"),
                );
                return diagnostics.push(fault.help(format!("write `{name}(INITIAL)`")));
            }
        };
        match argument.len() {
            1 => self.rewrite_lone(code, argument.start, diagnostics),
            _ => self.rewrite_all(code, argument),
        }
    }

    /// Rewrites what the condition that the tokens `first..=last` give is compared with.
    pub(super) fn rewrite_compared(
        &self,
        code: &mut Snippet<'_>,
        first: usize,
        last: usize,
        diagnostics: &mut Diagnostics,
    ) {
        let compares = |index: usize| {
            matches!(code.text(index), "=" | "!") && code.text(index.wrapping_add(1)) == "="
        };
        let (right, left) = (compares(last + 1), first > 2 && compares(first - 2));
        if right && !matches!(code.text(last + 4), "." | ":" | "(" | "[") {
            self.rewrite_lone(code, last + 3, diagnostics);
        } else if left && !matches!(code.before(first, 4), "." | ":") {
            self.rewrite_lone(code, first - 3, diagnostics);
        } else if code.before(first, 3) == "matches" && code.before(first, 2) == "!" {
            if let Some(arguments) = code.brackets(first - 1) {
                self.rewrite_all(code, last + 1..arguments.close);
            }
        } else if asserts(code.before(first, 3)) && matches!(code.text(last + 3), "," | ")") {
            self.rewrite_name(code, last + 2);
        } else if asserts(code.before(first, 5)) && code.before(first, 1) == "," {
            self.rewrite_name(code, first - 2);
        } else if let Some(pattern) = tested_pattern(code, first) {
            self.rewrite_all(code, pattern);
        } else if let (Some(arms), "match") = (code.brackets(last + 1), code.before(first, 1)) {
            self.rewrite_arms(code, arms);
        }
    }

    /// Left bare, a name in a pattern would match every condition.
    fn rewrite_arms(&self, code: &mut Snippet<'_>, arms: Brackets) {
        let mut index = arms.open + 1;
        while index < arms.close {
            let ends_pattern = matches!(
                (code.text(index + 1), code.text(index + 2)),
                ("=", ">") | ("|" | "if", _)
            );
            if ends_pattern && matches!(code.before(index, 1), "{" | "}" | "," | "|") {
                self.rewrite_name(code, index);
            }
            index = code.brackets(index).map_or(index, |inner| inner.close) + 1;
        }
    }

    fn rewrite_all(&self, code: &mut Snippet<'_>, tokens: Range<usize>) {
        for index in tokens {
            if code.free_word(index).is_some() && !matches!(code.text(index + 1), "(" | "." | "!") {
                self.rewrite_name(code, index);
            }
        }
    }

    fn rewrite_name(&self, code: &mut Snippet<'_>, index: usize) -> bool {
        let word = code.text(index);
        // `if` and `else` in an argument are Rust's, even if conditions bear those names.
        let is_alone = matches!(code.text(index + 1), ")" | ";" | "");
        let as_written = || self.by_written.get(word).copied().filter(|_| is_alone);
        let found = self.by_variant.get(word).copied().or_else(as_written);
        found.inspect(|&number| code.replace_token(index, self.path(number))).is_some()
    }

    fn path(&self, number: usize) -> String {
        format!("YyCondition::{}", self.variants[number])
    }

    /// A single token that must be a condition.
    fn rewrite_lone(&self, code: &mut Snippet<'_>, index: usize, diagnostics: &mut Diagnostics) {
        let word = code.text(index);
        if let Some(number) =
            word.parse().ok().filter(|&number: &usize| number < self.variants.len())
        {
            return code.replace_token(index, self.path(number));
        }
        if !matches!(code.kind(index), Some(Kind::Word | Kind::Number))
            || self.rewrite_name(code, index)
        {
            return;
        }
        let may_bind = |other: usize| {
            code.text(other) == word
                && !matches!(code.before(other, 2), "BEGIN" | "yy_push_state" | "=" | "!")
        };
        let is_variable = (0..index).any(may_bind) && code.kind(index) == Some(Kind::Word);
        if !is_variable
            && !self.other_words.contains(word)
            && !matches!(word, "YY_START" | "YYSTATE")
        {
            let fault = Diagnostic::error(
                code.tokens[index].span,
                format!("there is no start condition `{word}`"),
            );
            let known = self.written.iter().map(String::as_str);
            diagnostics.push(fault.suggest(word, known, format!("declare it with `%x {word}`")));
        }
    }
}

/// The index after the name, path, field or call that starts at `first`.
fn operand_end(code: &Snippet<'_>, first: usize) -> usize {
    let mut end = first + 1;
    loop {
        end = match (code.text(end), code.brackets(end)) {
            (".", _) => end + 2,
            (":", _) => end + 3,
            ("(" | "[", Some(inner)) => inner.close + 1,
            _ => return end.min(code.tokens.len()),
        };
    }
}

fn asserts(name: &str) -> bool {
    matches!(name.trim_start_matches("debug_"), "assert_eq" | "assert_ne")
}

/// The `A | B` of an `if let A | B = value`, whose value starts at `value`.
fn tested_pattern(code: &Snippet<'_>, value: usize) -> Option<Range<usize>> {
    let equals = value.checked_sub(1).filter(|&index| code.text(index) == "=")?;
    let keyword = (0..equals).rfind(|&index| matches!(code.text(index), "let" | ";" | "{"))?;
    let is_test = code.text(keyword) == "let" && matches!(code.before(keyword, 1), "if" | "while");
    is_test.then_some(keyword + 1..equals)
}
