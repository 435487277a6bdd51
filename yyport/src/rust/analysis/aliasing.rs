//! Finds the pointers that cannot be held as copies of what they point at.

use std::collections::{HashMap, HashSet};

use super::effects::{Summaries, root};
use super::flows::{Flow, Origin, Slot, container, is_pointer, offset_parts, origins};
use super::shapes::{Shapes, is_double};
use super::walk::{self, without_casts};
use crate::c::tree::{
    Callee, Expression, ExpressionKind as E, FunctionId, Program, StatementKind as S, Unary,
    VariableId, Word,
};
use crate::c::types::Type;
use crate::fragment::Place;
use crate::gap::Gap;

pub struct Aliasing<'a> {
    pub program: &'a Program,
    pub shapes: &'a Shapes,
    pub summaries: &'a Summaries,
}

pub(super) fn is_before(first: Place, second: Place) -> bool {
    first.span.end <= second.span.start
}

/// The array or pointer without conversions and offsets.
fn start(e: &Expression) -> &Expression {
    let e = without_casts(e);
    offset_parts(e).map_or(e, |(pointer, _)| start(pointer))
}

impl<'a> Aliasing<'a> {
    /// By the place of the pointer that is copied.
    pub fn hazards(&self, flows: &[Flow]) -> HashMap<Place, Gap> {
        let Self { program, shapes, .. } = *self;
        let bodies =
            walk::bodies(program).into_iter().map(|(_, body)| walk::expressions(program, body));
        let bodies = Vec::from_iter(bodies);
        let rewritten = self.rewritten(&bodies, flows);
        let mut hazards = HashMap::new();
        for flow @ Flow { to, value } in flows {
            let body = || bodies.iter().find(|body| body.iter().any(|e| std::ptr::eq(*e, *value)));
            if matches!(value.ty, Type::Struct(_))
                && body().is_some_and(|body| self.shares_member(flow, body, &rewritten))
            {
                let reason = "both copies of this struct point at memory that is then changed";
                let hint = "if each is to have its own, write `.clone()`; in the C, make the member an array";
                hazards.insert(value.place, Gap::new(value.place, reason, hint));
            }
            if !is_pointer(&value.ty)
                || is_double(&value.ty)
                || to.is_parameter(program)
                || shapes.bases.contains_key(to)
            {
                continue;
            }
            let sources = origins(program, value);
            let ends = Vec::from_iter(sources.iter().flat_map(|origin| match origin {
                Origin::Copy(slot) => shapes.targets(slot).collect(),
                _ => vec![origin],
            }));
            let is_kept = to.is_lasting(program) && self.is_read(to, &bodies, flows);
            let is_shared = |from: &Slot| match (from, to) {
                (Slot::Value(_), Slot::Value(_)) => false,
                (Slot::Value(_), _) => is_kept && rewritten.contains(from),
                _ if from.is_parameter(program) => rewritten.contains(to),
                _ => {
                    from.is_lasting(program)
                        && (rewritten.contains(to) || is_kept && rewritten.contains(from))
                }
            };
            let is_stale = |end: &&Origin| {
                let slot = match end {
                    Origin::Array(id) => Slot::Variable(*id),
                    Origin::Address(slot) => slot.clone(),
                    _ => return false,
                };
                is_kept && shapes.written.contains(&slot) || rewritten.contains(to)
            };
            let reason = if is_kept && ends.contains(&&Origin::Lexeme) {
                "this keeps a pointer to `yytext`, which changes as scanning goes on"
            } else if ends.iter().any(is_stale)
                || sources.iter().any(
                    |origin| matches!(origin, Origin::Copy(from) if from != to && is_shared(from)),
                )
                || body().is_some_and(|body| self.diverges_in(body, flow, &ends))
            {
                "two pointers share memory that is changed through one of them"
            } else {
                continue;
            };
            let hint = "if a copy is meant, write `.to_string()` or `.clone()`; in the C, `strdup` says so";
            hazards.insert(value.place, Gap::new(value.place, reason, hint));
        }
        hazards
    }

