//! Rows of transitions as differences from template rows, laid into one another's gaps.

use std::collections::HashMap;

use yy_runtime::v1::Automaton;

use crate::dfa::{Dfa, StateId};
use crate::spec::TableLayout;

/// A cell that no class owns.
const VACANT: u32 = 1 << (Automaton::CHECK_BITS - 1);

/// A row that sends fewer classes than this to one state gains little from a template.
const LEAST_SHARED: usize = 4;

/// Gaps further than this from the end are given up, which keeps packing linear.
const SEARCHED_CELLS: usize = 192;

/// Where the cells of a state start.
#[derive(Clone, Copy, Default)]
pub(super) struct Place {
    pub own: usize,
    pub template: usize,
}

/// Rows with the same theme, like those inside the keywords of a language, are mostly alike.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Theme {
    commonest_target: StateId,
    last_class: usize,
}

pub(super) fn pack(dfa: &Dfa, layout: TableLayout) -> (Vec<u32>, Vec<Place>) {
    let mut cells = Cells::default();
    let mut places = vec![Place::default(); dfa.state_count()];
    if layout == TableLayout::Full {
        for state in dfa.states() {
            places[state.index()] = cells.add_template(dfa.row(state));
        }
        return (cells.list, places);
    }

    let mut tally = vec![0; dfa.state_count()];
    let themes: Vec<_> = dfa.states().map(|state| theme(dfa.row(state), &mut tally)).collect();
    let mut followers: HashMap<Theme, Vec<StateId>> = HashMap::new();
    for (state, theme) in dfa.states().zip(&themes) {
        if let Some(theme) = theme {
            followers.entry(*theme).or_default().push(state);
        }
    }

    // The state that a theme leads to is its purest example, if it follows the theme at all.
    let model = |theme: Theme| match &followers[&theme][..] {
        [_] | [_, _] => StateId::DEAD,
        _ if themes[theme.commonest_target.index()] == Some(theme) => theme.commonest_target,
        states => states[0],
    };
    let models: Vec<_> = themes.iter().map(|theme| theme.map_or(StateId::DEAD, model)).collect();
    let is_model = |state: &StateId| models[state.index()] == *state;
    for state in dfa.states().filter(is_model) {
        places[state.index()] = cells.add_template(dfa.row(state));
    }

    let mut differences = Vec::new();
    for state in dfa.states().filter(|state| !is_model(state)) {
        let (row, model) = (dfa.row(state), models[state.index()]);
        let (model_row, template) = (dfa.row(model), places[model.index()].template);
        differences.clear();
        differences
            .extend((0..row.len()).filter(|&class| row[class].index() != model_row[class].index()));
        let own = if differences.is_empty() { template } else { cells.fit(row, &differences) };
        places[state.index()] = Place { own, template };
    }
    (cells.list, places)
}

/// `tally` is all zeros before and after.
fn theme(row: &[StateId], tally: &mut [usize]) -> Option<Theme> {
    let (mut best, mut most) = (None, LEAST_SHARED);
    for (class, &target) in row.iter().enumerate() {
        if target.index() != 0 {
            tally[target.index()] += 1;
            if tally[target.index()] >= most {
                most = tally[target.index()];
                best = Some(Theme { commonest_target: target, last_class: class });
            }
        }
    }
    for target in row {
        tally[target.index()] = 0;
    }
    best
}

#[derive(Default)]
struct Cells {
    list: Vec<u32>,
    /// A cell names only its class, so no two rows may start at one place.
    is_start: Vec<bool>,
    /// The index after the last cell in use.
    used: usize,
}

impl Cells {
    fn add_template(&mut self, row: &[StateId]) -> Place {
        let start = self.used;
        self.put(start, row, 0..row.len());
        Place { own: start, template: start }
    }

    fn fit(&mut self, row: &[StateId], classes: &[usize]) -> usize {
        let is_vacant = |index: usize| index >= self.used || self.list[index] == VACANT;
        let mut start = self.used.saturating_sub(SEARCHED_CELLS + classes[0]);
        while start < self.used
            && (self.is_start[start] || !classes.iter().all(|class| is_vacant(start + class)))
        {
            start += 1;
        }
        self.put(start, row, classes.iter().copied());
        start
    }

    fn put(&mut self, start: usize, row: &[StateId], classes: impl Iterator<Item = usize>) {
        let length = self.list.len().max(start + row.len());
        self.list.resize(length, VACANT);
        self.is_start.resize(length, false);
        self.is_start[start] = true;
        for class in classes {
            self.list[start + class] = (row[class].index() << Automaton::CHECK_BITS | class) as u32;
            self.used = self.used.max(start + class + 1);
        }
    }
}
