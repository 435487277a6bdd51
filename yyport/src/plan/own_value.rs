//! Whether an action sets `$$` before it reads it, and on every way through.

use super::walk::{self, callee, classic, without_implicit_casts};
use crate::c::libc::Libc;
use crate::c::tree::{
    Callee, Classic, Expression, ExpressionKind, Program, Statement, StatementKind, Word,
};
use crate::c::types::Type;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Setting {
    pub reads_unset: bool,
    /// It sets a member of a `$$` that is not yet set as a whole.
    pub sets_part: bool,
    pub can_end_unset: bool,
}

impl Setting {
    pub fn needs_preset(self) -> bool {
        self.reads_unset || self.sets_part || self.can_end_unset
    }
}

pub(super) fn is_own_value(expression: &Expression) -> bool {
    matches!(expression.kind, ExpressionKind::Word(Word::RuleValue { .. }))
}

/// What this expression overwrites without reading it, and what it reads for that.
pub(super) fn overwritten(expression: &Expression) -> Option<(&Expression, &[Expression])> {
    filled(expression).filter(|(target, _)| {
        callee(expression).is_none() || matches!(target.ty, Type::Array { .. })
    })
}

/// The same, where a pointer stands for the string that it points to.
fn filled(expression: &Expression) -> Option<(&Expression, &[Expression])> {
    match &expression.kind {
        ExpressionKind::Assign { target, operator: None, value } => {
            Some((target, std::slice::from_ref(value)))
        }
        ExpressionKind::Call {
            callee: Callee::Library(Libc::strcpy | Libc::sprintf | Libc::snprintf),
            arguments,
        } => {
            let (first, rest) = arguments.split_first()?;
            Some((without_implicit_casts(first), rest))
        }
        _ => None,
    }
}

/// With `is_owned`, a string that is written through `$$` replaces it, as it does a `String`.
pub(super) fn setting(program: &Program, statements: &[Statement], is_owned: bool) -> Setting {
    let mut follower = Follower { program, is_owned, setting: Setting::default() };
    let is_set = follower.all(statements, false);
    Setting { can_end_unset: !is_set, ..follower.setting }
}

/// Each method takes and gives whether `$$` is surely set. Where control never comes, it is.
struct Follower<'a> {
    program: &'a Program,
    is_owned: bool,
    setting: Setting,
}

impl Follower<'_> {
    fn all(&mut self, statements: &[Statement], is_set: bool) -> bool {
        statements.iter().fold(is_set, |is_set, statement| self.statement(statement, is_set))
    }

    fn statement(&mut self, statement: &Statement, mut is_set: bool) -> bool {
        if !matches!(statement.kind, StatementKind::For { .. } | StatementKind::DoWhile { .. }) {
            for expression in walk::own_expressions(self.program, statement) {
                is_set = self.expression(expression, is_set);
            }
        }
        match &statement.kind {
            StatementKind::Return(_) => true,
            StatementKind::Block(inner) => self.all(inner, is_set),
            StatementKind::If { then, otherwise, .. } => {
                self.statement(then, is_set)
                    & otherwise.as_ref().map_or(is_set, |other| self.statement(other, is_set))
            }
            _ => {
                let (expressions, inner) = walk::parts(statement);
                if !inner.is_empty() {
                    expressions.into_iter().for_each(|part| _ = self.expression(part, is_set));
                }
                match &statement.kind {
                    StatementKind::Switch { cases, .. } => {
                        cases.iter().for_each(|case| _ = self.all(&case.body, is_set))
                    }
                    _ => inner.into_iter().for_each(|part| _ = self.statement(part, is_set)),
                }
                is_set
            }
        }
    }

    fn expression(&mut self, expression: &Expression, is_set: bool) -> bool {
        use Classic::{Abort, Accept, Recover};
        let whole = filled(expression).filter(|(target, _)| self.is_owned && is_own_value(target));
        if let Some((target, read)) = whole.or_else(|| overwritten(expression)) {
            let mut whole = target;
            while let ExpressionKind::Member { of, .. } = &whole.kind {
                whole = of;
            }
            if is_own_value(whole) {
                let is_set = read.iter().fold(is_set, |is_set, part| self.expression(part, is_set));
                self.setting.sets_part |= !is_set && !is_own_value(target);
                return true;
            }
        }
        self.setting.reads_unset |= is_own_value(expression) && !is_set;
        let operands = walk::operands(expression).into_iter();
        let after = operands.fold(is_set, |is_set, operand| self.expression(operand, is_set));
        match expression.kind {
            ExpressionKind::Conditional { .. } | ExpressionKind::Binary(..) => is_set,
            _ => {
                after
                    || matches!(classic(expression), Some(Abort | Accept | Recover))
                    || callee(expression) == Some(&Callee::Library(Libc::exit))
            }
        }
    }
}
