//! How lookaheads flow through an item set: from its kernel, through its closure, to its
//! reductions and the kernels of its successors.

use super::lalr::{nullable_tails, offsets, read_sets};
use super::{Automaton, Item, ItemSet, ItemSetId};
use crate::grammar::graph::propagate;
use crate::grammar::sets::nullable;
use crate::grammar::{Grammar, NonterminalId, RuleId, Symbol, TerminalSet};

/// By item set, then in the order of its kernel: the tokens that can follow each item.
///
/// These are the LALR(1) lookaheads where the item sets are those of LR(0), and the LR(1)
/// lookaheads in a canonical automaton. The start rule's items have none: it ends in `$end` itself.
pub fn kernel_lookaheads(grammar: &Grammar, automaton: &Automaton) -> Vec<Vec<TerminalSet>> {
    Flow::new(grammar, automaton).kernel_lookaheads()
}

/// Where an item's lookaheads are kept in its item set.
#[derive(Clone, Copy)]
pub(super) enum Origin {
    /// An index into the kernel.
    Kernel(usize),
    /// An index into the gotos: a closure item has the tokens that follow its left-hand side.
    Goto(usize),
}

/// The tokens that follow the nonterminal of a goto.
pub(super) struct Follow {
    /// Those that the item set brings forth itself, however it was reached.
    pub always: TerminalSet,
    /// The kernel items whose lookaheads follow it too, in rising order.
    pub kernel_items: Vec<usize>,
}

pub(super) struct Flow<'a> {
    pub grammar: &'a Grammar,
    pub automaton: &'a Automaton,
    /// By item set, then by goto.
    follows: Vec<Vec<Follow>>,
}

impl<'a> Flow<'a> {
    pub fn new(grammar: &'a Grammar, automaton: &'a Automaton) -> Self {
        let nullable = nullable(grammar);
        let read = read_sets(grammar, automaton, &nullable);
        let heirs = Heirs::new(grammar, &nullable);
        let follows = automaton.item_sets.iter().map(|set| heirs.follows(set, &read)).collect();
        Self { grammar, automaton, follows }
    }

    pub fn follow(&self, set: ItemSetId, goto: usize) -> &Follow {
        &self.follows[set.index()][goto]
    }

    pub fn origin(&self, set: ItemSetId, item: Item) -> Origin {
        let set = &self.automaton[set];
        if item.dot > 0 || self.grammar.accepts(item.rule) {
            Origin::Kernel(set.kernel.partition_point(|&other| other < item))
        } else {
            Origin::Goto(goto_index(set, self.grammar[item.rule].lhs))
        }
    }

    /// The origin of an item of a successor's kernel.
    pub fn origin_before(&self, set: ItemSetId, item: Item) -> Origin {
        self.origin(set, Item { dot: item.dot - 1, ..item })
    }

    pub fn origin_of_reduction(&self, set: ItemSetId, rule: RuleId) -> Origin {
        self.origin(set, Item { rule, dot: self.grammar[rule].rhs.len() })
    }

    /// The tokens at `origin`, given the lookaheads of the kernel.
    pub fn tokens(&self, set: ItemSetId, kernel: &[TerminalSet], origin: Origin) -> TerminalSet {
        match origin {
            Origin::Kernel(index) => kernel[index].clone(),
            Origin::Goto(goto) => {
                let follow = self.follow(set, goto);
                let mut tokens = follow.always.clone();
                follow.kernel_items.iter().for_each(|&index| tokens.add_all(&kernel[index]));
                tokens
            }
        }
    }

    /// The lookaheads that the kernel of `to` gets from that of `from`.
    pub fn pass(&self, from: ItemSetId, kernel: &[TerminalSet], to: ItemSetId) -> Vec<TerminalSet> {
        let items = self.automaton[to].kernel.iter();
        items.map(|&item| self.tokens(from, kernel, self.origin_before(from, item))).collect()
    }

    pub fn no_tokens(&self) -> TerminalSet {
        TerminalSet::new(self.grammar.terminals.len())
    }

