//! The subset construction: a state for each set of nodes that the NFA can be in.

use std::collections::{BTreeMap, BTreeSet};

use super::alphabet::Alphabet;
use super::interner::Interner;
use super::{StateId, SymbolDfa};
use crate::nfa::{Nfa, Node, NodeId, TooLarge};
use crate::spec::RuleId;

/// A few states with huge sets cost as much as many small ones, so the limit on states also bounds
/// the steps taken, and with them time and memory.
const STEPS_PER_STATE: usize = 1000;
/// Visiting a node, sorting and storing it, against noting one move.
const CLOSURE_STEPS: usize = 8;
/// Storing and later minimising one cell of the table, likewise.
const CELL_STEPS: usize = 4;

#[derive(Clone, Copy)]
pub(super) struct Settings {
    /// Keep every rule that matches, not only the winner.
    pub all_matches: bool,
    pub empty_matches: bool,
    pub state_limit: usize,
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
    steps: usize,
}

/// Also gives the nodes of each state. A scanner needs only those that read or accept; with
/// `WHOLE_SETS` all count, as in the textbooks, which can make more states.
pub(super) fn determinise<const WHOLE_SETS: bool>(
    nfa: &Nfa,
    starts: &[Vec<NodeId>],
    alphabet: &Alphabet,
    settings: Settings,
) -> Result<(SymbolDfa, Interner), TooLarge> {
    let mut construction = Construction::<WHOLE_SETS>::new(nfa);
    let mut start = |nodes: &Vec<NodeId>| {
        let kernel: Vec<u32> = nodes.iter().map(|node| node.index() as u32).collect();
        construction.close(&kernel, settings.empty_matches)
    };
    let starts = starts.iter().map(&mut start).collect();
    let class_count = alphabet.class_count;
    let mut dfa = SymbolDfa { class_count, transitions: Vec::new(), starts, accepts: Vec::new() };
    let mut moves: Vec<Vec<u32>> = vec![Vec::new(); class_count];
    while dfa.accepts.len() < construction.states.len() {
        let mut accepted = Vec::new();
        for &node in construction.states.get(dfa.accepts.len()) {
            match nfa.nodes[node as usize] {
                Node::Step(set, next) => {
                    let (classes, next) = (&alphabet.members[set.index()], next.index() as u32);
                    construction.steps += classes.len();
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
                construction.target(kernel)
            });
            kernel.clear();
        }
        construction.steps += class_count * CELL_STEPS;
        let limit = settings.state_limit;
        if construction.states.len() > limit || construction.steps / STEPS_PER_STATE > limit {
            return Err(TooLarge::Dfa { rule: construction.most_varied_rule() });
        }
    }
    Ok((dfa, construction.states))
}

impl<'a, const WHOLE_SETS: bool> Construction<'a, WHOLE_SETS> {
    fn new(nfa: &'a Nfa) -> Self {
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
            steps: 0,
        }
    }

    fn target(&mut self, kernel: &[u32]) -> StateId {
        let (number, is_new) = self.kernels.intern(kernel);
        if is_new {
            let state = self.close(kernel, true);
            self.kernel_states.push(state);
        }
        self.kernel_states[number]
    }

    /// The state of all that empty moves reach from `kernel`.
    fn close(&mut self, kernel: &[u32], may_accept: bool) -> StateId {
        self.closures += 1;
        self.closure.clear();
        self.pending.extend(kernel.iter().rev());
        let (nodes, seen) = (self.nfa.nodes.as_slice(), self.seen.as_mut_slice());
        while let Some(mut node) = self.pending.pop() {
            while seen[node as usize] != self.closures {
                seen[node as usize] = self.closures;
                self.steps += CLOSURE_STEPS;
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
        StateId::new(self.states.intern(&self.closure).0)
    }

    /// The rule whose own nodes occur in the most combinations among the latest states.
    fn most_varied_rule(&self) -> RuleId {
        const SAMPLE: usize = 500;
        let owner = |node: u32| self.nfa.owners[node as usize];
        let mut combinations: BTreeMap<RuleId, BTreeSet<&[u32]>> = BTreeMap::new();
        for state in (0..self.states.len()).rev().take(SAMPLE) {
            for part in self.states.get(state).chunk_by(|&a, &b| owner(a) == owner(b)) {
                combinations.entry(owner(part[0])).or_default().insert(part);
            }
        }
        let most = combinations.into_iter().max_by_key(|(_, parts)| parts.len());
        most.map_or(RuleId::DEFAULT, |(rule, _)| rule)
    }
}
