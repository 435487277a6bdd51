//! Whether code writes into a string that it is given.

use indexmap::IndexSet;

use super::draft::{Body, Draft};
use super::walk::{self, without_casts};
use crate::c::libc::Libc;
use crate::c::tree::{
    Binary, Callee, Expression, ExpressionKind, Initialiser, StatementKind, Unary, VariableId,
};
use crate::c::types::Type;

/// The pointer or array that this address is worked out from.
pub(super) fn base(address: &Expression) -> &Expression {
    let address = without_casts(address);
    match &address.kind {
        ExpressionKind::Binary(Binary::Add | Binary::Subtract, pointer, _)
        | ExpressionKind::Step { target: pointer, .. } => base(pointer),
        ExpressionKind::Unary(Unary::AddressOf, element) => {
            pointer_of(element).map_or(address, base)
        }
        ExpressionKind::Call {
            callee: Callee::Library(Libc::strchr | Libc::strrchr | Libc::strstr | Libc::strpbrk),
            arguments,
        } => arguments.first().map_or(address, base),
        _ => address,
    }
}

/// `p` in `*p` and `p[i]`.
pub(super) fn pointer_of(element: &Expression) -> Option<&Expression> {
    match &element.kind {
        ExpressionKind::Index { array: pointer, .. }
        | ExpressionKind::Unary(Unary::Dereference, pointer) => Some(pointer),
        _ => None,
    }
}

pub(super) fn writes_into(
    draft: &Draft<'_>,
    body: Body,
    is_string: &dyn Fn(&Expression) -> bool,
) -> bool {
    Search { draft, seen: IndexSet::new() }.body(body, is_string)
}

struct Search<'a, 'b> {
    draft: &'a Draft<'b>,
    /// The variables that point into the string, and have been followed.
    seen: IndexSet<VariableId>,
}

impl Search<'_, '_> {
    fn body(&mut self, body: Body, is_string: &dyn Fn(&Expression) -> bool) -> bool {
        let draft = self.draft;
        let points_in = |address: &Expression| is_string(base(address));
        let mut aliases = Vec::new();
        for found in draft.expressions(body) {
            match &found.kind {
                _ if walk::target(found).and_then(pointer_of).is_some_and(points_in) => {
                    return true;
                }
                ExpressionKind::Call { callee: Callee::Library(function), arguments }
                    if walk::written_arguments(*function, arguments).iter().any(points_in) =>
                {
                    return true;
                }
                ExpressionKind::Call { callee: Callee::Function(id), arguments } => {
                    let pairs =
                        draft.program.functions[id.index()].parameters.iter().zip(arguments);
                    aliases.extend(
                        pairs
                            .filter(|(_, it)| points_in(it))
                            .map(|(&it, _)| (it, Body::Function(*id))),
                    );
                }
                ExpressionKind::Assign { target, value, .. } if points_in(value) => {
                    if let ExpressionKind::Variable(id) = target.kind {
                        aliases.push((id, body));
                    }
                }
                _ => {}
            }
        }
        for statement in walk::statements(draft.statements(body)) {
            let StatementKind::Declaration(ids) = &statement.kind else { continue };
            let is_alias = |id: &&VariableId| matches!(&draft.program.variables[id.index()].initialiser, Some(Initialiser::Value(it)) if points_in(it));
            aliases.extend(ids.iter().filter(is_alias).map(|&id| (id, body)));
        }
        aliases.into_iter().any(|(alias, body)| {
            matches!(draft.program.variables[alias.index()].ty, Type::Pointer(_))
                && self.seen.insert(alias)
                && self.body(
                    body,
                    &|it| matches!(it.kind, ExpressionKind::Variable(id) if id == alias),
                )
        })
    }
}
