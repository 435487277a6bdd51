//! Expressions, but for operators, names and calls.

use lang_c::ast::{self, BlockItem, MemberOperator};
use lang_c::span::Node;

use super::Reader;
use super::convert::not_a;
use super::literal::{constant, string, unquoted};
use super::name::broken;
use super::operator::{binary, conditional, dereference, unary};
use crate::c::problem::{Outcome, Problem};
use crate::c::syntax::Rendered;
use crate::c::token::{Token, join};
use crate::c::tree::{Expression, ExpressionKind};
use crate::c::types::Type;
use crate::fragment::Place;

impl Reader<'_> {
    pub(super) fn read_expression(
        &mut self,
        tokens: &[Token],
        place: Place,
    ) -> Outcome<Expression> {
        match self.parse_simple(tokens, place)? {
            (
                BlockItem::Statement(Node { node: ast::Statement::Expression(Some(it)), .. }),
                text,
            ) => self.expression(&it, &text),
            _ => Err(Problem::invalid("an expression is missing")),
        }
    }

    pub(super) fn expression(
        &mut self,
        written: &Node<ast::Expression>,
        text: &Rendered,
    ) -> Outcome<Expression> {
        self.nested(|reader| reader.unnested(written, text))
    }

    fn unnested(
        &mut self,
        written: &Node<ast::Expression>,
        text: &Rendered,
    ) -> Outcome<Expression> {
        let place = text.place(written.span);
        match &written.node {
            ast::Expression::Identifier(it) => match text.tokens(it.span) {
                [token, ..] => self.name(token),
                [] => Err(Problem::invalid("an expression is missing")),
            },
            ast::Expression::Constant(it) => constant(&it.node, text.tokens(it.span), place),
            ast::Expression::StringLiteral(it) => {
                Ok(string(unquoted(text.tokens(it.span))?, place))
            }
            ast::Expression::Call(it) => self.call(&it.node, text, place),
            ast::Expression::Member(it) => {
                let mut of = self.expression(&it.node.expression, text)?;
                if it.node.operator.node == MemberOperator::Indirect {
                    let place = of.place;
                    of = dereference(of, place)?;
                }
                self.member(of, &it.node.identifier.node.name, place)
            }
            ast::Expression::SizeOfTy(it) => {
                let ty = self.type_name(&it.node.0.node, text)?;
                self.size_of(ty, place)
            }
            ast::Expression::SizeOfVal(it) => {
                let ty = self.expression(&it.node.0, text)?;
                self.size_of(if is_truth(&ty) { Type::INT } else { ty.ty }, place)
            }
            ast::Expression::UnaryOperator(it) => {
                unary(&it.node.operator.node, self.expression(&it.node.operand, text)?, place)
            }
            ast::Expression::BinaryOperator(it) => {
                let left = self.expression(&it.node.lhs, text)?;
                binary(&it.node.operator.node, left, self.expression(&it.node.rhs, text)?, place)
            }
            ast::Expression::Conditional(it) => {
                let condition = self.expression(&it.node.condition, text)?.condition()?;
                let then = self.expression(&it.node.then_expression, text)?;
                conditional(
                    condition,
                    then,
                    self.expression(&it.node.else_expression, text)?,
                    place,
                )
            }
            ast::Expression::Cast(it) => {
                let ty = self.type_name(&it.node.type_name.node, text)?;
                cast(self.expression(&it.node.expression, text)?, ty, place)
            }
            ast::Expression::Comma(all) => self.comma(all, text),
            ast::Expression::CompoundLiteral(_) => Err(Problem::untranslated(
                "a compound literal",
                "write a struct or array expression",
            )),
            _ => Err(Problem::untranslated("this kind of expression", "write it in Rust")),
        }
    }

    fn comma(&mut self, all: &[Node<ast::Expression>], text: &Rendered) -> Outcome<Expression> {
        let (last, before) =
            all.split_last().ok_or_else(|| Problem::invalid("an expression is missing"))?;
        let last = self.expression(last, text)?.decayed();
        if before.is_empty() {
            return Ok(last);
        }
        let before = self.nested(|reader| reader.comma(before, text))?;
        let (ty, place) = (last.ty.clone(), join(before.place, last.place));
        Ok(ExpressionKind::Comma(Box::new(before), Box::new(last)).typed(ty, place))
    }

    fn size_of(&self, ty: Type, place: Place) -> Outcome<Expression> {
        self.layout(&ty)?;
        Ok(ExpressionKind::SizeOf(ty).typed(Type::SIZE, place))
    }

    pub(super) fn member(&self, of: Expression, name: &str, place: Place) -> Outcome<Expression> {
        let (index, ty) = self.member_of(&of.ty, name)?;
        Ok(ExpressionKind::Member { of: Box::new(of), index }.typed(ty, place))
    }

    pub(super) fn member_of(&self, ty: &Type, name: &str) -> Outcome<(usize, Type)> {
        let Type::Struct(id) = ty else {
            return Err(Problem::invalid(format!(
                "`{name}` is taken from what is not a struct or union"
            )));
        };
        self.layout(ty)?;
        if *ty == self.program.value_type && self.broken_members.iter().any(|it| it == name) {
            return Err(broken(name));
        }
        let mut members = self.program.structs[id.index()].members.iter().enumerate();
        let found = members.find(|(_, member)| member.name == name);
        let (index, member) =
            found.ok_or_else(|| Problem::invalid(format!("there is no member `{name}`")))?;
        Ok((index, member.ty.clone()))
    }

    /// The literal in place of a constant that names a string.
    pub(super) fn spelled_out(&self, expression: Expression) -> Expression {
        match expression.kind {
            ExpressionKind::Constant(id) if expression.ty.is_text() => {
                let value = self.program.constants[id.index()].value.clone();
                self.spelled_out(Expression { place: expression.place, ..value })
            }
            _ => expression,
        }
    }
}

/// Whether it is an `int` to C, though a `Type::Bool` to us.
fn is_truth(expression: &Expression) -> bool {
    use ExpressionKind::{Binary, Bool, Unary};
    let is_operation =
        matches!(expression.kind, Binary(..) | Unary(crate::c::tree::Unary::Not, _) | Bool(_));
    expression.ty == Type::Bool && is_operation
}

fn cast(value: Expression, to: Type, place: Place) -> Outcome<Expression> {
    let value = value.decayed();
    match (&value.ty, &to) {
        (_, Type::Pointer(_)) if value.is_null() => {
            return Ok(ExpressionKind::Null.typed(to, place));
        }
        (_, Type::Void) | (Type::Pointer(_), Type::Pointer(_)) => {}
        (_, Type::Array { .. }) => return Err(not_a("number or a pointer")),
        _ => _ = value.clone().assigned_to(&to)?,
    }
    let value = if matches!(value.kind, ExpressionKind::Null) {
        value.converted(&Type::INT)
    } else {
        value
    };
    if value.ty == to {
        return Ok(Expression { place, ..value });
    }
    Ok(ExpressionKind::Convert { value: Box::new(value), is_written: true }.typed(to, place))
}
