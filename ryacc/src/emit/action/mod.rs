//! One action as a method, and where its rule's value comes from.

mod clash;
mod origin;
mod reach;
mod uses;

use std::collections::{BTreeMap, BTreeSet};

use yy_common::code::snippet::Snippet;
use yy_common::diagnostic::Diagnostics;
use yy_common::module::Layout;
use yy_common::source::Span;

use super::instances::{self, Bodies, Frame};
use super::references::{self, Subject, Visible};
use super::scope::{Scope, variable};
use super::words::{self, Needs};
use crate::grammar::{Rule, RuleId, TypeId};
use crate::spec::Spec;
use crate::spec::templates::Supplied;
use clash::{clash, first_value, respelled};
use origin::Origin;
use reach::Reach;
use uses::Uses;

/// The method of an action.
pub(super) struct Method {
    pub name: String,
    /// By the `n` of `$n`, the values that it takes.
    pub parameters: BTreeMap<isize, TypeId>,
    /// The `n` of each `@n` whose place it takes, after the values, since inlining moves them.
    pub places: BTreeSet<isize>,
    /// Its type as a function pointer, from the end of the context's type on.
    pub signature: String,
    /// How many symbols stand before the action.
    pub symbols: usize,
}

pub(super) struct Actions {
    /// By rule, before inlining.
    pub methods: Vec<Option<Method>>,
    pub initial: Vec<Method>,
    pub needs: Needs,
}

pub(super) fn lay_out(
    scope: &Scope<'_>,
    spec: &Spec,
    layout: &mut Layout<'_>,
    diagnostics: &mut Diagnostics,
) -> Actions {
    let grammar = scope.grammar;
    let mut writer = Writer {
        scope,
        reach: Reach::new(grammar),
        layout,
        diagnostics,
        bodies: Bodies::default(),
        needs: Needs::default(),
    };
    let initial = spec.initial_actions.iter().enumerate();
    let nothing = Visible { rule: None, symbols: &[] };
    let initial = initial
        .map(|(number, &code)| writer.method(format!("yy_initial_{number}"), code, &nothing))
        .collect();
    let method = |id: RuleId| {
        let rule = &grammar[id];
        if rule.action.is_none() && rule.supplied.is_none() && !grammar.accepts(id) {
            writer.diagnostics.extend(clash(scope, rule, rule.span));
            let found = respelled(scope, rule)?;
            return Some(writer.default(format!("yy_action_{id}"), rule, found));
        }
        let symbols =
            rule.mid_rule.map_or(&rule.rhs[..], |mid| &grammar[mid.host].rhs[..mid.position]);
        Some(writer.method(
            format!("yy_action_{id}"),
            rule.action?,
            &Visible { rule: Some(rule), symbols },
        ))
    };
    let mut methods: Vec<_> = grammar.rule_ids().map(method).collect();
    // These come last, when it is known whether locations are kept.
    for id in grammar.rule_ids() {
        if let Some(action) = grammar[id].supplied {
            let name = format!("yy_action_{id}");
            methods[id.index()] = Some(writer.supplied(name, &grammar[id], action));
        }
    }
    writer.bodies.lay_out(writer.layout);
    Actions { methods, initial, needs: writer.needs }
}

struct Writer<'a, 'source> {
    scope: &'a Scope<'a>,
    reach: Reach<'a>,
    layout: &'a mut Layout<'source>,
    diagnostics: &'a mut Diagnostics,
    bodies: Bodies<'a>,
    needs: Needs,
}

