//! Builds a derivation around its spine: the items that lead from the dot out to the root.

use std::collections::{HashMap, HashSet, VecDeque};

use super::context::Path;
use super::graph::{Begins, Graph};
use super::{Derivation, Step};
use crate::automaton::Item;
use crate::grammar::{Grammar, NonterminalId, RuleId, Symbol, TerminalId};

/// The shortest derivation of the empty string can be exponentially long.
const LONGEST_DERIVATION: usize = 100_000;

/// The derivation from `$accept` whose stack is `path` at one of the `items`. `inside` is the dot,
/// or else the subtree of the symbol that the item awaits. The `token` is made to follow it.
pub fn derive(
    graph: &Graph,
    path: &Path,
    items: &[Item],
    token: Option<TerminalId>,
    inside: &[Step],
) -> Option<Derivation> {
    let mut spine = climb(graph, path, items, token)?;
    if inside != [Step::Dot] {
        spine.remove(0);
    }
    let (mut wanted, mut chain, mut to_erase) = (token, Vec::new(), 0);
    assemble(graph.grammar, &spine, inside, |symbol| {
        let token = wanted?;
        let Symbol::Nonterminal(name) = symbol else {
            wanted = None;
            return None;
        };
        if to_erase > 0 {
            let rule = graph.empty_rules[name.index()]?;
            to_erase = to_erase - 1 + graph.grammar[rule].rhs.len();
            return Some(rule);
        } else if !graph.can_begin(symbol, token) {
            return graph.empty_rules[name.index()];
        } else if chain.is_empty() {
            chain = lead_with(graph, name, token);
        }
        let item = chain.pop()?;
        to_erase = item.dot;
        Some(item.rule)
    })
}

/// The tree of a spine, innermost item first. Each symbol after `inside`, from left to right,
/// is a leaf unless `expand` gives a rule for it.
pub fn assemble(
    grammar: &Grammar,
    spine: &[Item],
    inside: &[Step],
    mut expand: impl FnMut(Symbol) -> Option<RuleId>,
) -> Option<Derivation> {
    let (mut steps, mut open) = (Vec::new(), Vec::new());
    for (depth, item) in spine.iter().enumerate().rev() {
        let (before, after) = grammar[item.rule].rhs.split_at(item.dot);
        steps.push(Step::Open(item.rule));
        steps.extend(before.iter().map(|part| Step::Leaf(part.symbol)));
        let has_child = depth > 0 || inside != [Step::Dot];
        open.push(after[usize::from(has_child)..].iter());
    }
    steps.extend(inside);
    while let Some(rest) = open.last_mut() {
        match rest.next().map(|part| (part.symbol, expand(part.symbol))) {
            Some((symbol, None)) => steps.push(Step::Leaf(symbol)),
            Some((_, Some(rule))) => {
                steps.push(Step::Open(rule));
                open.push(grammar[rule].rhs.iter());
            }
            None => {
                steps.push(Step::Close);
                open.pop();
            }
        }
        if steps.len() > LONGEST_DERIVATION {
            return None;
        }
    }
    Some(Derivation { steps })
}

/// The shortest spine along the path.
fn climb(
    graph: &Graph,
    path: &Path,
    items: &[Item],
    token: Option<TerminalId>,
) -> Option<Vec<Item>> {
    #[derive(Clone, Copy)]
    struct Node {
        item: Item,
        /// Where on the path its rule begins.
        start: usize,
        wanted: Option<TerminalId>,
        child: Option<usize>,
    }
    let innermost =
        |&item: &Item| Node { item, start: path.len() - 1 - item.dot, wanted: token, child: None };
    let mut nodes: Vec<Node> = items.iter().map(innermost).collect();
    let (mut seen, mut index) = (HashSet::new(), 0);
    while let Some(&Node { item, start, wanted, .. }) = nodes.get(index) {
        if graph.grammar.accepts(item.rule) && wanted.is_none() {
            let inwards = std::iter::successors(Some(index), |&index| nodes[index].child);
            let mut spine: Vec<Item> = inwards.map(|index| nodes[index].item).collect();
            spine.reverse();
            return Some(spine);
        }
        if seen.insert((graph.grammar[item.rule].lhs, start, wanted)) {
            for item in graph.parents(path[start], item.rule) {
                let wanted = match wanted.map(|token| graph.begins(graph.after_child(item), token))
                {
                    None | Some(Begins::Yes) => None,
                    Some(Begins::Vanishes) => wanted,
                    Some(Begins::No) => continue,
                };
                nodes.push(Node { item, start: start - item.dot, wanted, child: Some(index) });
            }
        }
        index += 1;
    }
    None
}

/// A shortest chain of items, innermost first, by which `from` begins with `token`.
fn lead_with(graph: &Graph, from: NonterminalId, token: TerminalId) -> Vec<Item> {
    let grammar = graph.grammar;
    let mut reached_by: HashMap<_, Option<Item>> = HashMap::from([(from, None)]);
    let mut pending = VecDeque::from([from]);
    while let Some(name) = pending.pop_front() {
        for &rule in &grammar[name].rules {
            for (dot, part) in grammar[rule].rhs.iter().enumerate() {
                let item = Item { rule, dot };
                match part.symbol {
                    _ if !graph.can_begin(part.symbol, token) => {}
                    Symbol::Terminal(_) => {
                        let outer = |item: &Item| reached_by[&grammar[item.rule].lhs];
                        return std::iter::successors(Some(item), outer).collect();
                    }
                    Symbol::Nonterminal(next) => {
                        reached_by.entry(next).or_insert_with(|| {
                            pending.push_back(next);
                            Some(item)
                        });
                    }
                }
                if !graph.sets.is_nullable(part.symbol) {
                    break;
                }
            }
        }
    }
    Vec::new()
}
