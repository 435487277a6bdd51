//! One action as a method, and where its rule's value comes from.

use std::collections::{BTreeMap, BTreeSet};

use rlex::emit::ConditionNames;
use yy_common::code::flow::{self, Ending, Flow};
use yy_common::code::snippet::Snippet;
use yy_common::code::{paths, syntax};
use yy_common::diagnostic::{Diagnostic, Diagnostics};
use yy_common::module::Layout;
use yy_common::source::{Source, Span};

use super::inlined::Reach;
use super::instances::{self, Bodies, Frame};
use super::references::{self, Reference, Subject, Visible};
use super::slips;
use super::types::{Types, is_known_to_copy, shown};
use super::words::{self, Needs};
use crate::grammar::{Grammar, Rule, RuleId, TypeId};
use crate::spec::Spec;
use crate::spec::templates::Supplied;

#[derive(Clone, Copy)]
pub(super) struct Scope<'a> {
    pub source: &'a Source,
    pub grammar: &'a Grammar,
    pub types: &'a Types,
    pub conditions: Option<&'a ConditionNames>,
}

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
            writer.diagnostics.extend(clash(grammar, rule, rule.span));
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

/// Where the value of a rule comes from.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Origin {
    Nothing,
    /// The action's last expression.
    Expression,
    /// `$$`, which the action assigns.
    Assigned,
    /// `$$`, which starts as `$1`.
    Preset,
    /// `$1`, as the action leaves it.
    First,
}

/// How control runs through an action.
#[derive(Clone, Copy)]
struct Course {
    ending: Ending,
    /// Whether some way through it passes no `$$`.
    can_skip_result: bool,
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
        let is_borrowed = |number: isize| visible.borrows(number);
        let mut parameters = BTreeMap::new();
        parameters.extend(
            result.filter(|_| matches!(origin, Origin::Preset | Origin::First)).map(|ty| (1, ty)),
        );
        let mut units = BTreeMap::new();
        let mut places = BTreeSet::new();
        for reference in &references {
            self.diagnostics.extend(self.reach.refusal(self.scope.source, visible, reference));
            match (reference.subject, reference.ty) {
                (Subject::Symbol(number), _)
                    if reference.is_location && self.reach.varies(visible) =>
                {
                    places.insert(number);
                    let of = |what: &str| format!("yy_parse.{what}_of({}_at)", variable(number));
                    words::replace_location(&mut code, reference, of, &mut self.needs);
                }
                _ if reference.is_location => words::rewrite_location(
                    &mut code,
                    reference,
                    visible.symbols.len(),
                    &mut self.needs,
                ),
                (Subject::Symbol(number), None) => {
                    let (name, borrow) = (variable(number), is_borrowed(number));
                    let value = if borrow { "&mut ()" } else { "()" };
                    units
                        .insert(number, format!("#[allow(unused_mut)] let mut {name} = {value}; "));
                    code.replace(reference.span, if borrow { format!("(*{name})") } else { name });
                }
                (Subject::Symbol(number), Some(ty)) => {
                    if parameters.insert(number, ty).is_some_and(|earlier| earlier != ty) {
                        let fault = Diagnostic::error(
                            reference.span,
                            format!("`${number}` is given two types in this action"),
                        );
                        self.diagnostics.push(
                            fault.help("a symbol has one type; write the same `<...>` each time"),
                        );
                    }
                    self.needs.inherits |= number < 1;
                    self.needs.spans |= number < 1;
                    let name = variable(number);
                    code.replace(
                        reference.span,
                        if is_borrowed(number) { format!("(*{name})") } else { name },
                    );
                }
                _ => code.replace(reference.span, "yy_value"),
            }
        }
        words::rewrite(self.scope, &mut code, &mut self.needs, self.diagnostics);

        let ty = types.name(result);
        let names_result =
            references.iter().any(|found| !found.is_location && found.subject == Subject::Result);
        let declaration = format!("#[allow(unused_mut)] let mut yy_value: {ty}");
        let (before, value) = match origin {
            // The block has moved `$$` out as its own value.
            Origin::Assigned | Origin::Preset if ends_in_result => {
                let first =
                    if origin == Origin::Preset { " = yy_1; let _ = &yy_value" } else { "" };
                (format!("{declaration}{first}; let _yy_value: {ty} ="), "_yy_value")
            }
            Origin::Nothing if names_result => {
                (format!("{declaration} = (); let _ = &yy_value; let _ ="), "yy_value")
            }
            Origin::Nothing => ("let _ =".to_owned(), "()"),
            Origin::Expression => (format!("let _yy_value: {ty} ="), "_yy_value"),
            Origin::Assigned => (format!("{declaration}; let _ ="), "yy_value"),
            Origin::Preset => {
                (format!("{declaration} = yy_1; let _ = &yy_value; let _ ="), "yy_value")
            }
            Origin::First => ("let _ =".to_owned(), "yy_1"),
        };
        let (head, method) = self.declare(name, parameters, places, visible, result);
        let before = String::from_iter(units.into_values()) + &before;
        self.bodies.add(Frame { head, before, after: format!("; yy_rt::Ok({value})") }, code);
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

