//! A scanner's automaton as data.

/// A DFA in which a state stores only where it differs from a full template row. State 0 is dead.
#[derive(Clone, Copy, Debug)]
pub struct Automaton<'tables> {
    pub classes: &'tables [u8; 256],
    /// Three numbers for each state: where its own cells start, where its template starts, and
    /// `(rule + 1) << 1`, or 0 if it accepts nothing, plus 1 if no byte leads on.
    pub states: &'tables [[u32; 3]],
    /// `target << CHECK_BITS | class`. Rows overlap; the class tells whose a cell is.
    pub cells: &'tables [u32],
    /// Indexed by `condition * 2 + at_line_start`.
    pub starts: &'tables [u32],
}

impl Automaton<'_> {
    /// One bit more than a class has, so that a cell can belong to no class.
    pub const CHECK_BITS: u32 = 9;
    pub const DEAD: u32 = 0;

    #[inline(always)]
    pub fn step(&self, state: u32, byte: u8) -> u32 {
        self.row(state).step(byte)
    }

    #[inline(always)]
    pub(crate) fn row(&self, state: u32) -> Row<'_> {
        let [own, template, _] = self.states[state as usize];
        Row { automaton: self, own: own as usize, template: template as usize }
    }

    #[inline(always)]
    pub(crate) fn accepts(&self, state: u32) -> bool {
        self.states[state as usize][2] > 1
    }

    /// The winning rule of an accepting state.
    #[inline]
    pub(crate) fn rule(&self, state: u32) -> u32 {
        (self.states[state as usize][2] >> 1) - 1
    }

    pub(crate) fn leads_nowhere(&self, state: u32) -> bool {
        self.states[state as usize][2] & 1 == 1
    }
}

/// The transitions of one state.
pub(crate) struct Row<'tables> {
    automaton: &'tables Automaton<'tables>,
    own: usize,
    template: usize,
}

impl Row<'_> {
    #[inline(always)]
    pub(crate) fn step(&self, byte: u8) -> u32 {
        let Automaton { classes, cells, .. } = self.automaton;
        let class = classes[byte as usize] as usize;
        let (own, template) = (cells[self.own + class], cells[self.template + class]);
        let is_own = own as usize & ((1 << Automaton::CHECK_BITS) - 1) == class;
        core::hint::select_unpredictable(is_own, own, template) >> Automaton::CHECK_BITS
    }
}

/// How to find the end of the head in a match of `head/tail`.
#[derive(Clone, Copy, Debug)]
pub enum Trailing<'tables> {
    FixedHead(usize),
    FixedTail(usize),
    Variable { head: Automaton<'tables>, reversed_tail: Automaton<'tables> },
}

impl Trailing<'_> {
    /// The length of the longest head that leaves a matching tail.
    fn head_length(&self, matched: &[u8]) -> usize {
        let (head, tail) = match self {
            Self::FixedHead(length) => return *length,
            Self::FixedTail(length) => return matched.len() - length,
            Self::Variable { head, reversed_tail } => (head, reversed_tail),
        };
        let mut state = head.starts[0];
        let mut head_ends = alloc::vec![head.accepts(state)];
        head_ends.extend(matched.iter().map(|&byte| {
            state = head.step(state, byte);
            head.accepts(state)
        }));
        let (mut state, mut length) = (tail.starts[0], matched.len());
        while length > 0 && !(head_ends[length] && tail.accepts(state)) {
            length -= 1;
            state = tail.step(state, matched[length]);
        }
        length
    }
}

#[derive(Clone, Copy, Debug)]
pub struct ScanTables<'tables> {
    pub automaton: Automaton<'tables>,
    /// The rules that have trailing context, in order.
    pub trailing: &'tables [(u32, Trailing<'tables>)],
    /// With `REJECT`, all the rules that each state accepts, the winner first; otherwise empty.
    pub all_accepted: &'tables [&'tables [u32]],
    /// Whether the default rule, rule 0, is an error and no echo.
    pub unmatched_is_error: bool,
}

impl ScanTables<'_> {
    #[inline]
    pub(crate) fn lexeme_length(&self, rule: u32, matched: &[u8]) -> usize {
        match self.trailing.binary_search_by_key(&rule, |entry| entry.0) {
            Ok(index) => self.trailing[index].1.head_length(matched),
            Err(_) => matched.len(),
        }
    }
}

/// The class of the character of several bytes at `at`, and the index after it.
///
/// `trie` has nodes of 64 entries, indexed by the low bits of a byte. An entry for a character's
/// last byte is its class, any other the number of the next node. The root is first, and then come
/// its nodes for 0xC0 to 0xEF in order, which saves a step.
///
/// Each length has a branch of its own, so that the next character need not wait for this one.
#[inline(always)]
pub fn wide_class(trie: &[u16], window: &[u8], at: usize) -> (u16, usize) {
    let step = |node: u16, byte: u8| trie[(node as usize) << 6 | (byte & 63) as usize];
    let first = window[at];
    let fixed = |byte: u8| trie[64 + ((first as usize & 63) << 6 | (byte & 63) as usize)];
    if first < 0xE0 {
        (fixed(window[at + 1]), at + 2)
    } else if first < 0xF0 {
        let last = window[at + 2];
        (step(fixed(window[at + 1]), last), at + 3)
    } else {
        (longest_class(trie, &window[at..at + 4]), at + 4)
    }
}

#[cold]
fn longest_class(trie: &[u16], character: &[u8]) -> u16 {
    character.iter().fold(0, |node, byte| trie[(node as usize) << 6 | (byte & 63) as usize])
}

/// The index after the character of several bytes at `at`.
#[inline]
pub fn after_wide(window: &[u8], at: usize) -> usize {
    at + 2 + usize::from(window[at] >= 0xE0) + usize::from(window[at] >= 0xF0)
}
