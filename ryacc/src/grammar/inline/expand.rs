//! Makes the copies.

use std::collections::HashMap;

use super::{Inlining, Origin, Step};
use crate::grammar::{
    Grammar, MidRule, NonterminalId, Occurrence, Rule, RuleId, Symbol, TerminalId, Usefulness,
};

/// One way to write out a rule, or its beginning.
#[derive(Clone, Default)]
struct Expansion {
    rhs: Vec<Occurrence>,
    steps: Vec<Step>,
    /// The last `%prec` of the outermost rules that have one.
    prec: Option<TerminalId>,
}

impl Expansion {
    fn then(mut self, next: &Self) -> Self {
        self.rhs.extend(&next.rhs);
        self.steps.extend(&next.steps);
        Self { prec: next.prec.or(self.prec), ..self }
    }
}

struct Expander<'a> {
    written: &'a Grammar,
    /// It numbers nonterminals as `written` does, until it is pruned.
    grammar: Grammar,
    origins: Vec<Origin>,
    /// By inline symbol.
    alternatives: Vec<Vec<Expansion>>,
    /// The symbols of mid-rule actions whose rule comes with the first copy that uses them.
    waiting: HashMap<NonterminalId, Origin>,
    takes_last_token: bool,
}

/// `order` has each inline symbol after those that it uses.
pub(super) fn rules(written: Grammar, order: &[NonterminalId], takes_last_token: bool) -> Grammar {
    let mut grammar = Grammar { rules: Vec::new(), ..written.clone() };
    grammar.nonterminals.iter_mut().for_each(|symbol| symbol.rules.clear());
    let mut expander = Expander {
        written: &written,
        grammar,
        origins: Vec::new(),
        alternatives: vec![Vec::new(); written.nonterminals.len()],
        waiting: HashMap::new(),
        takes_last_token,
    };
    for &symbol in order {
        for &rule in &written[symbol].rules {
            let mut expansions = expander.expansions(rule);
            expansions.iter_mut().for_each(|one| one.steps.push(Step::Reduce(rule)));
            expander.alternatives[symbol.index()].extend(expansions);
        }
    }
    let stays = |rule: &Rule| rule.mid_rule.is_none() && !written[rule.lhs].is_inline;
    for rule in written.rule_ids().filter(|&rule| stays(&written[rule])) {
        expander.expansions(rule).into_iter().for_each(|one| expander.add(rule, one));
    }
    let Expander { grammar, origins, .. } = expander;
    // This drops the inline symbols, and no rule.
    let grammar = Usefulness::new(&grammar).prune(&grammar).expect("it has the same sentences");
    Grammar { inlining: Some(Box::new(Inlining { written, origins })), ..grammar }
}

impl Expander<'_> {
    fn expansions(&mut self, rule: RuleId) -> Vec<Expansion> {
        let rule = &self.written[rule];
        let mut all = vec![Expansion::default()];
        for part in &rule.rhs {
            let Some(symbol) = self.written.inline_symbol(part) else {
                for (index, expansion) in all.iter_mut().enumerate() {
                    let symbol = self.symbol_after(&expansion.steps, part.symbol, index == 0);
                    expansion.rhs.push(Occurrence { symbol, ..*part });
                    expansion.steps.push(Step::Take(part.symbol));
                }
                continue;
            };
            let alternatives = &self.alternatives[symbol.index()];
            let extended =
                |start: Expansion| std::iter::repeat_n(start, alternatives.len()).zip(alternatives);
            all =
                all.into_iter().flat_map(extended).map(|(start, next)| start.then(next)).collect();
        }
        if rule.has_prec {
            all.iter_mut().for_each(|expansion| expansion.prec = rule.precedence_token);
        }
        all
    }

    /// A mid-rule action finds values by their depth, so it is one symbol for each way to write
    /// out what is before it. Copies that differ only after it share it, or they would conflict.
    fn symbol_after(&mut self, steps: &[Step], symbol: Symbol, is_first: bool) -> Symbol {
        let Symbol::Nonterminal(mut id) = symbol else { return symbol };
        let written = &self.written[id];
        let Some(&rule) = written.rules.first().filter(|&&r| self.written[r].mid_rule.is_some())
        else {
            return symbol;
        };
        if !is_first {
            id = self.grammar.add_nonterminal(&written.name, written.span);
            self.grammar.nonterminals[id.index()].ty = written.ty;
        }
        self.waiting.insert(id, Origin { rule, steps: steps.to_vec() });
        Symbol::Nonterminal(id)
    }

    fn add(&mut self, rule: RuleId, Expansion { rhs, steps, prec }: Expansion) {
        let (mut actions, mut last_token) = (Vec::new(), None);
        for (position, part) in rhs.iter().enumerate() {
            match part.symbol {
                Symbol::Terminal(token) => last_token = Some(token),
                Symbol::Nonterminal(id) => {
                    actions.extend(self.waiting.remove(&id).map(|origin| (position, id, origin)));
                }
            }
        }
        let host = RuleId::new(self.grammar.rules.len() + actions.len());
        for (position, lhs, origin) in actions {
            let mid_rule = Some(MidRule { host, position });
            self.grammar.add_rule(Rule { lhs, mid_rule, ..self.written[origin.rule].clone() });
            self.origins.push(origin);
        }
        let written = &self.written[rule];
        let is_changed = steps.iter().any(|step| matches!(step, Step::Reduce(_)));
        let precedence_token = match is_changed {
            true => prec.or(last_token.filter(|_| self.takes_last_token)),
            false => written.precedence_token,
        };
        self.grammar.add_rule(Rule { rhs, precedence_token, ..written.clone() });
        self.origins.push(Origin { rule, steps });
    }
}
