//! Canonical LR(1) (Knuth 1965): a copy of an LR(0) item set for each way to give it lookaheads.

use std::collections::HashMap;

use super::flow::Flow;
use super::isocores::{Isocore, Isocores};
use super::{Automaton, TooLarge, work_per_set};
use crate::grammar::Grammar;

pub fn build(grammar: &Grammar, lr0: &Automaton, limit: usize) -> Result<Automaton, TooLarge> {
    let flow = Flow::new(grammar, lr0);
    let mut states = Isocores::new(grammar, lr0, limit);
    let mut known = vec![HashMap::new(); lr0.item_sets.len()];
    let mut next = 0;
    while let Some(&Isocore { core: from, .. }) = states.all.get(next) {
        for core in lr0[from].successors() {
            let lookaheads = flow.pass(from, &states.all[next].lookaheads, core);
            states.spend(lookaheads.len() * work_per_set(grammar.terminals.len()))?;
            let target = *known[core.index()].entry(lookaheads).or_insert_with_key(|lookaheads| {
                let isocore = Isocore { core, lookaheads: lookaheads.clone(), successors: vec![] };
                if states.is_reached(core) {
                    return states.add(isocore);
                }
                states.all[core.index()] = isocore;
                core
            });
            states.all[next].successors.push(target);
        }
        next += 1;
    }
    states.spend(0)?;
    let mut automaton = states.to_automaton();
    for (set, state) in automaton.item_sets.iter_mut().zip(&states.all) {
        for reduction in &mut set.reductions {
            let origin = flow.origin_of_reduction(state.core, reduction.rule);
            reduction.lookaheads = flow.tokens(state.core, &state.lookaheads, origin);
        }
    }
    Ok(automaton)
}
