//! The two kinds of conflict, and how each is counted.

use crate::tables::{Conflict, Tables};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    ShiftReduce,
    ReduceReduce,
}

impl Kind {
    pub fn name(self) -> &'static str {
        if self == Self::ShiftReduce { "shift/reduce" } else { "reduce/reduce" }
    }

    pub fn directive(self) -> &'static str {
        if self == Self::ShiftReduce { "%expect" } else { "%expect-rr" }
    }

    pub fn category(self) -> &'static str {
        if self == Self::ShiftReduce { "conflicts-sr" } else { "conflicts-rr" }
    }

    pub fn count(self, conflict: &Conflict) -> usize {
        match self {
            Self::ShiftReduce => usize::from(conflict.can_shift),
            Self::ReduceReduce => conflict.reductions.len() - 1,
        }
    }

    pub fn total(self, tables: &Tables) -> usize {
        tables.conflicts.iter().map(|conflict| self.count(conflict)).sum()
    }
}
