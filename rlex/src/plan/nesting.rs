//! Where each node's code stands, in a language without `goto`.
//!
//! A node that one arm leads to stands in that arm. One that several lead to follows a labelled
//! block inside its immediate dominator (Ramsey, "Beyond Relooper", 2022).

use super::graph::{Graph, NodeId};
use super::loops::postorder;

pub(crate) struct Nesting {
    places: Vec<Place>,
}

#[derive(Clone, Default)]
pub(crate) struct Place {
    /// Whether some arm leads back here.
    pub heads_loop: bool,
    /// The nodes that follow this one, each behind a block that holds all before it.
    pub followers: Vec<NodeId>,
    /// How many nodes stand inside this one or follow it.
    pub weight: usize,
    /// In reverse postorder.
    rank: usize,
    forward_arms: usize,
}

/// How an arm gets to its node.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Jump {
    Inline,
    Break,
    Continue,
}

impl Nesting {
    /// Every loop of `graph` must have one entry.
    pub(super) fn new(graph: &Graph) -> Self {
        let count = graph.nodes.len();
        let mut order = postorder(graph, &[NodeId::ROOT], vec![true; count]);
        order.reverse();
        let mut places = vec![Place::default(); count];
        order.iter().enumerate().for_each(|(rank, node)| places[node.index()].rank = rank);

        // By rank. Arms that lead back change no dominator in such a graph, so one pass will do.
        let mut dominators = vec![0; count];
        for (rank, &node) in order.iter().enumerate() {
            for target in graph.node(node).successors() {
                let place = &mut places[target.index()];
                if place.rank <= rank {
                    place.heads_loop = true;
                    continue;
                }
                place.forward_arms += 1;
                dominators[place.rank] = match place.forward_arms {
                    1 => rank,
                    _ => common_dominator(&dominators, rank, dominators[place.rank]),
                };
            }
        }

        for (rank, &node) in order.iter().enumerate().skip(1).rev() {
            let Place { weight, forward_arms, .. } = places[node.index()];
            let dominator = &mut places[order[dominators[rank]].index()];
            dominator.weight += weight + 1;
            if forward_arms > 1 {
                dominator.followers.insert(0, node);
            }
        }
        Self { places }
    }

    pub fn place(&self, node: NodeId) -> &Place {
        &self.places[node.index()]
    }

    pub fn jump(&self, from: NodeId, to: NodeId) -> Jump {
        match self.place(to) {
            place if place.rank <= self.place(from).rank => Jump::Continue,
            place if place.forward_arms > 1 => Jump::Break,
            _ => Jump::Inline,
        }
    }
}

fn common_dominator(dominators: &[usize], mut left: usize, mut right: usize) -> usize {
    while left != right {
        (left, right) = (left.min(right), dominators[left.max(right)]);
    }
    left
}
