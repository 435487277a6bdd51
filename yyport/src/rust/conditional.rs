//! `?:`, and `&&` and `||` where they serve as statements.

use super::analysis::flows::is_pointer;
use super::analysis::walk;
use super::body::Line;
use super::types::{pointer_gap, scalar};
use super::{Known, Precedence, Result, Rust, Translator, Ty};
use crate::c::tree::{Expression, ExpressionKind as E, VariableId};
use crate::c::types::Type;

impl Translator<'_> {
    /// `?:`, `&&` or `||` as a statement.
    pub(super) fn branch(
        &mut self,
        condition: &Expression,
        then: Option<&Expression>,
        otherwise: Option<&Expression>,
    ) -> Result<Rust> {
        let condition = self.value_as(condition, &Ty::Bool)?;
        let (condition, then, otherwise) = if then.is_some() {
            (condition, then, otherwise)
        } else {
            (condition.negated(), otherwise, None)
        };
        let mut arm = |e: Option<&Expression>| {
            let (lines, outcome) = self.nested(|this| e.map_or(Ok(()), |e| this.effect(e)));
            outcome.map(|()| lines)
        };
        let line =
            Line::If { condition: condition.text, then: arm(then)?, otherwise: arm(otherwise)? };
        self.frame.lines.push(line);
        Ok(Rust::unit())
    }

    pub(super) fn conditional(
        &mut self,
        e: &Expression,
        base: Option<VariableId>,
        condition: &Expression,
        then: &Expression,
        otherwise: &Expression,
    ) -> Result<Rust> {
        let condition = self.value_as(condition, &Ty::Bool)?;
        let is_null = |e: &Expression| matches!(walk::without_casts(e).kind, E::Null);
        let is_text = base.is_none() && e.ty == Type::Pointer(Box::new(Type::CHAR));
        let mut arms = Vec::new();
        for arm in [then, otherwise] {
            let (lines, value) = self.nested(|this| match base {
                Some(base) => this.index_into(base, arm),
                None if is_text => this.characters(arm),
                None => this.value(arm),
            });
            arms.push((lines, value?));
        }
        let (first, second) = (&arms[0].1, &arms[1].1);
        let is_optional = is_null(then)
            || is_null(otherwise)
            || [first, second].iter().any(|arm| matches!(arm.ty, Ty::Option(_)));
        let ty = match base {
            _ if first.ty == second.ty && (is_text || !is_pointer(&e.ty) || base.is_some()) => {
                first.ty.clone()
            }
            Some(base) => Ty::Index(base).optional(),
            None if is_text && is_optional => Ty::String.optional(),
            None if is_text => Ty::String,
            None => scalar(&e.ty).ok_or_else(|| pointer_gap(e.place))?,
        };
        let is_untyped =
            first.is_untyped() && second.is_untyped() && !matches!(ty, Ty::Bool | Ty::Char);
        let mut blocks = Vec::new();
        for (lines, value) in arms {
            let value = self.coerce(value, &ty, e.place)?;
            let block = self.block_value(&lines, value);
            let is_chained = !blocks.is_empty() && block.text.starts_with("if ");
            blocks.push(if is_chained || !lines.is_empty() {
                block.text
            } else {
                format!("{{ {block} }}")
            });
        }
        let value = Rust::new(
            format!("if {condition} {} else {}", blocks[0], blocks[1]),
            Precedence::Lowest,
            ty,
        );
        Ok(if is_untyped { value.knowing(Known::Untyped) } else { value })
    }
}
