//! The course as a graph, for DOT.

use std::collections::BTreeSet;

use yy_common::graph::{Edge, Graph, Node, Shape};

use super::sections::method_title;
use super::trace::Trace;
use crate::course::{Collection, Course, Names, Number, PredictiveRow, Table};
use crate::interpret::Step;

/// The goto graph of an LR method, or the transition diagrams of a predictive parser. The states
/// that `trace` passes through, or the nonterminals that it expands, are bold.
pub fn automaton(course: &Course<'_>, trace: Option<&Trace>) -> Graph {
    let name = method_title(course.method).to_owned();
    match &course.table {
        Table::Lr(collection) => Graph { name, ..goto_graph(&course.names, collection, trace) },
        Table::Ll1(rows) => Graph { name, ..transition_diagrams(&course.names, rows, trace) },
    }
}

fn goto_graph(names: &Names<'_>, collection: &Collection, trace: Option<&Trace>) -> Graph {
    let rows = trace.iter().flat_map(|trace| &trace.rows);
    let visited: BTreeSet<Number> = rows.filter_map(|row| row.state).collect();
    let node = |number: Number| {
        let state = &collection[number];
        let merged = state.merged_name().map(|name| format!(" (merged as {name})"));
        Node {
            title: format!("I{number}{}", merged.unwrap_or_default()),
            lines: state.items.iter().map(|line| names.line(line)).collect(),
            shape: Shape::Box,
            is_marked: state.actions.values().any(|entries| entries.len() > 1),
            is_bold: visited.contains(&number),
        }
    };
    let edges = collection.states.iter().enumerate().flat_map(|(from, state)| {
        let transitions = state.transitions.iter();
        transitions.map(move |&(on, to)| Edge {
            from,
            to: to.index(),
            label: names.symbol(on).into(),
        })
    });
    let nodes = collection.numbers().map(node).collect();
    Graph { nodes, edges: edges.collect(), start: Some(0), ..Graph::default() }
}

/// For each nonterminal, a path by each of its rules from its first node to its last.
fn transition_diagrams(names: &Names<'_>, rows: &[PredictiveRow], trace: Option<&Trace>) -> Graph {
    let head = |step: &Step| match *step {
        Step::Expand(rule) => Some(names.grammar[rule].lhs),
        _ => None,
    };
    let expanded: BTreeSet<_> =
        trace.iter().flat_map(|trace| &trace.steps).filter_map(head).collect();
    let mut graph = Graph::default();
    for row in rows {
        let (first, last) = (graph.nodes.len(), graph.nodes.len() + 1);
        let title = names.nonterminal(row.nonterminal).to_owned();
        let is_marked = row.cells.iter().any(|(_, rules)| rules.len() > 1);
        let is_bold = expanded.contains(&row.nonterminal);
        graph.nodes.push(Node { title, is_marked, is_bold, shape: Shape::Box, ..Node::default() });
        graph.nodes.push(Node { shape: Shape::DoubleCircle, ..Node::default() });
        for &rule in &names.grammar[row.nonterminal].rules {
            let (rhs, mut from) = (&names.grammar[rule].rhs, first);
            for part in &rhs[..rhs.len().saturating_sub(1)] {
                let to = graph.nodes.len();
                graph.nodes.push(Node::default());
                graph.edges.push(Edge { from, to, label: names.symbol(part.symbol).into() });
                from = to;
            }
            let label = rhs.last().map_or("ε", |part| names.symbol(part.symbol)).to_owned();
            graph.edges.push(Edge { from, to: last, label });
        }
    }
    graph
}
