//! Finds the `%rule`s whose expansion never ends, without expanding them.
//!
//! Follow each parameter into the arguments that hold it. There are endlessly many instances just
//! if one comes back to itself inside something larger, as in `%rule f(X): f(X*)`.

use std::collections::HashMap;

use yy_common::diagnostic::Diagnostic;

use super::{Rules, applications};
use crate::grammar::graph::components;
use crate::spec::syntax::Name;
use crate::spec::templates::{Callee, Step, Template};

pub(super) fn check(templates: &[Template], rules: &Rules<'_>) -> Vec<Diagnostic> {
    // A node is a parameter, or the result of an application.
    let mut edges: Vec<Vec<usize>> = Vec::new();
    let mut first_parameters = Vec::new();
    for template in templates {
        first_parameters.push(edges.len());
        edges.resize(edges.len() + template.parameters.len(), Vec::new());
    }
    let mut results_made = Vec::new();
    for (template, &first) in templates.iter().zip(&first_parameters) {
        let names = template.parameters.iter().map(|parameter| &parameter.name);
        let parameters: HashMap<&Name, usize> = names.zip(first..).collect();
        let mut results: Vec<Option<usize>> = Vec::new();
        for step in applications(&template.alternatives).flat_map(|used| &used.steps) {
            let (callee, span) = match step {
                Step::Symbol(symbol) => {
                    results.push(parameters.get(&symbol.name).copied());
                    continue;
                }
                Step::Apply { callee, span } => (callee, *span),
            };
            let receiver = match callee {
                Callee::Named { name, .. } => rules.index(&name.name),
                Callee::Suffix(_) => None,
            };
            let (result, arguments) = (edges.len(), results.len() - callee.arguments());
            edges.push(Vec::new());
            for (position, argument) in results.drain(arguments..).enumerate() {
                let Some(argument) = argument else { continue };
                edges[argument].push(result);
                edges[argument].extend(receiver.map(|index| first_parameters[index] + position));
            }
            results.push(Some(result));
            results_made.push((result, template, span));
        }
    }
    let mut cycle_of = vec![None; edges.len()];
    for (cycle, members) in components(&edges).iter().enumerate() {
        members.iter().for_each(|&member| cycle_of[member] = (members.len() > 1).then_some(cycle));
    }
    results_made.retain(|&(result, ..)| cycle_of[result].is_some());
    results_made.dedup_by_key(|(result, ..)| cycle_of[*result]);
    let fault = |(_, template, span): (usize, &Template, _)| {
        let name = &template.name.name;
        Diagnostic::error(span, format!("the expansion of `{name}` never ends"))
            .label(format!("this leads back to `{name}`, as a larger argument each time"))
            .help("where a `%rule` leads to itself, pass its parameters on as they are")
    };
    results_made.into_iter().map(fault).collect()
}
