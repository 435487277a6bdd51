//! Searches for one string with a derivation for each of two moves, smallest first.
//!
//! Two derivations grow outwards from the dot. To the left they share the parser's stack. To the
//! right each owes the symbols that its rules still lack, and these are expanded until they match.
//! The search ends when neither owes anything and both have become the same nonterminal.

use std::collections::{BTreeMap, HashSet, VecDeque};
use std::rc::Rc;

use super::context::{self, Outcome};
use super::graph::Graph;
use super::side::{Owed, Side, mix};
use super::state_sets::{SetId, StateSets};
use super::{Derivation, Rivals, Step, spine};
use crate::automaton::Item;
use crate::grammar::{Occurrence, RuleId, Symbol, TerminalId};

/// What a symbol of the example costs, against one for each rule.
const SYMBOL_COST: usize = 2;
/// Expanding a symbol that both sides could take as it is rarely helps.
const DETOUR_COST: usize = 12;

#[derive(Clone, Copy)]
enum Change {
    Start([Item; 2]),
    /// Both take the same symbol as a leaf.
    Match,
    /// Both take the symbol before the example.
    StepBack,
    Climb(usize, Item),
    Expand(usize, RuleId),
}

#[derive(Clone)]
struct Pair {
    sides: [Side; 2],
    states: SetId,
    /// Whether the token of the conflict has been matched.
    has_token: bool,
    cost: usize,
    /// Its last change, in `Search::history`.
    last: Option<usize>,
}

struct Search<'a> {
    graph: &'a Graph<'a>,
    token: TerminalId,
    steps: usize,
    sets: StateSets,
    /// By the cost at which they are likely to end.
    queue: BTreeMap<usize, VecDeque<Pair>>,
    /// Fingerprints. A collision could lose an example, but never make a wrong one.
    seen: HashSet<u64>,
    history: Vec<(Change, Option<usize>)>,
}

pub fn search(
    graph: &Graph,
    rivals: Rivals,
    items: &[Vec<Item>; 2],
    steps: usize,
) -> Option<[Derivation; 2]> {
    let (sets, queue, seen, history) = Default::default();
    let mut search = Search { graph, token: rivals.token, steps, sets, queue, seen, history };
    let states = search.sets.add(vec![rivals.state], &mut search.steps);
    for &first in &items[0] {
        for &second in &items[1] {
            let sides = [first, second].map(|outer| Side {
                outer,
                owed: search.owe(&[], &graph.grammar[outer.rule].rhs[outer.dot..], &[]),
            });
            let pair = Pair { sides, states, has_token: false, cost: 0, last: None };
            search.offer(pair, Change::Start([first, second]));
        }
    }
    while search.steps > 0 {
        let mut cheapest = search.queue.first_entry()?;
        let Some(pair) = cheapest.get_mut().pop_front() else {
            cheapest.remove();
            continue;
        };
        if search.is_unified(&pair)
            && let Some(derivations) = search.finish(&pair)
        {
            return Some(derivations);
        }
        search.grow(&pair);
    }
    None
}

