//! What `templates/explain/model.js` reads. Items and sets of tokens recur in many states, so each
//! is written once and known by its place.

use indexmap::{IndexMap, IndexSet};
use serde_json::{Map, Value, json};

use super::Replay;
use super::columns::Columns;
use crate::automaton::{Choice, Item};
use crate::course::{Ambiguity, Collection, Course, Entry, Names, Number, PredictiveRow};
use crate::course::{Settled, State, Table};
use crate::grammar::tree::Tree;
use crate::grammar::{RuleId, Symbol, TerminalId};

pub fn of(course: &Course<'_>, replay: Option<Replay<'_>>) -> Value {
    let (names, columns) = (&course.names, &Columns::new(course));
    let mut writer = Writer { names, columns, items: IndexSet::new(), sets: IndexSet::new() };
    let (states, predictions) = match &course.table {
        Table::Lr(collection) => (writer.states(collection), Vec::new()),
        Table::Ll1(rows) => (Vec::new(), rows.iter().map(|row| writer.prediction(row)).collect()),
    };
    json!({
        "symbols": Vec::from_iter(columns.symbols().map(|symbol| names.symbol(symbol))),
        "tokenCount": course.terminals.len(),
        "start": columns.of_nonterminal(names.grammar.start),
        "rules": writer.rules(),
        "items": Vec::from_iter(writer.items.iter().map(|&(rule, dot)| writer.item(rule, dot))),
        "sets": Vec::from_iter(&writer.sets),
        "states": states,
        "predictions": predictions,
        "ambiguity": course.verdict.ambiguity.as_ref().map(|found| writer.ambiguity(found)),
        "parse": replay.map(|replay| replay.json(names, columns)),
    })
}

/// A rule or an item with a printer's arrow. No head has a blank in it.
fn typeset(text: &str) -> String {
    text.replacen(" -> ", " → ", 1)
}

struct Writer<'a> {
    names: &'a Names<'a>,
    columns: &'a Columns,
    /// Each a rule and the place of its dot.
    items: IndexSet<(RuleId, usize)>,
    sets: IndexSet<Vec<usize>>,
}

impl Writer<'_> {
    /// By the number in `r3`.
    fn rules(&self) -> Map<String, Value> {
        let Self { names, columns, .. } = self;
        let entry = |id: RuleId| {
            let rule = &names.grammar[id];
            let body: Vec<_> = rule.rhs.iter().map(|part| columns.of(part.symbol)).collect();
            let head = columns.of_nonterminal(rule.lhs);
            let rule = json!({ "text": typeset(&names.rule(id)), "head": head, "body": body });
            (names.number(id).to_string(), rule)
        };
        names.grammar.rule_ids().skip(1).map(entry).collect()
    }

    /// Its text, its rule, and the symbol after its dot.
    fn item(&self, rule: RuleId, dot: usize) -> Value {
        let next = self.names.grammar[rule].rhs.get(dot);
        let next = next.filter(|_| (rule, dot) != (RuleId::ACCEPT, 1));
        let text = typeset(&self.names.item(Item { rule, dot }));
        json!([text, self.names.number(rule), next.and_then(|part| self.columns.of(part.symbol))])
    }

    fn set(&mut self, tokens: impl IntoIterator<Item = TerminalId>) -> usize {
        let columns = tokens.into_iter().filter_map(|token| self.columns.of_terminal(token));
        let mut columns: Vec<_> = columns.collect();
        columns.sort_unstable();
        self.sets.insert_full(columns).0
    }

    fn states(&mut self, collection: &Collection) -> Vec<Value> {
        let mut settled = vec![Vec::new(); collection.states.len()];
        for conflict in &collection.settled {
            settled[conflict.state.index()].push(self.settlement(conflict));
        }
        let state = |(state, settled): (&State, Vec<String>)| {
            let lines = || state.items.iter();
            let items = lines().map(|line| self.items.insert_full((line.item.rule, line.item.dot)));
            let items: Vec<_> = items.map(|(place, _)| place).collect();
            let lookaheads = lines().filter_map(|line| line.lookaheads.as_ref());
            let lookaheads: Vec<_> = lookaheads.map(|set| self.set(set.iter())).collect();
            let go = |&(symbol, to): &(Symbol, Number)| (self.columns.of(symbol), to.index());
            json!({
                "go": Vec::from_iter(state.transitions.iter().map(go)),
                "actions": self.actions(state),
                "kernel": lines().filter(|line| line.is_kernel).count(),
                "items": items,
                "lookaheads": lookaheads,
                "merged": state.merged_name(),
                "settled": settled,
            })
        };
        collection.states.iter().zip(settled).map(state).collect()
    }

    /// Each set of tokens whose cells are alike, with their entries. A shift's target is in `go`.
    fn actions(&mut self, state: &State) -> Vec<(usize, Vec<Value>)> {
        let entry = |entry: &Entry| match *entry {
            Entry::Shift(_) => json!("s"),
            Entry::Reduce(rule) => json!(self.names.number(rule)),
            Entry::Accept => json!("acc"),
        };
        let mut groups = IndexMap::<Vec<Value>, Vec<TerminalId>>::new();
        for (&token, entries) in &state.actions {
            groups.entry(entries.iter().map(entry).collect()).or_default().push(token);
        }
        groups.into_iter().map(|(entries, tokens)| (self.set(tokens), entries)).collect()
    }

    fn settlement(&self, settled: &Settled) -> String {
        let (token, number) = (self.names.terminal(settled.token), self.names.number(settled.rule));
        let judge = if settled.by_associativity { "associativity" } else { "precedence" };
        match settled.choice {
            Choice::Shift => format!("On {token}, {judge} chose the shift over r{number}."),
            Choice::Reduce => format!("On {token}, {judge} chose r{number} over the shift."),
            Choice::Error => format!("On {token}, {judge} forbids both the shift and r{number}."),
        }
    }

    fn prediction(&self, row: &PredictiveRow) -> Value {
        let cells = row.cells.iter().map(|(token, rules)| {
            let numbers: Vec<_> = rules.iter().map(|&rule| self.names.number(rule)).collect();
            (self.columns.of_terminal(*token), numbers)
        });
        json!([self.columns.of_nonterminal(row.nonterminal), Vec::from_iter(cells)])
    }

    fn ambiguity(&self, Ambiguity { sentence, trees }: &Ambiguity) -> Value {
        let trees: Vec<_> = trees.iter().map(|tree| self.tree(tree)).collect();
        json!({ "sentence": self.names.sentence(sentence), "trees": trees })
    }

    /// Breadth first: each node's symbol, and the places of its children.
    fn tree(&self, tree: &Tree) -> Vec<Value> {
        let (mut order, mut nodes) = (vec![tree.root], Vec::new());
        while let Some(&id) = order.get(nodes.len()) {
            let (node, first) = (&tree.nodes[id], order.len());
            order.extend(&node.children);
            nodes.push(json!([self.columns.of(node.symbol), Vec::from_iter(first..order.len())]));
        }
        nodes
    }
}
