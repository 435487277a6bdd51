//! Translates statements, and keeps the comments and blank lines among them.

use yy_common::source::Span;

use super::analysis::flows::{Slot, is_field};
use super::analysis::walk;
use super::body::{Body, Label, Let, Line, Value};
use super::types::zero;
use super::{Known, Result, Rust, Translator, Ty, classic};
use crate::c::tree::{Expression, Initialiser, Statement, StatementKind as S, Storage, VariableId};
use crate::fragment::Place;
use crate::gap::Gap;

/// A C comment as one that Rust neither nests nor takes for documentation.
pub fn comment(text: &str) -> String {
    let text = text.replace('\r', "");
    let Some(inside) = text.strip_prefix("/*") else {
        let lines = text
            .trim_end()
            .lines()
            .map(|line| format!("//{}", line.trim_start().trim_start_matches(['/', '!'])));
        return Vec::from_iter(lines).join("\n");
    };
    let inside = inside.strip_suffix("*/").unwrap_or(inside).replace("/*", "/ *");
    let is_documentation = inside.starts_with('!')
        || inside.starts_with('*') && !inside.starts_with("**") && inside != "*";
    let (before, after) =
        (if is_documentation { " " } else { "" }, if inside.ends_with('/') { " " } else { "" });
    format!("/*{before}{inside}{after}*/")
}

