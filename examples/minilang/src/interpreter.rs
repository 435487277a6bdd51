//! Walks the tree. A function sees its own variables, and those of the top level.

use std::collections::HashMap;
use std::io::Write;

use yy_runtime::{ParseError, Span};

use crate::tree::{Block, Expr, ExprKind, Function, Operator, Statement};
use crate::value::Value;

/// Blocks and expressions inside one another, through calls too. It keeps the stack under 2 MiB.
const DEEPEST: usize = 400;

/// Why a block ended early.
enum Exit {
    Return(Value),
    Error(Box<ParseError>),
}

fn fail<T>(span: Span, message: impl Into<String>) -> Result<T, Exit> {
    Err(Exit::Error(Box::new(ParseError::custom(span, message.into()))))
}

type Variables<'arena> = HashMap<&'arena str, Value>;

struct Interpreter<'arena, 'out> {
    functions: HashMap<&'arena str, Function<'arena>>,
    globals: Variables<'arena>,
    calls: Vec<Variables<'arena>>,
    depth: usize,
    out: &'out mut dyn Write,
}

pub fn interpret(program: Block<'_>, out: &mut dyn Write) -> Result<(), ParseError> {
    let (functions, globals, calls) = Default::default();
    match (Interpreter { functions, globals, calls, depth: 0, out }).block(program) {
        Ok(()) | Err(Exit::Return(_)) => Ok(()),
        Err(Exit::Error(error)) => Err(*error),
    }
}

impl<'arena> Interpreter<'arena, '_> {
    /// It needs no limit of its own: an expression comes before every inner block.
    fn block(&mut self, block: Block<'arena>) -> Result<(), Exit> {
        self.depth += 1;
        let ended = block.iter().try_for_each(|statement| self.execute(statement));
        self.depth -= 1;
        ended
    }

    fn execute(&mut self, statement: &Statement<'arena>) -> Result<(), Exit> {
        match *statement {
            Statement::Assign(name, expr) => {
                self.evaluate(expr).map(|value| self.set(name, value))?
            }
            Statement::Evaluate(expr) => drop(self.evaluate(expr)?),
            Statement::Print(arguments) => self.print(arguments)?,
            Statement::Return(None) => return Err(Exit::Return(Value::Nothing)),
            Statement::Return(Some(expr)) => return Err(Exit::Return(self.evaluate(expr)?)),
            Statement::If(condition, then, otherwise) => {
                let chosen = if self.truth(condition)? { then } else { otherwise };
                self.block(chosen)?;
            }
            Statement::While(condition, body) => {
                while self.truth(condition)? {
                    self.block(body)?;
                }
            }
            Statement::For(name, first, last, body) => {
                for number in self.number(first)?..=self.number(last)? {
                    self.set(name, Value::Number(number));
                    self.block(body)?;
                }
            }
            Statement::Define(name, function) => drop(self.functions.insert(name, function)),
        }
        Ok(())
    }

    fn set(&mut self, name: &'arena str, value: Value) {
        self.calls.last_mut().unwrap_or(&mut self.globals).insert(name, value);
    }

    fn print(&mut self, arguments: &[&Expr<'arena>]) -> Result<(), Exit> {
        let words: Vec<_> = self.values(arguments)?.iter().map(Value::to_string).collect();
        let span = arguments.first().map(|first| first.span).unwrap_or_default();
        writeln!(self.out, "{}", words.join(" "))
            .or_else(|error| fail(span, format!("cannot print: {error}")))
    }

    fn evaluate(&mut self, expr: &Expr<'arena>) -> Result<Value, Exit> {
        if self.depth >= DEEPEST {
            return fail(expr.span, "calls and expressions nest too deep");
        }
        self.depth += 1;
        let value = self.value_of(expr);
        self.depth -= 1;
        value
    }

    fn value_of(&mut self, &Expr { span, ref kind }: &Expr<'arena>) -> Result<Value, Exit> {
        let apply = |left: Value, operator, right| {
            left.apply(operator, &right).or_else(|why| fail(span, why))
        };
        match *kind {
            ExprKind::Number(number) => Ok(Value::Number(number)),
            ExprKind::Text(text) => Ok(Value::Text(text.into())),
            ExprKind::Truth(truth) => Ok(Value::Truth(truth)),
            ExprKind::Variable(name) => self.variable(span, name),
            ExprKind::Call(name, arguments) => self.call(span, name, arguments),
            ExprKind::Not(operand) => Ok(Value::Truth(!self.truth(operand)?)),
            ExprKind::Negate(operand) => {
                apply(Value::Number(0), Operator::Subtract, Value::Number(self.number(operand)?))
            }
            ExprKind::Binary(left, Operator::And, right) => {
                Ok(Value::Truth(self.truth(left)? && self.truth(right)?))
            }
            ExprKind::Binary(left, Operator::Or, right) => {
                Ok(Value::Truth(self.truth(left)? || self.truth(right)?))
            }
            ExprKind::Binary(left, operator, right) => {
                apply(self.evaluate(left)?, operator, self.evaluate(right)?)
            }
        }
    }

    fn variable(&self, span: Span, name: &str) -> Result<Value, Exit> {
        let local = self.calls.last().and_then(|locals| locals.get(name));
        match local.or(self.globals.get(name)) {
            Some(value) => Ok(value.clone()),
            None => fail(span, format!("`{name}` has no value yet")),
        }
    }

    fn call(&mut self, span: Span, name: &str, arguments: &[&Expr<'arena>]) -> Result<Value, Exit> {
        let Some(&Function { parameters, body }) = self.functions.get(name) else {
            return fail(span, format!("no function is named `{name}`"));
        };
        if parameters.len() != arguments.len() {
            return fail(
                span,
                format!("this call does not fit `{name}({})`", parameters.join(", ")),
            );
        }
        let values = self.values(arguments)?;
        self.calls.push(parameters.iter().copied().zip(values).collect());
        let ended = self.block(body);
        self.calls.pop();
        match ended {
            Ok(()) => Ok(Value::Nothing),
            Err(Exit::Return(value)) => Ok(value),
            Err(error) => Err(error),
        }
    }

    fn values(&mut self, exprs: &[&Expr<'arena>]) -> Result<Vec<Value>, Exit> {
        let mut values = Vec::new();
        for expr in exprs {
            values.push(self.evaluate(expr)?);
        }
        Ok(values)
    }

    fn truth(&mut self, expr: &Expr<'arena>) -> Result<bool, Exit> {
        match self.evaluate(expr)? {
            Value::Truth(truth) => Ok(truth),
            other => fail(expr.span, format!("expected true or false, found {}", other.kind())),
        }
    }

    fn number(&mut self, expr: &Expr<'arena>) -> Result<i64, Exit> {
        match self.evaluate(expr)? {
            Value::Number(number) => Ok(number),
            other => fail(expr.span, format!("expected a number, found {}", other.kind())),
        }
    }
}
