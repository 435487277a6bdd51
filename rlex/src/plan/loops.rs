//! Gives every loop one entry, as Rust's loops have.
//!
//! A loop is a strongly connected part of the graph, and its inner loops are those that remain
//! without its entry. One with several entries gets a new node that chooses among them.

use std::collections::BTreeSet;

use super::graph::{Graph, Motion, Node, NodeId, Target, Test};

pub(super) fn give_single_entries(graph: &mut Graph) {
    let mut regions = vec![(0..graph.nodes.len()).map(NodeId::new).collect::<Vec<_>>()];
    while let Some(region) = regions.pop() {
        for mut members in cycles(graph, &region) {
            let mut is_member = vec![false; graph.nodes.len()];
            members.iter().for_each(|member| is_member[member.index()] = true);
            let outside = graph.nodes.iter().zip(&is_member).filter(|pair| !pair.1);
            let reached = outside.flat_map(|(node, _)| node.successors());
            let entries: BTreeSet<_> = reached.filter(|node| is_member[node.index()]).collect();
            members.retain(|member| !entries.contains(member));
            if entries.len() > 1 {
                add_chooser(graph, &Vec::from_iter(entries));
            }
            regions.push(members);
        }
    }
}

/// `entries` is sorted.
fn add_chooser(graph: &mut Graph, entries: &[NodeId]) {
    let chooser = Target::Node(NodeId::new(graph.nodes.len()));
    for arm in graph.nodes.iter_mut().flat_map(|node| &mut node.arms) {
        if let Target::Node(target) = arm.target
            && let Ok(entry) = entries.binary_search(&target)
        {
            (arm.entry, arm.target) = (Some(entry), chooser);
        }
    }
    let ways = entries.iter().map(|&entry| (Motion::Stay, Target::Node(entry)));
    graph.nodes.push(Node::new(Test::Entry, ways.enumerate()));
}

/// The strongly connected parts of `region` that have several nodes, by Kosaraju's method.
fn cycles(graph: &Graph, region: &[NodeId]) -> Vec<Vec<NodeId>> {
    let mut is_open = vec![false; graph.nodes.len()];
    let mut sources = vec![Vec::new(); graph.nodes.len()];
    for &node in region {
        is_open[node.index()] = true;
        graph.node(node).successors().for_each(|target| sources[target.index()].push(node));
    }
    let mut found = Vec::new();
    for first in postorder(graph, region, is_open.clone()).into_iter().rev() {
        let (mut members, mut pending) = (Vec::new(), vec![first]);
        while let Some(node) = pending.pop() {
            if std::mem::take(&mut is_open[node.index()]) {
                members.push(node);
                pending.append(&mut sources[node.index()]);
            }
        }
        if members.len() > 1 {
            found.push(members);
        }
    }
    found
}

/// The open nodes that `roots` reach, each after those that the search reached through it.
pub(super) fn postorder(graph: &Graph, roots: &[NodeId], mut is_open: Vec<bool>) -> Vec<NodeId> {
    let (mut order, mut path) = (Vec::new(), Vec::new());
    for &root in roots {
        if std::mem::take(&mut is_open[root.index()]) {
            path.push((root, graph.node(root).successors()));
        }
        while let Some((node, successors)) = path.last_mut() {
            match successors.find(|next| std::mem::take(&mut is_open[next.index()])) {
                Some(next) => path.push((next, graph.node(next).successors())),
                None => {
                    order.push(*node);
                    path.pop();
                }
            }
        }
    }
    order
}
