//! Start symbols.
//!
//! Several are lowered as Bison lowers them, to one rule `$accept: selector start $end` for each.
//! No input holds a selector: a parse begins in the state that follows it.

use indexmap::IndexMap;
use yy_common::source::Span;

use super::*;
use crate::spec::syntax::{DeclarationKind, Mention, Syntax};

#[derive(Clone, Copy, Debug)]
pub struct Start {
    pub symbol: NonterminalId,
    /// Its rule for `$accept`. These come first, in the order of `%start`.
    pub rule: RuleId,
    /// None if it is the only start symbol.
    pub selector: Option<TerminalId>,
}

/// What `%start` names, each once.
pub(super) fn named(syntax: &Syntax) -> Vec<&Mention> {
    let mut named = IndexMap::new();
    let lines = syntax.declarations().filter(|line| line.kind == DeclarationKind::Start);
    for declared in lines.flat_map(|line| &line.symbols) {
        named.entry(&declared.symbol.name).or_insert(&declared.symbol);
    }
    named.into_values().collect()
}

impl Grammar {
    /// Keeps the first numbers for the rules of `$accept`, so it comes before any other rule.
    pub(super) fn reserve_starts(&mut self, count: usize) {
        for _ in 1..count {
            self.add_rule(Rule::new(NonterminalId::ACCEPT, Vec::new(), Span::default()));
        }
    }

    /// Each comes with the place at which `%start` names it.
    pub(super) fn set_starts(&mut self, starts: &[(NonterminalId, Span)]) {
        self.set_start(starts[0].0);
        for (index, &(start, span)) in starts.iter().enumerate().filter(|_| starts.len() > 1) {
            let name = Name::Identifier(format!("$parse_{}", self[start].name));
            let selector = Symbol::Terminal(self.add_terminal(name, span));
            let rhs = [selector, Symbol::Nonterminal(start), Symbol::Terminal(TerminalId::END)];
            let rhs = rhs.map(|symbol| Occurrence::new(symbol, span));
            self.rules[index] = Rule::new(NonterminalId::ACCEPT, rhs.into(), span);
        }
    }

    /// The same rules, with one of several start symbols as the only one.
    pub fn with_only_start(&self, start: NonterminalId) -> Self {
        let (count, mut alone) = (self.starts().count(), self.clone());
        // The selectors are the last terminals.
        alone.terminals.truncate(self.terminals.len() - count);
        alone.nonterminals.iter_mut().for_each(|symbol| symbol.rules.clear());
        for mut rule in std::mem::take(&mut alone.rules).into_iter().skip(count - 1) {
            if let Some(mid_rule) = &mut rule.mid_rule {
                mid_rule.host = RuleId::new(mid_rule.host.index() - (count - 1));
            }
            alone.add_rule(rule);
        }
        alone.set_start(start);
        alone
    }

    pub fn starts(&self) -> impl Iterator<Item = Start> + Clone {
        self[NonterminalId::ACCEPT].rules.iter().filter_map(|&rule| {
            let (selector, symbol) = match &*self[rule].rhs {
                [start, _] => (None, start.symbol),
                [Occurrence { symbol: Symbol::Terminal(selector), .. }, start, _] => {
                    (Some(*selector), start.symbol)
                }
                _ => return None,
            };
            let Symbol::Nonterminal(symbol) = symbol else { return None };
            Some(Start { symbol, rule, selector })
        })
    }

    pub fn has_several_starts(&self) -> bool {
        self[NonterminalId::ACCEPT].rules.len() > 1
    }

    /// That of the field `start`.
    pub fn chosen_start(&self) -> Start {
        self.starts().find(|start| start.symbol == self.start).expect("`$accept` has its rule")
    }

    /// Whether it is a rule of `$accept`.
    pub fn accepts(&self, rule: RuleId) -> bool {
        self[rule].lhs == NonterminalId::ACCEPT
    }

    pub fn is_selector(&self, symbol: Symbol) -> bool {
        self.has_several_starts()
            && self.starts().any(|start| start.selector.map(Symbol::Terminal) == Some(symbol))
    }

    /// Whether it is neither predefined nor a selector.
    pub fn is_users(&self, terminal: TerminalId) -> bool {
        !terminal.is_predefined() && !self.is_selector(Symbol::Terminal(terminal))
    }

    /// By nonterminal, whether a parse from `start` can meet it.
    pub fn reached_from(&self, start: NonterminalId) -> Vec<bool> {
        let (mut reached, mut pending) = (vec![false; self.nonterminals.len()], vec![start]);
        while let Some(next) = pending.pop() {
            if !std::mem::replace(&mut reached[next.index()], true) {
                let rules = self[next].rules.iter();
                pending.extend(rules.flat_map(|&rule| super::useless::nonterminals(&self[rule])));
            }
        }
        reached
    }
}
