//! Passes lookaheads forwards, and copies an item set where its annotations forbid a merge.

use indexmap::IndexSet;

use super::annotation::{Annotation, Contribution};
use crate::automaton::flow::Flow;
use crate::automaton::isocores::{Isocore, Isocores};
use crate::automaton::{Automaton, ItemSetId, TooLarge};
use crate::grammar::TerminalSet;

/// The reductions of the result still have LALR's lookaheads.
pub fn split(
    flow: &Flow<'_>,
    annotations: &[IndexSet<Annotation>],
    limit: usize,
) -> Result<Automaton, TooLarge> {
    let mut splitter = Splitter::new(flow, annotations, limit);
    let mut next = 0;
    while let Some(state) = splitter.states.all.get(next) {
        for index in 0..state.successors.len() {
            splitter.pass_on(Transition { from: ItemSetId::new(next), index })?;
        }
        next += 1;
    }
    splitter.states.drop_unreachable();
    Ok(splitter.states.to_automaton())
}

#[derive(Clone, Copy)]
struct Transition {
    from: ItemSetId,
    /// Among the successors.
    index: usize,
}

struct Splitter<'a> {
    flow: &'a Flow<'a>,
    /// By core.
    annotations: &'a [IndexSet<Annotation>],
    /// By core and kernel item: the tokens that some annotation asks about. No others are kept.
    filters: Vec<Vec<TerminalSet>>,
    states: Isocores<'a>,
    /// By state: the next in the ring of those with its core.
    next_isocore: Vec<ItemSetId>,
}

impl<'a> Splitter<'a> {
    fn new(flow: &'a Flow<'a>, annotations: &'a [IndexSet<Annotation>], limit: usize) -> Self {
        let cores = flow.automaton;
        let mut states = Isocores::new(flow.grammar, cores, limit);
        let mut filters = Vec::new();
        for (id, annotations) in cores.ids().zip(annotations) {
            states.all[id.index()].successors.extend(cores[id].successors());
            let mut filter = vec![flow.no_tokens(); cores[id].kernel.len()];
            for annotation in annotations {
                for (_, when) in &annotation.reductions {
                    if let Contribution::Through(items) = when {
                        items.iter().for_each(|&item| filter[item].insert(annotation.token));
                    }
                }
            }
            filters.push(filter);
        }
        Self { flow, annotations, filters, states, next_isocore: cores.ids().collect() }
    }

    /// Directs the transition, and depth first those of each state that gains lookaheads by it.
    fn pass_on(&mut self, first: Transition) -> Result<(), TooLarge> {
        let mut pending = Vec::from_iter(self.direct(first)?);
        while let Some(transition @ Transition { from, index }) = pending.pop() {
            // A target that nothing has reached shows that the rest of `from` is yet to come.
            let target = self.states.all[from.index()].successors.get(index);
            if target.is_some_and(|&target| self.states.is_reached(target)) {
                pending.push(Transition { from, index: index + 1 });
                pending.extend(self.direct(transition)?);
            }
        }
        Ok(())
    }

    /// Leads the transition to a state that suits its lookaheads. If that state was known and
    /// gains some, gives its first transition.
    fn direct(&mut self, transition: Transition) -> Result<Option<Transition>, TooLarge> {
        let from = &self.states.all[transition.from.index()];
        let present = from.successors[transition.index];
        let core = self.states.all[present.index()].core;
        let (annotations, filter) = (&self.annotations[core.index()], &self.filters[core.index()]);
        if annotations.is_empty() {
            if !self.states.is_reached(present) {
                self.states.all[present.index()].lookaheads.clone_from(filter);
            }
            return Ok(None);
        }
        let passed = self.flow.pass(from.core, &from.lookaheads, core);
        let lookaheads: Vec<_> =
            passed.iter().zip(filter).map(|(tokens, kept)| tokens.intersection(kept)).collect();
        if !self.states.is_reached(present) {
            self.states.all[present.index()].lookaheads = lookaheads;
            return Ok(None);
        }
        let mut candidate = present;
        let (target, gained) = loop {
            self.states.spend(annotations.len())?;
            let copies = [&*self.states.all[candidate.index()].lookaheads, &*lookaheads];
            if copies[0] == copies[1] {
                break (candidate, false);
            }
            if annotations.iter().all(|each| each.allows_merging(self.flow.grammar, copies)) {
                break (candidate, self.merge(candidate, lookaheads));
            }
            if self.next_isocore[candidate.index()] == present {
                break (self.add_after(candidate, lookaheads)?, false);
            }
            candidate = self.next_isocore[candidate.index()];
        };
        self.states.all[transition.from.index()].successors[transition.index] = target;
        Ok(gained.then_some(Transition { from: target, index: 0 }))
    }

    /// Tells whether any of the lookaheads were new.
    fn merge(&mut self, state: ItemSetId, lookaheads: Vec<TerminalSet>) -> bool {
        let mut gained = false;
        for (known, mut new) in self.states.all[state.index()].lookaheads.iter_mut().zip(lookaheads)
        {
            new.remove_all(known);
            gained |= !new.is_empty();
            known.add_all(&new);
        }
        gained
    }

    fn add_after(
        &mut self,
        last: ItemSetId,
        lookaheads: Vec<TerminalSet>,
    ) -> Result<ItemSetId, TooLarge> {
        let first = self.next_isocore[last.index()];
        let Isocore { core, successors, .. } = &self.states.all[first.index()];
        let (core, successors) = (*core, successors.clone());
        let work = successors.len();
        let added = self.states.add(Isocore { core, lookaheads, successors });
        self.next_isocore[last.index()] = added;
        self.next_isocore.push(first);
        self.states.spend(work).map(|()| added)
    }
}
