//! One of the two derivations of a unifying example, while it grows.

use std::rc::Rc;

use super::graph::Graph;
use crate::automaton::Item;
use crate::grammar::{Symbol, TerminalId, TerminalSet};

#[derive(Clone)]
pub struct Side {
    /// The outermost rule, with its dot at the left end of the example.
    pub outer: Item,
    pub owed: Rc<Owed>,
}

impl Side {
    /// Whether the token may come next.
    pub fn allows(&self, graph: &Graph, token: TerminalId) -> bool {
        self.owed.first.contains(token) || self.follow(graph).is_some_and(|set| set.contains(token))
    }

    pub fn allows_any(&self, graph: &Graph, tokens: &TerminalSet) -> bool {
        self.owed.first.meets(tokens) || self.follow(graph).is_some_and(|set| set.meets(tokens))
    }

    /// What can come after the outermost rule, if all that is owed can be empty.
    fn follow<'a>(&self, graph: &'a Graph) -> Option<&'a TerminalSet> {
        (self.owed.solid == 0).then(|| graph.sets.follow(graph.grammar[self.outer.rule].lhs))
    }
}

/// The symbols that a side's rules lack at the right end of the example.
pub struct Owed {
    pub symbols: Vec<Symbol>,
    pub first: TerminalSet,
    /// How many of the symbols cannot be empty.
    pub solid: usize,
    pub fingerprint: u64,
    /// A bit for each symbol, which several may share.
    present: u128,
}

impl Owed {
    pub fn new(graph: &Graph, symbols: Vec<Symbol>) -> Self {
        let mut first = TerminalSet::new(graph.grammar.terminals.len());
        let (mut solid, mut fingerprint, mut present) = (0, 1, 0);
        for &symbol in &symbols {
            match symbol {
                _ if solid > 0 => {}
                Symbol::Terminal(token) => first.insert(token),
                Symbol::Nonterminal(name) => first.add_all(graph.sets.first(name)),
            }
            solid += usize::from(!graph.sets.is_nullable(symbol));
            let code = match symbol {
                Symbol::Terminal(token) => 2 * token.index(),
                Symbol::Nonterminal(name) => 2 * name.index() + 1,
            };
            fingerprint = mix(fingerprint, code);
            present |= 1 << (code % 127);
        }
        Self { symbols, first, solid, fingerprint, present }
    }

    /// A guess at how many rules it takes to make the two alike.
    pub fn distance(&self, other: &Self) -> usize {
        let unshared = (self.present ^ other.present).count_ones() as usize;
        unshared + self.symbols.len().abs_diff(other.symbols.len())
    }
}

pub fn mix(fingerprint: u64, value: usize) -> u64 {
    let product = (fingerprint ^ value as u64).wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    product ^ (product >> 29)
}