impl Translator<'_> {
    pub fn action(&mut self, statements: &[Statement]) -> Body {
        let mut body = self.body(|this| this.statements(statements));
        body.has_braces = statements.iter().any(|s| matches!(s.kind, S::Block(_)));
        body
    }

    /// Emits statements. A gap in one is recorded, and the rest go on.
    pub fn statements(&mut self, statements: &[Statement]) {
        let mut previous: Option<Place> = None;
        for statement in statements {
            let between = previous
                .filter(|before| before.span.end <= statement.place.span.start)
                .map(|before| {
                    self.source(Place {
                        span: Span::new(before.span.end, statement.place.span.start),
                        ..before
                    })
                });
            let breaks = between.map(|text| text.matches('\n').count());
            if breaks.is_some_and(|breaks| breaks > 1) {
                self.frame.lines.push(Line::Blank);
            }
            previous = Some(statement.place);
            if let S::Comment(text) = &statement.kind {
                self.frame
                    .lines
                    .push(Line::Comment { text: comment(text), is_trailing: breaks == Some(0) });
                continue;
            }
            let (lines, outcome) = self.capture(|this| this.statement(statement));
            match outcome {
                Ok(()) => self.frame.lines.extend(lines),
                Err(gap) => {
                    let text = self.refuse(gap, statement.place);
                    self.emit(text);
                }
            }
        }
    }

    /// The body of an `if` or a loop.
    pub(super) fn block(&mut self, statement: &Statement) -> Vec<Line> {
        let statements = if let S::Block(inner) = &statement.kind {
            inner
        } else {
            std::slice::from_ref(statement)
        };
        self.nested(|this| this.statements(statements)).0
    }

    pub(super) fn statement(&mut self, statement: &Statement) -> Result<()> {
        if let Some(outcome) = classic::statement(self, statement) {
            return outcome;
        }
        match &statement.kind {
            S::Empty | S::Comment(_) => {}
            S::Expression(e) => self.with_late_steps(e, |this| this.effect(e))?,
            S::Declaration(ids) => {
                // Each is entered, so that one gap does not make others.
                let outcomes = Vec::from_iter(ids.iter().map(|id| self.declare(*id)));
                outcomes.into_iter().collect::<Result<()>>()?;
            }
            // Its names stay taken, so it needs no braces.
            S::Block(statements) => self.statements(statements),
            S::If { condition, then, otherwise } => {
                let condition = self.value_as(condition, &Ty::Bool)?;
                if condition.known == Known::Integer(0)
                    && otherwise.is_none()
                    && self.is_null_test(statement)
                {
                    return Ok(());
                }
                let then = self.block(then);
                let otherwise =
                    otherwise.as_ref().map(|otherwise| self.block(otherwise)).unwrap_or_default();
                self.frame.lines.push(if then.is_empty() && !otherwise.is_empty() {
                    Line::If {
                        condition: condition.negated().text,
                        then: otherwise,
                        otherwise: then,
                    }
                } else {
                    Line::If { condition: condition.text, then, otherwise }
                });
            }
            S::While { condition, body } => self.repeat(None, Some(condition), None, body)?,
            S::DoWhile { body, condition } => self.repeat_until(body, condition)?,
            S::For { start, condition, step, body } => {
                let (lines, outcome) = self.nested(|this| {
                    this.repeat(Some(start), condition.as_ref(), step.as_ref(), body)
                });
                self.frame.lines.extend(lines);
                outcome?;
            }
            S::Switch { subject, cases } => self.switch(subject, cases)?,
            S::Break => self.jump(true, statement.place)?,
            S::Continue => self.jump(false, statement.place)?,
            S::Return(value) => self.give_back(value.as_ref(), statement.place)?,
            S::Gap(gap) => return Err(gap.clone()),
        }
        Ok(())
    }

    /// An `if` that tests a pointer, such as for a failed `malloc`, and calls no function of the program.
    fn is_null_test(&self, statement: &Statement) -> bool {
        let nodes = walk::expressions(self.program, std::slice::from_ref(statement));
        let effects = self.summaries.of_nodes(self.program, &self.shapes, &nodes);
        effects.calls.is_empty()
            && walk::parts(statement).0.iter().all(|e| self.constant(e).is_none())
    }

    fn jump(&mut self, is_break: bool, place: Place) -> Result<()> {
        match self
            .frame
            .exits
            .iter()
            .rfind(|(label, _)| is_break || matches!(label, Label::Loop(_)))
            .cloned()
        {
            Some((to, first)) => {
                self.frame.lines.extend(first.into_iter().filter(|_| !is_break));
                self.frame.lines.push(Line::Jump { to, is_break, is_named: false });
            }
            None if self.function.is_none() => self.emit_exit("break;"),
            None => return Err(Gap::new(place, "this is outside any loop", "take it out")),
        }
        Ok(())
    }

    fn give_back(&mut self, value: Option<&Expression>, place: Place) -> Result<()> {
        let id = self
            .function
            .ok_or_else(|| Gap::new(place, "this `return` is in no function", "take it out"))?;
        let ty = self.return_type(id)?;
        let text = match value {
            _ if ty == Ty::Unit => {
                value.map_or(Ok(()), |e| self.effect(e)).map(|()| String::new())?
            }
            Some(value) => self.value_for(Some(&Slot::Return(id)), &ty, value)?.text,
            None => zero(&ty, &self.program.functions[id.index()].returns).text,
        };
        let is_owned = |name: &&str| {
            self.frame.scope.iter().any(|(other, id)| {
                other == name
                    && id.is_some_and(|id| {
                        self.program.variables[id.index()].storage == Storage::Local
                    })
            })
        };
        let text = text.strip_suffix(".clone()").filter(is_owned).unwrap_or(&text).to_owned();
        self.frame.lines.push(Line::Return(text));
        Ok(())
    }

    fn declare(&mut self, id: VariableId) -> Result<()> {
        let variable = &self.program.variables[id.index()];
        if is_field(self.program, id) {
            return Ok(());
        }
        let values = Vec::from_iter(variable.initialiser.iter().flat_map(walk::values));
        let is_pure = values.iter().all(|e| self.effects(e).is_pure());
        let names_itself = values.iter().any(|e| self.effects(e).mentions.contains(&id));
        let name = self.enter(&self.names.variables[id.index()].clone(), Some(id));
        let declare = |this: &mut Self| {
            if names_itself {
                return Err(Gap::new(
                    variable.place,
                    "this is set from itself",
                    "give it a value first",
                ));
            }
            let value = this.initial_value(id)?;
            this.let_local(name, id, &value, is_pure);
            Ok(())
        };
        match &variable.initialiser {
            Some(Initialiser::Value(e)) => self.with_late_steps(e, declare),
            _ => declare(self),
        }
    }

    fn let_local(&mut self, name: String, id: VariableId, value: &Rust, is_pure: bool) {
        let (ty, value) = (value.ty.to_string(), Some(Value::of(value, is_pure)));
        self.frame.lines.push(Line::Let(Let {
            name,
            variable: Some(id),
            ty,
            value,
            is_mutable: false,
            may_be_dead: false,
        }));
    }

    /// Emits `let name = value;` for a parameter, such as `argc`. It is dropped if nothing reads it.
    pub fn bind(&mut self, id: VariableId, value: Rust) -> Result<()> {
        let place = self.program.variables[id.index()].place;
        let ty = self.slot_type(&Slot::Variable(id), place)?;
        let value = self.coerce(value, &ty, place)?;
        let name = self.enter(&self.names.variables[id.index()].clone(), Some(id));
        self.let_local(name, id, &value, true);
        Ok(())
    }
}
