//! What the plan asks of nodes, beyond visiting them.

use crate::c::tree::{
    Callee, Classic, Expression, ExpressionKind, Program, Statement, StatementKind, Word,
};
pub use crate::c::walk::{
    changed as target, expressions, nodes, operands, operands_mut, parts, parts_mut, statements,
    values, values_mut, without_casts, without_implicit_casts, written_arguments,
};

/// The expressions that stand directly in a statement, first values of variables too.
pub fn own_expressions<'a>(program: &'a Program, statement: &'a Statement) -> Vec<&'a Expression> {
    let StatementKind::Declaration(ids) = &statement.kind else { return parts(statement).0 };
    let first_values =
        ids.iter().filter_map(|id| program.variables[id.index()].initialiser.as_ref());
    first_values.flat_map(values).collect()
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

pub fn is_word(expression: &Expression, word: &Word) -> bool {
    matches!(&expression.kind, ExpressionKind::Word(found) if found == word)
}

pub fn callee(expression: &Expression) -> Option<&Callee> {
    if let ExpressionKind::Call { callee, .. } = &expression.kind { Some(callee) } else { None }
}

pub fn classic(expression: &Expression) -> Option<Classic> {
    if let Callee::Classic(word) = callee(expression)? { Some(*word) } else { None }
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
