//! The syntax tree. It lies in an arena, so nodes point to each other by plain references, and a
//! tree of any depth is freed at once.

use yy_runtime::Span;

pub type Block<'arena> = &'arena [Statement<'arena>];

#[derive(Debug)]
pub enum Statement<'arena> {
    Assign(&'arena str, &'arena Expr<'arena>),
    Evaluate(&'arena Expr<'arena>),
    Print(&'arena [&'arena Expr<'arena>]),
    Return(Option<&'arena Expr<'arena>>),
    If(&'arena Expr<'arena>, Block<'arena>, Block<'arena>),
    While(&'arena Expr<'arena>, Block<'arena>),
    /// The variable, its first and last value, and the body.
    For(&'arena str, &'arena Expr<'arena>, &'arena Expr<'arena>, Block<'arena>),
    Define(&'arena str, Function<'arena>),
}

#[derive(Clone, Copy, Debug)]
pub struct Function<'arena> {
    pub parameters: &'arena [&'arena str],
    pub body: Block<'arena>,
}

#[derive(Debug)]
pub struct Expr<'arena> {
    pub span: Span,
    pub kind: ExprKind<'arena>,
}

#[derive(Debug)]
pub enum ExprKind<'arena> {
    Number(i64),
    Text(&'arena str),
    Truth(bool),
    Variable(&'arena str),
    Call(&'arena str, &'arena [&'arena Expr<'arena>]),
    Binary(&'arena Expr<'arena>, Operator, &'arena Expr<'arena>),
    Not(&'arena Expr<'arena>),
    Negate(&'arena Expr<'arena>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Or,
    And,
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
}
