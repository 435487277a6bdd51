//! Skips the reductions of silent unit rules, such as `term: factor` (after Pager, 1977).
//!
//! Such a reduction only swaps the top state for a goto of the state below, and a transition knows
//! that state. If its target does nothing but reduce, it goes to the end of the chain at once. If
//! the target reduces on some tokens only, it goes to a merged row, which has for each token the
//! action at the end of that token's chain. Either way the same tokens are read at the same times.
//!
//! A step that is left as it was is always right, so cycles and limits need only stop the folding.

use indexmap::IndexSet;
use yy_runtime::v1::{Move, ParseTables, Step};

use super::machine::{Entry, Machine, Row, find};
use crate::grammar::Grammar;

const LONGEST_CHAIN: usize = 64;
const TINY_TABLE_ROWS: usize = 64;

/// How far folding may enlarge a table.
pub struct Budget {
    /// Merged rows, and the entries in them.
    rows: usize,
    entries: usize,
    /// The shifts of a row with more actions are left alone.
    widest_row: usize,
}

impl Budget {
    /// Expressions in tiers need a row for each tier in each context, which in C is 2.6 for each
    /// state.
    pub fn dense(machine: &Machine) -> Self {
        const MOST_MERGED_CELLS: usize = 1 << 17;
        let rows = (3 * machine.rows.len()).max(TINY_TABLE_ROWS);
        let rows = rows.min(MOST_MERGED_CELLS / machine.width());
        Self { rows, entries: usize::MAX, widest_row: usize::MAX }
    }

    /// Wide rows, such as those that shift every keyword, are worth more shared than folded.
    pub fn packed(machine: &Machine) -> Self {
        Self { rows: machine.rows.len().max(TINY_TABLE_ROWS), entries: 1 << 15, widest_row: 64 }
    }
}

pub fn fold(machine: &mut Machine, grammar: &Grammar, silent_rules: &[bool], budget: &Budget) {
    let heads: Vec<Option<u32>> = (grammar.rules.iter().zip(silent_rules))
        .map(|(rule, &silent)| (silent && rule.rhs.len() == 1).then_some(rule.lhs.index() as u32))
        .collect();
    let units = Units(heads);
    let mut folder = Folder {
        units: &units,
        outlines: machine.rows.iter().map(|row| Outline::new(row, &units)).collect(),
        merges: IndexSet::new(),
        rows_left: budget.rows,
        entries_left: budget.entries,
    };
    for row in &mut machine.rows {
        let mut below = Below { is_folded: vec![false; row.gotos.len()], gotos: &mut row.gotos };
        for index in 0..below.gotos.len() {
            folder.goto(&mut below, index, 0);
        }
        if row.actions.len() <= budget.widest_row {
            for entry in row.actions.iter_mut().filter(|entry| entry.step.shifts()) {
                entry.step = folder.arrive(&mut below, entry.step, 0).after_shift();
            }
        }
    }
    for merge in folder.merges {
        machine.rows.push(merge.row(&machine.rows, &units));
    }
}

/// By rule: its head, if it is a silent unit rule.
struct Units(Vec<Option<u32>>);

impl Units {
    /// The nonterminal that this action makes, if it is a silent unit reduction.
    fn made_by(&self, action: Step) -> Option<u32> {
        match action.next() {
            Move::Reduce(rule) if !action.shifts() => self.0[rule as usize],
            _ => None,
        }
    }
}

/// What decides whether a row can be merged, as it was before any folding.
struct Outline {
    /// The heads of the silent unit rules that it reduces.
    heads: Vec<u32>,
    /// Recovery must find such a state on the stack as itself.
    shifts_error: bool,
    gotos: Vec<Entry>,
    action_count: usize,
}

impl Outline {
    fn new(row: &Row, units: &Units) -> Self {
        let mut heads = Vec::from_iter(units.made_by(row.default));
        for entry in &row.actions {
            if !entry.step.shifts() {
                heads.extend(units.made_by(entry.step));
            }
        }
        heads.sort_unstable();
        heads.dedup();
        let shifts_error = row.action(ParseTables::ERROR).shifts();
        Self { heads, shifts_error, gotos: row.gotos.clone(), action_count: row.actions.len() }
    }
}

/// The gotos of the state that a transition leaves.
struct Below<'row> {
    gotos: &'row mut [Entry],
    is_folded: Vec<bool>,
}

struct Folder<'units> {
    units: &'units Units,
    /// Of the machine's rows, and then of `merges`.
    outlines: Vec<Outline>,
    merges: IndexSet<Merge>,
    rows_left: usize,
    entries_left: usize,
}

