//! Whether an action can plainly end without passing certain places, such as its `$$`s.

use syn::{Expr, Stmt};

use super::flow::{WITHOUT_VALUE, is_named};
use super::syntax::{Parsed, Places};
use crate::source::Span;

/// False in doubt: a call of the user's own may never return, and only rustc knows.
pub fn can_avoid(code: &Parsed<Vec<Stmt>>, marks: &[Span]) -> bool {
    Walk { places: code.places, marks }.through_block(&code.tree)
}

struct Walk<'a> {
    places: Places,
    marks: &'a [Span],
}

impl Walk<'_> {
    fn is_marked(&self, node: &impl syn::spanned::Spanned) -> bool {
        let span = self.places.of(node);
        self.marks.iter().any(|mark| (span.start..span.end).contains(&mark.start))
    }

    fn through_block(&self, statements: &[Stmt]) -> bool {
        statements.iter().all(|statement| match statement {
            Stmt::Expr(expression, _) => self.through(expression),
            Stmt::Macro(call) => {
                let is_known = WITHOUT_VALUE.iter().any(|name| call.mac.path.is_ident(name));
                is_known && !self.is_marked(call)
            }
            _ => !self.is_marked(statement),
        })
    }

    fn through(&self, expression: &Expr) -> bool {
        match expression {
            Expr::Block(inner) => self.through_block(&inner.block.stmts),
            Expr::If(choice) if !self.is_marked(&choice.cond) => {
                self.through_block(&choice.then_branch.stmts)
                    || choice.else_branch.as_ref().is_none_or(|(_, other)| self.through(other))
            }
            Expr::Match(choice) if !self.is_marked(&choice.expr) => {
                choice.arms.iter().any(|arm| self.through(&arm.body))
            }
            Expr::Tuple(unit) => unit.elems.is_empty(),
            _ => is_named(expression, WITHOUT_VALUE) && !self.is_marked(expression),
        }
    }
}
