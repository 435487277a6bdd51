//! The reduction of a rule into which others were inlined.
//!
//! Every value leaves the stacks first. From then on each is a local, so that whichever action
//! fails, Rust drops the rest.

use super::action::{Actions, Method};
use super::glue;
use crate::grammar::inline::Step;
use crate::grammar::{Grammar, RuleId, TypeId};

/// A symbol of a written rule, as a run of the symbols on the stack.
#[derive(Clone)]
struct Run {
    start: usize,
    end: usize,
    /// Whether it begins with an empty rule, and so where the symbol before it ends.
    starts_empty: bool,
    /// The local that holds its value.
    value: String,
}

struct Writer<'a> {
    written: &'a Grammar,
    actions: &'a Actions,
    /// Of the symbols on the stack.
    types: Vec<Option<TypeId>>,
    statements: Vec<String>,
    /// Whether `@$` is no longer what the engine has set.
    has_moved_focus: bool,
}

/// Gives nothing for a rule that inlining has left as it was.
pub(super) fn statements(grammar: &Grammar, id: RuleId, actions: &Actions) -> Option<Vec<String>> {
    let is_reduction = |step: &Step| matches!(step, Step::Reduce(_));
    let origin = grammar.origin(id)?;
    let method = actions.methods[origin.rule.index()].as_ref();
    if !origin.steps.iter().any(is_reduction) && method.is_none_or(|one| one.places.is_empty()) {
        return None;
    }
    let written = grammar.before_inlining();
    let types = origin.steps.iter().filter_map(|&step| match step {
        Step::Take(symbol) => Some(written.type_of(symbol)),
        Step::Reduce(_) => None,
    });
    let mut writer = Writer {
        written,
        actions,
        types: types.collect(),
        statements: Vec::new(),
        has_moved_focus: false,
    };
    let is_mid_rule = grammar[id].mid_rule.is_some();
    if !is_mid_rule {
        writer.pop_values();
    }
    let mut runs: Vec<Run> = Vec::new();
    for &step in &origin.steps {
        let start = runs.last().map_or(0, |run| run.end);
        let run = match step {
            Step::Take(_) => Run {
                start,
                end: start + 1,
                starts_empty: false,
                value: format!("yy_value{start}"),
            },
            Step::Reduce(rule) => {
                let parts = runs.split_off(runs.len() - written[rule].rhs.len());
                let whole = Run::over(&parts, start);
                if is_mid_rule { whole } else { writer.reduce(rule, &parts, whole) }
            }
        };
        runs.push(run);
    }
    writer.finish(origin.rule, &runs);
    Some(writer.statements)
}

impl Run {
    /// Its value is that of the first part.
    fn over(parts: &[Self], end: usize) -> Self {
        let empty = Self { start: end, end, starts_empty: true, value: String::new() };
        Self { end, ..parts.first().cloned().unwrap_or(empty) }
    }
}

impl Writer<'_> {
    fn pop_values(&mut self) {
        let values = self.types.iter().enumerate().rev();
        self.statements.extend(values.filter_map(|(index, &stack)| {
            Some(format!("let yy_value{index} = yy_rt::pop(&mut self.values{});", stack?))
        }));
    }

    fn method(&self, rule: RuleId) -> Option<&Method> {
        self.actions.methods[rule.index()].as_ref()
    }

    fn reduce(&mut self, rule: RuleId, parts: &[Run], whole: Run) -> Run {
        let Some(call) = self.method(rule).map(|method| self.call(method, parts, false)) else {
            return whole;
        };
        self.focus(&whole);
        let value = format!("yy_inlined{}", self.statements.len());
        self.statements.push(format!("let {value} = {call};"));
        Run { value, ..whole }
    }

    /// The host, whose value goes on a stack.
    fn finish(&mut self, rule: RuleId, parts: &[Run]) {
        let (height, is_mid_rule) = (self.types.len(), self.written[rule].mid_rule.is_some());
        let whole = Run::over(parts, height);
        if !is_mid_rule && (self.has_moved_focus || whole.starts_empty) {
            self.focus(&whole);
        }
        let value = match self.actions.methods[rule.index()].as_ref() {
            Some(method) => {
                let values =
                    |run: &Run| self.types[run.start..run.end].iter().flatten().copied().collect();
                let staying: Vec<_> = parts.iter().filter(|_| is_mid_rule).map(values).collect();
                self.statements.extend(glue::borrows(method, &staying, height));
                self.call(method, parts, is_mid_rule)
            }
            None => whole.value,
        };
        match self.written[self.written[rule].lhs].ty {
            Some(stack) => {
                self.statements
                    .push(format!("let value = {value}; self.values{stack}.push(value);"));
            }
            None if self.method(rule).is_some() => self.statements.push(format!("{value};")),
            None => {}
        }
    }

    fn call(&self, method: &Method, parts: &[Run], is_mid_rule: bool) -> String {
        let part = |number: isize| usize::try_from(number - 1).ok().map(|index| &parts[index]);
        let values = method.parameters.keys().map(|&number| match part(number) {
            Some(run) if !is_mid_rule => run.value.clone(),
            _ => super::scope::variable(number),
        });
        let places = method.places.iter().map(|&number| match part(number) {
            Some(run) => self.place(run),
            None => place(self.types.len() + number.unsigned_abs(), 1, false),
        });
        let arguments: String = values.chain(places).map(|one| format!(", {one}")).collect();
        format!("self.fields.{}(context{arguments})?", method.name)
    }

    fn focus(&mut self, run: &Run) {
        self.has_moved_focus = true;
        if self.actions.needs.spans {
            self.statements.push(format!("context.focus({});", self.place(run)));
        }
    }

    fn place(&self, run: &Run) -> String {
        place(self.types.len() - run.end, run.end - run.start, run.starts_empty)
    }
}

pub(super) fn place(above: usize, length: usize, starts_empty: bool) -> String {
    format!("yy_rt::Run {{ above: {above}, length: {length}, starts_empty: {starts_empty} }}")
}
