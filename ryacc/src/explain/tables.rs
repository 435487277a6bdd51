//! The parsing tables, with their conflicts in brackets.

use std::collections::BTreeMap;

use super::blocks::{Block, Grid, heading};
use crate::automaton::Choice;
use crate::course::{Collection, Course, Names, Number, PredictiveRow, Settled};
use crate::grammar::{RuleId, Symbol};

/// A table with more columns is mostly blank, so its cells are listed.
const MOST_COLUMNS: usize = 40;

fn cell(entries: impl Iterator<Item = String>, joint: &str) -> String {
    let entries: Vec<_> = entries.collect();
    if entries.len() > 1 { format!("[{}]", entries.join(joint)) } else { entries.concat() }
}

fn conflict_count(course: &Course<'_>) -> Block {
    Block::Paragraph(match course.table.conflicts() {
        0 => "No conflicts.".to_owned(),
        1 => "1 conflict, in brackets above:".to_owned(),
        count => format!("{count} conflicts, in brackets above:"),
    })
}

fn list(lines: Vec<String>) -> Option<Block> {
    (!lines.is_empty()).then_some(Block::Lines(lines))
}

pub(super) fn predictive(course: &Course<'_>, rows: &[PredictiveRow]) -> Vec<Block> {
    let names = &course.names;
    let rules = |rules: &[RuleId]| cell(rules.iter().map(|&rule| names.rule(rule)), " / ");
    let (mut wide, mut listed, mut conflicts) = (Vec::new(), Vec::new(), Vec::new());
    for row in rows {
        let head = names.nonterminal(row.nonterminal);
        let mut cells = vec![head.to_owned()];
        for &column in &course.terminals {
            let place = row.cells.binary_search_by_key(&column, |&(token, _)| token);
            let found = place.ok().map(|place| &row.cells[place]);
            if course.terminals.len() <= MOST_COLUMNS {
                cells.push(found.map(|(_, found)| rules(found)).unwrap_or_default());
            }
            let (Some((_, found)), token) = (found, names.terminal(column)) else { continue };
            listed.push(vec![head.to_owned(), token.to_owned(), rules(found)]);
            if found.len() > 1 {
                let found: Vec<_> = found.iter().map(|&rule| names.rule(rule)).collect();
                conflicts.push(format!("M[{head}, {token}]: {}", found.join(", or ")));
            }
        }
        wide.push(cells);
    }
    let columns = course.terminals.iter().map(|&token| names.terminal(token));
    let grid = match columns.len() > MOST_COLUMNS {
        true => Grid::new(["Nonterminal", "Token", "Rule"], listed),
        false => Grid::new(["M"].into_iter().chain(columns), wide),
    };
    [Block::Grid(grid), conflict_count(course)].into_iter().chain(list(conflicts)).collect()
}

pub(super) fn action_and_goto(course: &Course<'_>, collection: &Collection) -> Vec<Block> {
    let names = &course.names;
    let terminals = course.terminals.iter().copied().map(Symbol::Terminal);
    let nonterminals = course.nonterminals.iter().copied().map(Symbol::Nonterminal);
    let columns: Vec<_> = terminals.chain(nonterminals).collect();
    let text = |number: Number, symbol: Symbol| match symbol {
        Symbol::Terminal(token) => {
            let entries = collection[number].actions.get(&token)?;
            Some(cell(entries.iter().map(|&entry| names.entry(entry)), "/"))
        }
        Symbol::Nonterminal(_) => {
            let mut transitions = collection[number].transitions.iter();
            transitions.find(|(on, _)| *on == symbol).map(|(_, target)| target.to_string())
        }
    };
    let grid = if columns.len() > MOST_COLUMNS {
        let places: BTreeMap<Symbol, usize> = columns.iter().copied().zip(0..).collect();
        let row = |number: Number| {
            let state = &collection[number];
            let tokens = state.actions.keys().map(|&token| Symbol::Terminal(token));
            let actions = tokens.filter_map(|symbol| Some((symbol, text(number, symbol)?)));
            let gotos =
                state.transitions.iter().filter(|(on, _)| matches!(on, Symbol::Nonterminal(_)));
            let entries = actions.chain(gotos.map(|&(on, target)| (on, format!("goto {target}"))));
            let in_order: BTreeMap<_, _> =
                entries.filter_map(|entry| Some((places.get(&entry.0)?, entry))).collect();
            let mut cells = indexmap::IndexMap::<_, Vec<_>>::new();
            for (symbol, text) in in_order.into_values() {
                cells.entry(text).or_default().push(names.symbol(symbol));
            }
            let mut state = Some(number.to_string());
            cells
                .into_iter()
                .map(move |(text, on)| vec![state.take().unwrap_or_default(), text, on.join(" ")])
        };
        Grid::new(["State", "Entry", "On"], collection.numbers().flat_map(row))
    } else {
        let row = |number: Number| {
            let cells = columns.iter().map(|&symbol| text(number, symbol).unwrap_or_default());
            [number.to_string()].into_iter().chain(cells).collect()
        };
        let titles = ["State"].into_iter().chain(columns.iter().map(|&on| names.symbol(on)));
        let groups = vec![(1, "ACTION"), (1 + course.terminals.len(), "GOTO")];
        Grid { groups, ..Grid::new(titles, collection.numbers().map(row)) }
    };
    let conflicts = collection.conflicts().map(|(state, token, entries)| {
        let moves: Vec<_> = entries.iter().map(|&it| names.move_in_words(collection, it)).collect();
        format!("ACTION[{state}, {}]: {}", names.terminal(token), moves.join(", or "))
    });
    [Block::Grid(grid), conflict_count(course)]
        .into_iter()
        .chain(list(conflicts.collect()))
        .collect()
}

pub(super) fn settled(names: &Names<'_>, collection: &Collection) -> Vec<Block> {
    if collection.settled.is_empty() {
        return Vec::new();
    }
    let rows = collection.settled.iter().map(|settled| {
        let (choice, reason) = decision(settled);
        let (state, token) = (settled.state.to_string(), names.terminal(settled.token).to_owned());
        vec![state, token, names.rule(settled.rule), choice.to_owned(), reason.to_owned()]
    });
    let grid = Grid::new(["State", "Token", "Rule", "Choice", "Reason"], rows);
    vec![heading("Conflicts that precedence settled"), Block::Grid(grid)]
}

/// What was chosen, and why.
pub(super) fn decision(settled: &Settled) -> (&'static str, &'static str) {
    match (settled.choice, settled.by_associativity) {
        (Choice::Shift, false) => ("shift", "the token binds tighter"),
        (Choice::Shift, true) => ("shift", "same level, %right"),
        (Choice::Reduce, false) => ("reduce", "the rule binds tighter"),
        (Choice::Reduce, true) => ("reduce", "same level, %left"),
        (Choice::Error, _) => ("error", "same level, %nonassoc"),
    }
}
