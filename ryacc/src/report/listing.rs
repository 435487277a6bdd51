//! Symbols and rules in Bison's spelling.

use crate::grammar::{Grammar, NonterminalId, RuleId, Symbol};

/// A token with an alias goes by that.
pub(super) fn tag(grammar: &Grammar, symbol: Symbol) -> String {
    if let Symbol::Terminal(token) = symbol
        && let Some(alias) = &grammar[token].alias
    {
        return format!("{alias:?}");
    }
    grammar.name(symbol)
}

/// Numbered rules, one under another, with `|` for a head that repeats.
pub(super) struct Listing<'a> {
    grammar: &'a Grammar,
    head: Option<NonterminalId>,
}

impl<'a> Listing<'a> {
    pub fn new(grammar: &'a Grammar) -> Self {
        Self { grammar, head: None }
    }

    /// Whether this rule ends the run of another head.
    pub fn changes_head(&self, rule: RuleId) -> bool {
        self.head.is_some_and(|head| head != self.grammar[rule].lhs)
    }

    pub fn line(&mut self, number: usize, rule: RuleId, dot: Option<usize>) -> String {
        let (grammar, rule) = (self.grammar, &self.grammar[rule]);
        let mut words: Vec<_> = rule.rhs.iter().map(|part| tag(grammar, part.symbol)).collect();
        words.extend(rule.rhs.is_empty().then(|| "ε".to_owned()));
        if let Some(dot) = dot {
            words.insert(if rule.rhs.is_empty() { 1 } else { dot }, "•".to_owned());
        }
        let name = &grammar[rule.lhs].name;
        let head = match self.head.replace(rule.lhs) == Some(rule.lhs) {
            true => " ".repeat(name.chars().count()) + "|",
            false => format!("{name}:"),
        };
        format!("{number:5} {head} {}", words.join(" "))
    }
}
