//! What to try at the start of a token before the jump on its first byte.
//!
//! The processor foresees a plain branch better than a jump through a table, and takes it sooner.

use super::graph::{Graph, Node, NodeId, Target, Test};
use super::machine::{Machine, Stop};
use crate::spec::RuleId;

/// With fewer arms there is no table.
const FEWEST_ARMS: usize = 5;

/// A loop over this many bytes is taken for that of words or strings, which fill most texts.
const FEWEST_LOOPING: usize = 26;

#[derive(Clone, Copy)]
pub(crate) struct Opening {
    /// The index of the arm to try first.
    pub likely: usize,
    /// Whether one space is passed over before that.
    pub drops_space: bool,
}

/// `can_drop` tells the rules whose matches leave no trace.
pub(super) fn choose(graph: &mut Graph, machine: &Machine, can_drop: impl Fn(RuleId) -> bool) {
    let starts = graph.node(NodeId::ROOT).arms.iter().filter_map(|arm| match arm.target {
        Target::Node(id) => Some((id, machine.stop(machine.starts[arm.values[0]]))),
        Target::Accept(_) | Target::GiveUp => None,
    });
    for (id, start) in Vec::from_iter(starts) {
        graph.nodes[id.index()].opening = likely_arm(graph, graph.node(id)).map(|likely| {
            // Words need spaces to part them; strings do not.
            let is_word = graph.node(id).arms[likely].values.len() >= FEWEST_LOOPING;
            Opening { likely, drops_space: is_word && is_space_idle(machine, start, &can_drop) }
        });
    }
}

/// Of the arms that lead straight to a broad loop, the one with the most bytes.
fn likely_arm(graph: &Graph, node: &Node) -> Option<usize> {
    let is_broad = |node: &Node| {
        let leaving: usize = node.arms.iter().map(|arm| arm.values.len()).sum();
        node.test == Test::Byte && 256 - leaving >= FEWEST_LOOPING
    };
    let leads_to_loop = |&index: &usize| match node.arms[index].target {
        Target::Node(to) if graph.node(to).test == Test::Nothing => {
            graph.node(to).successors().any(|next| is_broad(graph.node(next)))
        }
        Target::Node(to) => is_broad(graph.node(to)),
        Target::Accept(_) | Target::GiveUp => false,
    };
    let widest =
        (0..node.arms.len()).filter(leads_to_loop).max_by_key(|&at| node.arms[at].values.len());
    widest.filter(|_| node.arms.len() >= FEWEST_ARMS)
}

/// Whether a space starts a dropped match, and what is left of that without the space is one too.
fn is_space_idle(machine: &Machine, start: &Stop, can_drop: impl Fn(RuleId) -> bool) -> bool {
    let Some(id) = start.narrow[usize::from(b' ')] else { return false };
    let blank = machine.stop(id);
    let mut ways = blank.narrow.iter().zip(&start.narrow).chain(blank.wide.iter().zip(&start.wide));
    blank.accepts.is_some_and(can_drop)
        && blank.handovers.is_empty()
        && ways.all(|(onward, afresh)| onward.is_none() || *onward == Some(id) && onward == afresh)
}