    /// The pointers through which a node stores.
    pub(super) fn stores<'e>(&self, e: &'e Expression) -> Vec<&'e Expression> {
        let pointers = match &e.kind {
            E::Call { callee: Callee::Library(function), arguments } => {
                walk::written_arguments(*function, arguments).iter().collect()
            }
            E::Call { callee: Callee::Function(id), arguments } => {
                let pairs = self.program.functions[id.index()].parameters.iter().zip(arguments);
                pairs
                    .filter(|(id, _)| self.shapes.written.contains(&Slot::Variable(**id)))
                    .map(|pair| pair.1)
                    .collect()
            }
            _ => Vec::from_iter(walk::changed(e).and_then(container)),
        };
        pointers.into_iter().map(start).collect()
    }

    /// The slots that are stored through, other than to fill new memory.
    fn rewritten(&self, bodies: &[Vec<&Expression>], flows: &[Flow]) -> HashSet<Slot> {
        let is_new = |origin: &Origin| match origin {
            Origin::Copy(slot @ Slot::Return(_)) => {
                self.shapes.targets(slot).all(|end| matches!(end, Origin::Fresh | Origin::Null))
            }
            _ => *origin == Origin::Fresh,
        };
        let mut rewritten = HashSet::new();
        for body in bodies {
            for pointer in body.iter().flat_map(|e| self.stores(e)) {
                let is_filling = |slot: &Slot| {
                    flows.iter().any(|Flow { to, value }| {
                        to == slot
                            && is_before(value.place, pointer.place)
                            && body.iter().any(|e| std::ptr::eq(*e, *value))
                            && origins(self.program, value).iter().all(is_new)
                    })
                };
                rewritten.extend(Slot::of(self.program, pointer).filter(|slot| !is_filling(slot)));
            }
        }
        rewritten
    }

    fn is_read(&self, slot: &Slot, bodies: &[Vec<&Expression>], flows: &[Flow]) -> bool {
        let names = |e: &&&Expression| {
            matches!(e.kind, E::Variable(_) | E::Member { .. } | E::Word(_))
                && Slot::of(self.program, e).as_ref() == Some(slot)
        };
        !matches!(slot, Slot::Value(_))
            || bodies.iter().flatten().filter(names).count()
                > flows.iter().filter(|flow| flow.to == *slot).count()
    }

    /// Whether, after the copy, one side is changed and then the other is read.
    fn diverges_in(&self, body: &[&Expression], flow: &Flow, ends: &[&Origin]) -> bool {
        let Self { program, shapes, .. } = *self;
        let source = start(flow.value);
        let target = body.iter().find_map(|e| match &e.kind {
            E::Assign { target, value, .. } if std::ptr::eq(&**value, flow.value) => {
                Some(&**target)
            }
            _ => None,
        });
        let is = |e: &Expression, like: Option<&Expression>, slot: Option<&Slot>| match (
            &e.kind,
            like.map(|e| &e.kind),
        ) {
            (E::Word(word), Some(E::Word(other))) => word == other,
            (E::Variable(_) | E::Member { .. }, _) => {
                slot.is_some() && Slot::of(program, e).as_ref() == slot
            }
            _ => false,
        };
        let from = shapes
            .holder(program, source)
            .filter(|from| *from != flow.to || matches!(from, Slot::Value(_)));
        let is_source =
            |e: &Expression| is(e, Some(source), from.as_ref()) && !is(e, target, Some(&flow.to));
        let is_target = |e: &Expression| is(e, target, Some(&flow.to));
        let is_result = |e: Option<&Expression>| {
            e.is_some_and(|e| matches!(e.kind, E::Word(Word::RuleValue { .. } | Word::TokenValue)))
        };
        let later = |place: Place| body.iter().filter(move |e| is_before(place, e.place));
        // Once a side points elsewhere, the two no longer share.
        let parting = later(flow.value.place).filter(|e| {
            matches!(&e.kind, E::Assign { target, operator: None, .. } if is_source(target) || is_target(target))
        });
        let parting = parting.map(|e| e.place.span.start).min().unwrap_or(usize::MAX);
        later(flow.value.place).filter(|e| e.place.span.start < parting).any(|write| {
            let stores = self.stores(write);
            let changes = &self.summaries.of_nodes(program, shapes, &[write]).changes;
            let changes_array = ends.iter().any(|end| match end {
                Origin::Array(id) | Origin::Address(Slot::Variable(id)) => changes.contains(id),
                _ => false,
            });
            let changes_source = changes_array || stores.iter().any(|e| is_source(e));
            changes_source
                && (is_result(target)
                    || flow.to.is_lasting(program)
                    || later(write.place).any(|e| is_target(e)))
                || stores.iter().any(|e| is_target(e))
                    && (is_result(Some(source)) || later(write.place).any(|e| is_source(e)))
        })
    }

    /// Whether a function may read a parameter after it has changed what the argument points at.
    pub fn reads_after_change(
        &self,
        id: FunctionId,
        parameter: VariableId,
        argument: &Expression,
    ) -> bool {
        self.is_read_late(id, parameter, argument, &mut HashSet::new())
    }

    fn is_read_late(
        &self,
        id: FunctionId,
        parameter: VariableId,
        argument: &Expression,
        seen: &mut HashSet<VariableId>,
    ) -> bool {
        let Self { program, shapes, summaries } = *self;
        let Some(root) = root(program, shapes, argument, true) else { return false };
        let slot = shapes.holder(program, argument);
        let is_member = matches!(slot, Some(Slot::Member(..)))
            && !matches!(without_casts(argument).kind, E::Unary(Unary::AddressOf, _));
        let stores_member =
            |e: &Expression| self.stores(e).iter().any(|e| Slot::of(program, e) == slot);
        let changes = |e: &Expression| {
            let effects = summaries.of_nodes(program, shapes, &[e]);
            let mut called = effects
                .calls
                .iter()
                .flat_map(|id| walk::expressions(program, &program.functions[id.index()].body));
            effects.changes.contains(&root)
                && (!is_member || stores_member(e) || called.any(stores_member))
        };
        let body = &program.functions[id.index()].body;
        let nodes = walk::expressions(program, body);
        let loops = walk::statements(body)
            .into_iter()
            .filter(|s| matches!(s.kind, S::While { .. } | S::DoWhile { .. } | S::For { .. }));
        let loops = Vec::from_iter(loops.map(|s| s.place.span.range()));
        let is_read = |e: &Expression| {
            walk::as_variable(e) == Some(parameter) || shapes.base(program, e) == Some(parameter)
        };
        let returns_after = |write: &Expression| {
            walk::statements(body).into_iter().flat_map(|s| [walk::parts(s).1]).any(|block| {
                block.iter().any(|s| matches!(&s.kind, S::Expression(e) if std::ptr::eq(e, write)))
                    && block.len() > 2
                    && block.last().is_some_and(|s| matches!(s.kind, S::Return(_) | S::Break))
            })
        };
        let mut passes_on = |e: &Expression| {
            let E::Call { callee: Callee::Function(next), arguments } = &e.kind else {
                return false;
            };
            let mut pairs = program.functions[next.index()].parameters.iter().zip(arguments);
            pairs.any(|(inner, passed)| {
                is_pointer(&passed.ty)
                    && walk::nodes(passed).into_iter().any(is_read)
                    && seen.insert(*inner)
                    && self.is_read_late(*next, *inner, argument, seen)
            })
        };
        nodes.iter().filter(|e| changes(e)).any(|write| {
            passes_on(write)
                || nodes.iter().filter(|e| is_read(e)).any(|read| {
                    let repeats = loops.iter().any(|span| {
                        span.contains(&write.place.span.start)
                            && span.contains(&read.place.span.start)
                    });
                    is_before(write.place, read.place) || repeats && !returns_after(write)
                })
        })
    }
}