impl Search<'_> {
    fn is_unified(&self, pair: &Pair) -> bool {
        let [a, b] = &pair.sides;
        pair.sides.iter().all(|side| side.outer.dot == 0 && side.owed.symbols.is_empty())
            && self.graph.grammar[a.outer.rule].lhs == self.graph.grammar[b.outer.rule].lhs
    }

    fn grow(&mut self, pair: &Pair) {
        let heads = [0, 1].map(|side| pair.sides[side].owed.symbols.first().copied());
        let token = Symbol::Terminal(self.token);
        match heads {
            [Some(a), Some(b)] if !pair.has_token && (a != token || b != token) => {
                self.expand(pair, usize::from(a == token));
            }
            [Some(a), Some(b)] => {
                let mut pair = pair.clone();
                if a == b {
                    let mut next = Pair { has_token: true, ..pair.clone() };
                    for side in &mut next.sides {
                        side.owed = self.owe(&side.owed.symbols[1..], &[], &[]);
                    }
                    self.offer(next, Change::Match);
                    pair.cost += DETOUR_COST;
                }
                (0..2).for_each(|side| self.expand(&pair, side));
            }
            _ => {
                let at_start = [0, 1].map(|side| pair.sides[side].outer.dot == 0);
                for side in 0..2 {
                    // A side that owes something climbs only to let the other step back.
                    if at_start[side] && (heads[side].is_none() || !at_start[1 - side]) {
                        self.climb(pair, side);
                    }
                    if pair.sides[side].owed.solid == 0 {
                        self.erase(pair, side);
                    }
                }
                if at_start == [false; 2] {
                    let states = self.sets.before(self.graph, pair.states, &mut self.steps);
                    let mut next = Pair { states, ..pair.clone() };
                    next.sides.iter_mut().for_each(|side| side.outer.dot -= 1);
                    self.offer(next, Change::StepBack);
                }
            }
        }
    }

    fn climb(&mut self, pair: &Pair, side: usize) {
        let Side { outer, owed } = &pair.sides[side];
        let parents = self.sets.parents(self.graph, pair.states, outer.rule, &mut self.steps);
        for &(outer, states) in parents.iter() {
            let mut next = Pair { states, ..pair.clone() };
            let owed = self.owe(&owed.symbols, self.graph.after_child(outer), &[]);
            next.sides[side] = Side { outer, owed };
            self.offer(next, Change::Climb(side, outer));
        }
    }

    fn expand(&mut self, pair: &Pair, side: usize) {
        if let Symbol::Nonterminal(name) = pair.sides[side].owed.symbols[0] {
            self.graph.grammar[name].rules.iter().for_each(|&rule| self.apply(pair, side, rule));
        }
    }

    fn erase(&mut self, pair: &Pair, side: usize) {
        if let Some(Symbol::Nonterminal(name)) = pair.sides[side].owed.symbols.first()
            && let Some(rule) = self.graph.empty_rules[name.index()]
        {
            self.apply(pair, side, rule);
        }
    }

    fn apply(&mut self, pair: &Pair, side: usize, rule: RuleId) {
        let (rhs, other) = (&self.graph.grammar[rule].rhs, &pair.sides[1 - side].owed);
        // Most rules fail on their first token, which is quick to see.
        if let Some(&Occurrence { symbol: Symbol::Terminal(lead), .. }) = rhs.first()
            && if pair.has_token {
                other.solid > 0 && !other.first.contains(lead)
            } else {
                lead != self.token
            }
        {
            return;
        }
        let mut next = pair.clone();
        next.sides[side].owed = self.owe(&[], rhs, &pair.sides[side].owed.symbols[1..]);
        self.offer(next, Change::Expand(side, rule));
    }

    fn owe(&mut self, before: &[Symbol], middle: &[Occurrence], after: &[Symbol]) -> Rc<Owed> {
        let mut symbols = before.to_vec();
        middle.iter().for_each(|part| symbols.push(part.symbol));
        symbols.extend_from_slice(after);
        self.steps = self.steps.saturating_sub(1 + symbols.len() / 16);
        Rc::new(Owed::new(self.graph, symbols))
    }

    /// Whether both sides can still go on with one token.
    fn can_agree(&self, pair: &Pair) -> bool {
        let [a, b] = &pair.sides;
        match (a.owed.solid, b.owed.solid) {
            _ if !pair.has_token => {
                pair.sides.iter().all(|side| side.allows(self.graph, self.token))
            }
            (0, 0) => true,
            (0, _) => a.allows_any(self.graph, &b.owed.first),
            _ => b.allows_any(self.graph, &a.owed.first),
        }
    }

    fn offer(&mut self, mut pair: Pair, change: Change) {
        if !self.can_agree(&pair) {
            return;
        }
        let mut fingerprint = mix(u64::from(pair.has_token), pair.states.index());
        for Side { outer, owed } in &pair.sides {
            let lhs = self.graph.grammar[outer.rule].lhs;
            fingerprint = mix(mix(fingerprint, lhs.index()) ^ owed.fingerprint, outer.dot);
        }
        if !self.seen.insert(fingerprint) {
            return;
        }
        pair.cost +=
            if matches!(change, Change::Match | Change::StepBack) { SYMBOL_COST } else { 1 };
        self.history.push((change, pair.last));
        pair.last = Some(self.history.len() - 1);
        let [a, b] = &pair.sides;
        let to_come = a.outer.dot.max(b.outer.dot) + a.owed.solid.max(b.owed.solid);
        let distance = a.owed.distance(&b.owed);
        self.queue.entry(pair.cost + SYMBOL_COST * to_come + distance).or_default().push_back(pair);
    }

    /// Sets both derivations into one sentence. Fails if the token can follow them in none.
    fn finish(&mut self, pair: &Pair) -> Option<[Derivation; 2]> {
        let (graph, root) = (self.graph, pair.sides[0].outer);
        let [first, second] = [0, 1].map(|side| self.replay(pair, side));
        if graph.grammar.accepts(root.rule) {
            return Some([first?, second?]);
        }
        let (ends, need) = (self.sets.states(pair.states), (!pair.has_token).then_some(root));
        let Outcome::Found(path) =
            context::find(graph, ends, [need, None], self.token, &mut self.steps)
        else {
            return None;
        };
        let wanted = need.map(|_| self.token);
        let set_in = |core: Derivation| spine::derive(graph, &path, &[root], wanted, &core.steps);
        Some([set_in(first?)?, set_in(second?)?])
    }

    fn replay(&self, pair: &Pair, side: usize) -> Option<Derivation> {
        let (mut items, mut choices) = (Vec::new(), Vec::new());
        for index in std::iter::successors(pair.last, |&index| self.history[index].1) {
            match self.history[index].0 {
                Change::Start(innermost) => items.push(innermost[side]),
                Change::Climb(own, item) if own == side => items.push(item),
                Change::Expand(own, rule) if own == side => choices.push(Some(rule)),
                Change::Match => choices.push(None),
                _ => {}
            }
        }
        items.reverse();
        spine::assemble(self.graph.grammar, &items, &[Step::Dot], |_| choices.pop().flatten())
    }
}
