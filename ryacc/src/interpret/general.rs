//! Finds up to two trees of a sentence under any grammar, by Earley's method with bounded work.

use std::collections::{HashMap, HashSet};

use yy_common::define_id;

use super::Sentence;
use super::descent::{self, Move};
use crate::analysis::Analysis;
use crate::automaton::{Choice, ItemSetId};
use crate::grammar::tree::Tree;
use crate::grammar::{Grammar, NonterminalId, RuleId, Symbol, TerminalId};

/// Bounds the ways into items that are tried, and the nodes of a tree.
const MOST_WORK: usize = 500_000;

/// The search ran into its bound.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TooLong;

/// No tree, the only one, or two of several. With `obeys_precedence`, the trees that precedence
/// declarations rule out in an LR parser do not count.
pub fn trees(
    analysis: &Analysis,
    sentence: &Sentence,
    obeys_precedence: bool,
) -> Result<Vec<Tree>, TooLong> {
    let grammar = &analysis.grammar;
    let mut chart = Chart {
        grammar,
        sentence,
        bans: Bans::new(analysis, obeys_precedence),
        items: Vec::new(),
        known: HashMap::new(),
        waiting: HashMap::new(),
        finished: HashMap::new(),
        work: 0,
    };
    let state = analysis.automaton.entry(grammar.chosen_start());
    let root = Call { name: grammar.start, state, from: 0 };
    chart.fill(root)?;
    let whole = Part::Call(root, sentence.words.len());
    if !chart.finished.contains_key(&(root, sentence.words.len())) {
        return Ok(Vec::new());
    }
    let (first, has_fork) = chart.derivation(whole, false)?;
    let second = has_fork.then(|| chart.derivation(whole, true)).transpose()?;
    let both = [first].into_iter().chain(second.map(|(moves, _)| moves));
    Ok(both.map(|moves| descent::tree(grammar, sentence, &moves)).collect())
}

/// The moves that precedence took from LR states. If there are none, all is in the start state.
struct Bans<'a> {
    analysis: &'a Analysis,
    shifts: HashSet<(ItemSetId, TerminalId)>,
    reductions: HashSet<(ItemSetId, TerminalId, RuleId)>,
}

impl<'a> Bans<'a> {
    fn new(analysis: &'a Analysis, apply: bool) -> Self {
        let (mut shifts, mut reductions) = (HashSet::new(), HashSet::new());
        for settled in analysis.tables.resolutions.iter().filter(|_| apply) {
            let (state, token) = (analysis.tables[settled.state].item_set, settled.token);
            shifts.extend((settled.choice != Choice::Shift).then_some((state, token)));
            let reduction = (state, token, settled.rule);
            reductions.extend((settled.choice != Choice::Reduce).then_some(reduction));
        }
        Self { analysis, shifts, reductions }
    }

    fn after(&self, state: ItemSetId, symbol: Symbol) -> Option<ItemSetId> {
        match self.shifts.is_empty() && self.reductions.is_empty() {
            true => Some(state),
            false => self.analysis.automaton[state].successor(symbol),
        }
    }
}

define_id! { struct ItemId; }

/// A nonterminal that is looked for from a word on.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Call {
    name: NonterminalId,
    state: ItemSetId,
    from: usize,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Item {
    call: Call,
    rule: RuleId,
    dot: usize,
    state: ItemSetId,
    to: usize,
}

#[derive(Clone, Copy)]
enum Part {
    Token(TerminalId),
    /// With where it ends.
    Call(Call, usize),
    /// The symbols before its dot.
    Item(ItemId),
}

/// The first two ways to derive something. The first rests only on what was known before, so
/// following first ways always ends, even in a cyclic grammar.
#[derive(Clone, Copy)]
struct Ways<T> {
    first: T,
    second: Option<T>,
}

/// An item's predecessor, and the symbol between them; none if the dot is at the front.
type Link = Option<(ItemId, Part)>;

struct Chart<'a> {
    grammar: &'a Grammar,
    sentence: &'a Sentence,
    bans: Bans<'a>,
    items: Vec<(Item, Ways<Link>)>,
    known: HashMap<Item, ItemId>,
    waiting: HashMap<Call, Vec<ItemId>>,
    /// By call and end: the items that complete it.
    finished: HashMap<(Call, usize), Ways<ItemId>>,
    work: usize,
}

