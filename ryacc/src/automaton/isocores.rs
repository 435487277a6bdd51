//! Copies of LR(0) item sets that differ in their lookaheads. The item set is their "core".
//!
//! The first copy of each keeps the core's number, and further ones are numbered as they turn up,
//! which gives Bison's numbers.

use super::{Automaton, ItemSet, ItemSetId, TooLarge, WORK_PER_STATE};
use crate::grammar::{Grammar, TerminalSet, ranks};

pub struct Isocore {
    pub core: ItemSetId,
    /// By kernel item. Empty until some transition leads here.
    pub lookaheads: Vec<TerminalSet>,
    /// In the order of [`ItemSet::successors`].
    pub successors: Vec<ItemSetId>,
}

pub struct Isocores<'a> {
    grammar: &'a Grammar,
    cores: &'a Automaton,
    pub all: Vec<Isocore>,
    state_limit: usize,
    work: usize,
}

impl<'a> Isocores<'a> {
    pub fn new(grammar: &'a Grammar, cores: &'a Automaton, state_limit: usize) -> Self {
        let first_copy = |core| Isocore { core, lookaheads: Vec::new(), successors: Vec::new() };
        let mut all: Vec<_> = cores.ids().map(first_copy).collect();
        all[0].lookaheads =
            vec![TerminalSet::new(grammar.terminals.len()); grammar.starts().count()];
        Self { grammar, cores, all, state_limit, work: 0 }
    }

    pub fn is_reached(&self, id: ItemSetId) -> bool {
        !self.all[id.index()].lookaheads.is_empty()
    }

    pub fn add(&mut self, isocore: Isocore) -> ItemSetId {
        self.all.push(isocore);
        ItemSetId::new(self.all.len() - 1)
    }

    /// Counts `work`, and fails once that or the states are too many.
    pub fn spend(&mut self, work: usize) -> Result<(), TooLarge> {
        self.work += work;
        if self.all.len() <= self.state_limit && self.work / WORK_PER_STATE <= self.state_limit {
            return Ok(());
        }
        let items = self.all.iter().flat_map(|isocore| &self.cores[isocore.core].kernel);
        Err(TooLarge::among(self.grammar, items.copied()))
    }

    /// Drops those to which no transition leads any longer.
    pub fn drop_unreachable(&mut self) {
        let mut reached = vec![false; self.all.len()];
        let mut pending = vec![ItemSetId::START];
        while let Some(id) = pending.pop() {
            if !std::mem::replace(&mut reached[id.index()], true) {
                pending.extend(&self.all[id.index()].successors);
            }
        }
        let numbers = ranks(&reached);
        let mut reached = reached.into_iter();
        self.all.retain(|_| reached.next() == Some(true));
        for target in self.all.iter_mut().flat_map(|isocore| &mut isocore.successors) {
            *target = ItemSetId::new(numbers[target.index()]);
        }
    }

    /// The reductions still have the lookaheads of their cores.
    pub fn to_automaton(&self) -> Automaton {
        let item_set = |isocore: &Isocore| -> ItemSet {
            let mut set = self.cores[isocore.core].clone();
            let shifts = set.shifts.iter_mut().map(|(_, target)| target);
            let targets = shifts.chain(set.gotos.iter_mut().map(|(_, target)| target));
            targets.zip(&isocore.successors).for_each(|(target, copy)| *target = *copy);
            set
        };
        Automaton { item_sets: self.all.iter().map(item_set).collect() }
    }
}
