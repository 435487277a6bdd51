//! Statements. One that has a problem becomes a gap, and reading goes on after it.

use super::Reader;
use super::declaration::Simple;
use super::scope::Scope;
use crate::c::constants::evaluate;
use crate::c::cursor::Cursor;
use crate::c::preprocess::{Aside, AsideKind};
use crate::c::problem::{Outcome, Problem};
use crate::c::token::{Token, place_of};
use crate::c::tree::{Expression, Statement, StatementKind};
use crate::fragment::Place;

impl Reader<'_> {
    pub(super) fn all_statements(&mut self, cursor: &mut Cursor) -> Vec<Statement> {
        let mut all = Vec::new();
        while !cursor.rest.is_empty() {
            self.statement(cursor, &mut all);
        }
        all.extend(aside_statements(cursor.asides_ahead()));
        all
    }

    /// Adds the next statement, after the comments before it and those that it has no place for.
    pub(super) fn statement(&mut self, cursor: &mut Cursor, all: &mut Vec<Statement>) {
        all.extend(aside_statements(cursor.asides_ahead()));
        self.bare_statement(cursor, all);
    }

    fn bare_statement(&mut self, cursor: &mut Cursor, all: &mut Vec<Statement>) {
        let (start, before) = (cursor.next_place(), cursor.rest.len());
        let mut kinds = Vec::new();
        let outcome = self.nested(|reader| reader.kinds(cursor, &mut kinds));
        if cursor.rest.len() == before {
            cursor.skip_rest_of_block();
        }
        let place = cursor.since(start);
        // A gap quotes its own comments.
        let is_kept = |it: &Statement| {
            outcome.is_ok()
                || !place.span.contains(it.place.span)
                || matches!(it.kind, StatementKind::Gap(_))
        };
        all.extend(aside_statements(cursor.asides_passed()).filter(is_kept));
        kinds.extend(outcome.err().map(|problem| StatementKind::Gap(problem.at(place))));
        all.extend(kinds.into_iter().map(|kind| Statement { kind, place }));
    }

    fn kinds(&mut self, cursor: &mut Cursor, kinds: &mut Vec<StatementKind>) -> Outcome<()> {
        let is_label = matches!(cursor.rest, [name, colon, after, ..] if name.is_name() && colon.is(":") && !after.is(":"));
        if is_label || cursor.sees("case") {
            let is_case = cursor.sees("case default");
            cursor.take(cursor.rest.iter().position(|it| it.is_any(": ;")).map_or(1, |at| at + 1));
            let what =
                if is_case { "a `case` that is not directly in its `switch`" } else { "a label" };
            return Err(Problem::untranslated(
                what,
                "use `loop`, with a labelled `break` or `continue`",
            ));
        }
        if !cursor.sees("{ if while do for switch break continue return goto") {
            let header = cursor.header_length().map(|length| &cursor.rest[..length]);
            if let Some(header) = header.filter(|header| self.starts_declaration(header)) {
                kinds.push(nested_function(header, cursor)?);
                return Ok(());
            }
            return simple_kinds(self.read_simple(cursor), kinds);
        }
        let word = &cursor.take(1)[0];
        let kind = match &*word.text {
            "{" => self.scoped(|reader| reader.block(cursor)),
            "if" => self.conditional(cursor),
            "while" => {
                let (condition, body) = (self.condition(cursor), self.loop_body(cursor));
                Ok(StatementKind::While { condition: condition?, body: body? })
            }
            "do" => {
                let start = cursor.rest;
                let body = self.loop_body(cursor);
                let inside = &start[..start.len() - cursor.rest.len()];
                expect(cursor, "while")?;
                let condition = self.condition(cursor);
                expect(cursor, ";")?;
                let (body, condition) = (body?, condition?);
                // `do { } while (0)` is how a macro makes one statement of several.
                let is_block = evaluate(&self.program, &condition) == Some(0)
                    && !inside.iter().any(|token| token.is_any("break continue"));
                Ok(if is_block { body.kind } else { StatementKind::DoWhile { body, condition } })
            }
            "for" => self.scoped(|reader| reader.for_loop(cursor)),
            "switch" => self.scoped(|reader| reader.switch(cursor, word.place)),
            _ => {
                let operand = cursor.take(cursor.simple_length());
                expect(cursor, ";")?;
                self.jump(word, operand, kinds)
            }
        };
        kinds.push(kind?);
        Ok(())
    }

    fn scoped<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> T {
        self.scopes.locals.push(Scope::default());
        let result = read(self);
        self.scopes.locals.pop();
        result
    }

    fn block(&mut self, cursor: &mut Cursor) -> Outcome<StatementKind> {
        let mut all = Vec::new();
        while !cursor.rest.is_empty() && !cursor.sees("}") {
            self.statement(cursor, &mut all);
        }
        all.extend(aside_statements(cursor.asides_ahead()));
        expect(cursor, "}")?;
        Ok(StatementKind::Block(all))
    }

    /// The body of an `if` or a loop. Comments before a block go into it.
    pub(super) fn body(&mut self, cursor: &mut Cursor, is_else: bool) -> Outcome<Box<Statement>> {
        if cursor.rest.is_empty() || cursor.sees("}") {
            return Err(Problem::invalid("a statement is missing"));
        }
        let (start, mut all) = (cursor.next_place(), Vec::new());
        if cursor.sees("{") || is_else && cursor.sees("if") {
            self.bare_statement(cursor, &mut all);
        } else {
            self.scoped(|reader| reader.statement(cursor, &mut all));
        }
        Ok(Box::new(as_one(all, cursor.since(start))))
    }

    fn loop_body(&mut self, cursor: &mut Cursor) -> Outcome<Box<Statement>> {
        self.loops += 1;
        let body = self.body(cursor, false);
        self.loops -= 1;
        body
    }

    pub(super) fn parenthesised(&mut self, cursor: &mut Cursor) -> Outcome<Expression> {
        let tokens = cursor.take_parenthesised().ok_or_else(unclosed)?;
        self.read_expression(tokens, cursor.last)
    }

    fn condition(&mut self, cursor: &mut Cursor) -> Outcome<Expression> {
        self.parenthesised(cursor)?.condition()
    }

    fn conditional(&mut self, cursor: &mut Cursor) -> Outcome<StatementKind> {
        let (condition, mut then) = (self.condition(cursor), self.body(cursor, false));
        let mut otherwise = None;
        if cursor.sees("else") {
            // What follows the first branch on its line is about that branch.
            let (end, limit) = (cursor.last.span.end, cursor.next_place().span.start);
            let after = &self.texts.of(cursor.last.file)[end..limit.max(end)];
            let limit = end + after.find('\n').unwrap_or(after.len());
            let trailing: Vec<_> =
                aside_statements(cursor.asides_while(|it| it.start < limit)).collect();
            if let (Ok(then), false) = (&mut then, trailing.is_empty()) {
                let inside = match std::mem::replace(&mut then.kind, StatementKind::Empty) {
                    StatementKind::Block(inside) => inside,
                    kind => vec![Statement { kind, place: then.place }],
                };
                then.kind = StatementKind::Block(inside.into_iter().chain(trailing).collect());
            }
            cursor.take(1);
            otherwise = Some(self.body(cursor, true)?);
        }
        Ok(StatementKind::If { condition: condition?, then: then?, otherwise })
    }

    fn for_loop(&mut self, cursor: &mut Cursor) -> Outcome<StatementKind> {
        let place = cursor.next_place();
        let header = cursor.take_parenthesised().ok_or_else(unclosed).and_then(|tokens| {
            let [start, condition, step] = tokens.split(|it| it.is(";")).collect::<Vec<_>>()[..]
            else {
                return Err(Problem::invalid("a `for` needs two `;`"));
            };
            let (place, mut kinds) = (place_of(start).unwrap_or(place), Vec::new());
            simple_kinds(self.simple(start, place), &mut kinds)?;
            let start = Statement { kind: kinds.pop().unwrap_or(StatementKind::Empty), place };
            let mut optional = |part: &[Token]| {
                (!part.is_empty()).then(|| self.read_expression(part, place)).transpose()
            };
            Ok((
                Box::new(start),
                optional(condition)?.map(Expression::condition).transpose()?,
                optional(step)?,
            ))
        });
        let body = self.loop_body(cursor);
        let (start, condition, step) = header?;
        Ok(StatementKind::For { start, condition, step, body: body? })
    }
}

