//! `struct Fields`, from `%field` and `%parse-param`.

use std::collections::HashSet;

use super::{ALLOW_IN_ACTIONS, Layout, Lifetimes, Template, TypeName, rust_name};
use crate::code::snippet::Snippet;
use crate::code::syntax;
use crate::declarations::Field;
use crate::diagnostic::{Diagnostic, Diagnostics};

/// What a `%parse-param` borrows for if it does not say.
const BORROWED: &str = "'param";

struct Member {
    name: String,
    ty: TypeName,
    first_value: String,
    is_parameter: bool,
}

#[derive(Template)]
#[template(path = "fields.rs.jinja")]
pub struct Fields {
    members: Vec<Member>,
    names: HashSet<String>,
    lifetimes: Lifetimes,
    /// Every lifetime that the module's types may name.
    pub known: Lifetimes,
}

impl Fields {
    pub fn new(known: Lifetimes) -> Self {
        Self { members: Vec::new(), names: HashSet::new(), lifetimes: Lifetimes::default(), known }
    }

    pub fn add_field(
        &mut self,
        field: &Field,
        layout: &mut Layout<'_>,
        diagnostics: &mut Diagnostics,
    ) {
        let (source, number) = (layout.source, self.members.len());
        let written = Snippet::new(source, field.ty);
        let ty = layout.alias(format!("YyField{number}"), &written, &self.known, diagnostics);
        let head = format!("{ALLOW_IN_ACTIONS} fn yy_field_{number}{}() -> {ty} {{", ty.lifetimes);
        let mut value = Snippet::new(source, field.initial.unwrap_or(field.ty));
        if field.initial.is_none() {
            value.wrap(value.span, "<", " as ::core::default::Default>::default()");
            value.replace(value.span, ty.to_string());
        } else {
            diagnostics.extend(syntax::fault_in_expression(&value));
        }
        layout.item(&head, &value, " }");
        let member = Member {
            name: source.slice(field.name).to_owned(),
            ty,
            first_value: format!("yy_field_{number}()"),
            is_parameter: false,
        };
        self.add(member, field, diagnostics);
    }

    pub fn add_parameter(
        &mut self,
        field: &Field,
        layout: &mut Layout<'_>,
        diagnostics: &mut Diagnostics,
    ) {
        let mut written = Snippet::new(layout.source, field.ty);
        diagnostics.extend(syntax::fault_in_type(&written));
        let mut named = self.known.named_in(&written, diagnostics);
        for index in Lifetimes::elided_in(&written) {
            let sign = if written.text(index) == "&" { "&" } else { "" };
            written.replace_token(index, format!("{sign}{BORROWED} "));
            self.known.add(BORROWED);
            named.add(BORROWED);
        }
        let ty = TypeName { name: format!("YyField{}", self.members.len()), lifetimes: named };
        layout.name_type(&ty, &written);
        let name = layout.source.slice(field.name).to_owned();
        self.add(
            Member { first_value: name.clone(), name, ty, is_parameter: true },
            field,
            diagnostics,
        );
    }

    fn add(&mut self, member: Member, field: &Field, diagnostics: &mut Diagnostics) {
        let name = &member.name;
        if !self.names.insert(name.clone()) {
            let fault =
                Diagnostic::error(field.name, format!("the field `{name}` is declared twice"));
            diagnostics.push(fault.help("keep one; a grammar and its scanner share their fields"));
        } else if rust_name(name) != *name {
            let fault = Diagnostic::error(field.name, format!("Rust reserves the name `{name}`"));
            diagnostics.push(fault.help(format!("call the field `{name}_`")));
        }
        self.lifetimes = self.known.used_by([&self.lifetimes, &member.ty.lifetimes]);
        self.members.push(member);
    }

    pub fn ty(&self) -> TypeName {
        TypeName { name: "Fields".to_owned(), lifetimes: self.lifetimes.clone() }
    }

    pub fn has_parameters(&self) -> bool {
        self.members.iter().any(|member| member.is_parameter)
    }

    /// `name: Type, ` for each `%parse-param`.
    pub fn parameters(&self) -> String {
        let parameters = self.members.iter().filter(|member| member.is_parameter);
        parameters.map(|member| format!("{}: {}, ", member.name, member.ty)).collect()
    }

    /// The expression that makes the fields from the parameters.
    pub fn construction(&self) -> String {
        let parameters = self.members.iter().filter(|member| member.is_parameter);
        let names: Vec<&str> = parameters.map(|member| member.name.as_str()).collect();
        format!("Fields::yy_new({})", names.join(", "))
    }
}
