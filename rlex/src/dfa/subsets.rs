//! The subset construction: a state for each set of nodes that the NFA can be in.

use std::collections::{BTreeMap, BTreeSet};

use super::alphabet::Alphabet;
use super::interner::Interner;
use super::{Budget, StateId, SymbolDfa};
use crate::nfa::{Nfa, Node, NodeId, TooLarge};
use crate::spec::RuleId;

/// Visiting a node, sorting and storing it, against noting one move.
const CLOSURE_STEPS: usize = 8;
/// Storing and later minimising one cell of the table, likewise.
const CELL_STEPS: usize = 4;

#[derive(Clone, Copy)]
pub(super) struct Settings {
    /// Keep every rule that matches, not only the winner.
    pub all_matches: bool,
    pub empty_matches: bool,
}

struct Construction<'a, const WHOLE_SETS: bool> {
    nfa: &'a Nfa,
    /// The steps and accepting nodes of each state, ascending.
    states: Interner,
    /// The nodes that a move reaches before any empty move. Most recur, which saves their closure.
    kernels: Interner,
    kernel_states: Vec<StateId>,
    /// The closure in which each node was last seen.
    seen: Vec<usize>,
    closures: usize,
    pending: Vec<u32>,
    closure: Vec<u32>,
    budget: &'a mut Budget,
}

/// Also gives the nodes of each state. A scanner needs only those that read or accept; with
/// `WHOLE_SETS` all count, as in the textbooks, which can make more states.
pub(super) fn determinise<'s, const WHOLE_SETS: bool>(
    nfa: &Nfa,
    starts: &'s [Vec<NodeId>],
    alphabet: &Alphabet,
    settings: Settings,
    budget: &mut Budget,
) -> Result<(SymbolDfa, Interner), TooLarge> {
    let mut construction = Construction::<WHOLE_SETS>::new(nfa, budget);
    // Many conditions have the same rules.
    let mut known = BTreeMap::new();
    let start = |nodes: &'s Vec<NodeId>| {
        if let Some(&state) = known.get(nodes) {
            return Ok(state);
        }
        let kernel: Vec<u32> = nodes.iter().map(|node| node.index() as u32).collect();
        let state = construction.close(&kernel, settings.empty_matches)?;
        known.insert(nodes, state);
        Ok(state)
    };
    let starts = starts.iter().map(start).collect::<Result<_, _>>()?;
    let class_count = alphabet.class_count;
    let mut dfa = SymbolDfa { class_count, transitions: Vec::new(), starts, accepts: Vec::new() };
    let mut moves: Vec<Vec<u32>> = vec![Vec::new(); class_count];
    while dfa.accepts.len() < construction.states.len() {
        let mut accepted = Vec::new();
        for &node in construction.states.get(dfa.accepts.len()) {
            match nfa.nodes[node as usize] {
                Node::Step(set, next) => {
                    let (classes, next) = (&alphabet.members[set.index()], next.index() as u32);
                    if construction.budget.spend(classes.len()).is_none() {
                        return Err(construction.too_large());
                    }
                    for &class in classes {
                        moves[class as usize].push(next);
                    }
                }
                Node::Accept(rule) => accepted.push(rule),
                Node::Split(..) => {}
            }
        }
        accepted.sort_unstable_by_key(|&rule| (rule == RuleId::DEFAULT, rule));
        if !settings.all_matches {
            accepted.truncate(1);
        }
        dfa.accepts.push(accepted);
        for kernel in &mut moves {
            dfa.transitions.push(if kernel.is_empty() {
                StateId::DEAD
            } else {
                construction.target(kernel)?
            });
            kernel.clear();
        }
        construction.spend(class_count * CELL_STEPS)?;
    }
    Ok((dfa, construction.states))
}

impl<'a, const WHOLE_SETS: bool> Construction<'a, WHOLE_SETS> {
    fn new(nfa: &'a Nfa, budget: &'a mut Budget) -> Self {
        let mut states = Interner::new();
        states.intern(&[]); // The dead state.
        Self {
            nfa,
            states,
            kernels: Interner::new(),
            kernel_states: Vec::new(),
            seen: vec![0; nfa.nodes.len()],
            closures: 0,
            pending: Vec::new(),
            closure: Vec::new(),
            budget,
        }
    }

    fn spend(&mut self, steps: usize) -> Result<(), TooLarge> {
        self.budget.spend(steps).ok_or_else(|| self.too_large())
    }

    fn target(&mut self, kernel: &[u32]) -> Result<StateId, TooLarge> {
        let (number, is_new) = self.kernels.intern(kernel);
        if is_new {
            let state = self.close(kernel, true)?;
            self.kernel_states.push(state);
        }
        Ok(self.kernel_states[number])
    }

    /// The state of all that empty moves reach from `kernel`.
    fn close(&mut self, kernel: &[u32], may_accept: bool) -> Result<StateId, TooLarge> {
        let mut steps = 0;
        self.closures += 1;
        self.closure.clear();
        self.pending.extend(kernel.iter().rev());
        let (nodes, seen) = (self.nfa.nodes.as_slice(), self.seen.as_mut_slice());
        while let Some(mut node) = self.pending.pop() {
            while seen[node as usize] != self.closures {
                seen[node as usize] = self.closures;
                steps += CLOSURE_STEPS;
                match nodes[node as usize] {
                    Node::Split(first, second) => {
                        if WHOLE_SETS {
                            self.closure.push(node);
                        }
                        self.pending.push(first.index() as u32);
                        node = second.index() as u32;
                    }
                    Node::Accept(_) if !may_accept => {}
                    Node::Step(..) | Node::Accept(_) => self.closure.push(node),
                }
            }
        }
        // Nearly in order already, which the stable sort makes use of.
        self.closure.sort();
        let (state, is_new) = self.states.intern(&self.closure);
        self.budget.states += usize::from(is_new);
        self.spend(steps)?;
        Ok(StateId::new(state))
    }

    /// Blames the rule whose own nodes occur in the most combinations among the latest states.
    fn too_large(&self) -> TooLarge {
        const SAMPLED_NODES: usize = 200_000;
        const SAMPLED_STATES: usize = 500;
        let mut sampled = 0;
        let owner = |node: u32| self.nfa.owners[node as usize];
        let mut combinations: BTreeMap<RuleId, BTreeSet<&[u32]>> = BTreeMap::new();
        for state in (0..self.states.len()).rev().take(SAMPLED_STATES) {
            if sampled > SAMPLED_NODES {
                break;
            }
            sampled += self.states.get(state).len();
            for part in self.states.get(state).chunk_by(|&a, &b| owner(a) == owner(b)) {
                combinations.entry(owner(part[0])).or_default().insert(part);
            }
        }
        let most = combinations.into_iter().max_by_key(|(_, parts)| parts.len());
        TooLarge::Dfa { rule: most.map_or(RuleId::DEFAULT, |(rule, _)| rule) }
    }
}
