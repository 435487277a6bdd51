//! `switch`.

use super::Reader;
use super::statement::{aside_statements, expect};
use crate::c::cursor::Cursor;
use crate::c::problem::{Outcome, Problem};
use crate::c::token::Token;
use crate::c::tree::{Case, Expression, ExpressionKind, Statement, StatementKind, Word};
use crate::fragment::Place;

impl Reader<'_> {
    pub(super) fn switch(&mut self, cursor: &mut Cursor, start: Place) -> Outcome<StatementKind> {
        let subject = self.parenthesised(cursor).and_then(Expression::integer);
        if !cursor.accept("{") {
            self.body(cursor, false)?;
            return Err(Problem::untranslated("a `switch` without braces", "write an `if`"));
        }
        self.switches += 1;
        let (mut before, mut cases, mut problem) = (Vec::new(), Vec::<Case>::new(), None);
        loop {
            let body = cases.last_mut().map_or(&mut before, |case| &mut case.body);
            body.extend(aside_statements(cursor.asides_ahead()));
            if cursor.rest.is_empty() || cursor.sees("}") {
                break;
            } else if !cursor.sees("case default") {
                self.statement(cursor, body);
            } else if let Err(found) = self.label(cursor, &mut cases) {
                problem.get_or_insert(found);
            }
        }
        self.switches -= 1;
        expect(cursor, "}")?;
        let subject = subject?;
        problem.map_or(Ok(()), Err)?;
        for case in &mut cases {
            case.values = case.values.drain(..).map(|value| value.converted(&subject.ty)).collect();
        }
        if !before.iter().all(|statement| self.does_nothing(statement)) {
            return Err(Problem::new(
                "code before the first `case` is never run",
                "remove it and run yyport again",
            ));
        }
        let switch = StatementKind::Switch { subject, cases };
        if before.is_empty() {
            return Ok(switch);
        }
        before.push(Statement { kind: switch, place: cursor.since(start) });
        Ok(StatementKind::Block(before))
    }

    fn label(&mut self, cursor: &mut Cursor, cases: &mut Vec<Case>) -> Outcome<()> {
        let is_bare =
            |case: &Case| case.body.iter().all(|it| matches!(it.kind, StatementKind::Comment(_)));
        if !cases.last().is_some_and(is_bare) {
            cases.push(Case { values: Vec::new(), is_default: false, body: Vec::new() });
        }
        let word = &cursor.take(1)[0];
        let tokens = cursor.take(label_length(cursor.rest));
        expect(cursor, ":")?;
        let last = cases.len() - 1;
        if word.is("default") {
            cases[last].is_default = true;
            return Ok(());
        }
        if tokens.iter().any(|token| token.is("...")) {
            return Err(Problem::untranslated(
                "a range of cases",
                "write a `match` with `low..=high`",
            ));
        }
        let value = self.read_expression(tokens, word.place)?.integer()?;
        if !matches!(
            value.kind,
            ExpressionKind::Word(Word::Token(_) | Word::Condition(_) | Word::EndOfFile)
        ) {
            self.constant_value(&value)?;
        }
        cases[last].values.push(value);
        Ok(())
    }

    fn does_nothing(&self, statement: &Statement) -> bool {
        match &statement.kind {
            StatementKind::Declaration(ids) => {
                ids.iter().all(|id| self.program.variables[id.index()].initialiser.is_none())
            }
            kind => matches!(
                kind,
                StatementKind::Comment(_) | StatementKind::Empty | StatementKind::Gap(_)
            ),
        }
    }
}

/// Up to the `:` that belongs to no `?`.
fn label_length(tokens: &[Token]) -> usize {
    let mut open = 1;
    let is_inside = |token: &&Token| {
        open += i32::from(token.is("?")) - i32::from(token.is(":"));
        open > 0 && !token.is_any("; { }")
    };
    tokens.iter().take_while(is_inside).count()
}