    pub fn kernel_lookaheads(&self) -> Vec<Vec<TerminalSet>> {
        let sets = &*self.automaton.item_sets;
        // The graph's nodes are each item set's kernel items, and then its gotos.
        let first = offsets(sets, |set| set.kernel.len() + set.gotos.len());
        let mut tokens = vec![self.no_tokens(); first[sets.len()]];
        let mut takes_from = vec![Vec::new(); tokens.len()];
        for (index, set) in sets.iter().enumerate() {
            let (first_item, first_goto) = (first[index], first[index] + set.kernel.len());
            for (goto, follow) in self.follows[index].iter().enumerate() {
                tokens[first_goto + goto].add_all(&follow.always);
                let items = follow.kernel_items.iter().map(|item| first_item + item);
                takes_from[first_goto + goto].extend(items);
            }
            for target in set.successors() {
                for (offset, &item) in self.automaton[target].kernel.iter().enumerate() {
                    let node = match self.origin_before(ItemSetId::new(index), item) {
                        Origin::Kernel(item) => first_item + item,
                        Origin::Goto(goto) => first_goto + goto,
                    };
                    takes_from[first[target.index()] + offset].push(node);
                }
            }
        }
        propagate(&takes_from, &mut tokens);
        sets.iter().zip(first).map(|(set, at)| tokens[at..at + set.kernel.len()].to_vec()).collect()
    }
}

fn goto_index(set: &ItemSet, nonterminal: NonterminalId) -> usize {
    set.gotos.partition_point(|goto| goto.0 < nonterminal)
}

/// An item's heir is the nonterminal after its dot, if all that comes later can vanish: the
/// item's lookaheads can then follow it.
struct Heirs<'a> {
    grammar: &'a Grammar,
    tails: Box<[usize]>,
    /// By nonterminal: the heirs of its rules' first items.
    of_rules: Vec<Vec<NonterminalId>>,
}

impl<'a> Heirs<'a> {
    fn new(grammar: &'a Grammar, nullable: &[bool]) -> Self {
        let mut heirs =
            Self { grammar, tails: nullable_tails(grammar, nullable), of_rules: vec![] };
        for nonterminal in &grammar.nonterminals {
            let first_items = nonterminal.rules.iter().map(|&rule| Item { rule, dot: 0 });
            heirs.of_rules.push(first_items.filter_map(|item| heirs.of(item)).collect());
        }
        heirs
    }

    fn of(&self, Item { rule, dot }: Item) -> Option<NonterminalId> {
        match self.grammar[rule].rhs.get(dot)?.symbol {
            Symbol::Nonterminal(heir) if dot + 1 >= self.tails[rule.index()] => Some(heir),
            _ => None,
        }
    }

    fn follows(&self, set: &ItemSet, read: &[TerminalSet]) -> Vec<Follow> {
        let heirs_of = |goto: usize| {
            self.of_rules[set.gotos[goto].0.index()].iter().map(|&heir| goto_index(set, heir))
        };
        let mut inherits_from = vec![Vec::new(); set.gotos.len()];
        for goto in 0..set.gotos.len() {
            heirs_of(goto).for_each(|heir| inherits_from[heir].push(goto));
        }
        let mut always: Vec<_> = set.gotos.iter().map(|(_, to)| read[to.index()].clone()).collect();
        propagate(&inherits_from, &mut always);
        let mut follows: Vec<_> =
            always.into_iter().map(|always| Follow { always, kernel_items: Vec::new() }).collect();
        let mut pending = Vec::new();
        for (index, &item) in set.kernel.iter().enumerate() {
            pending.extend(self.of(item).map(|heir| goto_index(set, heir)));
            while let Some(goto) = pending.pop() {
                if follows[goto].kernel_items.last() != Some(&index) {
                    follows[goto].kernel_items.push(index);
                    pending.extend(heirs_of(goto));
                }
            }
        }
        follows
    }
}
