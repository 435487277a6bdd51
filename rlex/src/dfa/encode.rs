//! Spells a minimal automaton over symbols out in bytes.
//!
//! The states inside a character form no cycle, so sharing those with equal rows keeps the whole
//! automaton minimal.

use indexmap::IndexSet;

use super::interner::Interner;
use super::utf8_trie::{Branch, Trie, TrieNode};
use super::{Budget, Dfa, StateId, SymbolDfa};

/// Filling, storing and later packing one cell.
const CELL_STEPS: usize = 4;
const DEAD: u32 = StateId::DEAD.index() as u32;

/// A trie node as `(class of bytes, branch)`.
type Cells = Vec<(usize, Branch)>;

/// Gives `None` if the budget runs out.
pub(super) fn encode(dfa: SymbolDfa, trie: &Trie, budget: &mut Budget) -> Option<Dfa> {
    let (classes, representatives) = byte_classes(trie);
    let width = representatives.len();
    let cells = |node: &TrieNode| -> Cells {
        let columns = representatives.iter().enumerate();
        columns.filter_map(|(class, &byte)| Some((class, branch_at(node, byte)?))).collect()
    };
    let (root, nodes): (Cells, Vec<Cells>) =
        (cells(&trie.root), trie.nodes.iter().map(cells).collect());
    let wide_classes: IndexSet<u32> = (nodes.iter().flatten())
        .filter_map(
            |(_, branch)| if let Branch::Class(class) = branch { Some(*class) } else { None },
        )
        .collect();

    let outer_count = dfa.accepts.len();
    let mut table = Vec::with_capacity(outer_count * width);
    let mut inner_rows = Interner::new();
    // States that treat all characters of several bytes alike share the states inside them.
    let (mut wide_rows, mut node_states) = (Interner::new(), Vec::<Vec<u32>>::new());
    let (mut wide_row, mut row) = (Vec::new(), vec![DEAD; width]);
    for state in 0..outer_count {
        let targets = dfa.row(state);
        wide_row.clear();
        wide_row.extend(wide_classes.iter().map(|&class| targets[class as usize].index() as u32));
        let (number, is_new) = wide_rows.intern(&wide_row);
        let known_rows = inner_rows.len();
        if is_new {
            budget.spend(nodes.len() * width)?;
            let mut states = Vec::with_capacity(nodes.len());
            for node in &nodes {
                let is_live = fill(&mut row, node, targets, &states);
                states.push(if is_live {
                    (outer_count + inner_rows.intern(&row).0) as u32
                } else {
                    DEAD
                });
            }
            node_states.push(states);
        }
        fill(&mut row, &root, targets, &node_states[number]);
        table.extend_from_slice(&row);
        budget.spend((1 + inner_rows.len() - known_rows) * width * CELL_STEPS)?;
    }
    for number in 0..inner_rows.len() {
        table.extend_from_slice(inner_rows.get(number));
    }
    let mut accepts = dfa.accepts;
    accepts.resize(outer_count + inner_rows.len(), Vec::new());

    let (merged, kept) = equal_columns(&table, width);
    let mut transitions = Vec::with_capacity(accepts.len() * kept.len());
    for row in table.chunks(width) {
        transitions.extend(kept.iter().map(|&column| StateId::new(row[column] as usize)));
    }
    let classes = classes.map(|class| merged[usize::from(class)]);
    Some(Dfa { classes, class_count: kept.len(), transitions, starts: dfa.starts, accepts })
}

/// Writes a node's row, and tells whether any of it is alive.
fn fill(row: &mut [u32], node: &Cells, targets: &[StateId], node_states: &[u32]) -> bool {
    row.fill(DEAD);
    let mut is_live = false;
    for &(column, branch) in node {
        row[column] = match branch {
            Branch::Class(class) => targets[class as usize].index() as u32,
            Branch::Node(child) => node_states[child],
        };
        is_live |= row[column] != DEAD;
    }
    is_live
}

fn branch_at(node: &TrieNode, byte: u8) -> Option<Branch> {
    let &(first, _, branch) = node.get(node.partition_point(|&(_, last, _)| last < byte))?;
    (first <= byte).then_some(branch)
}

/// The class of each byte, by what the trie does with it, and one byte of each class.
fn byte_classes(trie: &Trie) -> ([u8; 256], Vec<u8>) {
    let mut columns = vec![Vec::new(); 256];
    for (number, node) in (0_u32..).zip(trie.nodes.iter().chain([&trie.root])) {
        for &(first, last, branch) in node {
            let code = match branch {
                Branch::Class(class) => class * 2,
                Branch::Node(child) => child as u32 * 2 + 1,
            };
            for column in &mut columns[usize::from(first)..=usize::from(last)] {
                column.extend_from_slice(&[number, code]);
            }
        }
    }
    let (mut distinct, mut representatives) = (Interner::new(), Vec::new());
    let classes = std::array::from_fn(|byte| {
        let (class, is_new) = distinct.intern(&columns[byte]);
        representatives.extend(is_new.then_some(byte as u8));
        class as u8
    });
    (classes, representatives)
}

/// For each column the number of its kind, and the first column of each kind.
fn equal_columns(table: &[u32], width: usize) -> (Vec<u8>, Vec<usize>) {
    // Each column follows the first that has equalled it in all rows so far.
    let mut leaders = vec![0; width];
    let mut followers: Vec<usize> = (1..width).collect();
    for row in table.chunks(width) {
        if followers.iter().any(|&column| row[column] != row[leaders[column]]) {
            let leader = |column: usize| {
                let is_like =
                    |&other: &usize| leaders[other] == leaders[column] && row[other] == row[column];
                (0..column).find(is_like).unwrap_or(column)
            };
            leaders = (0..width).map(leader).collect();
            followers.retain(|&column| leaders[column] != column);
        }
    }
    let kept: Vec<usize> = (0..width).filter(|&column| leaders[column] == column).collect();
    (
        leaders.iter().map(|leader| kept.partition_point(|column| column < leader) as u8).collect(),
        kept,
    )
}
