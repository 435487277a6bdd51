//! The LR(0) item sets, found breadth first and in symbol order, which gives Bison's numbers.
//!
//! Items and symbols are plain indices here, since the inner loops run for every item of every
//! closure, and must be quick in an unoptimised build script too.

use std::iter::{once, repeat_n};

use super::{
    Automaton, Item, ItemSet, ItemSetId, Reduction, TooLarge, WORK_PER_STATE, work_per_set,
};
use crate::grammar::{Grammar, NonterminalId, Symbol, TerminalId, TerminalSet};

/// In place of the symbol after the dot.
const COMPLETE: usize = usize::MAX;

pub fn build(grammar: &Grammar, state_limit: usize) -> Result<Automaton, TooLarge> {
    let items = Items::new(grammar);
    let mut kernels = Kernels::new(items.all.len());
    let mut closure = Closure::new(grammar, &items);
    let terminal_count = grammar.terminals.len();
    let symbol_count = terminal_count + grammar.nonterminals.len();
    let mut successors = vec![Vec::new(); symbol_count];
    let mut symbols = Marks::new(symbol_count);
    let (mut item_sets, mut work) = (Vec::new(), 0);
    kernels.intern(&items.initial[NonterminalId::ACCEPT.index()]);
    while let Some(kernel) = kernels.all.get(item_sets.len()) {
        let kernel_items: Vec<Item> = kernel.iter().map(|&item| items.all[item]).collect();
        let Item { rule, dot } = kernel_items[0];
        let mut set = ItemSet {
            accessing_symbol: dot.checked_sub(1).map(|before| grammar[rule].rhs[before].symbol),
            kernel: kernel_items,
            shifts: Vec::new(),
            gotos: Vec::new(),
            reductions: Vec::new(),
        };
        let (successors, next_symbol) = (&mut *successors, &*items.next_symbol);
        let closed = closure.of(kernel);
        let mut walked = 0;
        for item in closed {
            walked += items.walks[item];
            let symbol = next_symbol[item];
            if symbol == COMPLETE {
                let lookaheads = TerminalSet::new(terminal_count);
                set.reductions.push(Reduction { rule: items.all[item].rule, lookaheads });
            } else {
                symbols.mark(symbol);
                successors[symbol].push(item + 1);
            }
        }
        for symbol in symbols.take() {
            let target = kernels.intern(&successors[symbol]);
            successors[symbol].clear();
            if symbol < terminal_count {
                set.shifts.push((TerminalId::new(symbol), target));
            } else {
                set.gotos.push((NonterminalId::new(symbol - terminal_count), target));
            }
        }
        work += walked + later_work(&set, terminal_count);
        item_sets.push(set);
        if kernels.all.len() > state_limit || work / WORK_PER_STATE > state_limit {
            let kernel_items = kernels.all.iter().flatten().map(|&item| items.all[item]);
            return Err(TooLarge::among(grammar, kernel_items));
        }
    }
    Ok(Automaton { item_sets })
}

/// What lookaheads will cost in this item set: a set of tokens for each kernel item, goto and
/// reduction, and the flow from the kernel to the gotos.
fn later_work(set: &ItemSet, terminal_count: usize) -> usize {
    let (kernel, gotos) = (set.kernel.len(), set.gotos.len());
    (kernel + gotos + set.reductions.len()) * work_per_set(terminal_count) + kernel * gotos / 8
}

/// Every item, in order, so that moving the dot adds one.
struct Items {
    all: Vec<Item>,
    /// Terminals come first, then nonterminals.
    next_symbol: Vec<usize>,
    /// What an item in a closure costs. LALR walks a rule from each state that opens it.
    walks: Box<[usize]>,
    /// By nonterminal: the first item of each of its rules.
    initial: Vec<Vec<usize>>,
}

