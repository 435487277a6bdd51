//! What evaluating an expression, or calling a function, reads and changes.

use std::collections::BTreeSet;

use super::flows::{Slot, container, is_field, offset_parts};
use super::pools::pool_of;
use super::shapes::Shapes;
use super::walk;
use crate::c::libc::Libc;
use crate::c::tree::{
    Callee, Classic, Expression, ExpressionKind as E, FunctionId, Program, Unary, VariableId, Word,
};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Effects {
    /// Those that are changed are among them.
    pub mentions: BTreeSet<VariableId>,
    pub changes: BTreeSet<VariableId>,
    pub calls: BTreeSet<FunctionId>,
    /// It reads input, prints, or changes what lex and yacc keep.
    pub is_outward: bool,
    /// It needs `&mut self` for something other than a variable.
    pub needs_fields: bool,
}

impl Effects {
    pub fn is_pure(&self) -> bool {
        self.changes.is_empty() && !self.is_outward
    }

    /// The order of the two matters.
    pub fn conflicts(&self, other: &Self) -> bool {
        self.is_outward && other.is_outward
            || !self.changes.is_disjoint(&other.mentions)
            || !other.changes.is_disjoint(&self.mentions)
    }

    pub fn uses_self(&self, program: &Program) -> bool {
        self.needs_fields || self.mentions.iter().any(|id| is_field(program, *id))
    }

    pub fn changes_self(&self, program: &Program) -> bool {
        self.needs_fields || self.changes.iter().any(|id| is_field(program, *id))
    }
}

/// The effects of each function, as its callers see them.
pub struct Summaries(Vec<Effects>);

impl Summaries {
    pub fn new(program: &Program, shapes: &Shapes) -> Self {
        let mut summaries = Self(vec![Effects::default(); program.functions.len()]);
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            for (index, function) in program.functions.iter().enumerate() {
                let nodes = walk::expressions(program, &function.body);
                let mut effects = summaries.of_nodes(program, shapes, &nodes);
                effects.mentions.retain(|id| is_field(program, *id));
                effects.changes.retain(|id| is_field(program, *id));
                has_grown |= effects != summaries.0[index];
                summaries.0[index] = effects;
            }
        }
        summaries
    }

    pub fn of_function(&self, id: FunctionId) -> &Effects {
        &self.0[id.index()]
    }

    pub fn of_nodes(&self, program: &Program, shapes: &Shapes, nodes: &[&Expression]) -> Effects {
        let mut effects = Effects::default();
        for e in nodes {
            effects.needs_fields |= needs_fields(e);
            let followed = match &e.kind {
                E::Call { callee: Callee::Library(function), arguments }
                    if *function != Libc::free =>
                {
                    &arguments[..]
                }
                _ => &[],
            };
            let bases = container(e).into_iter().chain(followed);
            effects.mentions.extend(bases.filter_map(|pointer| shapes.base(program, pointer)));
            let mut changed =
                Vec::from_iter(walk::changed(e).map(|e| root(program, shapes, e, false)));
            match &e.kind {
                E::Variable(id) => drop(effects.mentions.insert(*id)),
                E::Convert { value, .. } => {
                    changed.extend(pool_of(program, &e.ty, value).map(Some));
                }
                E::Call { callee: Callee::Function(id), arguments } => {
                    let callee = self.of_function(*id);
                    effects.mentions.extend(&callee.mentions);
                    effects.changes.extend(&callee.changes);
                    effects.calls.extend(callee.calls.iter().chain([id]));
                    effects.is_outward |= callee.is_outward;
                    effects.needs_fields |= callee.needs_fields;
                    for (id, argument) in
                        program.functions[id.index()].parameters.iter().zip(arguments)
                    {
                        let slot = Slot::Variable(*id);
                        if shapes.written.contains(&slot) {
                            changed.push(root(program, shapes, argument, true));
                        } else if !shapes.bases.contains_key(&slot) {
                            effects.mentions.extend(shapes.base(program, argument));
                        }
                    }
                }
                E::Call { callee: Callee::Library(function), arguments } => {
                    effects.is_outward |= !function.is_inward();
                    let written = walk::written_arguments(*function, arguments).iter();
                    changed.extend(written.map(|argument| root(program, shapes, argument, true)));
                }
                E::Call { callee: Callee::Classic(_), .. } => effects.is_outward = true,
                _ => {}
            }
            effects.is_outward |= changed.contains(&None);
            effects.changes.extend(changed.into_iter().flatten());
        }
        effects.mentions.extend(&effects.changes);
        effects
    }
}

/// Whether this node uses what the scanner or the parser keeps.
pub fn needs_fields(e: &Expression) -> bool {
    match &e.kind {
        E::Word(word) => matches!(
            word,
            Word::Text
                | Word::Length
                | Word::LineNumber
                | Word::CurrentCondition
                | Word::TokenValue
        ),
        E::Call { callee: Callee::Classic(word), .. } => *word != Classic::Error,
        _ => false,
    }
}

/// The variable that holds an lvalue, or what a pointer points at.
pub fn root(
    program: &Program,
    shapes: &Shapes,
    e: &Expression,
    is_through: bool,
) -> Option<VariableId> {
    if let Some(base) = shapes.base(program, e).filter(|_| is_through) {
        return Some(base);
    }
    match &e.kind {
        E::Variable(id) => Some(*id),
        E::Member { of: inner, .. } | E::Unary(Unary::AddressOf, inner) => {
            root(program, shapes, inner, false)
        }
        E::Convert { value: inner, .. } | E::Step { target: inner, .. } => {
            root(program, shapes, inner, is_through)
        }
        E::Call { callee: Callee::Library(function), arguments } => {
            root(program, shapes, walk::written_arguments(*function, arguments).first()?, true)
        }
        _ => root(program, shapes, container(e).or(offset_parts(e).map(|parts| parts.0))?, true),
    }
}