impl Folder<'_> {
    fn goto(&mut self, below: &mut Below<'_>, index: usize, depth: usize) -> Step {
        if depth < LONGEST_CHAIN && !std::mem::replace(&mut below.is_folded[index], true) {
            below.gotos[index].step = self.arrive(below, below.gotos[index].step, depth + 1);
        }
        below.gotos[index].step
    }

    fn goto_on(&mut self, below: &mut Below<'_>, head: u32, depth: usize) -> Step {
        let index = below.gotos.binary_search_by_key(&head, |entry| entry.symbol);
        self.goto(below, index.expect("the state before a rule has a goto on its head"), depth)
    }

    /// The best step to take in place of one to `target`.
    fn arrive(&mut self, below: &mut Below<'_>, target: Step, depth: usize) -> Step {
        match target.next() {
            Move::Reduce(rule) => match self.units.0[rule as usize] {
                Some(head) => self.goto_on(below, head, depth),
                None => target,
            },
            Move::Read(row) => {
                self.merge(below, row, depth).map_or(target, |row| Step::new(Move::Read(row)))
            }
            _ => target,
        }
    }

    fn merge(&mut self, below: &mut Below<'_>, base: u32, depth: usize) -> Option<u32> {
        let outline = &self.outlines[base as usize];
        if outline.heads.is_empty() || outline.shifts_error {
            return None;
        }
        let mut merged = Outline { heads: Vec::new(), gotos: outline.gotos.clone(), ..*outline };
        let mut merge = Merge { base, sequels: Vec::new() };
        for head in outline.heads.clone() {
            let step = self.goto_on(below, head, depth);
            match step.next() {
                Move::Reduce(_) => {}
                Move::Read(row) if self.can_absorb(&merged, row) => {
                    let absorbed = &self.outlines[row as usize];
                    add_gotos(&mut merged.gotos, &absorbed.gotos);
                    merged.action_count += absorbed.action_count;
                }
                _ => continue,
            }
            merge.sequels.push(Entry { symbol: head, step });
        }
        if merge.sequels.is_empty() { None } else { self.number(merge, merged) }
    }

    /// The merged row stands on the stack for each of its parts, so it needs all their gotos.
    fn can_absorb(&self, merged: &Outline, row: u32) -> bool {
        let other = &self.outlines[row as usize];
        let agrees =
            |goto: &Entry| find(&merged.gotos, goto.symbol).is_none_or(|to| to == goto.step);
        !other.shifts_error && other.gotos.iter().all(agrees)
    }

    /// The number of the row for `merge`, unless it is new and the table has grown enough.
    fn number(&mut self, merge: Merge, outline: Outline) -> Option<u32> {
        let first = self.outlines.len() - self.merges.len();
        if let Some(index) = self.merges.get_index_of(&merge) {
            return Some((first + index) as u32);
        }
        let entries = outline.action_count + outline.gotos.len();
        (self.rows_left, self.entries_left) =
            (self.rows_left.checked_sub(1)?, self.entries_left.checked_sub(entries)?);
        self.outlines.push(outline);
        Some((first + self.merges.insert_full(merge).0) as u32)
    }
}

/// A row, with what follows its silent unit reductions.
#[derive(PartialEq, Eq, Hash)]
struct Merge {
    base: u32,
    /// For each head that is folded, the goto on it: a reduction, or an earlier row.
    sequels: Vec<Entry>,
}

impl Merge {
    fn row(&self, rows: &[Row], units: &Units) -> Row {
        let base = &rows[self.base as usize];
        let row_of = |step: Step| match step.next() {
            Move::Read(row) => Some(&rows[row as usize]),
            _ => None,
        };
        // Without a terminal, the default.
        let own =
            |row: &Row, terminal: Option<u32>| terminal.map_or(row.default, |t| row.action(t));
        let action = |terminal| {
            let first = own(base, terminal);
            let sequel = units.made_by(first).and_then(|head| find(&self.sequels, head));
            sequel.map_or(first, |step| row_of(step).map_or(step, |row| own(row, terminal)))
        };
        let (mut terminals, mut gotos) = (Vec::new(), Vec::new());
        for part in self.sequels.iter().filter_map(|sequel| row_of(sequel.step)).chain([base]) {
            terminals.extend(part.actions.iter().map(|entry| entry.symbol));
            add_gotos(&mut gotos, &part.gotos);
        }
        terminals.sort_unstable();
        terminals.dedup();
        let default = action(None);
        let entries =
            terminals.into_iter().map(|symbol| Entry { symbol, step: action(Some(symbol)) });
        let actions = entries.filter(|entry| entry.step != default).collect();
        Row { actions, default, gotos, value_stack: base.value_stack }
    }
}

fn add_gotos(gotos: &mut Vec<Entry>, more: &[Entry]) {
    gotos.extend_from_slice(more);
    gotos.sort_by_key(|entry| entry.symbol);
    gotos.dedup_by_key(|entry| entry.symbol);
}
