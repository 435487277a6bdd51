//! Puts the nodes of inlined symbols back into a tree.

use crate::grammar::inline::Step;
use crate::grammar::tree::{Forest, Node, NodeId, Tree};
use crate::grammar::{Grammar, RuleId, Symbol};

/// The same tree in the symbols of `grammar.before_inlining()`.
pub fn written_tree(grammar: &Grammar, tree: &Tree) -> Tree {
    let written = grammar.before_inlining();
    let (mut parents_first, mut pending) = (Vec::new(), vec![tree.root]);
    while let Some(id) = pending.pop() {
        parents_first.push(id);
        pending.extend(&tree.nodes[id].children);
    }
    let (mut nodes, mut done) = (Forest::default(), Vec::new());
    let reduce = |nodes: &mut Forest, stack: &mut Vec<NodeId>, rule: RuleId| {
        let children = stack.split_off(stack.len() - written[rule].rhs.len());
        let symbol = Symbol::Nonterminal(written[rule].lhs);
        stack.push(nodes.add(Node { symbol, rule: Some(rule), children, lexeme: None }));
    };
    for node in parents_first.iter().rev().map(|&id| &tree.nodes[id]) {
        let children = done.split_off(done.len() - node.children.len());
        let Some(origin) = node.rule.and_then(|rule| grammar.origin(rule)) else {
            done.push(nodes.add(Node { children, ..node.clone() }));
            continue;
        };
        let mut children = children.into_iter();
        for &step in origin.steps.iter().filter(|_| written[origin.rule].mid_rule.is_none()) {
            match step {
                Step::Take(_) => done.extend(children.next()),
                Step::Reduce(rule) => reduce(&mut nodes, &mut done, rule),
            }
        }
        reduce(&mut nodes, &mut done, origin.rule);
    }
    Tree { nodes, root: done[0] }
}
