//! A parser's automaton as data.

/// What the parser does next, packed into a table cell.
///
/// A state that only reduces a rule with symbols is never entered: a shift or goto to it is that
/// reduction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Step(pub u32);

/// A [`Step`] unpacked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    /// Enter this state, which needs a lookahead.
    Read(u32),
    Reduce(u32),
    /// Enter this state, which takes its default action without a lookahead.
    Pass(u32),
    Error,
}

impl Step {
    const SHIFTS: u32 = 4;
    pub const ERROR: Self = Self::new(Move::Error);

    pub const fn new(next: Move) -> Self {
        Self(match next {
            Move::Read(state) => state << 3,
            Move::Reduce(rule) => rule << 3 | 1,
            Move::Pass(state) => state << 3 | 2,
            Move::Error => 3,
        })
    }

    /// The same move, after shifting the lookahead.
    #[must_use]
    pub const fn after_shift(self) -> Self {
        Self(self.0 | Self::SHIFTS)
    }

    #[inline(always)]
    pub const fn shifts(self) -> bool {
        self.0 & Self::SHIFTS != 0
    }

    /// For a step that is no [`Move::Read`], whether it is a [`Move::Reduce`].
    #[inline(always)]
    pub(crate) const fn reduces(self) -> bool {
        self.0 & 2 == 0
    }

    /// The state or the rule.
    #[inline(always)]
    pub(crate) const fn number(self) -> u32 {
        self.0 >> 3
    }

    #[inline(always)]
    pub const fn next(self) -> Move {
        match self.0 & 3 {
            0 => Move::Read(self.number()),
            1 => Move::Reduce(self.number()),
            2 => Move::Pass(self.number()),
            _ => Move::Error,
        }
    }
}

/// A rule's number of symbols, and the nonterminal that it makes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shape(pub u32, pub u32);

#[derive(Clone, Copy, Debug)]
pub enum Layout<'tables> {
    /// A state is the index of its row, which holds the terminals and then the nonterminals.
    Dense { width: u32, cells: &'tables [u32] },
    /// A state is its number. Rows overlap, and a cell is a row's own if its check is its column.
    Packed {
        /// For each state: where its actions start, where its gotos start, its default action.
        rows: &'tables [[u32; 3]],
        cells: &'tables [u32],
        checks: &'tables [u16],
        default_gotos: &'tables [u32],
    },
}

#[derive(Clone, Copy, Debug)]
pub struct ParseTables<'tables> {
    pub layout: Layout<'tables>,
    /// Rule 0 accepts.
    pub rules: &'tables [Shape],
    /// For each state, the value stack of the symbol that leads to it, counted from 1; or 0.
    pub value_stacks: &'tables [u16],
    /// For each terminal, what messages call it.
    pub names: &'tables [&'tables str],
    /// The terminals that a message may list as expected, in the order in which it does.
    pub listed: &'tables [u16],
    /// For each terminal, its `%fallback` or else itself; empty if none has one.
    pub fallbacks: &'tables [u16],
    /// Whether a rule names the end of the input, so that the parser may read on past it.
    pub names_end: bool,
}

impl ParseTables<'_> {
    pub const END: u32 = 0;
    pub const ERROR: u32 = 1;
    /// A token that the grammar does not have. Every state takes its default action on it.
    pub const UNDEFINED: u32 = 2;

    #[inline(always)]
    pub fn action(&self, state: u32, terminal: u32) -> Step {
        Step(match self.layout {
            Layout::Dense { cells, .. } => cells[state as usize + terminal as usize],
            Layout::Packed { rows, cells, checks, .. } => {
                let [start, _, default] = rows[state as usize];
                let index = start as usize + terminal as usize;
                if checks[index] as u32 == terminal { cells[index] } else { default }
            }
        })
    }

    #[inline(always)]
    pub fn goto(&self, state: u32, nonterminal: u32) -> Step {
        let column = self.names.len() + nonterminal as usize;
        Step(match self.layout {
            Layout::Dense { cells, .. } => cells[state as usize + column],
            Layout::Packed { rows, cells, checks, default_gotos } => {
                let index = rows[state as usize][1] as usize + column;
                let is_own = checks[index] as usize == column;
                if is_own { cells[index] } else { default_gotos[nonterminal as usize] }
            }
        })
    }

    pub fn state_number(&self, state: u32) -> usize {
        match self.layout {
            Layout::Dense { width, .. } => (state / width) as usize,
            Layout::Packed { .. } => state as usize,
        }
    }

    pub(crate) fn value_stack(&self, state: u32) -> u16 {
        self.value_stacks[self.state_number(state)]
    }
}
