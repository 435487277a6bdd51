//! Nullable, FIRST and FOLLOW, and the cycles that nullable symbols can hide.

use super::graph::{components, propagate};
use super::{Grammar, NonterminalId, Occurrence, RuleId, Symbol, TerminalSet};

/// By nonterminal: whether it derives the empty string.
pub fn nullable(grammar: &Grammar) -> Vec<bool> {
    deriving(grammar, false)
}

/// By nonterminal: whether it derives any string of tokens.
pub fn productive(grammar: &Grammar) -> Vec<bool> {
    deriving(grammar, true)
}

fn deriving(grammar: &Grammar, tokens_allowed: bool) -> Vec<bool> {
    let mut derives = vec![false; grammar.nonterminals.len()];
    let mut users = vec![Vec::new(); grammar.nonterminals.len()];
    let mut unproven = vec![0_usize; grammar.rules.len()];
    for (index, rule) in grammar.rules.iter().enumerate() {
        for part in &rule.rhs {
            match part.symbol {
                Symbol::Terminal(_) if tokens_allowed => continue,
                Symbol::Terminal(_) => {}
                Symbol::Nonterminal(used) => users[used.index()].push(index),
            }
            unproven[index] += 1;
        }
    }
    let mut ready: Vec<usize> = (0..unproven.len()).filter(|&rule| unproven[rule] == 0).collect();
    while let Some(rule) = ready.pop() {
        let lhs = grammar.rules[rule].lhs.index();
        derives[lhs] = true;
        for user in std::mem::take(&mut users[lhs]) {
            unproven[user] -= 1;
            ready.extend((unproven[user] == 0).then_some(user));
        }
    }
    derives
}

#[derive(Clone, Debug)]
pub struct Sets {
    nullable: Vec<bool>,
    first: Vec<TerminalSet>,
    follow: Vec<TerminalSet>,
}

impl Sets {
    pub fn new(grammar: &Grammar) -> Self {
        let empty = vec![TerminalSet::new(grammar.terminals.len()); grammar.nonterminals.len()];
        let mut sets = Self { nullable: nullable(grammar), first: empty.clone(), follow: empty };
        sets.fill_first(grammar);
        sets.fill_follow(grammar);
        sets
    }

    pub fn is_nullable(&self, symbol: Symbol) -> bool {
        matches!(symbol, Symbol::Nonterminal(name) if self.nullable[name.index()])
    }

    pub fn first(&self, nonterminal: NonterminalId) -> &TerminalSet {
        &self.first[nonterminal.index()]
    }

    pub fn follow(&self, nonterminal: NonterminalId) -> &TerminalSet {
        &self.follow[nonterminal.index()]
    }

    /// Adds FIRST of the symbols to `set`, and tells whether they are all nullable.
    pub fn add_first(&self, symbols: &[Occurrence], set: &mut TerminalSet) -> bool {
        symbols.iter().all(|part| {
            match part.symbol {
                Symbol::Terminal(terminal) => set.insert(terminal),
                Symbol::Nonterminal(nonterminal) => set.add_all(self.first(nonterminal)),
            }
            self.is_nullable(part.symbol)
        })
    }

    fn fill_first(&mut self, grammar: &Grammar) {
        let mut begins_with = vec![Vec::new(); self.first.len()];
        for rule in &grammar.rules {
            for part in &rule.rhs {
                match part.symbol {
                    Symbol::Terminal(terminal) => self.first[rule.lhs.index()].insert(terminal),
                    Symbol::Nonterminal(name) => begins_with[rule.lhs.index()].push(name.index()),
                }
                if !self.is_nullable(part.symbol) {
                    break;
                }
            }
        }
        propagate(&begins_with, &mut self.first);
    }

    fn fill_follow(&mut self, grammar: &Grammar) {
        let mut ends = vec![Vec::new(); self.follow.len()];
        let nothing = TerminalSet::new(grammar.terminals.len());
        for rule in &grammar.rules {
            let (mut after, mut at_end) = (nothing.clone(), true);
            for part in rule.rhs.iter().rev() {
                if let Symbol::Nonterminal(name) = part.symbol {
                    self.follow[name.index()].add_all(&after);
                    ends[name.index()].extend(at_end.then_some(rule.lhs.index()));
                }
                if !self.is_nullable(part.symbol) {
                    (after, at_end) = (nothing.clone(), false);
                }
                self.add_first(std::slice::from_ref(part), &mut after);
            }
        }
        propagate(&ends, &mut self.follow);
    }
}

/// For each group of nonterminals that derive one another and nothing more, the rules that do it.
pub fn cycles(grammar: &Grammar) -> Vec<Vec<RuleId>> {
    let nullable = nullable(grammar);
    let vanishes = |symbol| matches!(symbol, Symbol::Nonterminal(name) if nullable[name.index()]);
    let mut steps = Vec::new();
    let mut edges = vec![Vec::new(); grammar.nonterminals.len()];
    for (id, rule) in grammar.rule_ids().zip(&grammar.rules) {
        let solid = rule.rhs.iter().filter(|part| !vanishes(part.symbol)).count();
        for part in &rule.rhs {
            if let Symbol::Nonterminal(name) = part.symbol
                && solid == usize::from(!vanishes(part.symbol))
            {
                edges[rule.lhs.index()].push(name.index());
                steps.push((id, name));
            }
        }
    }
    let mut component_of = vec![0; edges.len()];
    for (index, component) in components(&edges).iter().enumerate() {
        component.iter().for_each(|&member| component_of[member] = index);
    }
    let mut cycles = vec![Vec::new(); edges.len()];
    for (rule, derived) in steps {
        let component = component_of[derived.index()];
        if component == component_of[grammar[rule].lhs.index()] {
            cycles[component].push(rule);
        }
    }
    cycles.iter_mut().for_each(Vec::dedup);
    cycles.retain(|rules| !rules.is_empty());
    cycles
}

/// Whether some nonterminal derives itself, so that a parser may reduce for ever on a level stack.
pub fn is_cyclic(grammar: &Grammar) -> bool {
    !cycles(grammar).is_empty()
}
