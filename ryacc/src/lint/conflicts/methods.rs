//! Tells whether a stronger method is free of a conflict, by building its tables.

use std::cell::OnceCell;
use std::rc::Rc;

use crate::automaton::{self, Automaton, Item, Method};
use crate::counterexample::{Move, Rivals};
use crate::grammar::Grammar;
use crate::spec::Options;
use crate::tables::{self, Conflict};

/// Conflicts, each with the kernel of its state, which all methods share.
type Conflicts = Vec<(Rc<[Item]>, Conflict)>;

pub struct StrongerMethods<'a> {
    grammar: &'a Grammar,
    automaton: &'a Automaton,
    options: &'a Options,
    /// Weakest first, and built on demand. None if the automaton is too large.
    methods: Vec<(Method, OnceCell<Option<Conflicts>>)>,
}

impl<'a> StrongerMethods<'a> {
    pub fn new(grammar: &'a Grammar, automaton: &'a Automaton, options: &'a Options) -> Self {
        let methods: &[Method] = match options.method {
            Method::Lr0 | Method::Slr => &[Method::Lalr, Method::Ielr],
            Method::Lalr => &[Method::Ielr],
            _ => &[],
        };
        let methods = methods.iter().map(|&method| (method, OnceCell::new())).collect();
        Self { grammar, automaton, options, methods }
    }

    /// The weakest in which the moves do not compete.
    pub fn curing(&self, rivals: Rivals) -> Option<Method> {
        let is_same = |(kernel, conflict): &(Rc<[Item]>, Conflict)| {
            conflict.token == rivals.token
                && **kernel == self.automaton[rivals.state].kernel
                && rivals.moves.iter().all(|one| match one {
                    Move::Shift => conflict.can_shift,
                    Move::Reduce(rule) => conflict.reductions.contains(rule),
                })
        };
        self.methods.iter().find_map(|(method, conflicts)| {
            let conflicts = conflicts.get_or_init(|| self.conflicts(*method)).as_ref()?;
            (!conflicts.iter().any(is_same)).then_some(*method)
        })
    }

    fn conflicts(&self, method: Method) -> Option<Conflicts> {
        let automaton = automaton::build(self.grammar, method, self.options.state_limit).ok()?;
        automaton.check_entries(self.grammar, true, self.options.state_limit).ok()?;
        let tables = tables::build(self.grammar, &automaton, self.options);
        let kernels: Vec<Rc<[Item]>> =
            tables.states.iter().map(|state| automaton[state.item_set].kernel[..].into()).collect();
        let kernel = |conflict: &Conflict| Rc::clone(&kernels[conflict.state.index()]);
        Some(tables.conflicts.iter().map(|conflict| (kernel(conflict), conflict.clone())).collect())
    }
}
