//! Splits the symbols into classes that no set in the patterns tells apart.

use super::Budget;
use crate::nfa::{Nfa, SymbolSet, TooLarge, largest_rule};

/// Labelling, sorting and storing one run of one set.
const RUN_STEPS: usize = 30;

pub(super) struct Alphabet {
    /// The first symbol of each run of symbols in one class, ascending from 0.
    run_starts: Vec<u32>,
    run_classes: Vec<u32>,
    pub class_count: usize,
    /// For each set, the classes that make it up.
    pub members: Vec<Vec<u32>>,
}

impl Alphabet {
    pub fn new(nfa: &Nfa, budget: &mut Budget) -> Result<Self, TooLarge> {
        let sets = &nfa.sets;
        let edges = sets.iter().flatten().flat_map(|&(first, last)| [first, last + 1]);
        let mut run_starts: Vec<u32> = edges.chain([0]).collect();
        run_starts.sort_unstable();
        run_starts.dedup();
        let run_of = |symbol: u32| run_starts.partition_point(|&start| start < symbol);
        let runs = sets.iter().flatten().map(|&(first, last)| run_of(last + 1) - run_of(first));
        let steps = runs.fold(0, usize::saturating_add).saturating_mul(RUN_STEPS);
        budget.spend(steps).ok_or_else(|| TooLarge::Dfa { rule: largest_rule(&nfa.owners) })?;
        let runs_in = |set: &SymbolSet| -> Vec<usize> {
            set.iter().flat_map(|&(first, last)| run_of(first)..run_of(last + 1)).collect()
        };

        // Each set gives the runs inside it new labels, one for each label that they had.
        let mut labels = vec![0_usize; run_starts.len()];
        let mut successors = vec![0_usize];
        for set in sets {
            let first_new = successors.len();
            for run in runs_in(set) {
                let old = labels[run];
                if successors[old] < first_new {
                    successors[old] = successors.len();
                    successors.push(0);
                }
                labels[run] = successors[old];
            }
        }
        let mut classes = indexmap::IndexSet::new();
        let run_classes: Vec<u32> =
            labels.iter().map(|label| classes.insert_full(label).0 as u32).collect();

        let classes_in = |set| {
            let mut classes: Vec<u32> =
                runs_in(set).into_iter().map(|run| run_classes[run]).collect();
            classes.sort_unstable();
            classes.dedup();
            classes
        };
        let members = sets.iter().map(classes_in).collect();
        Ok(Self { run_starts, run_classes, class_count: classes.len(), members })
    }

    /// The class of `symbol`, and the last symbol of its run.
    pub fn run_at(&self, symbol: u32) -> (u32, u32) {
        let next = self.run_starts.partition_point(|&start| start <= symbol);
        (self.run_classes[next - 1], self.run_starts.get(next).map_or(u32::MAX, |start| start - 1))
    }
}
