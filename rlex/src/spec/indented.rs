//! Tells an indented line of code from a definition or a rule that was indented by mistake.

use std::collections::HashSet;

use yy_common::code::tokens::{Kind, Token};

use super::extent::{definition_use, name_length, pattern_length};
use super::reader::Reader;

/// Where the indented code so far has ended.
#[derive(Default)]
pub(super) struct Nesting {
    depth: usize,
    in_statement: bool,
}

impl Nesting {
    pub fn follow(&mut self, tokens: impl Iterator<Item = Token>) {
        for token in tokens {
            match token.kind {
                Kind::Punct('{' | '(' | '[') => self.depth += 1,
                Kind::Punct('}' | ')' | ']') => self.depth = self.depth.saturating_sub(1),
                _ => {}
            }
            self.in_statement = self.depth > 0 || !matches!(token.kind, Kind::Punct(';' | '}'));
        }
    }
}

impl<'a> Reader<'a> {
    /// Each name that the file has as `{name}`, and that begins no line of the first section.
    pub(super) fn names_without_definition(&self) -> HashSet<&'a str> {
        let text = self.source.text();
        let uses = text.match_indices('{').filter_map(|(at, _)| definition_use(&text[at..]));
        let mut names: HashSet<&str> = uses.collect();
        for line in text[..self.section_end()].lines() {
            names.remove(&line[..name_length(line)]);
        }
        names
    }

    /// Whether this indented line could not be code, and defines a name.
    pub(super) fn at_indented_definition(&self, missing: &HashSet<&str>, code: &Nesting) -> bool {
        if code.in_statement {
            return false;
        }
        let (name, rest) = self.line().split_at(name_length(self.line()));
        let (pattern, after) = rest.trim_start().split_at(pattern_length(rest.trim_start()));
        let is_alone = ["", "//", "/*"].contains(&after.trim().get(..2).unwrap_or(after.trim()));
        // `int x;`, or the `fn f()` of a function whose `{` has a line of its own.
        let is_code = pattern.ends_with([';', ',', '{'])
            || DECLARING_WORDS.contains(&name) && pattern.starts_with(char::is_alphabetic);
        let is_pattern = pattern.starts_with(['[', '\\', '(', '.'])
            || definition_use(pattern).is_some()
            || pattern.starts_with('"') && name != "extern"
            || pattern.contains('|');
        let has_shape =
            !name.is_empty() && rest.starts_with([' ', '\t']) && !pattern.is_empty() && is_alone;
        // `main ()`, before its `{`.
        let opens_block = || self.rest()[self.line().len()..].trim_start().starts_with('{');
        has_shape && !is_code && (missing.contains(name) || is_pattern && !opens_block())
    }

    /// Whether nothing in the rest of the section begins in the first column.
    pub(super) fn are_rules_indented(&self) -> bool {
        let lines =
            self.rest().lines().skip(1).take_while(|line| !line.trim_start().starts_with("%%"));
        let mut starts = lines.filter_map(|line| line.chars().next());
        starts.all(|first| first.is_whitespace() || matches!(first, '}' | '/'))
    }

    /// Whether this indented line could not begin a statement, and so is a rule. Where `all_are`
    /// indented, the first rule need not look like one, as long as it does not look like code.
    pub(super) fn at_indented_rule(&self, code: &Nesting, all_are: bool) -> bool {
        const BLOCK_WORDS: [&str; 9] =
            ["loop", "unsafe", "const", "async", "do", "else", "try", "struct", "enum"];
        const ACTION_STARTS: [&str; 7] =
            ["{", "return ", "print", "ECHO", "BEGIN", "self.", "REJECT"];
        if code.in_statement {
            return false;
        }
        let line = self.line();
        let (pattern, action) = line.split_at(pattern_length(line));
        let action = action.trim();
        let is_statement_start = pattern.contains([';', '=', ','])
            || ["if(", "while(", "for(", "switch("].iter().any(|start| pattern.starts_with(start));
        let after_word = action[name_length(action)..].trim_start();
        let is_count = name_length(action) > 0
            && (after_word.starts_with("++") || after_word.starts_with("+="));
        let is_skipped = action == ";" && pattern.contains('|') && !pattern.ends_with(')');
        let has_action = action == "|"
            || is_count
            || is_skipped
            || ACTION_STARTS.iter().any(|start| action.starts_with(start));
        if line.starts_with([
            '[', '"', '\\', '.', '<', '^', '/', '=', ';', ',', ':', '%', '~', '@', '$',
        ]) || definition_use(line).is_some()
        {
            return true;
        }
        let is_keyword = ["if", "while", "match", "return"].contains(&pattern)
            && !action.starts_with(['{', 'r', '|'])
            && !action.starts_with("print");
        let is_declaration = DECLARING_WORDS.contains(&pattern) && !has_action;
        let goes_on = action.starts_with(|c: char| c.is_ascii_punctuation() && !"{;|".contains(c));
        if all_are {
            let is_call = pattern.ends_with(')') && action == ";" && name_length(pattern) > 0;
            !(is_statement_start || is_keyword || is_declaration || is_call || goes_on)
        } else if name_length(pattern) == pattern.len() {
            has_action && !is_keyword && !BLOCK_WORDS.contains(&pattern)
        } else {
            has_action && pattern.contains(['|', '[', '*', '+', '?']) && !is_statement_start
        }
    }
}

/// Words of Rust or C that a name follows.
const DECLARING_WORDS: [&str; 22] = [
    "let", "fn", "use", "impl", "mod", "static", "const", "struct", "enum", "trait", "for",
    "extern", "int", "char", "void", "long", "unsigned", "float", "double", "FILE", "typedef",
    "BEGIN",
];
