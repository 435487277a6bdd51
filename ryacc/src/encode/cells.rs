//! The two layouts of the rows.

use yy_runtime::v1::{Layout, Step};

use super::machine::{Entry, Machine, renumber};
use super::pack::Packer;

/// A dense look-up is one load where a packed one is three in a row. Past this many cells before
/// folding, it makes the generated file too long.
const MOST_DENSE_CELLS: usize = 1 << 16;

/// The owned form of a [`Layout`].
#[derive(Clone, Debug)]
pub enum Cells {
    Dense { width: u32, cells: Vec<u32> },
    Packed { rows: Vec<[u32; 3]>, cells: Vec<u32>, checks: Vec<u16>, default_gotos: Vec<u32> },
}

impl Cells {
    pub fn suits_dense(machine: &Machine) -> bool {
        machine.rows.len() * machine.width() <= MOST_DENSE_CELLS
    }

    pub fn dense(machine: &Machine) -> Self {
        let width = machine.width() as u32;
        let cell = |step| renumber(step, |state| state * width).0;
        let mut cells = vec![Step::ERROR.0; machine.rows.len() * machine.width()];
        for (row, cells) in machine.rows.iter().zip(cells.chunks_mut(machine.width())) {
            let (actions, gotos) = cells.split_at_mut(machine.terminal_count);
            actions.fill(cell(row.default));
            row.actions.iter().for_each(|entry| actions[entry.symbol as usize] = cell(entry.step));
            row.gotos.iter().for_each(|entry| gotos[entry.symbol as usize] = cell(entry.step));
        }
        Self::Dense { width, cells }
    }

    pub fn packed(machine: &Machine) -> Self {
        let default_gotos = default_gotos(machine);
        let is_own = |entry: &&Entry| entry.step.0 != default_gotos[entry.symbol as usize];
        let own_gotos: Vec<Vec<Entry>> = (machine.rows.iter())
            .map(|row| row.gotos.iter().filter(is_own).copied().collect())
            .collect();
        let mut packer = Packer::default();
        let actions: Vec<&[Entry]> = machine.rows.iter().map(|row| &*row.actions).collect();
        let action_starts = packer.place_all(&actions, 0..machine.terminal_count);
        let gotos: Vec<&[Entry]> = own_gotos.iter().map(Vec::as_slice).collect();
        let goto_starts = packer.place_all(&gotos, machine.terminal_count..machine.width());
        let rows = (machine.rows.iter().enumerate())
            .map(|(state, row)| [action_starts[state], goto_starts[state], row.default.0]);
        let (cells, checks) = packer.finish();
        Self::Packed { rows: rows.collect(), cells, checks, default_gotos }
    }

    /// A step of the machine, as this layout writes it.
    pub fn locate(&self, step: Step) -> Step {
        match self {
            Self::Dense { width, .. } => renumber(step, |state| state * width),
            Self::Packed { .. } => step,
        }
    }

    pub fn layout(&self) -> Layout<'_> {
        match self {
            Self::Dense { width, cells } => Layout::Dense { width: *width, cells },
            Self::Packed { rows, cells, checks, default_gotos } => {
                Layout::Packed { rows, cells, checks, default_gotos }
            }
        }
    }
}

/// The commonest step in each nonterminal's column.
fn default_gotos(machine: &Machine) -> Vec<u32> {
    let mut columns = vec![Vec::new(); machine.nonterminal_count];
    for entry in machine.rows.iter().flat_map(|row| &row.gotos) {
        columns[entry.symbol as usize].push(entry.step.0);
    }
    let commonest = |mut steps: Vec<u32>| {
        steps.sort_unstable();
        let runs = steps.chunk_by(|left, right| left == right);
        runs.max_by_key(|run| run.len()).map_or(Step::ERROR.0, |run| run[0])
    };
    columns.into_iter().map(commonest).collect()
}
