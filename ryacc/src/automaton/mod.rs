//! The LR automaton before any conflict is settled. Every method fills the same structure.

mod canonical;
mod flow;
mod ielr;
mod isocores;
mod lalr;
mod lr0;
mod precedence;

use std::ops::Index;

pub use flow::kernel_lookaheads;
pub use precedence::Choice;
use yy_common::define_id;

use crate::grammar::sets::Sets;
use crate::grammar::{Grammar, NonterminalId, RuleId, Start, Symbol, TerminalId, TerminalSet};
pub use crate::spec::Method;

/// Bounds time and memory where states are few but huge: so many items may be visited for each
/// state that the limit allows.
const WORK_PER_STATE: usize = 300;

/// An entry of a table is stored, folded, packed and written, against visiting one item.
const WORK_PER_ENTRY: usize = 3;

/// Making and filling a set of tokens, likewise.
const fn work_per_set(terminal_count: usize) -> usize {
    4 + terminal_count / 128
}

/// The automaton outgrew its limit.
#[derive(Clone, Copy, Debug)]
pub struct TooLarge {
    /// The rule that stands in the most kernels.
    pub busiest_rule: RuleId,
}

impl TooLarge {
    fn among(grammar: &Grammar, kernel_items: impl Iterator<Item = Item>) -> Self {
        let mut uses = vec![0_usize; grammar.rules.len()];
        kernel_items.for_each(|item| uses[item.rule.index()] += 1);
        let written = grammar.rule_ids().filter(|&rule| !grammar.accepts(rule));
        let busiest = written.max_by_key(|rule| uses[rule.index()]);
        Self { busiest_rule: busiest.unwrap_or(RuleId::ACCEPT) }
    }
}

pub fn build(grammar: &Grammar, method: Method, state_limit: usize) -> Result<Automaton, TooLarge> {
    let mut automaton = lr0::build(grammar, state_limit)?;
    match method {
        Method::Lalr => lalr::add_lookaheads(grammar, &mut automaton),
        Method::Ll1 => {
            check_predictive_table(grammar, state_limit)?;
            lalr::add_lookaheads(grammar, &mut automaton);
        }
        Method::Ielr => return ielr::build(grammar, automaton, state_limit),
        Method::Lr1 => return canonical::build(grammar, &automaton, state_limit),
        Method::Slr => {
            let sets = Sets::new(grammar);
            automaton.set_lookaheads(grammar, |rule| sets.follow(grammar[rule].lhs));
        }
        Method::Lr0 => {
            let mut every = TerminalSet::new(grammar.terminals.len());
            let tokens = grammar.terminal_ids().filter(|&token| grammar.is_users(token));
            tokens.chain([TerminalId::END]).for_each(|token| every.insert(token));
            if grammar.uses(Symbol::Terminal(TerminalId::ERROR)) {
                every.insert(TerminalId::ERROR);
            }
            automaton.set_lookaheads(grammar, |_| &every);
        }
    }
    Ok(automaton)
}

fn check_predictive_table(grammar: &Grammar, state_limit: usize) -> Result<(), TooLarge> {
    const WORK_PER_CELL: usize = 30;
    let counts = crate::ll1::cell_counts(grammar, &Sets::new(grammar));
    if counts.iter().sum::<usize>() / (WORK_PER_STATE / WORK_PER_CELL) <= state_limit {
        return Ok(());
    }
    let busiest = grammar.rule_ids().max_by_key(|rule| counts[rule.index()]);
    Err(TooLarge { busiest_rule: busiest.unwrap_or(RuleId::ACCEPT) })
}

define_id! {
    /// A state of the automaton. The tables drop some, and number theirs anew.
    pub struct ItemSetId;
}

impl ItemSetId {
    pub const START: Self = Self::new(0);
}

/// A rule with a dot before the symbol at index `dot`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Item {
    pub rule: RuleId,
    pub dot: usize,
}

#[derive(Clone, Debug)]
pub struct Reduction {
    pub rule: RuleId,
    pub lookaheads: TerminalSet,
}

/// Every list is sorted.
#[derive(Clone, Debug)]
pub struct ItemSet {
    /// The symbol on every transition into it; none for the start.
    pub accessing_symbol: Option<Symbol>,
    pub kernel: Vec<Item>,
    pub shifts: Vec<(TerminalId, ItemSetId)>,
    pub gotos: Vec<(NonterminalId, ItemSetId)>,
    pub reductions: Vec<Reduction>,
}

impl ItemSet {
    pub fn successor(&self, symbol: Symbol) -> Option<ItemSetId> {
        match symbol {
            Symbol::Terminal(terminal) => lookup(&self.shifts, terminal),
            Symbol::Nonterminal(nonterminal) => lookup(&self.gotos, nonterminal),
        }
    }

    /// The targets of the shifts, then of the gotos.
    pub fn successors(&self) -> impl Iterator<Item = ItemSetId> {
        let shifts = self.shifts.iter().map(|&(_, target)| target);
        shifts.chain(self.gotos.iter().map(|&(_, target)| target))
    }

    /// Whether it needs no lookahead to choose between shifting and a reduction.
    pub fn is_consistent(&self) -> bool {
        self.reductions.len() + usize::from(!self.shifts.is_empty()) <= 1
    }
}

/// The value for `key` in a list sorted by key.
pub(crate) fn lookup<K: Ord + Copy, V: Copy>(list: &[(K, V)], key: K) -> Option<V> {
    list.binary_search_by_key(&key, |&(key, _)| key).ok().map(|index| list[index].1)
}

#[derive(Clone, Debug)]
pub struct Automaton {
    pub item_sets: Vec<ItemSet>,
}

impl Automaton {
    pub fn ids(&self) -> impl Iterator<Item = ItemSetId> + use<> {
        (0..self.item_sets.len()).map(ItemSetId::new)
    }

    /// Fails if the table's entries are more than the limit on states allows. With `has_defaults`,
    /// a state that only reduces by one rule has none.
    pub fn check_entries(
        &self,
        grammar: &Grammar,
        has_defaults: bool,
        state_limit: usize,
    ) -> Result<(), TooLarge> {
        let mut entries = 0;
        for set in &self.item_sets {
            entries += set.shifts.len() + set.gotos.len();
            if !(has_defaults && set.is_consistent()) {
                entries += set.reductions.iter().map(|it| it.lookaheads.len()).sum::<usize>();
            }
            if entries / (WORK_PER_STATE / WORK_PER_ENTRY) > state_limit {
                let kernel_items = self.item_sets.iter().flat_map(|set| &set.kernel);
                return Err(TooLarge::among(grammar, kernel_items.copied()));
            }
        }
        Ok(())
    }

    /// Where a parse from this start symbol begins.
    pub fn entry(&self, start: Start) -> ItemSetId {
        let after = |selector| self[ItemSetId::START].successor(Symbol::Terminal(selector));
        start.selector.and_then(after).unwrap_or(ItemSetId::START)
    }

    fn set_lookaheads<'a>(
        &mut self,
        grammar: &Grammar,
        of_rule: impl Fn(RuleId) -> &'a TerminalSet,
    ) {
        let reductions = self.item_sets.iter_mut().flat_map(|set| &mut set.reductions);
        for reduction in reductions.filter(|reduction| !grammar.accepts(reduction.rule)) {
            reduction.lookaheads.clone_from(of_rule(reduction.rule));
        }
    }
}

impl Index<ItemSetId> for Automaton {
    type Output = ItemSet;

    #[inline(always)]
    fn index(&self, id: ItemSetId) -> &ItemSet {
        &self.item_sets.as_slice()[id.index()]
    }
}
