//! Puts a grammar together, whatever notation it comes from.

use yy_common::source::Span;

use super::*;

impl Terminal {
    pub fn new(name: Name, span: Span, rank: usize) -> Self {
        Self {
            name,
            alias: None,
            number: None,
            span,
            precedence: None,
            ty: None,
            rank,
            fallback: None,
        }
    }
}

impl Occurrence {
    pub fn new(symbol: Symbol, span: Span) -> Self {
        Self { symbol, span, label: None }
    }
}

impl Rule {
    /// A rule with no action and no precedence.
    pub fn new(lhs: NonterminalId, rhs: Vec<Occurrence>, span: Span) -> Self {
        Self {
            lhs,
            lhs_label: None,
            rhs,
            span,
            precedence_token: None,
            has_prec: false,
            action: None,
            supplied: None,
            mid_rule: None,
            expect: Default::default(),
        }
    }
}

/// Only what every grammar has. It is complete once [`Grammar::set_start`] has been called.
impl Default for Grammar {
    fn default() -> Self {
        let nowhere = Span::default();
        let predefined =
            |name: &str| Terminal::new(Name::Identifier(name.into()), nowhere, usize::MAX);
        let mut grammar = Self {
            notation: Notation::default(),
            terminals: ["$end", "error", "$undefined"].map(predefined).into(),
            nonterminals: Vec::new(),
            rules: Vec::new(),
            inlining: None,
            types: Vec::new(),
            tags: Vec::new(),
            start: NonterminalId::ACCEPT,
        };
        grammar.terminals[TerminalId::END.index()].number = Some(0);
        let accept = grammar.add_nonterminal("$accept", nowhere);
        grammar.add_rule(Rule::new(accept, Vec::new(), nowhere));
        grammar
    }
}

impl Grammar {
    pub fn add_terminal(&mut self, name: Name, span: Span) -> TerminalId {
        let index = self.terminals.len();
        self.terminals.push(Terminal::new(name, span, index));
        TerminalId::new(index)
    }

    pub fn add_nonterminal(&mut self, name: impl Into<String>, span: Span) -> NonterminalId {
        self.nonterminals.push(Nonterminal {
            name: name.into(),
            span,
            ty: None,
            rules: Vec::new(),
            instance: None,
            is_inline: false,
        });
        NonterminalId::new(self.nonterminals.len() - 1)
    }

    pub fn add_rule(&mut self, rule: Rule) -> RuleId {
        let id = RuleId::new(self.rules.len());
        self.nonterminals[rule.lhs.index()].rules.push(id);
        self.rules.push(rule);
        id
    }

    pub fn set_start(&mut self, start: NonterminalId) {
        let span = self[start].span;
        let rhs = [Symbol::Nonterminal(start), Symbol::Terminal(TerminalId::END)];
        let rhs = rhs.map(|symbol| Occurrence::new(symbol, span));
        self.rules[RuleId::ACCEPT.index()] = Rule::new(NonterminalId::ACCEPT, rhs.into(), span);
        self.start = start;
    }
}
