//! Visits the nodes of the C tree.

use crate::c::libc::Libc;
use crate::c::tree::{
    Code, Expression, ExpressionKind as E, FunctionId, Initialiser, Program, Statement,
    StatementKind as S, VariableId,
};
use crate::c::types::Type;

/// Defines the same walk over shared and over mutable nodes.
macro_rules! children {
    ($operands:ident, $parts:ident, $values:ident $(, $mutable:tt)?) => {
        pub fn $operands(e: &$($mutable)? Expression) -> Vec<&$($mutable)? Expression> {
            match &$($mutable)? e.kind {
                E::Unary(_, only)
                | E::Step { target: only, .. }
                | E::Convert { value: only, .. }
                | E::Member { of: only, .. } => vec![only],
                E::Binary(_, left, right)
                | E::Assign { target: left, value: right, .. }
                | E::Comma(left, right)
                | E::Index { array: left, index: right } => vec![left, right],
                E::Conditional { condition, then, otherwise } => vec![condition, then, otherwise],
                E::Call { arguments, .. } => Vec::from_iter(arguments),
                _ => Vec::new(),
            }
        }

        /// The expressions and statements directly in a statement, but for initialisers.
        pub fn $parts(
            s: &$($mutable)? Statement,
        ) -> (Vec<&$($mutable)? Expression>, Vec<&$($mutable)? Statement>) {
            match &$($mutable)? s.kind {
                S::Expression(e) | S::Return(Some(e)) => (vec![e], Vec::new()),
                S::Block(body) => (Vec::new(), Vec::from_iter(body)),
                S::If { condition, then, otherwise: Some(otherwise) } => {
                    (vec![condition], vec![then, otherwise])
                }
                S::If { condition, then: body, otherwise: None }
                | S::While { condition, body }
                | S::DoWhile { body, condition } => (vec![condition], vec![body]),
                S::For { start, condition, step, body } => {
                    ([condition, step].into_iter().flatten().collect(), vec![start, body])
                }
                S::Switch { subject, cases } => {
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
                Initialiser::Value(e) => vec![e],
                Initialiser::List(list) => IntoIterator::into_iter(list).flat_map($values).collect(),
            }
        }
    };
}
children!(operands, parts, values);
children!(operands_mut, parts_mut, values_mut, mut);

/// An expression and all those in it.
pub fn nodes(e: &Expression) -> Vec<&Expression> {
    let mut all = vec![e];
    let mut next = 0;
    while let Some(&node) = all.get(next) {
        all.extend(operands(node));
        next += 1;
    }
    all
}

/// These statements and all those in them.
pub fn statements<'a>(body: impl IntoIterator<Item = &'a Statement>) -> Vec<&'a Statement> {
    let mut all = Vec::from_iter(body);
    let mut next = 0;
    while let Some(&statement) = all.get(next) {
        all.extend(parts(statement).1);
        next += 1;
    }
    all
}

pub fn declared(body: &[Statement]) -> Vec<VariableId> {
    let lists = statements(body).into_iter().filter_map(|s| match &s.kind {
        S::Declaration(ids) => Some(ids),
        _ => None,
    });
    lists.flatten().copied().collect()
}

/// Every expression in these statements.
pub fn expressions<'a>(program: &'a Program, body: &'a [Statement]) -> Vec<&'a Expression> {
    let mut roots: Vec<_> = statements(body).into_iter().flat_map(|s| parts(s).0).collect();
    for id in declared(body) {
        let variable = &program.variables[id.index()];
        roots.extend(variable.initialiser.iter().flat_map(values).chain(&variable.length));
    }
    roots.into_iter().flat_map(nodes).collect()
}

/// Every function's body and every action.
pub fn bodies(program: &Program) -> Vec<(Option<FunctionId>, &[Statement])> {
    let functions = program.functions.iter().enumerate();
    let functions = functions.map(|(index, f)| (Some(FunctionId::new(index)), &f.body[..]));
    let actions = program.code.iter().filter_map(|code| match code {
        Code::Statements(body) => Some((None, &body[..])),
        Code::Items(_) => None,
    });
    functions.chain(actions).collect()
}

/// Without any conversion around it, written or not.
pub fn without_casts(mut e: &Expression) -> &Expression {
    while let E::Convert { value, .. } = &e.kind {
        e = value;
    }
    e
}

/// Without the conversions that C makes silently.
pub fn without_implicit_casts(mut e: &Expression) -> &Expression {
    while let E::Convert { value, is_written: false } = &e.kind {
        e = value;
    }
    e
}

/// Without the conversions that C makes silently, and the written ones to a pointer.
pub fn without_implicit_or_pointer_casts(mut e: &Expression) -> &Expression {
    while let E::Convert { value, is_written } = &e.kind
        && (!is_written || matches!(e.ty, Type::Pointer(_)))
    {
        e = value;
    }
    e
}

/// The target of an assignment, `++` or `--`.
pub fn changed(e: &Expression) -> Option<&Expression> {
    match &e.kind {
        E::Assign { target, .. } | E::Step { target, .. } => Some(target),
        _ => None,
    }
}

pub fn as_variable(e: &Expression) -> Option<VariableId> {
    match e.kind {
        E::Variable(id) => Some(id),
        _ => None,
    }
}

/// The arguments through which a function of C's library writes.
pub fn written_arguments(function: Libc, arguments: &[Expression]) -> &[Expression] {
    let range = match function {
        Libc::strcpy
        | Libc::strncpy
        | Libc::strcat
        | Libc::strncat
        | Libc::sprintf
        | Libc::snprintf
        | Libc::gets
        | Libc::fgets
        | Libc::strrev
        | Libc::strupr
        | Libc::strlwr
        | Libc::memset
        | Libc::memcpy
        | Libc::memmove
        | Libc::strtok
        | Libc::bzero
        | Libc::fread => 0..1,
        Libc::itoa | Libc::strtol | Libc::strtoul | Libc::strtod => 1..2,
        Libc::scanf => 1..arguments.len(),
        Libc::fscanf | Libc::sscanf => 2..arguments.len(),
        _ => 0..0,
    };
    arguments.get(range).unwrap_or_default()
}

/// Every expression of the program's statements.
pub fn all_expressions(program: &Program) -> Vec<&Expression> {
    bodies(program).into_iter().flat_map(|(_, body)| expressions(program, body)).collect()
}
