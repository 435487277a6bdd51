//! The states in which an example may begin. The paper tries them one by one; keeping them
//! together until a rule tells them apart spares the search most of its branches.

use std::collections::BTreeMap;
use std::rc::Rc;

use indexmap::IndexSet;
use yy_common::define_id;

use super::graph::Graph;
use crate::automaton::{Item, ItemSetId};
use crate::grammar::{NonterminalId, RuleId};

define_id! { pub struct SetId; }

/// Items that await a nonterminal, each with the states that hold it.
type Parents = Rc<[(Item, SetId)]>;

/// Each operation takes the work that it has not done before from `steps`.
#[derive(Default)]
pub struct StateSets {
    sets: IndexSet<Vec<ItemSetId>>,
    before: BTreeMap<SetId, SetId>,
    parents: BTreeMap<(SetId, NonterminalId), Parents>,
}

/// So many states are handled in the time of one step of the search.
const STATES_IN_A_STEP: usize = 4;

impl StateSets {
    pub fn add(&mut self, states: Vec<ItemSetId>, steps: &mut usize) -> SetId {
        *steps = steps.saturating_sub(states.len() / STATES_IN_A_STEP);
        SetId::new(self.sets.insert_full(states).0)
    }

    pub fn states(&self, set: SetId) -> &[ItemSetId] {
        &self.sets[set.index()]
    }

    pub fn before(&mut self, graph: &Graph, set: SetId, steps: &mut usize) -> SetId {
        if let Some(&known) = self.before.get(&set) {
            return known;
        }
        let mut states = Vec::new();
        self.states(set).iter().for_each(|&state| states.extend(graph.predecessors(state)));
        *steps = steps.saturating_sub(states.len() / STATES_IN_A_STEP);
        states.sort_unstable();
        states.dedup();
        let before = self.add(states, steps);
        self.before.insert(set, before);
        before
    }

    pub fn parents(
        &mut self,
        graph: &Graph,
        set: SetId,
        rule: RuleId,
        steps: &mut usize,
    ) -> Parents {
        let key = (set, graph.grammar[rule].lhs);
        if let Some(known) = self.parents.get(&key) {
            return known.clone();
        }
        let mut holders: BTreeMap<Item, Vec<ItemSetId>> = BTreeMap::new();
        for &state in self.states(set) {
            graph
                .parents(state, rule)
                .for_each(|item| holders.entry(item).or_default().push(state));
        }
        let parents: Parents =
            holders.into_iter().map(|(item, states)| (item, self.add(states, steps))).collect();
        self.parents.insert(key, parents.clone());
        parents
    }
}
