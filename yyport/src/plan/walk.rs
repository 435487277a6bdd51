//! Visits the nodes of the tree.

use crate::c::tree::{
    Callee, Classic, Expression, ExpressionKind, Initialiser, Program, Statement, StatementKind,
    Word,
};

macro_rules! walkers {
    ($operands:ident, $parts:ident, $values:ident, $($mutable:ident)?) => {
        pub fn $operands(expression: &$($mutable)? Expression) -> Vec<&$($mutable)? Expression> {
            use ExpressionKind::*;
            match &$($mutable)? expression.kind {
                Unary(_, one) | Step { target: one, .. } | Convert { value: one, .. } | Member { of: one, .. } => vec![one],
                Binary(_, left, right)
                | Comma(left, right)
                | Assign { target: left, value: right, .. }
                | Index { array: left, index: right } => vec![left, right],
                Conditional { condition, then, otherwise } => vec![condition, then, otherwise],
                Call { arguments, .. } => arguments.into_iter().collect(),
                _ => Vec::new(),
            }
        }

        /// The expressions and statements that stand directly in this one.
        pub fn $parts(statement: &$($mutable)? Statement) -> (Vec<&$($mutable)? Expression>, Vec<&$($mutable)? Statement>) {
            use StatementKind::*;
            match &$($mutable)? statement.kind {
                Expression(value) | Return(Some(value)) => (vec![value], Vec::new()),
                Block(inner) => (Vec::new(), inner.into_iter().collect()),
                If { condition, then, otherwise } => {
                    let branches = [then].into_iter().chain(otherwise);
                    (vec![condition], branches.map(|branch| &$($mutable)? **branch).collect())
                }
                While { condition, body } | DoWhile { body, condition } => (vec![condition], vec![body]),
                For { start, condition, step, body } => (condition.into_iter().chain(step).collect(), vec![start, body]),
                Switch { subject, cases } => {
                    let (mut values, mut inner) = (vec![subject], Vec::new());
                    for case in cases {
                        values.extend(&$($mutable)? case.values);
                        inner.extend(&$($mutable)? case.body);
                    }
                    (values, inner)
                }
                _ => (Vec::new(), Vec::new()),
            }
        }

        pub fn $values(initialiser: &$($mutable)? Initialiser) -> Vec<&$($mutable)? Expression> {
            match initialiser {
                Initialiser::Value(value) => vec![value],
                Initialiser::List(all) => all.into_iter().flat_map($values).collect(),
            }
        }
    };
}

walkers!(operands, parts, values,);
walkers!(operands_mut, parts_mut, values_mut, mut);

/// The expression and all that are inside it.
pub fn nodes(expression: &Expression) -> Vec<&Expression> {
    let (mut found, mut waiting) = (Vec::new(), vec![expression]);
    while let Some(next) = waiting.pop() {
        found.push(next);
        waiting.extend(operands(next).into_iter().rev());
    }
    found
}

/// These statements and all that are inside them.
pub fn statements(outer: &[Statement]) -> Vec<&Statement> {
    let (mut found, mut waiting) = (Vec::new(), Vec::from_iter(outer.iter().rev()));
    while let Some(next) = waiting.pop() {
        found.push(next);
        waiting.extend(parts(next).1.into_iter().rev());
    }
    found
}

/// The expressions that stand directly in a statement, first values of variables too.
pub fn own_expressions<'a>(program: &'a Program, statement: &'a Statement) -> Vec<&'a Expression> {
    let StatementKind::Declaration(ids) = &statement.kind else { return parts(statement).0 };
    let first_values =
        ids.iter().filter_map(|id| program.variables[id.index()].initialiser.as_ref());
    first_values.flat_map(values).collect()
}

pub fn expressions<'a>(program: &'a Program, outer: &'a [Statement]) -> Vec<&'a Expression> {
    let whole = statements(outer).into_iter().flat_map(|inner| own_expressions(program, inner));
    whole.flat_map(nodes).collect()
}

/// Operands come first, so that what `change` puts in is not visited.
pub fn change_nodes(expression: &mut Expression, change: &mut dyn FnMut(&mut Expression)) {
    operands_mut(expression).into_iter().for_each(|operand| change_nodes(operand, change));
    change(expression);
}

pub fn change_statements(statement: &mut Statement, change: &mut dyn FnMut(&mut Statement)) {
    parts_mut(statement).1.into_iter().for_each(|inner| change_statements(inner, change));
    change(statement);
}

/// Without the conversions that C makes silently.
pub fn bare(mut expression: &Expression) -> &Expression {
    while let ExpressionKind::Convert { value, is_written: false } = &expression.kind {
        expression = value;
    }
    expression
}

pub fn uncast(mut expression: &Expression) -> &Expression {
    while let ExpressionKind::Convert { value, .. } = &expression.kind {
        expression = value;
    }
    expression
}

pub fn is_word(expression: &Expression, word: &Word) -> bool {
    matches!(&expression.kind, ExpressionKind::Word(found) if found == word)
}

pub fn callee(expression: &Expression) -> Option<&Callee> {
    if let ExpressionKind::Call { callee, .. } = &expression.kind { Some(callee) } else { None }
}

pub fn classic(expression: &Expression) -> Option<Classic> {
    if let Callee::Classic(word) = callee(expression)? { Some(*word) } else { None }
}

/// What an assignment, `++` or `--` changes.
pub fn target(expression: &Expression) -> Option<&Expression> {
    match &expression.kind {
        ExpressionKind::Assign { target, .. } | ExpressionKind::Step { target, .. } => Some(target),
        _ => None,
    }
}

/// The expressions that may run more than once in one run of these statements.
pub fn repeated<'a>(program: &'a Program, outer: &'a [Statement]) -> Vec<&'a Expression> {
    use StatementKind::{DoWhile, For, While};
    let loops = statements(outer)
        .into_iter()
        .filter(|inner| matches!(inner.kind, While { .. } | DoWhile { .. } | For { .. }));
    loops.flat_map(|inner| expressions(program, std::slice::from_ref(inner))).collect()
}

/// Whether this node may do more than give a value.
pub fn acts(expression: &Expression) -> bool {
    target(expression).is_some() || callee(expression).is_some()
}
