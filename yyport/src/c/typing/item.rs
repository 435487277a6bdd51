//! What stands outside functions and actions.

use super::Reader;
use super::scope::Binding;
use crate::c::cursor::Cursor;
use crate::c::preprocess::{Aside, AsideKind};
use crate::c::problem::{Outcome, Problem};
use crate::c::token::{ValueMacroId, invent, place_of};
use crate::c::tree::{Code, Constant, ConstantId, Expression, Item, ItemKind};
use crate::c::types::Type;
use crate::fragment::{File, FragmentId, FragmentKind, Place};

/// An `extern` declaration, which must agree with the definition.
pub struct Extern {
    pub name: String,
    pub ty: Type,
    pub fragment: FragmentId,
    pub place: Place,
}

impl<'a> Reader<'a> {
    pub(super) fn declare_file(&mut self, file: File) {
        if self.declared.contains(&file) {
            return;
        }
        self.declared.push(file);
        let all = self.fragments.all.iter().enumerate();
        for (index, fragment) in all.filter(|(_, fragment)| fragment.place.file == file) {
            let mut cursor = self.enter(FragmentId::new(index));
            let mut items = Vec::new();
            match fragment.kind {
                FragmentKind::Items => self.items(&mut cursor, &mut items),
                FragmentKind::Union => self.union(&mut cursor, fragment.place, &mut items),
                _ => {}
            }
            self.program.code[index] = Code::Items(items);
        }
    }

    fn items(&mut self, cursor: &mut Cursor<'a>, items: &mut Vec<Item>) {
        loop {
            self.aside_items(cursor.asides_ahead(), items);
            if cursor.rest.is_empty() {
                return;
            }
            let start = cursor.next_place();
            let mut kinds = Vec::new();
            if let Some(length) = cursor.header_length() {
                let header = cursor.take(length);
                self.aside_items(cursor.asides_passed(), items);
                let body = cursor.take_block();
                let place = cursor.since(start);
                kinds.push(match self.declare_function(header, body, place) {
                    Ok(id) => ItemKind::Function(id),
                    Err(problem) => ItemKind::Gap(problem.at(place)),
                });
            } else {
                let simple = self.read_simple(cursor);
                self.aside_items(cursor.asides_passed(), items);
                if !simple.variables.is_empty() {
                    kinds.push(ItemKind::Variables(simple.variables));
                }
                kinds.extend(simple.problem.map(|it| ItemKind::Gap(it.at(cursor.since(start)))));
            }
            kinds.splice(..0, self.defined.drain(..));
            if kinds.is_empty() {
                kinds.push(ItemKind::Needless);
            }
            items.extend(kinds.into_iter().map(|kind| Item { kind, place: cursor.since(start) }));
        }
    }

    /// The items are comments and gaps, the structs that are defined inside, and last the union.
    fn union(&mut self, cursor: &mut Cursor<'a>, place: Place, items: &mut Vec<Item>) {
        let members = cursor.take(cursor.rest.len());
        self.aside_items(cursor.asides_ahead(), items);
        let whole = place_of(members).unwrap_or(place);
        let mut tokens = invent("union YYSTYPE", whole);
        // A member of an unknown type is left out, so that the actions that use others are read.
        for member in members.split_inclusive(|token| token.is_any("{ ;")) {
            match (self.with_implicit_int(member), member) {
                (Err(problem), [.., name, end]) if end.is(";") => {
                    let place = place_of(member).unwrap_or(place);
                    items.push(Item { kind: ItemKind::Gap(problem.at(place)), place });
                    self.broken_members.push(name.text.to_string());
                }
                _ => tokens.extend_from_slice(member),
            }
        }
        let binding = match self.read_type(&tokens) {
            Ok(ty) => Binding::Type(ty),
            Err(problem) => {
                self.defined.push(ItemKind::Gap(problem.at(place)));
                Binding::Broken
            }
        };
        self.scopes.bind("YYSTYPE", binding);
        items.extend(self.defined.drain(..).map(|kind| Item { kind, place }));
    }

    fn aside_items(&mut self, asides: &[Aside], items: &mut Vec<Item>) {
        for Aside { kind, place } in asides {
            let kind = match kind {
                AsideKind::Comment(text) => ItemKind::Comment(text.clone()),
                AsideKind::Problem(problem) => ItemKind::Gap(problem.clone().at(*place)),
                AsideKind::Constant(id) if !self.macro_constants.contains_key(id) => {
                    match self.macro_constant(*id, *place) {
                        Ok(id) => ItemKind::Constants(vec![id]),
                        Err(problem) => ItemKind::Gap(problem.at(*place)),
                    }
                }
                AsideKind::Include(file) => {
                    let (fragment, defined) = (self.fragment, std::mem::take(&mut self.defined));
                    self.declare_file(*file);
                    self.enter(fragment);
                    self.defined = defined;
                    ItemKind::Needless
                }
                AsideKind::Needless | AsideKind::Constant(_) => ItemKind::Needless,
            };
            items.push(Item { kind, place: *place });
        }
    }

    fn macro_constant(&mut self, id: ValueMacroId, place: Place) -> Outcome<ConstantId> {
        let definition = &self.input.values[id.index()];
        let value = self.read_expression(&definition.tokens, place)?;
        let constant = self.add_constant(&definition.name, value);
        self.macro_constants.insert(id, constant);
        Ok(constant)
    }

    pub(super) fn add_constant(&mut self, name: &str, value: Expression) -> ConstantId {
        self.program.constants.push(Constant { name: name.to_owned(), value });
        ConstantId::new(self.program.constants.len() - 1)
    }

    /// C reads the same bytes as another type where an `extern` disagrees, and says nothing.
    pub(super) fn check_externs(&mut self) {
        for Extern { name, ty, fragment, place } in std::mem::take(&mut self.externs) {
            self.enter(fragment);
            let Err(problem) = self.check_extern(&name, &ty) else { continue };
            if let Code::Items(items) = &mut self.program.code[fragment.index()] {
                let is_it = |it: &&mut Item| it.place.span.contains(place.span);
                if let Some(item) = items.iter_mut().rfind(is_it) {
                    item.kind = ItemKind::Gap(problem.at(item.place));
                }
            }
        }
    }

    pub(super) fn check_extern(&self, name: &str, ty: &Type) -> Outcome<()> {
        match self.scopes.find(name) {
            Some(Binding::Variable(id)) => agree(name, ty, &self.program.variables[id.index()].ty),
            _ => Ok(()),
        }
    }
}

pub fn agree(name: &str, declared: &Type, defined: &Type) -> Outcome<()> {
    match (declared, defined) {
        (Type::Array { element: one, .. }, Type::Array { element: other, .. }) if one == other => {
            Ok(())
        }
        _ if declared == defined => Ok(()),
        _ => Err(Problem::new(
            format!("`{name}` is declared with two different types"),
            "give it one type in both places and run yyport again",
        )),
    }
}
