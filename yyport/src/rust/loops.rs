//! `while`, `do` and `for`.

use super::analysis::flows::is_field;
use super::analysis::walk::{self, as_variable, without_casts};
use super::body::{Label, Line, Loop, Range};
use super::{Known, Precedence, Result, Rust, Translator, Ty};
use crate::c::tree::{
    Binary, Callee, Expression, ExpressionKind as E, Initialiser, Statement, StatementKind as S,
};
use crate::c::types::Type;

impl Translator<'_> {
    fn next_loop(&self) -> Label {
        Label::Loop(
            self.frame.exits.iter().filter(|(label, _)| matches!(label, Label::Loop(_))).count(),
        )
    }

    /// The lines that work a condition out, and the condition.
    fn test(&mut self, condition: Option<&Expression>) -> Result<(Vec<Line>, Rust)> {
        let (lines, test) = self.capture(|this| {
            condition.map_or(Ok(Rust::truth(true)), |e| this.value_as(e, &Ty::Bool))
        });
        Ok((lines, test?))
    }

    fn push_loop(
        &mut self,
        label: Label,
        condition: Option<String>,
        range: Option<Range>,
        body: Vec<Line>,
    ) {
        let names =
            |line: &Line| matches!(line, Line::Jump { to, is_named: true, .. } if *to == label);
        let is_named = body.iter().any(|line| line.any(&names));
        self.frame.lines.push(Line::Loop(Loop { label, is_named, condition, range, body }));
    }

    /// The body, and after it `end`, which a `continue` runs too.
    fn round(&mut self, label: Label, body: &Statement, end: Vec<Line>) -> Vec<Line> {
        self.frame.exits.push((label, end));
        let mut lines = self.block(body);
        lines.extend(self.frame.exits.pop().into_iter().flat_map(|(_, end)| end));
        lines
    }

    pub(super) fn repeat(
        &mut self,
        start: Option<&Statement>,
        condition: Option<&Expression>,
        step: Option<&Expression>,
        body: &Statement,
    ) -> Result<()> {
        start.map_or(Ok(()), |start| self.statement(start))?;
        let label = self.next_loop();
        let (mut lines, test) = self.test(condition)?;
        let (steps, outcome) = self.capture(|this| step.map_or(Ok(()), |e| this.effect(e)));
        outcome?;
        let range = match (start, condition, step) {
            (Some(start), Some(condition), Some(step)) if lines.is_empty() => {
                let (lines, range) = self.capture(|this| this.range(start, condition, step, body));
                range.filter(|_| lines.is_empty())
            }
            _ => None,
        };
        let condition = if lines.is_empty() && test.known != Known::Integer(1) {
            Some(test.text)
        } else {
            lines.extend(leave_unless(&test, label));
            None
        };
        lines.extend(self.round(label, body, vec![Line::Step { of: label, body: steps }]));
        self.push_loop(label, condition, range, lines);
        Ok(())
    }

    pub(super) fn repeat_until(&mut self, body: &Statement, condition: &Expression) -> Result<()> {
        let label = self.next_loop();
        let (mut end, test) = self.test(Some(condition))?;
        end.extend(leave_unless(&test, label));
        let lines = self.round(label, body, end);
        self.push_loop(label, None, None, lines);
        Ok(())
    }

    /// The range of a `for` that counts a local up or down to a bound that stays as it is.
    fn range(
        &mut self,
        start: &Statement,
        condition: &Expression,
        step: &Expression,
        body: &Statement,
    ) -> Option<Range> {
        let program = self.program;
        let (id, first) = match &start.kind {
            S::Expression(Expression {
                kind: E::Assign { target, operator: None, value }, ..
            }) => (as_variable(target)?, &**value),
            S::Declaration(ids) => {
                match (&ids[..], &program.variables[ids.first()?.index()].initialiser) {
                    ([id], Some(Initialiser::Value(value))) => (*id, value),
                    _ => return None,
                }
            }
            _ => return None,
        };
        let (E::Binary(operator, counter, bound), E::Step { target, is_up, .. }) =
            (&condition.kind, &step.kind)
        else {
            return None;
        };
        let nodes = walk::expressions(program, std::slice::from_ref(body));
        let inside = self.summaries.of_nodes(program, &self.shapes, &nodes);
        let (from, to) = (self.effects(first), self.effects(bound));
        // Lex and yacc change their own words, and run actions that may change any field.
        let runs_actions =
            nodes.iter().any(|e| matches!(e.kind, E::Call { callee: Callee::Classic(_), .. }))
                || !inside.calls.is_empty() && inside.needs_fields;
        let has_word = |e: &Expression| walk::nodes(e).iter().any(|e| matches!(e.kind, E::Word(_)));
        let changes_word =
            nodes.iter().filter_map(|e| walk::changed(e)).any(|e| matches!(e.kind, E::Word(_)));
        let is_steady = from.is_pure()
            && to.is_pure()
            && !from.mentions.contains(&id)
            && !to.mentions.contains(&id)
            && !inside.changes.contains(&id)
            && inside.changes.is_disjoint(&to.mentions)
            && !(runs_actions && to.uses_self(program)
                || (runs_actions || changes_word) && has_word(bound));
        // Against a length, C compares without sign, which is the same from 0 upwards.
        let is_length = bound.ty == Type::SIZE
            && *is_up
            && self.constant(first).is_some_and(|first| first >= 0)
            && matches!(bound.kind, E::Call { .. });
        let is_counter = as_variable(without_casts(counter)) == Some(id)
            && as_variable(target) == Some(id)
            && target.ty == Type::INT;
        if !is_steady
            || !is_counter
            || is_field(program, id)
            || !(bound.ty == Type::INT || is_length)
        {
            return None;
        }
        let counter = self.variable(id).ok()?.text;
        let (first, bound) =
            (self.value_as(first, &Ty::I32).ok()?, self.value_as(bound, &Ty::I32).ok()?);
        let (first, last) = (first.at(Precedence::Sum), bound.at(Precedence::Sum));
        let text = match (operator, is_up, &bound.known) {
            (Binary::Less, true, _) => format!("{first}..{last}"),
            (Binary::LessOrEqual, true, _) => format!("{first}..={last}"),
            (Binary::GreaterOrEqual, false, _) => match first.strip_suffix(" - 1") {
                Some(end) => format!("({last}..{end}).rev()"),
                None => format!("({last}..={first}).rev()"),
            },
            (Binary::Greater, false, Known::Integer(known)) => {
                format!("({}..={first}).rev()", known + 1)
            }
            (Binary::Greater, false, _) => format!("({last} + 1..={first}).rev()"),
            _ => return None,
        };
        Some(Range { counter, text })
    }
}

fn leave_unless(test: &Rust, to: Label) -> Option<Line> {
    let leave = Line::Jump { to, is_break: true, is_named: false };
    match test.known {
        Known::Integer(0) => Some(leave),
        Known::Integer(_) => None,
        _ => Some(Line::If {
            condition: test.negated().text,
            then: vec![leave],
            otherwise: Vec::new(),
        }),
    }
}
