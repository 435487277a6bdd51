//! Traces each conflict of the LALR automaton backwards, for as long as lookaheads can decide it.

use indexmap::IndexSet;

use super::annotation::{Annotation, Contribution};
use crate::automaton::flow::{Flow, Origin};
use crate::automaton::{ItemSetId, TooLarge, WORK_PER_STATE};
use crate::grammar::{RuleId, Symbol, TerminalId, TerminalSet};

/// By item set.
pub fn annotate(flow: &Flow<'_>, limit: usize) -> Result<Vec<IndexSet<Annotation>>, TooLarge> {
    let (grammar, automaton) = (flow.grammar, flow.automaton);
    let tracer = Tracer { flow, lookaheads: flow.kernel_lookaheads() };
    let mut predecessors = vec![Vec::new(); automaton.item_sets.len()];
    for id in automaton.ids() {
        automaton[id].successors().for_each(|target| predecessors[target.index()].push(id));
    }
    let mut annotations = vec![IndexSet::new(); predecessors.len()];
    let mut pending: Vec<(ItemSetId, Annotation)> = Vec::new();
    let mut work = 0;
    for id in automaton.ids() {
        pending.extend(tracer.conflicts(id).into_iter().map(|conflict| (id, conflict)));
        while let Some((set, annotation)) = pending.pop() {
            work += 1 + annotation.reductions.len();
            if work / WORK_PER_STATE > limit {
                return Err(TooLarge::among(grammar, automaton[id].kernel.iter().copied()));
            }
            if annotation.matters(grammar) && !annotations[set.index()].contains(&annotation) {
                let before = predecessors[set.index()].iter();
                pending
                    .extend(before.map(|&from| (from, tracer.step_back(&annotation, set, from))));
                annotations[set.index()].insert(annotation);
            }
        }
    }
    Ok(annotations)
}

struct Tracer<'a> {
    flow: &'a Flow<'a>,
    /// LALR's, by item set and kernel item. No copy of an item set can have others.
    lookaheads: Vec<Vec<TerminalSet>>,
}

impl Tracer<'_> {
    /// Those that precedence settles are among them.
    fn conflicts(&self, id: ItemSetId) -> Vec<Annotation> {
        let set = &self.flow.automaton[id];
        if set.is_consistent() {
            return Vec::new();
        }
        let (mut taken, mut contested) = (self.flow.no_tokens(), self.flow.no_tokens());
        set.shifts.iter().for_each(|&(token, _)| taken.insert(token));
        for reduction in &set.reductions {
            contested.add_all(&reduction.lookaheads.intersection(&taken));
            taken.add_all(&reduction.lookaheads);
        }
        let annotation = |token| {
            let rivals = set.reductions.iter().filter(|rival| rival.lookaheads.contains(token));
            let reductions = rivals.filter_map(|rival| {
                let origin = self.flow.origin_of_reduction(id, rival.rule);
                Some((rival.rule, self.contribution(id, token, [origin])?))
            });
            let can_shift = set.successor(Symbol::Terminal(token)).is_some();
            Annotation { token, can_shift, reductions: reductions.collect() }
        };
        contested.iter().map(annotation).collect()
    }

    /// An annotation of `set`, in terms of its predecessor `from`.
    fn step_back(&self, annotation: &Annotation, set: ItemSetId, from: ItemSetId) -> Annotation {
        let kernel = &self.flow.automaton[set].kernel;
        let traced = |(rule, when): &(RuleId, Contribution)| match when {
            Contribution::Always => Some((*rule, Contribution::Always)),
            Contribution::Through(items) => {
                let origins = items.iter().map(|&item| self.flow.origin_before(from, kernel[item]));
                Some((*rule, self.contribution(from, annotation.token, origins)?))
            }
        };
        let reductions = annotation.reductions.iter().filter_map(traced).collect();
        Annotation { reductions, ..*annotation }
    }

    /// When the token is at one of the origins; none if it never is.
    fn contribution(
        &self,
        set: ItemSetId,
        token: TerminalId,
        origins: impl IntoIterator<Item = Origin>,
    ) -> Option<Contribution> {
        let mut items = Vec::new();
        for origin in origins {
            match origin {
                Origin::Kernel(item) => items.push(item),
                Origin::Goto(goto) => {
                    let follow = self.flow.follow(set, goto);
                    if follow.always.contains(token) {
                        return Some(Contribution::Always);
                    }
                    items.extend(&follow.kernel_items);
                }
            }
        }
        items.retain(|&item| self.lookaheads[set.index()][item].contains(token));
        items.sort_unstable();
        items.dedup();
        (!items.is_empty()).then_some(Contribution::Through(items))
    }
}
