//! Decides how each pointer and each array of `char` is held.

use std::collections::{HashMap, HashSet};

use indexmap::IndexSet;

use super::flows::{
    Flow, Origin, Slot, container, is_field, is_pointer, offset_parts, origins, pointee,
};
use super::pools::pool;
use super::walk::{self, without_casts};
use crate::c::tree::{
    Binary, Expression, ExpressionKind as E, Program, Storage, Unary, VariableId,
};
use crate::c::types::{StructId, Type};

#[derive(Default)]
pub struct Shapes {
    /// What each pointer may point into, with no `Origin::Copy` left.
    targets: HashMap<Slot, IndexSet<Origin>>,
    /// The pointers that are held as an index, and their arrays.
    pub bases: HashMap<Slot, VariableId>,
    /// Something is stored through this pointer, or into this array.
    pub written: HashSet<Slot>,
    /// Its `char`s are changed one by one, so they are no `String`.
    pub tables: HashSet<Slot>,
    /// It stands for an array, not for one value.
    pub sequences: HashSet<Slot>,
    /// The pointer itself is assigned or stepped, after its declaration.
    pub moved: HashSet<Slot>,
}

/// The type under any arrays.
pub fn innermost(ty: &Type) -> &Type {
    if let Type::Array { element, .. } = ty { innermost(element) } else { ty }
}

/// `char **names` or `struct node **head`: the slot describes the inner pointers.
pub fn is_double(ty: &Type) -> bool {
    matches!(ty, Type::Pointer(inner) if is_pointer(innermost(inner)))
}

impl Shapes {
    pub fn new(program: &Program, flows: &[Flow], all: &[&Expression]) -> Self {
        let mut shapes = Self::default();
        let mut edges = IndexSet::new();
        for Flow { to, value } in flows.iter().filter(|flow| is_pointer(&flow.value.ty)) {
            if !is_double(&value.ty) {
                edges.extend(origins(program, value).into_iter().map(|from| (to.clone(), from)));
            } else if let Some(from) = Slot::of(program, value) {
                edges.insert((to.clone(), Origin::Copy(from.clone())));
                edges.insert((from, Origin::Copy(to.clone())));
            }
        }
        let mut tested = HashSet::new();
        for e in all {
            shapes.observe(program, e, &mut tested);
        }
        spread(&mut tested, &edges, |_| true);
        for slot in tested.iter().filter(|slot| starts_null(program, slot)) {
            edges.insert((slot.clone(), Origin::Null));
        }
        shapes.close(&edges);
        shapes.find_bases(program, &edges);
        shapes.find_uses(program, flows, all, &edges);
        shapes
    }

    pub fn targets(&self, slot: &Slot) -> impl Iterator<Item = &Origin> {
        self.targets.get(slot).into_iter().flatten()
    }

    pub fn is_nullable(&self, slot: &Slot) -> bool {
        self.targets(slot).any(|origin| *origin == Origin::Null)
    }

    /// The array into which this pointer is an index, if it is read from a slot that is held so.
    pub fn base(&self, program: &Program, pointer: &Expression) -> Option<VariableId> {
        if !is_pointer(&pointer.ty) || is_double(&pointer.ty) {
            return None;
        }
        origins(program, pointer).iter().find_map(|origin| match origin {
            Origin::Copy(slot) => self.bases.get(slot).copied(),
            _ => None,
        })
    }

    fn observe(&mut self, program: &Program, e: &Expression, tested: &mut HashSet<Slot>) {
        let slot = |e| Slot::of(program, e);
        if let Some(target) = walk::changed(e).filter(|target| is_pointer(&target.ty)) {
            self.moved.extend(slot(target).filter(|_| container(target).is_none()));
            if !matches!(e.kind, E::Assign { operator: None, .. }) {
                self.sequences.extend(slot(target));
            }
        }
        match &e.kind {
            E::Convert { value, .. } if e.ty == Type::Bool && is_pointer(&value.ty) => {
                tested.extend(slot(value));
            }
            E::Binary(Binary::Equal | Binary::NotEqual, left, right) => {
                for (pointer, other) in [(left, right), (right, left)] {
                    tested.extend(
                        slot(pointer).filter(|_| matches!(without_casts(other).kind, E::Null)),
                    );
                }
            }
            E::Index { array, .. } => self.sequences.extend(slot(array)),
            _ => self.sequences.extend(offset_parts(e).and_then(|(pointer, _)| slot(pointer))),
        }
    }

