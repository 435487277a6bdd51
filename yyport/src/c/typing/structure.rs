//! Structs, unions and enums.

use lang_c::ast::{self, StructDeclaration, StructKind};
use lang_c::span::Node;

use super::Reader;
use super::literal::number;
use super::scope::Binding;
use crate::c::constants::evaluate;
use crate::c::layout::{Layout, Unsized};
use crate::c::problem::{Outcome, Problem};
use crate::c::syntax::Rendered;
use crate::c::tree::{Expression, ExpressionKind, ItemKind, Member, Struct};
use crate::c::types::{StructId, Type};

const MAX_BYTES: u64 = 1 << 32;
const MAX_NESTING: usize = 16;

impl Reader<'_> {
    pub(super) fn structure(
        &mut self,
        written: &Node<ast::StructType>,
        text: &Rendered,
    ) -> Outcome<StructId> {
        let tag = written.node.identifier.as_ref().map(|it| it.node.name.clone());
        let is_union = written.node.kind.node == StructKind::Union;
        let blank = Struct {
            name: tag.clone(),
            is_union,
            members: Vec::new(),
            layout: None,
            place: text.place(written.span),
        };
        let known = tag.as_ref().and_then(|tag| self.scopes.find_tag(tag));
        let Some(fields) = &written.node.declarations else {
            return Ok(known.unwrap_or_else(|| self.add_struct(blank)));
        };
        if !self.scopes.is_global() && self.function.is_none() {
            let hint = "move the definition between `%{` and `%}` and run yyport again";
            return Err(Problem::untranslated("a struct that is defined in an action", hint));
        }
        let is_complete = known.is_some_and(|id| self.program.structs[id.index()].layout.is_some());
        // What both files define alike is one struct, as it would be from a shared header.
        if let Some(id) = known.filter(|_| is_complete) {
            let members = self.members(fields, text)?;
            if is_same(&self.program.structs[id.index()], &Struct { members, ..blank.clone() }) {
                return Ok(id);
            }
        }
        let id = known.filter(|_| !is_complete).unwrap_or_else(|| self.add_struct(blank.clone()));
        let whole = Struct { members: self.members(fields, text)?, ..blank };
        let is_twin = |it: &Struct| it.place.file != whole.place.file && is_same(it, &whole);
        let twins = self.untagged.iter().filter(|_| tag.is_none());
        if let Some(twin) = twins.copied().find(|it| is_twin(&self.program.structs[it.index()])) {
            if id.index() + 1 == self.program.structs.len() {
                self.program.structs.pop();
            }
            return Ok(twin);
        }
        let parts = whole.members.iter().map(|member| self.layout(&member.ty));
        let layout = bounded(Layout::of_struct(&whole, &parts.collect::<Outcome<Vec<_>>>()?))?;
        self.program.structs[id.index()] = Struct { layout: Some(layout), ..whole };
        self.untagged.extend(tag.is_none().then_some(id));
        self.defined.push(ItemKind::Struct(id));
        Ok(id)
    }

    fn add_struct(&mut self, blank: Struct) -> StructId {
        let id = StructId::new(self.program.structs.len());
        self.scopes.innermost().tags.extend(blank.name.clone().map(|tag| (tag, id)));
        self.program.structs.push(blank);
        id
    }

    fn members(
        &mut self,
        fields: &[Node<StructDeclaration>],
        text: &Rendered,
    ) -> Outcome<Vec<Member>> {
        let mut members: Vec<Member> = Vec::new();
        for field in fields {
            let StructDeclaration::Field(field) = &field.node else { continue };
            let base = self.plain_base(&field.node.specifiers, text)?;
            if field.node.declarators.is_empty() {
                return Err(Problem::untranslated(
                    "a member without a name",
                    "name it and run yyport again",
                ));
            }
            for one in &field.node.declarators {
                if one.node.bit_width.is_some() {
                    return Err(Problem::untranslated(
                        "a bit-field",
                        "remove the width and run yyport again",
                    ));
                }
                let declared = self.declarator(&base, one.node.declarator.as_ref(), text)?;
                declared.refuse_function()?;
                if members.iter().any(|it| it.name == declared.name) {
                    return Err(Problem::invalid(format!(
                        "two members are called `{}`",
                        declared.name
                    )));
                }
                members.push(Member {
                    name: declared.name,
                    ty: declared.ty,
                    place: declared.place,
                });
            }
        }
        Ok(members)
    }

    /// Fails for a type of which there can be no variable.
    pub(super) fn layout(&self, ty: &Type) -> Outcome<Layout> {
        match (ty, self.program.layout(ty)) {
            (Type::Void, _) | (_, Err(Unsized::File)) => {
                Err(Problem::invalid("a `void` or a `FILE` is used as a value"))
            }
            (_, Err(Unsized::UnknownLength)) => {
                let hint = "give it a constant length and run yyport again";
                Err(Problem::new("the length of the array is not known here", hint))
            }
            (_, Err(Unsized::Undefined(id))) => {
                let name = self.program.structs[id.index()].name.as_deref().unwrap_or_default();
                Err(self.unknown(&format!("struct {name}"), "type"))
            }
            (_, Ok(layout)) => bounded(layout),
        }
    }

    pub(super) fn constant_value(&self, expression: &Expression) -> Outcome<i128> {
        let hint = "write its value as a number and run yyport again";
        evaluate(&self.program, expression)
            .ok_or_else(|| Problem::new("this is not a constant whole number", hint))
    }

    pub(super) fn enumeration(
        &mut self,
        written: &ast::EnumType,
        text: &Rendered,
    ) -> Outcome<Type> {
        let (mut next, mut new) = (0, Vec::new());
        for Node { node: member, span } in &written.enumerators {
            let given =
                member.expression.as_ref().map(|it| self.expression(it, text)).transpose()?;
            if let Some(given) = &given {
                next = self.constant_value(given)?;
            }
            let name = &member.identifier.node.name;
            let value = i32::try_from(next)
                .map_err(|_| Problem::invalid(format!("`{name}` is not an `int`")))?;
            let binding = match self.scopes.other_file().names.get(name) {
                _ if !self.scopes.is_global() || name == "true" || name == "false" => {
                    Binding::Number(value)
                }
                Some(Binding::Constant(id))
                    if evaluate(&self.program, &self.program.constants[id.index()].value)
                        == Some(next) =>
                {
                    Binding::Constant(*id)
                }
                _ => {
                    let character =
                        given.filter(|it| matches!(it.kind, ExpressionKind::Character(_)));
                    let id = self.add_constant(
                        name,
                        character.unwrap_or_else(|| number(value, text.place(*span))),
                    );
                    new.push(id);
                    Binding::Constant(id)
                }
            };
            self.scopes.bind(name, binding);
            next += 1;
        }
        if !new.is_empty() {
            self.defined.push(ItemKind::Constants(new));
        }
        Ok(Type::INT)
    }
}

fn bounded(layout: Layout) -> Outcome<Layout> {
    if layout.size > MAX_BYTES || layout.nesting > MAX_NESTING {
        return Err(Problem::new(
            "the type is too large or too deeply nested",
            "use a `Vec` or a `Box`",
        ));
    }
    Ok(layout)
}

fn is_same(one: &Struct, other: &Struct) -> bool {
    let shape = |member: &Member| (member.name.clone(), member.ty.clone());
    one.is_union == other.is_union
        && one.members.iter().map(shape).eq(other.members.iter().map(shape))
}
