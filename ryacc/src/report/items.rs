//! The items of a state.

use std::collections::BTreeSet;

use super::Detail;
use super::listing::tag;
use crate::analysis::Analysis;
use crate::automaton::Item;
use crate::grammar::{RuleId, Symbol, TerminalId};
use crate::tables::Action::Reduce;
use crate::tables::{Choice, Conflict, Resolution, StateId};

pub(super) fn states(analysis: &Analysis) -> impl Iterator<Item = StateId> + use<> {
    (0..analysis.tables.states.len()).map(StateId::new)
}

/// Where `$end` leads from a state that accepts.
pub(super) fn final_state(Analysis { automaton, tables, .. }: &Analysis, id: StateId) -> StateId {
    tables.final_states[automaton[tables[id].item_set].kernel[0].rule.index()]
}

pub(super) fn items(analysis: &Analysis, state: StateId, detail: Detail) -> BTreeSet<Item> {
    let Analysis { grammar, automaton, tables, .. } = analysis;
    let set = &automaton[tables[state].item_set];
    let mut items: BTreeSet<Item> = set.kernel.iter().copied().collect();
    if detail.closure {
        // A state has a goto on just the nonterminals that its closure opens.
        let rules = set.gotos.iter().flat_map(|&(opened, _)| &grammar[opened].rules);
        items.extend(rules.map(|&rule| Item { rule, dot: 0 }));
    }
    items
}

/// `  [$end, '+']` for a finished item in a state that looks ahead, less what precedence took.
pub(super) fn lookaheads(analysis: &Analysis, state: StateId, item: Item) -> Option<String> {
    let Analysis { grammar, automaton, tables, .. } = analysis;
    let set = &automaton[tables[state].item_set];
    if item.dot < grammar[item.rule].rhs.len() || set.is_consistent() {
        return None;
    }
    let reduction = set.reductions.iter().find(|reduction| reduction.rule == item.rule)?;
    let settled = resolutions(analysis, state);
    let lost = settled.iter().filter(|r| r.rule == item.rule && r.choice != Choice::Reduce);
    let lost: BTreeSet<TerminalId> = lost.map(|r| r.token).collect();
    let is_kept = |token: &TerminalId| !lost.contains(token);
    let tokens = reduction.lookaheads.iter().filter(is_kept);
    let names: Vec<_> = tokens.map(|token| tag(grammar, Symbol::Terminal(token))).collect();
    Some(format!("  [{}]", names.join(", ")))
}

pub(super) fn conflicts(analysis: &Analysis, state: StateId) -> &[Conflict] {
    of_state(&analysis.tables.conflicts, state, |conflict| conflict.state)
}

pub(super) fn resolutions(analysis: &Analysis, state: StateId) -> &[Resolution] {
    of_state(&analysis.tables.resolutions, state, |resolution| resolution.state)
}

fn of_state<T>(sorted: &[T], state: StateId, key: impl Fn(&T) -> StateId) -> &[T] {
    let rest = &sorted[sorted.partition_point(|entry| key(entry) < state)..];
    &rest[..rest.partition_point(|entry| key(entry) == state)]
}

/// A reduction on one token.
pub(super) struct Reducing {
    pub token: TerminalId,
    pub rule: RuleId,
    /// False for one that lost a conflict.
    pub is_made: bool,
}

/// By token. The default reduction is listed only where it wins a conflict.
pub(super) fn reductions(analysis: &Analysis, id: StateId) -> Vec<Reducing> {
    let (state, conflicts) = (&analysis.tables[id], conflicts(analysis, id));
    let mut found = Vec::new();
    for &(token, action) in &state.actions {
        if let (Reduce(rule), false) =
            (action, conflicts.binary_search_by_key(&token, |c| c.token).is_ok())
        {
            found.push(Reducing { token, rule, is_made: true });
        }
    }
    for &Conflict { token, ref reductions, .. } in conflicts {
        let reducing =
            |&rule| Reducing { token, rule, is_made: state.action(token) == Reduce(rule) };
        found.extend(reductions.iter().map(reducing));
    }
    found.sort_by_key(|reducing| reducing.token);
    found
}
