//! The subset construction and minimisation, with what lies between them kept for `rlex explain`.

use super::alphabet::Alphabet;
use super::interner::Interner;
use super::minimise::minimise;
use super::subsets::{Settings, determinise};
use super::{Budget, StateId, SymbolDfa};
use crate::nfa::{Nfa, NodeId, SymbolSet, TooLarge};
use crate::spec::Spec;

pub(crate) struct Stages {
    /// The symbols of each column of both automata.
    pub classes: Vec<SymbolSet>,
    pub subsets: SymbolDfa,
    pub minimal: SymbolDfa,
    /// The minimal state that each state of `subsets` became.
    pub merged_into: Vec<StateId>,
    nodes: Interner,
}

impl Stages {
    pub fn new(spec: &Spec, nfa: &Nfa, starts: &[Vec<NodeId>]) -> Result<Self, TooLarge> {
        let budget = &mut Budget::new(spec.options.limits.dfa_states);
        let alphabet = Alphabet::new(nfa, budget)?;
        let settings = Settings { all_matches: spec.uses_reject, empty_matches: true };
        let (subsets, nodes) = determinise::<true>(nfa, starts, &alphabet, settings, budget)?;
        let minimal = minimise(&subsets);
        let merged_into = pair_states(&subsets, &minimal);
        Ok(Self { classes: classes(&alphabet), subsets, minimal, merged_into, nodes })
    }

    /// The set of NFA nodes that a state of `subsets` stands for.
    pub fn nodes(&self, state: StateId) -> impl Iterator<Item = NodeId> {
        self.nodes.get(state.index()).iter().map(|&node| NodeId::new(node as usize))
    }
}

/// Runs both automata side by side. Each state of `subsets` is reached from an earlier one.
fn pair_states(subsets: &SymbolDfa, minimal: &SymbolDfa) -> Vec<StateId> {
    let mut paired = vec![StateId::DEAD; subsets.accepts.len()];
    for (start, &same) in subsets.starts.iter().zip(&minimal.starts) {
        paired[start.index()] = same;
    }
    for state in 0..paired.len() {
        for (target, &same) in subsets.row(state).iter().zip(minimal.row(paired[state].index())) {
            paired[target.index()] = same;
        }
    }
    paired
}

fn classes(alphabet: &Alphabet) -> Vec<SymbolSet> {
    let mut classes = vec![SymbolSet::new(); alphabet.class_count];
    let mut next = Some(0);
    while let Some(first) = next {
        let (class, last) = alphabet.run_at(first);
        classes[class as usize].push((first, last));
        next = last.checked_add(1);
    }
    classes
}
