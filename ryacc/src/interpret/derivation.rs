//! The leftmost and rightmost derivations of a tree.

use std::fmt;

use crate::grammar::tree::{NodeId, Tree};
use crate::grammar::{Grammar, Symbol};

/// Which nonterminal each step replaces.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Side {
    #[value(alias = "leftmost")]
    Left,
    #[value(alias = "rightmost")]
    Right,
}

/// The sentential forms, from the root to the sentence.
pub fn forms(tree: &Tree, side: Side) -> impl Iterator<Item = Vec<NodeId>> {
    std::iter::successors(Some(vec![tree.root]), move |form| {
        let is_open = |&id: &NodeId| matches!(tree.nodes[id].symbol, Symbol::Nonterminal(_));
        let place = match side {
            Side::Left => form.iter().position(is_open),
            Side::Right => form.iter().rposition(is_open),
        }?;
        Some([&form[..place], &tree.nodes[form[place]].children, &form[place + 1..]].concat())
    })
}

/// Displays one form a line.
pub struct Derivation<'a>(pub &'a Grammar, pub &'a Tree, pub Side);

impl fmt::Display for Derivation<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(grammar, tree, side) = *self;
        let name = |&id: &NodeId| grammar.name(tree.nodes[id].symbol);
        let mut margin = name(&tree.root);
        let blank = " ".repeat(margin.chars().count());
        for form in forms(tree, side).skip(1) {
            let text = form.iter().map(name).collect::<Vec<_>>().join(" ");
            writeln!(f, "{margin} ⇒ {}", if form.is_empty() { "ε" } else { &text })?;
            margin.clone_from(&blank);
        }
        Ok(())
    }
}
