//! The LL(1) table: the rules to expand by, for each nonterminal and next token.

use std::collections::{BTreeMap, VecDeque};

use crate::grammar::graph::components;
use crate::grammar::sets::{Sets, nullable};
use crate::grammar::{Grammar, NonterminalId, Rule, RuleId, Symbol, TerminalId, TerminalSet};

/// A cell that is not blank. With several rules it is a conflict.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cell {
    pub nonterminal: NonterminalId,
    pub token: TerminalId,
    /// In rising order.
    pub rules: Vec<RuleId>,
    /// Those of `rules` that can begin with the token; the others vanish before it.
    pub beginning: Vec<RuleId>,
}

impl Cell {
    /// The rule that a parser takes: the first that can begin with the token, or else the first.
    /// So an `else` goes to the nearest `if`.
    pub fn choice(&self) -> RuleId {
        *self.beginning.first().unwrap_or(&self.rules[0])
    }

    /// Whether one rule takes the token and one other is empty before it, as with a dangling
    /// `else`. These are the conflicts that `%expect` counts.
    pub fn is_dangling(&self, grammar: &Grammar, sets: &Sets) -> bool {
        let is_solid = grammar[self.choice()].rhs.iter().any(|part| !sets.is_nullable(part.symbol));
        self.rules.len() == 2 && self.beginning.len() == 1 && is_solid
    }
}

#[derive(Clone, Debug)]
pub struct Table {
    /// By nonterminal, then sorted by token. The row of `$accept` is empty.
    rows: Vec<Vec<Cell>>,
}

impl Table {
    pub fn new(grammar: &Grammar) -> Self {
        let sets = Sets::new(grammar);
        Self { rows: grammar.nonterminal_ids().map(|name| row(grammar, &sets, name)).collect() }
    }

    /// Sorted by token.
    pub fn row(&self, nonterminal: NonterminalId) -> &[Cell] {
        &self.rows[nonterminal.index()]
    }

    pub fn cell(&self, nonterminal: NonterminalId, token: TerminalId) -> Option<&Cell> {
        let row = self.row(nonterminal);
        row.binary_search_by_key(&token, |cell| cell.token).ok().map(|index| &row[index])
    }

    /// Empty for a blank cell.
    pub fn rules(&self, nonterminal: NonterminalId, token: TerminalId) -> &[RuleId] {
        self.cell(nonterminal, token).map_or(&[], |cell| &cell.rules)
    }

    /// The cells with more than one rule, row by row.
    pub fn conflicts(&self) -> impl Iterator<Item = &Cell> {
        self.rows.iter().flatten().filter(|cell| cell.rules.len() > 1)
    }
}

/// By rule: at most how many cells of the table it stands in.
pub fn cell_counts(grammar: &Grammar, sets: &Sets) -> Vec<usize> {
    let count = |rule: &Rule| {
        let mut first = TerminalSet::new(grammar.terminals.len());
        let vanishes = sets.add_first(&rule.rhs, &mut first);
        first.len() + if vanishes { sets.follow(rule.lhs).len() } else { 0 }
    };
    grammar.rules.iter().map(count).collect()
}

fn row(grammar: &Grammar, sets: &Sets, nonterminal: NonterminalId) -> Vec<Cell> {
    let mut cells = BTreeMap::new();
    for &rule in grammar[nonterminal].rules.iter().filter(|&&rule| !grammar.accepts(rule)) {
        let mut first = TerminalSet::new(grammar.terminals.len());
        let vanishes = sets.add_first(&grammar[rule].rhs, &mut first);
        let mut predicting = first.clone();
        if vanishes {
            predicting.add_all(sets.follow(nonterminal));
        }
        for token in predicting.iter() {
            let blank = || Cell { nonterminal, token, rules: Vec::new(), beginning: Vec::new() };
            let cell = cells.entry(token).or_insert_with(blank);
            cell.rules.push(rule);
            cell.beginning.extend(first.contains(token).then_some(rule));
        }
    }
    cells.into_values().collect()
}

/// Left recursion, be it direct, indirect or behind symbols that vanish. For each group of
/// nonterminals that begin with one another, a shortest round of rules from its first back to it.
pub fn left_recursion(grammar: &Grammar) -> Vec<Vec<RuleId>> {
    let nullable = nullable(grammar);
    let mut edges = vec![Vec::new(); nullable.len()];
    let mut labels = vec![Vec::new(); nullable.len()];
    for (id, rule) in grammar.rule_ids().zip(&grammar.rules) {
        for part in &rule.rhs {
            let Symbol::Nonterminal(name) = part.symbol else { break };
            edges[rule.lhs.index()].push(name.index());
            labels[rule.lhs.index()].push(id);
            if !nullable[name.index()] {
                break;
            }
        }
    }
    let round = |mut group: Vec<usize>| {
        group.sort_unstable();
        let (mut reached_by, mut pending) = (BTreeMap::new(), VecDeque::from([group[0]]));
        while let Some(from) = pending.pop_front() {
            for (&to, &rule) in edges[from].iter().zip(&labels[from]) {
                if group.binary_search(&to).is_ok() && !reached_by.contains_key(&to) {
                    reached_by.insert(to, rule);
                    pending.push_back(to);
                }
            }
        }
        let before = |&rule: &RuleId| {
            let head = grammar[rule].lhs.index();
            (head != group[0]).then(|| reached_by[&head])
        };
        let last = *reached_by.get(&group[0])?;
        let mut rules: Vec<RuleId> = std::iter::successors(Some(last), before).collect();
        rules.reverse();
        Some(rules)
    };
    let mut rounds: Vec<_> = components(&edges).into_iter().filter_map(round).collect();
    rounds.sort();
    rounds
}
