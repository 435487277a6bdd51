//! Finds a way from the start to a state along which a token can follow given rules: the paper's
//! lookahead-sensitive path, here for two rules at once.

use std::collections::{HashSet, VecDeque};

use super::graph::{Begins, Graph};
use crate::automaton::{Item, ItemSetId};
use crate::grammar::TerminalId;

/// The parser's stack, from the start state on.
pub type Path = Vec<ItemSetId>;

/// The items after whose rules the token has yet to be found.
type Needs = [Option<Item>; 2];

#[derive(PartialEq, Eq)]
pub enum Outcome {
    Found(Path),
    Impossible,
    OutOfSteps,
}

#[derive(Clone, Copy)]
struct Node {
    state: ItemSetId,
    needs: Needs,
    /// The node from which the search stepped back to this state.
    later: Option<usize>,
}

/// A path that ends in one of `ends`. Takes the steps that it makes from `steps`.
pub fn find(
    graph: &Graph,
    ends: &[ItemSetId],
    needs: Needs,
    token: TerminalId,
    steps: &mut usize,
) -> Outcome {
    let mut pending: VecDeque<_> =
        ends.iter().map(|&state| Node { state, needs, later: None }).collect();
    let (mut stepped_from, mut seen) = (Vec::<Node>::new(), HashSet::new());
    let mut is_new = |Node { state, needs, .. }| {
        seen.insert((
            state,
            needs.map(|need| need.map(|item| (graph.grammar[item.rule].lhs, item.dot))),
        ))
    };
    while let Some(node) = pending.pop_front() {
        if *steps == 0 {
            return Outcome::OutOfSteps;
        }
        let at_start =
            (0..2).find_map(|side| Some((side, node.needs[side].filter(|item| item.dot == 0)?)));
        if node.needs == [None, None] {
            let mut path = graph.shortest_path(node.state);
            let later = std::iter::successors(node.later, |&index| stepped_from[index].later);
            path.extend(later.map(|index| stepped_from[index].state));
            return Outcome::Found(path);
        } else if let Some((side, item)) = at_start {
            for parent in graph.parents(node.state, item.rule) {
                *steps = steps.saturating_sub(1);
                let mut next = node;
                next.needs[side] = match graph.begins(graph.after_child(parent), token) {
                    Begins::Yes => None,
                    Begins::Vanishes => Some(parent),
                    Begins::No => continue,
                };
                // Going outwards adds nothing to the prefix, so it comes before any step back.
                if is_new(next) {
                    pending.push_front(next);
                }
            }
        } else {
            let needs = node.needs.map(|need| need.map(|item| Item { dot: item.dot - 1, ..item }));
            for &state in graph.predecessors(node.state) {
                *steps = steps.saturating_sub(1);
                let next = Node { state, needs, later: Some(stepped_from.len()) };
                if is_new(next) {
                    pending.push_back(next);
                }
            }
            stepped_from.push(node);
        }
    }
    Outcome::Impossible
}
