//! An automaton as a picture: DOT for Graphviz, or a figure in a [`Page`](crate::page::Page).

use std::fmt::{self, Write};

use serde_json::{Value, json};

use crate::page::escape;

/// Drawn from left to right. All text is plain, and is escaped on the way out.
#[derive(Clone, Debug, Default)]
pub struct Graph {
    pub name: String,
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
    /// The node that an arrow from nowhere enters.
    pub start: Option<usize>,
}

#[derive(Clone, Debug, Default)]
pub struct Node {
    pub title: String,
    /// Inside a box, or under a circle.
    pub lines: Vec<String>,
    pub shape: Shape,
    /// Drawn in red, as a state with a conflict is.
    pub is_marked: bool,
    /// Drawn with a thick line in DOT, as a state that a parse passes through is.
    pub is_bold: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Shape {
    #[default]
    Circle,
    DoubleCircle,
    Box,
}

/// Its ends are places in [`Graph::nodes`].
#[derive(Clone, Debug)]
pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub label: String,
}

impl Graph {
    pub fn dot(&self) -> String {
        Dot(self).to_string()
    }

    /// HTML for the body of a page, whose script lays the graph out as inline SVG.
    pub fn figure(&self) -> String {
        let nodes: Vec<Value> = self.nodes.iter().map(Node::json).collect();
        let edges: Vec<Value> = (self.edges.iter())
            .map(|edge| json!({ "from": edge.from, "to": edge.to, "label": edge.label }))
            .collect();
        let graph =
            json!({ "name": self.name, "nodes": nodes, "edges": edges, "start": self.start });
        format!("<figure class=\"graph\" data-graph=\"{}\"></figure>\n", escape(&graph.to_string()))
    }
}

impl Node {
    fn json(&self) -> Value {
        let shape = self.shape.name();
        json!({ "title": self.title, "lines": self.lines, "shape": shape, "marked": self.is_marked })
    }
}

impl Shape {
    fn name(self) -> &'static str {
        match self {
            Self::Circle => "circle",
            Self::DoubleCircle => "doublecircle",
            Self::Box => "box",
        }
    }
}

struct Dot<'a>(&'a Graph);

impl fmt::Display for Dot<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(graph) = *self;
        writeln!(f, "digraph \"{}\" {{", DotText(&graph.name))?;
        writeln!(f, "  rankdir=LR;")?;
        writeln!(f, "  node [fontname=\"monospace\"];\n  edge [fontname=\"monospace\"];")?;
        if let Some(start) = graph.start {
            writeln!(f, "  start [shape=point];\n  start -> {start};")?;
        }
        for (index, node) in graph.nodes.iter().enumerate() {
            write!(f, "  {index} [shape={}, label=\"{}", node.shape.name(), DotText(&node.title))?;
            if node.shape == Shape::Box {
                f.write_str("\\n")?;
                node.lines.iter().try_for_each(|line| write!(f, "{}\\l", DotText(line)))?;
            } else {
                node.lines.iter().try_for_each(|line| write!(f, "\\n{}", DotText(line)))?;
            }
            let colour = if node.is_marked { ", color=red" } else { "" };
            writeln!(f, "\"{colour}{}];", if node.is_bold { ", penwidth=3" } else { "" })?;
        }
        for edge in &graph.edges {
            writeln!(f, "  {} -> {} [label=\"{}\"];", edge.from, edge.to, DotText(&edge.label))?;
        }
        writeln!(f, "}}")
    }
}

/// Text between DOT's double quotes, where Graphviz reads both escapes and HTML entities.
struct DotText<'a>(&'a str);

impl fmt::Display for DotText<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|c| match c {
            '"' | '\\' => write!(f, "\\{c}"),
            '&' => f.write_str("&amp;"),
            _ if c.is_control() => write!(f, "\\{}", c.escape_default()),
            _ => f.write_char(c),
        })
    }
}
