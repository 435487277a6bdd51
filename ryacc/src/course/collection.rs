//! The generator's automaton with the textbook's numbers: breadth first, in item order, `acc` on
//! `$`, and no state after it.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Index;

use yy_common::define_id;

use crate::automaton::{Automaton, Choice, Item, ItemSet, ItemSetId, kernel_lookaheads};
use crate::grammar::graph::propagate;
use crate::grammar::sets::Sets;
use crate::grammar::{Grammar, NonterminalId, RuleId, Symbol, TerminalId, TerminalSet};
use crate::tables::{Action, StateId, Tables};

define_id! {
    /// The textbook's number for a state: the 4 of I4.
    pub struct Number;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Entry {
    Shift(Number),
    Reduce(RuleId),
    Accept,
}

/// An item of a state.
#[derive(Clone, Debug)]
pub struct Line {
    pub item: Item,
    /// False for one that the closure added.
    pub is_kernel: bool,
    /// None for LR(0) and SLR(1).
    pub lookaheads: Option<TerminalSet>,
}

#[derive(Clone, Debug)]
pub struct State {
    pub item_set: ItemSetId,
    /// Its number in `y.output` and in generated parsers; none if precedence cut it off.
    pub parser_state: Option<StateId>,
    /// The kernel, then the closure in the order in which it grows.
    pub items: Vec<Line>,
    /// The goto function, in item order. Those on nonterminals are the row of GOTO.
    pub transitions: Vec<(Symbol, Number)>,
    /// The row of ACTION, less what precedence took. Several entries in a cell are a conflict.
    pub actions: BTreeMap<TerminalId, Vec<Entry>>,
    /// For LALR(1): the canonical LR(1) states with this core, such as 3 and 6 for I36.
    pub merged_from: Vec<Number>,
}

/// A shift/reduce conflict that precedence settled.
#[derive(Clone, Copy, Debug)]
pub struct Settled {
    pub state: Number,
    pub token: TerminalId,
    pub rule: RuleId,
    pub choice: Choice,
    pub by_associativity: bool,
}

#[derive(Clone, Debug)]
pub struct Collection {
    pub states: Vec<State>,
    pub settled: Vec<Settled>,
    /// By item set; none for the one after `$`.
    of_item_set: Vec<Option<Number>>,
    of_parser_state: Vec<Option<Number>>,
}

impl Collection {
    /// With no lookaheads on the items, and no conflict settled.
    pub fn new(grammar: &Grammar, automaton: &Automaton) -> Self {
        let mut of_item_set = vec![None; automaton.item_sets.len()];
        let entry = automaton.entry(grammar.chosen_start());
        of_item_set[entry.index()] = Some(Number::new(0));
        let mut found = vec![(entry, automaton[entry].kernel.clone())];
        let mut states = Vec::new();
        while let Some((item_set, kernel)) = found.get_mut(states.len()) {
            let (item_set, items) = (*item_set, closure(grammar, std::mem::take(kernel)));
            let set = &automaton[item_set];
            let (first_new, mut transitions) = (found.len(), indexmap::IndexMap::new());
            for &Line { item: Item { rule, dot }, .. } in &items {
                let next = grammar[rule].rhs.get(dot).map(|part| part.symbol);
                let next = next.filter(|&symbol| {
                    symbol != Symbol::Terminal(TerminalId::END) || !grammar.accepts(rule)
                });
                let Some((symbol, target)) = next.zip(next.and_then(|next| set.successor(next)))
                else {
                    continue;
                };
                let number = *of_item_set[target.index()].get_or_insert_with(|| {
                    found.push((target, Vec::new()));
                    Number::new(found.len() - 1)
                });
                if number.index() >= first_new {
                    found[number.index()].1.push(Item { rule, dot: dot + 1 });
                }
                transitions.insert(symbol, number);
            }
            let transitions: Vec<_> = transitions.into_iter().collect();
            let actions = actions(set, &transitions);
            let (parser_state, merged_from) = (None, Vec::new());
            states.push(State { item_set, parser_state, items, transitions, actions, merged_from });
        }
        Self { states, settled: Vec::new(), of_item_set, of_parser_state: Vec::new() }
    }

    pub fn numbers(&self) -> impl Iterator<Item = Number> + use<> {
        (0..self.states.len()).map(Number::new)
    }

    /// The textbook's number for a state in a trace.
    pub fn number_of(&self, state: StateId) -> Option<Number> {
        *self.of_parser_state.get(state.index())?
    }

    /// The cells with more than one entry.
    pub fn conflicts(&self) -> impl Iterator<Item = (Number, TerminalId, &[Entry])> {
        self.numbers().flat_map(|number| {
            let cells = self[number].actions.iter().filter(|(_, entries)| entries.len() > 1);
            cells.map(move |(&token, entries)| (number, token, &entries[..]))
        })
    }

    pub fn add_lookaheads(&mut self, grammar: &Grammar, automaton: &Automaton) {
        let (sets, of_kernels) = (Sets::new(grammar), kernel_lookaheads(grammar, automaton));
        for state in &mut self.states {
            let set = &automaton[state.item_set];
            let goto = |name: NonterminalId| set.gotos.partition_point(|goto| goto.0 < name);
            // By goto: what follows its nonterminal here, and the gotos from which it inherits.
            let mut follows = vec![TerminalSet::new(grammar.terminals.len()); set.gotos.len()];
            let mut inherits = vec![Vec::new(); set.gotos.len()];
            for Line { item, is_kernel, lookaheads } in &mut state.items {
                if let Ok(index) = set.kernel.binary_search(item) {
                    let own = lookaheads.insert(of_kernels[state.item_set.index()][index].clone());
                    if item.rule == RuleId::ACCEPT {
                        own.insert(TerminalId::END);
                    }
                }
                let rule = &grammar[item.rule];
                if let Some((next, rest)) = rule.rhs[item.dot..].split_first()
                    && let Symbol::Nonterminal(next) = next.symbol
                    && sets.add_first(rest, &mut follows[goto(next)])
                {
                    match lookaheads.as_ref().filter(|_| *is_kernel) {
                        Some(own) => follows[goto(next)].add_all(own),
                        None => inherits[goto(next)].push(goto(rule.lhs)),
                    }
                }
            }
            propagate(&inherits, &mut follows);
            for line in state.items.iter_mut().filter(|line| !line.is_kernel) {
                line.lookaheads = Some(follows[goto(grammar[line.item.rule].lhs)].clone());
            }
        }
    }

    /// Takes the parser's state numbers, and what precedence decided, from the generator's tables.
    pub fn settle(&mut self, tables: &Tables) {
        let numbers = tables.states.iter().map(|state| self.of_item_set[state.item_set.index()]);
        self.of_parser_state = numbers.collect();
        for (index, number) in self.of_parser_state.iter().enumerate() {
            let Some(number) = number else { continue };
            self.states[number.index()].parser_state = Some(StateId::new(index));
        }
        for resolution in &tables.resolutions {
            let Some(state) = self.number_of(resolution.state) else { continue };
            let crate::tables::Resolution { token, rule, choice, by_associativity, .. } =
                *resolution;
            self.settled.push(Settled { state, token, rule, choice, by_associativity });
            let actions = &mut self.states[state.index()].actions;
            let Some(cell) = actions.get_mut(&token) else { continue };
            cell.retain(|&entry| match entry {
                Entry::Reduce(other) => other != rule || choice == Choice::Reduce,
                _ => choice == Choice::Shift,
            });
            if cell.len() < 2 && tables[resolution.state].action(token) == Action::Error {
                actions.remove(&token);
            }
        }
        self.settled.sort_by_key(|settled| settled.state);
    }

    /// Finds each state of the canonical collection here, by following the same symbols.
    pub fn add_merges(&mut self, canonical: &Self) {
        let mut cores = vec![Number::new(0); canonical.states.len()];
        for number in canonical.numbers() {
            let core = &mut self.states[cores[number.index()].index()];
            core.merged_from.push(number);
            let targets: BTreeMap<_, _> = core.transitions.iter().copied().collect();
            for (symbol, target) in &canonical[number].transitions {
                cores[target.index()] = targets[symbol];
            }
        }
    }
}

impl State {
    /// `I36` for the state made of I3 and I6; `I3-12` where digits would run together.
    pub fn merged_name(&self) -> Option<String> {
        let parts: Vec<_> = self.merged_from.iter().map(Number::to_string).collect();
        let joint = if parts.iter().all(|part| part.len() == 1) { "" } else { "-" };
        (parts.len() > 1).then(|| format!("I{}", parts.join(joint)))
    }
}

impl Index<Number> for Collection {
    type Output = State;

    fn index(&self, number: Number) -> &State {
        &self.states[number.index()]
    }
}

fn closure(grammar: &Grammar, kernel: Vec<Item>) -> Vec<Line> {
    let line = |item, is_kernel| Line { item, is_kernel, lookaheads: None };
    let mut lines: Vec<_> = kernel.into_iter().map(|item| line(item, true)).collect();
    let (mut opened, mut next) = (BTreeSet::new(), 0);
    while let Some(&Line { item, .. }) = lines.get(next) {
        if let Some(Symbol::Nonterminal(name)) =
            grammar[item.rule].rhs.get(item.dot).map(|part| part.symbol)
            && opened.insert(name)
        {
            lines
                .extend(grammar[name].rules.iter().map(|&rule| line(Item { rule, dot: 0 }, false)));
        }
        next += 1;
    }
    lines
}

fn actions(set: &ItemSet, transitions: &[(Symbol, Number)]) -> BTreeMap<TerminalId, Vec<Entry>> {
    let mut cells = BTreeMap::<_, Vec<_>>::new();
    if set.kernel.contains(&Item { rule: RuleId::ACCEPT, dot: 1 }) {
        cells.insert(TerminalId::END, vec![Entry::Accept]);
    }
    for &(symbol, target) in transitions {
        if let Symbol::Terminal(token) = symbol {
            cells.entry(token).or_insert_with(|| vec![Entry::Shift(target)]);
        }
    }
    for reduction in &set.reductions {
        for token in reduction.lookaheads.iter() {
            cells.entry(token).or_default().push(Entry::Reduce(reduction.rule));
        }
    }
    cells
}
