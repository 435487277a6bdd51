//! Makes the tables: settles each item set that can still be reached, and numbers those anew.

use super::settle::{Row, settle};
use super::{Action, Conflict, Resolution, State, StateId, Tables};
use crate::automaton::{Automaton, Item, ItemSetId};
use crate::grammar::{Grammar, Start, ranks};
use crate::spec::Options;

pub fn build(grammar: &Grammar, automaton: &Automaton, options: &Options) -> Tables {
    let sets = &automaton.item_sets;
    let rows: Vec<Row> = (sets.iter().enumerate())
        .map(|(index, set)| settle(grammar, StateId::new(index), set, options.default_reduction))
        .collect();
    let final_index = |Start { rule, .. }| {
        let accepted = Item { rule, dot: grammar[rule].rhs.len() };
        sets.iter().position(|set| set.kernel[0] == accepted).expect("a start rule has an end")
    };
    let finals: Vec<usize> = grammar.starts().map(final_index).collect();
    let mut kept = reachable(automaton, &rows);
    finals.iter().for_each(|&index| kept[index] = true);
    if options.keep_unreachable_states {
        kept.fill(true);
    }
    let numbers: Box<[StateId]> = ranks(&kept).into_iter().map(StateId::new).collect();
    let mut tables = Tables {
        states: Vec::new(),
        final_states: finals.iter().map(|&index| numbers[index]).collect(),
        conflicts: Vec::new(),
        resolutions: Vec::new(),
    };
    for (index, mut row) in rows.into_iter().enumerate().filter(|&(index, _)| kept[index]) {
        for (_, action) in &mut row.actions {
            match action {
                Action::Shift(target) if finals.contains(&target.index()) => {
                    *action = Action::Accept
                }
                Action::Shift(target) => *target = numbers[target.index()],
                _ => {}
            }
        }
        let (state, set) = (numbers[index], &sets[index]);
        tables.conflicts.extend(row.conflicts.into_iter().map(|old| Conflict { state, ..old }));
        tables.resolutions.extend(row.resolutions.iter().map(|&old| Resolution { state, ..old }));
        tables.states.push(State {
            item_set: ItemSetId::new(index),
            accessing_symbol: set.accessing_symbol,
            actions: row.actions,
            default_reduction: row.default_reduction,
            gotos: set.gotos.iter().map(|&(symbol, to)| (symbol, numbers[to.index()])).collect(),
        });
    }
    tables
}

/// Precedence removes shifts, and with them perhaps every way into a state.
fn reachable(automaton: &Automaton, rows: &[Row]) -> Vec<bool> {
    let mut reached = vec![false; rows.len()].into_boxed_slice();
    let mut pending = vec![0];
    reached[0] = true;
    while let Some(index) = pending.pop() {
        let mut reach = |target: usize| {
            if !reached[target] {
                reached[target] = true;
                pending.push(target);
            }
        };
        for (_, action) in &rows[index].actions {
            if let Action::Shift(target) = action {
                reach(target.index());
            }
        }
        automaton.item_sets[index].gotos.iter().for_each(|(_, target)| reach(target.index()));
    }
    reached.into()
}