    /// Gives nothing if the action has a fault that would make its ending misleading.
    fn read(&mut self, code: &Snippet<'_>, references: &[Reference]) -> Option<Course> {
        let parsed = syntax::statements(code, &references::stand_ins(code))
            .map_err(|fault| self.diagnostics.push(*fault))
            .ok()?;
        slips::check(code, &Flow::of(&parsed), self.diagnostics);
        let is_resolved = references.iter().all(|reference| !reference.is_faulty);
        let results = references
            .iter()
            .filter(|found| !found.is_location && found.subject == Subject::Result);
        let results: Vec<Span> = results.map(|found| found.span).collect();
        is_resolved.then(|| Course {
            ending: flow::ending(&parsed.tree),
            can_skip_result: paths::can_avoid(&parsed, &results),
        })
    }

    fn origin(
        &mut self,
        rule: &Rule,
        code: &Snippet<'_>,
        references: &[Reference],
        Course { ending, can_skip_result }: Course,
    ) -> Origin {
        let grammar = self.scope.grammar;
        let value_of = |subject| {
            references
                .iter()
                .find(|reference| !reference.is_location && reference.subject == subject)
        };
        let Some(result) = value_of(Subject::Result) else {
            if matches!(ending, Ending::Value | Ending::Diverges) {
                return Origin::Expression;
            }
            let hint = "remove the last `;` to make this the rule's value, or assign it to `$$`";
            match (clash(grammar, rule, code.span), ending) {
                (Some(fault), Ending::ThrownAway) => self.diagnostics.push(fault.help(hint)),
                (Some(fault), _) => self.diagnostics.push(fault),
                (None, Ending::ThrownAway) => {
                    let message =
                        "this action's last value is thrown away, and the rule's value is `$1`";
                    self.diagnostics
                        .push(Diagnostic::warning(code.span, message).help(hint).category("other"));
                }
                (None, _) => {}
            }
            return Origin::First;
        };
        // A value that is `Copy` can start `$$` and still be `$1`.
        let is_free =
            value_of(Subject::Symbol(1)).is_none() || is_known_to_copy(shown(grammar, result.ty));
        if is_free && clash(grammar, rule, code.span).is_none() {
            return Origin::Preset;
        }
        if code.text(result.last_token + 1) != "=" || !code.is_assigned(result.last_token) {
            self.diagnostics.push(
                Diagnostic::error(result.span, "`$$` is used before it is assigned")
                    .note("it starts as `$1` only if that has the same type and the action does not name `$1`")
                    .help("begin the action with `$$ = ...;`"),
            );
        } else if can_skip_result {
            self.diagnostics.push(
                Diagnostic::error(result.span, "`$$` is not assigned on every way through this action")
                    .help("assign it in the other branches too, as in `$$ = $1;`, or end them with `YYERROR;`"),
            );
        }
        Origin::Assigned
    }
}

pub(super) fn variable(number: isize) -> String {
    if number < 0 { format!("yy_minus_{}", -number) } else { format!("yy_{number}") }
}

/// The error, if `$1` cannot be the value of this rule.
fn clash(grammar: &Grammar, rule: &Rule, place: Span) -> Option<Diagnostic> {
    let (head, wanted) = (&grammar[rule.lhs].name, grammar[rule.lhs].ty?);
    let ty = &grammar[wanted].text;
    if rule.mid_rule.is_some() {
        let fault =
            Diagnostic::error(place, format!("this mid-rule action gives no value of type `{ty}`"));
        return Some(fault.help("end it in an expression, or assign `$$`"));
    }
    let message = match rule
        .rhs
        .first()
        .map(|first| (grammar.name(first.symbol), grammar.type_of(first.symbol)))
    {
        Some((_, found)) if found == Some(wanted) => return None,
        Some((name, Some(found))) => {
            format!(
                "type clash: `{head}` is of type `{ty}`, but this rule gives it `{name}`, of type `{}`",
                grammar[found].text
            )
        }
        Some((name, None)) => format!(
            "type clash: `{head}` is of type `{ty}`, but this rule gives it `{name}`, which has no value"
        ),
        None => {
            format!("type clash: `{head}` is of type `{ty}`, but this empty rule gives it no value")
        }
    };
    let otherwise = match grammar[rule.lhs].instance {
        Some(_) => "give its `%rule` the type `<()>`".to_owned(),
        None => format!("write `%type <()> {head}`"),
    };
    Some(
        Diagnostic::error(place, message)
            .note("a rule's value is `$1`, unless its action assigns `$$` or ends in an expression")
            .help(format!(
                "give the rule an action that makes the value, or {otherwise} if it needs none"
            )),
    )
}