    fn close(&mut self, edges: &IndexSet<(Slot, Origin)>) {
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            for (to, from) in edges {
                let found = match from {
                    Origin::Copy(slot) => self.targets(slot).cloned().collect(),
                    _ => vec![from.clone()],
                };
                let targets = self.targets.entry(to.clone()).or_default();
                let before = targets.len();
                targets.extend(found);
                has_grown |= targets.len() > before;
            }
        }
    }

    fn find_bases(&mut self, program: &Program, edges: &IndexSet<(Slot, Origin)>) {
        let slots = every_slot(program);
        let mut kept = HashSet::new();
        for slot in &slots {
            let mut ty = innermost(slot.ty(program));
            if is_double(ty) {
                ty = pointee(ty).map_or(ty, innermost);
            }
            let Type::Pointer(inner) = ty else { continue };
            let targets = Vec::from_iter(self.targets(slot).filter(|to| **to != Origin::Null));
            let is_passing = slot.is_parameter(program) && !self.is_nullable(slot);
            match (&**inner, &targets[..]) {
                (Type::Struct(id), [] | [Origin::Fresh]) if !self.is_vector(program, slot) => {
                    self.bases.extend(pool(program, *id).map(|pool| (slot.clone(), pool)));
                }
                (_, [Origin::Array(id)])
                    if is_field(program, *id)
                        && pointee(&program.variables[id.index()].ty) == Some(inner) =>
                {
                    let is_text = **inner == Type::CHAR
                        && (!self.sequences.contains(slot) || slot.is_parameter(program));
                    self.bases.insert(slot.clone(), *id);
                    if !is_passing && !is_text {
                        kept.insert(slot.clone());
                    }
                }
                _ => {}
            }
        }
        // A parameter is a reference, unless an index is made from it.
        spread(&mut kept, edges, |_| true);
        self.bases.retain(|slot, base| {
            kept.contains(slot)
                || matches!(program.variables[base.index()].ty, Type::Array { length: None, .. })
        });
        for slot in slots.iter().filter(|slot| slot.storage(program) == Some(Storage::Local)) {
            if is_pointer(slot.ty(program)) && !self.bases.contains_key(slot) {
                self.bases
                    .extend(self.local_base(program, slot, edges).map(|id| (slot.clone(), id)));
            }
        }
    }

    /// A pointer that is indexed stands for a `Vec` of its own.
    fn is_vector(&self, program: &Program, slot: &Slot) -> bool {
        let ty = slot.ty(program);
        self.sequences.contains(slot) && is_pointer(ty) && !is_double(ty)
    }

    /// The one array, or pointer that stays where it is, from which a local pointer is made.
    fn local_base(
        &self,
        program: &Program,
        slot: &Slot,
        edges: &IndexSet<(Slot, Origin)>,
    ) -> Option<VariableId> {
        let sources =
            |slot: Slot| edges.iter().filter(move |(to, _)| *to == slot).map(|edge| &edge.1);
        let mut group = IndexSet::from([slot.clone()]);
        let mut bases = IndexSet::new();
        let mut next = 0;
        while let Some(member) = group.get_index(next).cloned() {
            next += 1;
            for origin in sources(member) {
                match origin {
                    Origin::Null => {}
                    Origin::Array(id) => drop(bases.insert(*id)),
                    Origin::Copy(from @ Slot::Variable(id)) if is_pointer(from.ty(program)) => {
                        let is_owner = sources(from.clone()).all(|origin| {
                            matches!(origin, Origin::Fresh | Origin::Lexeme | Origin::Literal)
                        });
                        if !self.moved.contains(from) && (from.is_parameter(program) || is_owner) {
                            bases.insert(*id);
                        } else if from.storage(program) == Some(Storage::Local) {
                            group.insert(from.clone());
                        } else {
                            return None;
                        }
                    }
                    _ => return None,
                }
            }
        }
        let [base] = Vec::from_iter(bases)[..] else { return None };
        let fits = pointee(&program.variables[base.index()].ty) == pointee(slot.ty(program));
        (fits && !is_double(slot.ty(program))).then_some(base)
    }
}

pub fn is_zero(e: &Expression) -> bool {
    matches!(without_casts(e).kind, E::Integer(0) | E::Character(0) | E::Null)
}

/// The array in `array[0]` or `*array`.
pub fn first_of(e: &Expression) -> Option<&Expression> {
    match &e.kind {
        E::Index { array, index } if is_zero(index) => Some(array),
        E::Unary(Unary::Dereference, array) if !matches!(array.kind, E::Step { .. }) => Some(array),
        _ => None,
    }
}

fn starts_null(program: &Program, slot: &Slot) -> bool {
    let is_array = matches!(slot.ty(program), Type::Array { .. });
    match slot {
        Slot::Variable(id) => {
            let is_set = program.variables[id.index()].initialiser.is_some();
            if is_set { is_array } else { slot.is_lasting(program) }
        }
        Slot::Member(..) => true,
        Slot::Return(_) | Slot::Value(_) => false,
    }
}

/// Adds the slots from which those in `set` are copied, through slots that `passes`.
pub(super) fn spread(
    set: &mut HashSet<Slot>,
    edges: &IndexSet<(Slot, Origin)>,
    passes: impl Fn(&Slot) -> bool,
) {
    while let Some(from) = edges.iter().find_map(|(to, from)| match from {
        Origin::Copy(from) if set.contains(to) && !set.contains(from) && passes(to) => Some(from),
        _ => None,
    }) {
        set.insert(from.clone());
    }
}

fn every_slot(program: &Program) -> Vec<Slot> {
    let mut slots = vec![Slot::Value(program.value_type.clone())];
    slots.extend((0..program.variables.len()).map(VariableId::new).map(Slot::Variable));
    slots.extend(
        (0..program.functions.len()).map(crate::c::tree::FunctionId::new).map(Slot::Return),
    );
    for (id, definition) in program.structs.iter().enumerate() {
        let members = 0..definition.members.len();
        slots.extend(members.map(|index| Slot::member(program, StructId::new(id), index)));
    }
    slots
}
