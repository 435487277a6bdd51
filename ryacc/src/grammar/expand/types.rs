//! The type of an instance, from those of its arguments.

use std::collections::HashMap;
use std::rc::Rc;

use yy_common::code::tokens::{Kind, tokens};
use yy_common::source::Span;

use super::Form;
use super::built_in::BuiltIn;
use super::instances::{Argument, Expander};
use crate::spec::normalise_type;
use crate::spec::syntax::TypeText;
use crate::spec::templates::{Suffix, Template};

pub(super) fn text(argument: &Argument) -> &str {
    argument.ty.as_ref().map_or("()", |ty| &ty.text)
}

fn rust(argument: &Argument) -> &str {
    argument.ty.as_ref().and_then(|ty| ty.composed.as_deref()).unwrap_or(text(argument))
}

impl Expander<'_> {
    /// The type that a `%union` tag stands for, or else the type itself.
    pub(super) fn untagged(&self, ty: &TypeText) -> TypeText {
        let member = self.syntax.union_members.iter().find(|member| member.tag == ty.text);
        member.map_or(ty, |member| &member.ty).clone()
    }

    /// The outer `None` means that the room is used up.
    pub(super) fn instance_type(
        &mut self,
        form: Form<'_>,
        arguments: &[Rc<Argument>],
        span: Span,
    ) -> Option<Option<TypeText>> {
        let container = match form {
            Form::Written(template @ Template { ty: Some(ty), .. }) => {
                return self.substituted(ty, template, arguments).map(Some);
            }
            Form::Written(_) => {
                return Some(self.syntax.default_type.as_ref().map(|ty| self.untagged(ty)));
            }
            Form::BuiltIn(BuiltIn::Suffix(Suffix::Option)) => "Option",
            Form::BuiltIn(_) => "Vec",
        };
        let item = &arguments[arguments.len() - 1];
        self.spend(text(item).len())?;
        // The grammar may have a `Vec` of its own, or none.
        let composed = Some(format!("yy_rt::{container}<{}>", rust(item)));
        let span = Span::at(span.start);
        Some(Some(TypeText { text: format!("{container}<{}>", text(item)), span, composed }))
    }

    /// A type that is written in `template`, with each parameter standing for its argument's.
    pub(super) fn substituted(
        &mut self,
        written: &TypeText,
        template: &Template,
        arguments: &[Rc<Argument>],
    ) -> Option<TypeText> {
        let names = template.parameters.iter().map(|parameter| parameter.name.to_string());
        let bound: HashMap<String, &Rc<Argument>> = names.zip(arguments).collect();
        let whole = &written.text;
        if let Some(argument) = bound.get(whole) {
            self.spend(text(argument).len())?;
            let unit = || TypeText { text: "()".to_owned(), span: written.span, composed: None };
            return Some(argument.ty.clone().unwrap_or_else(unit));
        }
        self.spend(whole.len())?;
        let (mut shown, mut composed, mut copied) = (String::new(), String::new(), 0);
        for token in tokens(whole, Span::new(0, whole.len())) {
            let (before, after) = (&whole[copied..token.span.start], &whole[token.span.end..]);
            // In `ast::X` and `Item = u8`, the word is no type of its own.
            let is_type =
                token.kind == Kind::Word && !before.ends_with("::") && !after.starts_with(" =");
            let Some(argument) = bound.get(&whole[token.span.range()]).filter(|_| is_type) else {
                continue;
            };
            self.spend(text(argument).len())?;
            shown.extend([before, text(argument)]);
            composed.extend([before, rust(argument)]);
            copied = token.span.end;
        }
        if copied == 0 {
            return Some(self.untagged(written));
        }
        let (text, composed) = (shown + &whole[copied..], Some(composed + &whole[copied..]));
        Some(TypeText { text: normalise_type(&text), span: written.span, composed })
    }
}