impl Chart<'_> {
    fn fill(&mut self, root: Call) -> Result<(), TooLong> {
        self.predict(root);
        let mut done = 0;
        for position in 0..=self.sentence.words.len() {
            let (next, mut readers) = (self.sentence.terminal_at(position), Vec::new());
            while let Some(&(item, _)) = self.items.get(done) {
                let id = ItemId::new(done);
                done += 1;
                match self.grammar[item.rule].rhs.get(item.dot).map(|part| part.symbol) {
                    Some(Symbol::Nonterminal(name)) => {
                        self.wait(id, Call { name, state: item.state, from: position });
                    }
                    Some(Symbol::Terminal(token))
                        if token != next || self.bans.shifts.contains(&(item.state, next)) => {}
                    Some(Symbol::Terminal(TerminalId::END)) => {
                        self.advance(id, Part::Token(next), position);
                    }
                    Some(Symbol::Terminal(_)) => readers.push(id),
                    None if self.bans.reductions.contains(&(item.state, next, item.rule)) => {}
                    None => self.complete(id, item),
                }
                if self.work > MOST_WORK {
                    return Err(TooLong);
                }
            }
            readers.into_iter().for_each(|id| self.advance(id, Part::Token(next), position + 1));
        }
        Ok(())
    }

    fn predict(&mut self, call: Call) {
        self.waiting.insert(call, Vec::new());
        for &rule in &self.grammar[call.name].rules {
            self.add(Item { call, rule, dot: 0, state: call.state, to: call.from }, None);
        }
    }

    fn wait(&mut self, id: ItemId, call: Call) {
        if !self.waiting.contains_key(&call) {
            self.predict(call);
        }
        self.waiting.entry(call).or_default().push(id);
        if self.finished.contains_key(&(call, call.from)) {
            self.advance(id, Part::Call(call, call.from), call.from);
        }
    }

    fn complete(&mut self, id: ItemId, Item { call, to, .. }: Item) {
        if let Some(ways) = self.finished.get_mut(&(call, to)) {
            ways.second.get_or_insert(id);
            return;
        }
        self.finished.insert((call, to), Ways { first: id, second: None });
        for waiter in self.waiting[&call].clone() {
            self.advance(waiter, Part::Call(call, to), to);
        }
    }

    fn advance(&mut self, id: ItemId, over: Part, to: usize) {
        let (item, _) = self.items[id.index()];
        let symbol = self.grammar[item.rule].rhs[item.dot].symbol;
        if let Some(state) = self.bans.after(item.state, symbol) {
            self.add(Item { dot: item.dot + 1, state, to, ..item }, Some((id, over)));
        }
    }

    fn add(&mut self, item: Item, link: Link) {
        self.work += 1;
        let id = *self.known.entry(item).or_insert(ItemId::new(self.items.len()));
        match self.items.get_mut(id.index()) {
            Some((_, ways)) => ways.second = ways.second.or(Some(link)),
            None => self.items.push((item, Ways { first: link, second: None })),
        }
    }

    /// Follows first ways, except at the first fork if `turn` is set. Tells whether it met a fork.
    fn derivation(&self, whole: Part, turn: bool) -> Result<(Vec<Move>, bool), TooLong> {
        fn pick<T: Copy>(ways: Ways<T>, turn: bool, has_fork: &mut bool) -> T {
            let turns = turn && !*has_fork;
            *has_fork |= ways.second.is_some();
            ways.second.filter(|_| turns).unwrap_or(ways.first)
        }
        let (mut moves, mut pending, mut has_fork) = (Vec::new(), vec![whole], false);
        while let Some(part) = pending.pop() {
            match part {
                Part::Token(token) => moves.push(Move::Match(token)),
                Part::Call(call, to) => {
                    let id = pick(self.finished[&(call, to)], turn, &mut has_fork);
                    moves.push(Move::Expand(self.items[id.index()].0.rule));
                    pending.push(Part::Item(id));
                }
                Part::Item(id) => {
                    let link = pick(self.items[id.index()].1, turn, &mut has_fork);
                    pending.extend(link.iter().flat_map(|&(rest, last)| [last, Part::Item(rest)]));
                }
            }
            if moves.len() > MOST_WORK {
                return Err(TooLong);
            }
        }
        Ok((moves, has_fork))
    }
}
