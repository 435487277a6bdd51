//! What a function takes and returns, and the short words in which the tables say so.

use super::types::{Integer, Rank, Type};

#[derive(Clone, Debug)]
pub struct Prototype {
    pub returns: Type,
    pub parameters: Vec<Type>,
    pub is_variadic: bool,
}

#[derive(Clone, Copy)]
pub enum Passed {
    Void,
    Truth,
    Int,
    Unsigned,
    Long,
    Size,
    Float,
    Double,
    Text,
    EndOfText,
    Data,
    Stream,
}

pub fn prototype(returns: Passed, parameters: &[Passed]) -> Prototype {
    let parameters = parameters.iter().copied().map(type_of).collect();
    Prototype { returns: type_of(returns), parameters, is_variadic: false }
}

fn type_of(passed: Passed) -> Type {
    let pointer = |to| Type::Pointer(Box::new(to));
    match passed {
        Passed::Void => Type::Void,
        Passed::Truth => Type::Bool,
        Passed::Int => Type::INT,
        Passed::Unsigned => Type::Integer(Integer { rank: Rank::Int, is_signed: false }),
        Passed::Long => Type::LONG,
        Passed::Size => Type::SIZE,
        Passed::Float => Type::Float,
        Passed::Double => Type::Double,
        Passed::Text => pointer(Type::CHAR),
        Passed::EndOfText => pointer(pointer(Type::CHAR)),
        Passed::Data => pointer(Type::Void),
        Passed::Stream => pointer(Type::File),
    }
}
