//! Parse trees. The nodes lie in one list, so no depth overflows the stack.

use std::fmt;
use std::ops::Index;

use yy_common::define_id;

use crate::grammar::{Grammar, RuleId, Symbol};

define_id! { pub struct NodeId; }

#[derive(Clone, Debug)]
pub struct Node {
    pub symbol: Symbol,
    /// The rule by which a parse made this node.
    pub rule: Option<RuleId>,
    /// None under a token, or under a nonterminal that derives nothing.
    pub children: Vec<NodeId>,
    /// A token's text, where its name does not tell it.
    pub lexeme: Option<String>,
}

#[derive(Clone, Debug, Default)]
pub struct Forest {
    nodes: Vec<Node>,
}

impl Forest {
    pub fn add(&mut self, node: Node) -> NodeId {
        self.nodes.push(node);
        NodeId::new(self.nodes.len() - 1)
    }
}

impl Index<NodeId> for Forest {
    type Output = Node;

    fn index(&self, id: NodeId) -> &Node {
        &self.nodes[id.index()]
    }
}

#[derive(Clone, Debug)]
pub struct Tree {
    pub nodes: Forest,
    pub root: NodeId,
}

impl Tree {
    /// Each node's symbol and number of children, in preorder.
    fn shape(&self) -> impl Iterator<Item = (Symbol, usize)> {
        let mut pending = vec![self.root];
        std::iter::from_fn(move || {
            let node = &self.nodes[pending.pop()?];
            pending.extend(node.children.iter().rev());
            Some((node.symbol, node.children.len()))
        })
    }
}

/// However their nodes are numbered.
impl PartialEq for Tree {
    fn eq(&self, other: &Self) -> bool {
        self.shape().eq(other.shape())
    }
}

/// Displays a tree as `tree` does a folder.
pub struct Outline<'a>(pub &'a Grammar, pub &'a Tree);

impl fmt::Display for Outline<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(grammar, tree) = *self;
        let mut margin = String::new();
        // Each node with the length of its margin, and its branch: on its line, and below it.
        let mut pending = vec![(tree.root, 0, ("", ""))];
        while let Some((id, length, (branch, below))) = pending.pop() {
            let node = &tree.nodes[id];
            margin.truncate(length);
            write!(f, "{margin}{branch}{}", grammar.name(node.symbol))?;
            node.lexeme.iter().try_for_each(|text| write!(f, " {text:?}"))?;
            writeln!(f)?;
            margin += below;
            if node.children.is_empty() && matches!(node.symbol, Symbol::Nonterminal(_)) {
                writeln!(f, "{margin}└── ε")?;
            }
            pending.extend(node.children.iter().rev().enumerate().map(|(from_last, &child)| {
                let branch =
                    if from_last == 0 { ("└── ", "    ") } else { ("├── ", "│   ") };
                (child, margin.len(), branch)
            }));
        }
        Ok(())
    }
}