/// gcc allows a function inside another. Only the code after it can call it, even if it is `yywrap`.
fn nested_function(header: &[Token], cursor: &mut Cursor) -> Outcome<StatementKind> {
    cursor.take(header.len());
    cursor.take_block();
    match header.iter().take_while(|token| !token.is("(")).last() {
        Some(name) if !cursor.rest.iter().any(|token| token.is(&name.text)) => {
            let text = format!("// The C defined `{}` here, where nothing calls it.", name.text);
            Ok(StatementKind::Comment(text))
        }
        _ => Err(Problem::untranslated(
            "a function inside another",
            "move it out of the braces and run yyport again",
        )),
    }
}

fn simple_kinds(simple: Simple, kinds: &mut Vec<StatementKind>) -> Outcome<()> {
    if let Some(expression) = simple.expression {
        let has_local = !simple.variables.is_empty();
        kinds.extend(has_local.then_some(StatementKind::Declaration(simple.variables)));
        kinds.push(StatementKind::Expression(expression));
    } else if !simple.variables.is_empty() {
        kinds.push(StatementKind::Declaration(simple.variables));
    } else if simple.problem.is_none() {
        kinds.push(StatementKind::Empty);
    }
    simple.problem.map_or(Ok(()), Err)
}

pub fn aside_statements(asides: &[Aside]) -> impl Iterator<Item = Statement> {
    asides.iter().filter_map(|Aside { kind, place }| {
        let kind = match kind {
            AsideKind::Comment(text) => StatementKind::Comment(text.clone()),
            AsideKind::Problem(problem) => StatementKind::Gap(problem.clone().at(*place)),
            _ => return None,
        };
        Some(Statement { kind, place: *place })
    })
}

fn as_one(mut all: Vec<Statement>, place: Place) -> Statement {
    if all.len() == 1 {
        all.remove(0)
    } else {
        Statement { kind: StatementKind::Block(all), place }
    }
}

pub fn expect(cursor: &mut Cursor, text: &str) -> Outcome<()> {
    if cursor.accept(text) {
        Ok(())
    } else {
        Err(Problem::invalid(format!("a `{text}` is missing")))
    }
}

fn unclosed() -> Problem {
    Problem::invalid("a parenthesis is missing")
}
