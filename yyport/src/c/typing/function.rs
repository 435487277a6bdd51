//! Definitions of functions.

use lang_c::ast::{self, DerivedDeclarator};
use lang_c::span::Node;

use super::Reader;
use super::scope::{Binding, Scope};
use super::specifier::{Declared, Parameters};
use crate::c::cursor::Cursor;
use crate::c::problem::{Outcome, Problem};
use crate::c::syntax::Rendered;
use crate::c::token::Token;
use crate::c::tree::{
    Code, Function, FunctionId, Item, ItemKind, StatementKind, Storage, Variable,
};
use crate::c::types::Type;
use crate::fragment::Place;

pub struct Body<'a> {
    function: FunctionId,
    cursor: Cursor<'a>,
}

impl<'a> Reader<'a> {
    pub(super) fn declare_function(
        &mut self,
        header: &[Token],
        body: Cursor<'a>,
        place: Place,
    ) -> Outcome<FunctionId> {
        let outcome = self.add_function(header, body, place);
        if outcome.is_err() {
            self.mark_broken(
                &header[..header.iter().position(|it| it.is("(")).map_or(0, |at| at + 1)],
            );
        }
        outcome
    }

    fn add_function(
        &mut self,
        header: &[Token],
        body: Cursor<'a>,
        place: Place,
    ) -> Outcome<FunctionId> {
        if body.rest.iter().any(|token| token.is("va_start")) {
            let hint = "take a `String`, and have each caller build it with `format!`";
            return Err(Problem::untranslated("a function with `...`", hint));
        }
        let header = self.with_implicit_int(header)?;
        let (definition, text) = self
            .with_parser(place, |parser| parser.header(&header))
            .map_err(|error| self.explained(error, &header))?;
        let base = self.base(&definition.specifiers, &text)?;
        let declared = self.declarator(&base, Some(&definition.declarator), &text)?;
        let Some(written) = declared.parameters else {
            return Err(Problem::invalid("a body follows what is not a function"));
        };
        let mut parameters = self.parameters(written, &definition.declarations, &text)?;
        // Left undeclared it is an `int`, which held a pointer on the machines of the time.
        if let ([message], "yyerror", DerivedDeclarator::KRFunction(_), []) =
            (&mut parameters[..], &*declared.name, written, &definition.declarations[..])
        {
            message.ty = Type::CHAR.pointer();
        }
        if declared.ty != Type::Void {
            self.layout(&declared.ty)?;
        }
        if self.scopes.linked(&declared.name, base.is_static).is_some() {
            return Err(Problem::invalid(format!("`{}` is defined twice", declared.name)));
        }
        let mut ids = Vec::new();
        for parameter in parameters {
            let is_idle = !body.rest.iter().any(|token| token.is(&parameter.name));
            let id = self.add_variable(parameter, Storage::Parameter);
            self.idle_parameters.extend(is_idle.then_some(id));
            ids.push(id);
        }
        let id = FunctionId::new(self.program.functions.len());
        self.scopes.bind(&declared.name, Binding::Function(id));
        self.program.functions.push(Function {
            name: declared.name,
            parameters: ids,
            returns: declared.ty,
            body: Vec::new(),
            fragment: self.fragment,
            place,
        });
        self.bodies.push(Body { function: id, cursor: body });
        Ok(id)
    }

    fn parameters<'d>(
        &mut self,
        written: Parameters<'d>,
        old_style: &'d [Node<ast::Declaration>],
        text: &Rendered,
    ) -> Outcome<Vec<Declared<'d>>> {
        let mut all = Vec::new();
        match written {
            DerivedDeclarator::Function(list) => {
                for parameter in &list.node.parameters {
                    let base = self.base(&parameter.node.specifiers, text)?;
                    all.push(self.declarator(&base, parameter.node.declarator.as_ref(), text)?);
                }
                all.retain(|it| it.ty != Type::Void || !it.name.is_empty());
            }
            DerivedDeclarator::KRFunction(names) => {
                all.extend(
                    names
                        .iter()
                        .map(|it| Declared::plain(&it.node.name, Type::INT, text.place(it.span))),
                );
                for declaration in old_style {
                    let base = self.base(&declaration.node.specifiers, text)?;
                    for one in &declaration.node.declarators {
                        let declared = self.declarator(&base, Some(&one.node.declarator), text)?;
                        let Some(slot) = all.iter_mut().find(|it| it.name == declared.name) else {
                            return Err(Problem::invalid(format!(
                                "`{}` is not a parameter",
                                declared.name
                            )));
                        };
                        *slot = declared;
                    }
                }
            }
            _ => {}
        }
        for parameter in &mut all {
            parameter.refuse_function()?;
            if parameter.name.is_empty() {
                parameter.name = "unused".to_owned();
            }
            (parameter.ty, parameter.length) = (parameter.ty.decayed(), None);
            self.layout(&parameter.ty)?;
        }
        Ok(all)
    }

    pub(super) fn read_bodies(&mut self) {
        for Body { function, mut cursor } in std::mem::take(&mut self.bodies) {
            let Function { fragment, place, .. } = self.program.functions[function.index()];
            self.enter(fragment);
            self.function = Some(function);
            self.scopes.locals = vec![Scope::default()];
            for id in &self.program.functions[function.index()].parameters {
                let Variable { name, .. } = &self.program.variables[id.index()];
                self.scopes.bind(name, Binding::Variable(*id));
            }
            let mut body = self.all_statements(&mut cursor);
            if let Some(last) = body.pop() {
                match last.kind {
                    StatementKind::Block(inside) => body.extend(inside),
                    _ => body.push(last),
                }
            }
            self.program.functions[function.index()].body = body;
            // Rust's items for the structs that were defined inside stand before the function.
            if let Code::Items(items) = &mut self.program.code[fragment.index()] {
                let is_it = |it: &Item| matches!(it.kind, ItemKind::Function(id) if id == function);
                let at = items.iter().position(is_it).unwrap_or(0);
                items.splice(at..at, self.defined.drain(..).map(|kind| Item { kind, place }));
            }
        }
    }
}