impl Items {
    fn new(grammar: &Grammar) -> Self {
        let initial = vec![Vec::new(); grammar.nonterminals.len()];
        let walk = |length: usize| 1 + length / 4 + grammar.terminals.len() / 1024;
        let lengths = grammar.rules.iter().map(|rule| rule.rhs.len());
        let walks =
            lengths.flat_map(|length| once(walk(length)).chain(repeat_n(1, length))).collect();
        let mut items = Self { all: Vec::new(), next_symbol: Vec::new(), walks, initial };
        for (id, rule) in grammar.rule_ids().zip(&grammar.rules) {
            items.initial[rule.lhs.index()].push(items.all.len());
            items.all.extend((0..=rule.rhs.len()).map(|dot| Item { rule: id, dot }));
            items.next_symbol.extend(rule.rhs.iter().map(|part| match part.symbol {
                Symbol::Terminal(terminal) => terminal.index(),
                Symbol::Nonterminal(nonterminal) => grammar.terminals.len() + nonterminal.index(),
            }));
            items.next_symbol.push(COMPLETE);
        }
        items
    }
}

struct Closure<'a> {
    items: &'a Items,
    terminal_count: usize,
    marks: Marks,
    /// By nonterminal: the last closure that took its rules in.
    expanded_in: Vec<usize>,
    round: usize,
}

impl<'a> Closure<'a> {
    fn new(grammar: &Grammar, items: &'a Items) -> Self {
        Self {
            items,
            terminal_count: grammar.terminals.len(),
            marks: Marks::new(items.all.len()),
            expanded_in: vec![0; grammar.nonterminals.len()],
            round: 0,
        }
    }

    /// In rising order.
    fn of(&mut self, kernel: &[usize]) -> Vec<usize> {
        self.round += 1;
        let (next_symbol, expanded_in) = (&*self.items.next_symbol, &mut *self.expanded_in);
        let mut pending = vec![kernel];
        while let Some(items) = pending.pop() {
            for &item in items {
                self.marks.mark(item);
                let symbol = next_symbol[item];
                if symbol == COMPLETE || symbol < self.terminal_count {
                    continue;
                }
                let nonterminal = symbol - self.terminal_count;
                if expanded_in[nonterminal] != self.round {
                    expanded_in[nonterminal] = self.round;
                    pending.push(&self.items.initial[nonterminal]);
                }
            }
        }
        self.marks.take()
    }
}

/// A set of indices that sorts them for less than a sort, and costs nothing for those it lacks.
struct Marks {
    words: Box<[u64]>,
    used_words: Vec<usize>,
}

impl Marks {
    fn new(count: usize) -> Self {
        Self { words: vec![0; count.div_ceil(64)].into(), used_words: Vec::new() }
    }

    #[inline(always)]
    fn mark(&mut self, index: usize) {
        let word = &mut self.words[index / 64];
        if *word == 0 {
            self.used_words.push(index / 64);
        }
        *word |= 1 << (index % 64);
    }

    /// Empties the set.
    fn take(&mut self) -> Vec<usize> {
        let mut marked = Vec::new();
        self.used_words.sort_unstable();
        for word in self.used_words.drain(..) {
            let mut bits = std::mem::take(&mut self.words[word]);
            while bits != 0 {
                marked.push(word * 64 + bits.trailing_zeros() as usize);
                bits &= bits - 1;
            }
        }
        marked
    }
}

/// Numbers the kernels in the order in which they turn up.
struct Kernels {
    all: Vec<Vec<usize>>,
    /// Nearly all transitions lead to a kernel of one item, and those need no hashing.
    by_only_item: Box<[Option<ItemSetId>]>,
    by_items: std::collections::HashMap<Vec<usize>, ItemSetId>,
}

impl Kernels {
    fn new(item_count: usize) -> Self {
        let by_only_item = vec![None; item_count].into();
        Self { all: Vec::new(), by_only_item, by_items: Default::default() }
    }

    fn intern(&mut self, kernel: &[usize]) -> ItemSetId {
        let known = match *kernel {
            [item] => self.by_only_item[item],
            _ => self.by_items.get(kernel).copied(),
        };
        if let Some(known) = known {
            return known;
        }
        let id = ItemSetId::new(self.all.len());
        match *kernel {
            [item] => self.by_only_item[item] = Some(id),
            _ => drop(self.by_items.insert(kernel.to_vec(), id)),
        }
        self.all.push(kernel.to_vec());
        id
    }
}
