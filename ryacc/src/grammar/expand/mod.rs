//! Lowers `x?`, `x*`, `x+`, separated lists and `%rule`s to plain rules.
//!
//! Each distinct use becomes one nonterminal, named as it is written: `expr*`, `parens(expr)`.

mod built_in;
mod endless;
mod instances;
mod misuse;
mod types;

use std::collections::HashMap;

use yy_common::diagnostic::Diagnostics;

use crate::spec::Spec;
use crate::spec::syntax::{Alternative, Element, Mention, Name};
use crate::spec::templates::{Application, Callee, Step, Template};
use built_in::BuiltIn;

/// Leaves the syntax damaged if it cannot.
pub fn expand(spec: &mut Spec, diagnostics: &mut Diagnostics) {
    let syntax = &spec.syntax;
    let is_plain = syntax.templates.is_empty()
        && syntax.rule_groups().all(|group| applications(&group.alternatives).next().is_none());
    if syntax.damaged {
        return;
    }
    let rules = Rules::new(&syntax.templates);
    let mut faults = misuse::check(syntax, &rules);
    if faults.is_empty() && !is_plain {
        faults = endless::check(&syntax.templates, &rules);
    }
    if faults.is_empty() && !is_plain {
        diagnostics.extend(misuse::unused(syntax, &rules));
        match instances::lower(spec, &rules) {
            Ok(entries) => spec.syntax.entries = entries,
            Err(fault) => faults.push(*fault),
        }
    }
    spec.syntax.damaged = !faults.is_empty();
    diagnostics.extend(faults);
}

fn applications(alternatives: &[Alternative]) -> impl Iterator<Item = &Application> {
    let parts = alternatives.iter().flat_map(|alternative| &alternative.parts);
    parts.filter_map(|part| match &part.element {
        Element::Application(application) => Some(application),
        _ => None,
    })
}

/// Each name that is given arguments, with their number, from the inside out.
fn calls(application: &Application) -> impl Iterator<Item = (&Mention, usize)> {
    application.steps.iter().filter_map(|step| match step {
        Step::Apply { callee: Callee::Named { name, arguments }, .. } => Some((name, *arguments)),
        _ => None,
    })
}

/// The `%rule`s by name, each with its index. They hide the lists that are built in.
struct Rules<'a>(HashMap<&'a Name, (usize, &'a Template)>);

#[derive(Clone, Copy)]
enum Form<'a> {
    Written(&'a Template),
    BuiltIn(BuiltIn),
}

impl<'a> Rules<'a> {
    fn new(templates: &'a [Template]) -> Self {
        let indexed = templates.iter().enumerate().rev();
        Self(indexed.map(|(index, template)| (&template.name.name, (index, template))).collect())
    }

    fn index(&self, name: &Name) -> Option<usize> {
        self.0.get(name).map(|&(index, _)| index)
    }

    fn form(&self, name: &Name) -> Option<Form<'a>> {
        let written = self.0.get(name).map(|&(_, template)| Form::Written(template));
        written.or_else(|| BuiltIn::named(name).map(Form::BuiltIn))
    }
}