impl Writer<'_, '_> {
    fn method(&mut self, name: String, span: Span, visible: &Visible<'_>) -> Method {
        let (grammar, types) = (self.scope.grammar, self.scope.types);
        let mut code = Snippet::new(self.scope.source, span);
        let references = references::find(self.scope, visible, &code, self.diagnostics);
        let course = self.read(&code, &references);
        let result = visible.rule.and_then(|rule| grammar[rule.lhs].ty);
        let origin = match (visible.rule.filter(|_| result.is_some()), course) {
            (Some(rule), Some(course)) => self.origin(rule, &code, &references, course),
            _ => Origin::Nothing,
        };

        let ends_in_result = references.last().is_some_and(|last| last.is_bare_result(&code));
        let mut parameters = BTreeMap::new();
        let passing = visible.rule.filter(|_| matches!(origin, Origin::Preset | Origin::First));
        parameters
            .extend(passing.and_then(|rule| Some((1, respelled(self.scope, rule).or(result)?))));
        let first = passing.map(|rule| first_value(self.scope, rule)).unwrap_or_default();
        let Uses { units, places } = self.rewrite(&mut code, &references, visible, &mut parameters);
        words::rewrite(self.scope, &mut code, &mut self.needs, self.diagnostics);

        let ty = types.name(result);
        let names_result =
            references.iter().any(|found| !found.is_location && found.subject == Subject::Result);
        let mut declaration = format!("#[allow(unused_mut)] let mut yy_value: {ty}");
        if origin == Origin::Preset {
            declaration += &format!(" = {first}; let _ = &yy_value");
        }
        let (before, value) = match origin {
            // The block has moved `$$` out as its own value.
            Origin::Assigned | Origin::Preset if ends_in_result => {
                (format!("{declaration}; let _yy_value: {ty} ="), "_yy_value")
            }
            Origin::Nothing if names_result => {
                (format!("{declaration} = (); let _ = &yy_value; let _ ="), "yy_value")
            }
            Origin::Nothing => ("let _ =".to_owned(), "()"),
            Origin::Expression => (format!("let _yy_value: {ty} ="), "_yy_value"),
            Origin::Assigned | Origin::Preset => (format!("{declaration}; let _ ="), "yy_value"),
            Origin::First => ("let _ =".to_owned(), &*first),
        };
        let (head, method) = self.declare(name, parameters, places, visible, result);
        let before = String::from_iter(units.into_values()) + &before;
        self.bodies.add(Frame { head, before, after: format!("; yy_rt::Ok({value})") }, code);
        method
    }

    /// The action that a rule lacks, where `$1` must move to the stack of another spelling.
    fn default(&mut self, name: String, rule: &Rule, first: TypeId) -> Method {
        let (visible, result) =
            (Visible { rule: Some(rule), symbols: &rule.rhs }, self.scope.grammar[rule.lhs].ty);
        let (head, method) =
            self.declare(name, [(1, first)].into(), BTreeSet::new(), &visible, result);
        let place = instances::nothing_at(self.scope.source, rule.span.start);
        let body = format!("{{ yy_rt::Ok({}) }}", first_value(self.scope, rule));
        self.layout.method(&head, &place, &body);
        method
    }

    fn supplied(&mut self, name: String, rule: &Rule, action: Supplied) -> Method {
        let grammar = self.scope.grammar;
        let (parameters, mut value) = instances::supplied(grammar, rule, action);
        let visible = Visible { rule: Some(rule), symbols: &rule.rhs };
        let mut places = BTreeSet::new();
        // The place of `x*` begins at its first item, and not at the empty list before that.
        if action == Supplied::Append && self.needs.spans {
            let (last, mut item) = (rule.rhs.len() as isize, super::inlined::place(0, 1, false));
            if self.reach.varies(&visible) {
                places.insert(last);
                item = format!("{}_at", variable(last));
            }
            value = format!("{{ if yy_1.is_empty() {{ yy_parse.focus({item}); }} {value} }}");
        }
        let (head, method) = self.declare(name, parameters, places, &visible, grammar[rule.lhs].ty);
        let place = instances::nothing_at(self.scope.source, rule.span.start);
        self.layout.method(&format!("{head} {{ yy_rt::Ok({value}) }}"), &place, "");
        method
    }

    /// A method, and its text up to the body.
    fn declare(
        &self,
        name: String,
        parameters: BTreeMap<isize, TypeId>,
        places: BTreeSet<isize>,
        visible: &Visible<'_>,
        result: Option<TypeId>,
    ) -> (String, Method) {
        let types = self.scope.types;
        let is_borrowed = |number: isize| visible.borrows(number);
        let parameter = |(&number, &ty): (&isize, &TypeId)| match is_borrowed(number) {
            true => format!(", {}: &mut {}", variable(number), types.name(Some(ty))),
            false => {
                format!(", #[allow(unused_mut)] mut {}: {}", variable(number), types.name(Some(ty)))
            }
        };
        let runs = places.iter().map(|&number| format!(", {}_at: yy_rt::Run", variable(number)));
        let (list, ty): (String, _) =
            (parameters.iter().map(parameter).chain(runs).collect(), types.name(result));
        let head = format!(
            "#[inline] fn {name}(&mut self, #[allow(unused_variables)] yy_parse: &mut yy_rt::Context<'_, {}>{list}) \
             -> yy_rt::Result<{ty}, yy_rt::Stop>",
            types.start
        );
        let passed = parameters.iter().map(|(&number, &ty)| {
            format!(", {}{}", if is_borrowed(number) { "&mut " } else { "" }, types.name(Some(ty)))
        });
        let signature =
            format!("{}) -> yy_rt::Result<{ty}, yy_rt::Stop>", String::from_iter(passed));
        (head, Method { name, parameters, places, signature, symbols: visible.symbols.len() })
    }
}
