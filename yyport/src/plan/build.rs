//! Makes nodes of the tree.

use crate::c::tree::{
    Callee, Classic, Expression, ExpressionKind, Statement, StatementKind, VariableId, Word,
};
use crate::c::types::Type;
use crate::fragment::Place;

/// Makes nodes that are blamed on this place.
#[derive(Clone, Copy)]
pub struct At(pub Place);

pub fn text_type() -> Type {
    Type::Pointer(Box::new(Type::CHAR))
}

pub fn stream_type() -> Type {
    Type::Pointer(Box::new(Type::File))
}

impl At {
    pub fn node(self, kind: ExpressionKind, ty: Type) -> Expression {
        Expression { kind, ty, place: self.0 }
    }

    pub fn integer(self, value: u64) -> Expression {
        self.node(ExpressionKind::Integer(value), Type::INT)
    }

    pub fn string(self, text: &str) -> Expression {
        let ty = Type::Array { element: Box::new(Type::CHAR), length: Some(text.len() + 1) };
        self.convert(self.node(ExpressionKind::String(text.into()), ty), text_type())
    }

    pub fn convert(self, value: Expression, ty: Type) -> Expression {
        self.node(ExpressionKind::Convert { value: Box::new(value), is_written: false }, ty)
    }

    pub fn word(self, word: Word, ty: Type) -> Expression {
        self.node(ExpressionKind::Word(word), ty)
    }

    pub fn variable(self, id: VariableId, ty: Type) -> Expression {
        self.node(ExpressionKind::Variable(id), ty)
    }

    pub fn call(self, callee: Callee, arguments: Vec<Expression>, ty: Type) -> Expression {
        self.node(ExpressionKind::Call { callee, arguments }, ty)
    }

    pub fn classic(self, word: Classic, arguments: Vec<Expression>) -> Expression {
        self.call(Callee::Classic(word), arguments, Type::INT)
    }

    pub fn assign(self, target: Expression, value: Expression) -> Expression {
        let ty = target.ty.clone();
        let (target, value) = (Box::new(target), Box::new(value));
        self.node(ExpressionKind::Assign { target, operator: None, value }, ty)
    }

    pub fn increment(self, id: VariableId) -> Expression {
        let target = Box::new(self.variable(id, Type::INT));
        self.node(ExpressionKind::Step { target, is_up: true, gives_old: true }, Type::INT)
    }

    pub fn comma(self, first: Expression, last: Expression) -> Expression {
        let ty = last.ty.clone();
        self.node(ExpressionKind::Comma(Box::new(first), Box::new(last)), ty)
    }

    pub fn statement(self, kind: StatementKind) -> Statement {
        Statement { kind, place: self.0 }
    }

    pub fn effect(self, expression: Expression) -> Statement {
        self.statement(StatementKind::Expression(expression))
    }
}
