//! Finds and drops the nonterminals and rules that take part in no sentence.

use super::sets::productive;
use super::{Grammar, NonterminalId, Rule, RuleId, Symbol};

#[derive(Clone, Debug)]
pub struct Usefulness {
    productive: Vec<bool>,
    /// From the start symbol, through productive rules only.
    reached: Vec<bool>,
    useful_rules: Vec<bool>,
}

impl Usefulness {
    pub fn new(grammar: &Grammar) -> Self {
        let productive = productive(grammar);
        let mut reached = vec![false; grammar.nonterminals.len()];
        let mut useful_rules = vec![false; grammar.rules.len()];
        let mut pending = vec![NonterminalId::ACCEPT];
        while let Some(nonterminal) = pending.pop() {
            if std::mem::replace(&mut reached[nonterminal.index()], true) {
                continue;
            }
            for &rule in &grammar[nonterminal].rules {
                if nonterminals(&grammar[rule]).all(|used| productive[used.index()]) {
                    useful_rules[rule.index()] = true;
                    pending.extend(nonterminals(&grammar[rule]));
                }
            }
        }
        Self { productive, reached, useful_rules }
    }

    pub fn is_productive(&self, nonterminal: NonterminalId) -> bool {
        self.productive[nonterminal.index()]
    }

    pub fn keeps(&self, nonterminal: NonterminalId) -> bool {
        self.reached[nonterminal.index()]
    }

    pub fn keeps_rule(&self, rule: RuleId) -> bool {
        self.useful_rules[rule.index()]
    }

    /// The useful part of the grammar, numbered anew; nothing if a start symbol has no sentence.
    pub fn prune(&self, grammar: &Grammar) -> Option<Grammar> {
        if !grammar.starts().all(|start| self.is_productive(start.symbol)) {
            return None;
        }
        let (nonterminal_index, rule_index) = (ranks(&self.reached), ranks(&self.useful_rules));
        let renumber = |old: NonterminalId| NonterminalId::new(nonterminal_index[old.index()]);
        let mut pruned = Grammar {
            notation: grammar.notation,
            terminals: grammar.terminals.clone(),
            nonterminals: Vec::new(),
            rules: Vec::new(),
            inlining: None,
            types: grammar.types.clone(),
            tags: grammar.tags.clone(),
            start: renumber(grammar.start),
        };
        for old in grammar.nonterminal_ids().filter(|&old| self.keeps(old)) {
            let new = pruned.add_nonterminal(&grammar[old].name, grammar[old].span);
            pruned.nonterminals[new.index()].ty = grammar[old].ty;
            pruned.nonterminals[new.index()].instance.clone_from(&grammar[old].instance);
            pruned.nonterminals[new.index()].is_inline = grammar[old].is_inline;
        }
        for old in grammar.rule_ids().filter(|&old| self.keeps_rule(old)) {
            let mut rule = grammar[old].clone();
            rule.lhs = renumber(rule.lhs);
            for part in &mut rule.rhs {
                if let Symbol::Nonterminal(used) = &mut part.symbol {
                    *used = renumber(*used);
                }
            }
            if let Some(mid_rule) = &mut rule.mid_rule {
                mid_rule.host = RuleId::new(rule_index[mid_rule.host.index()]);
            }
            pruned.add_rule(rule);
        }
        Some(pruned)
    }
}

pub(super) fn nonterminals(rule: &Rule) -> impl Iterator<Item = NonterminalId> {
    rule.rhs.iter().filter_map(|part| match part.symbol {
        Symbol::Nonterminal(nonterminal) => Some(nonterminal),
        Symbol::Terminal(_) => None,
    })
}

/// For each position, how many of those before it are kept.
pub(crate) fn ranks(kept: &[bool]) -> Vec<usize> {
    let mut count = 0;
    let rank = |&is_kept: &bool| {
        count += usize::from(is_kept);
        count - usize::from(is_kept)
    };
    kept.iter().map(rank).collect()
}
