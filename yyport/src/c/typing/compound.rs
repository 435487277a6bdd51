//! `target = (struct s){ .. };`, which goes through a local of its own.

use lang_c::ast::{self, BinaryOperator};
use lang_c::span::Node;

use super::Reader;
use super::operator::binary;
use super::specifier::Declared;
use crate::c::problem::Outcome;
use crate::c::syntax::Rendered;
use crate::c::tree::{Expression, ExpressionKind, Storage, VariableId};
use crate::c::types::Type;

impl Reader<'_> {
    /// The local and the assignment from it, if the statement is of that form.
    pub(super) fn compound_assignment(
        &mut self,
        written: &Node<ast::Expression>,
        text: &Rendered,
    ) -> Outcome<Option<(VariableId, Expression)>> {
        let ast::Expression::BinaryOperator(it) = &written.node else { return Ok(None) };
        let (BinaryOperator::Assign, ast::Expression::CompoundLiteral(literal)) =
            (&it.node.operator.node, &it.node.rhs.node)
        else {
            return Ok(None);
        };
        let ty = self.type_name(&literal.node.type_name.node, text)?;
        if !matches!(ty, Type::Struct(_)) {
            return Ok(None);
        }
        self.layout(&ty)?;
        let (target, place) = (self.expression(&it.node.lhs, text)?, text.place(literal.span));
        let name = "value".to_owned();
        let declared = Declared { name, ty: ty.clone(), length: None, parameters: None, place };
        let id = self.add_variable(declared, Storage::Local);
        let list = ast::Initializer::List(literal.node.initializer_list.clone());
        self.initialise(id, &Node::new(list, literal.span), text)?;
        let value = ExpressionKind::Variable(id).typed(ty, place);
        Ok(Some((id, binary(&BinaryOperator::Assign, target, value, text.place(written.span))?)))
    }
}
