//! What lex and yacc declare for C, as rlex and ryacc have it. `plan` has decided how.

mod driver;
mod hooks;
mod returns;
mod values;
mod words;

use std::rc::Rc;

pub use driver::{holder_type, receiver_of};
pub use hooks::function;
use indexmap::{IndexMap, IndexSet};
pub use values::{fields, preset};

use super::{Result, Rust, Translator, Usage};
use crate::c::tree::{Callee, Classic, Expression, ExpressionKind, Statement, StatementKind};
use crate::fragment::Place;
use crate::gap::Gap;
use crate::plan::Plan;

#[derive(Default)]
pub struct State {
    pub plan: Rc<Plan>,
    /// The value that each statement that sets `yylval` has left for a `return`.
    handed: IndexMap<Place, Rust>,
    /// The places of the plan's refusals that have been met.
    refused: IndexSet<Place>,
    /// By name, the items that the translated code calls.
    items: IndexMap<&'static str, String>,
}

impl State {
    pub fn new(plan: Rc<Plan>) -> Self {
        Self { plan, ..Self::default() }
    }

    pub fn items(&self) -> impl Iterator<Item = &String> {
        self.items.values()
    }

    /// The refusals whose places no translated code had.
    pub fn other_refusals(&self) -> Vec<Gap> {
        self.plan
            .refusals
            .iter()
            .filter(|gap| !self.refused.contains(&gap.place))
            .cloned()
            .collect()
    }

    pub fn refusal(&mut self, place: Place) -> Option<Gap> {
        let gap = self.plan.refusals.iter().find(|gap| gap.place == place)?;
        self.refused.insert(place);
        Some(gap.clone())
    }
}

pub fn expression(t: &mut Translator, e: &Expression, usage: Usage) -> Option<Result<Rust>> {
    if let Some(gap) = t.classic.refusal(e.place) {
        return Some(Err(gap));
    }
    match &e.kind {
        ExpressionKind::Call { callee: Callee::Classic(word), arguments } => Some(match word {
            Classic::Lex | Classic::Parse | Classic::Restart | Classic::ScanString => {
                driver::call(t, e, *word, arguments, usage)
            }
            _ => words::call(t, e, *word, arguments, usage),
        }),
        _ => values::storage(t, e).or_else(|| words::value(t, e)),
    }
}

pub fn statement(t: &mut Translator, s: &Statement) -> Option<Result<()>> {
    if let Some(gap) = t.classic.refusal(s.place) {
        return Some(Err(gap));
    }
    match &s.kind {
        StatementKind::Return(value) => returns::statement(t, value.as_ref(), s.place),
        _ => values::store(t, s),
    }
}
