//! C's conversions, each made a node.

use crate::c::problem::{Outcome, Problem};
use crate::c::tree::{Expression, ExpressionKind, Unary};
use crate::c::types::{Integer, Rank, Type};
use crate::fragment::Place;

impl Type {
    pub(super) fn pointer(self) -> Self {
        Self::Pointer(Box::new(self))
    }

    /// What a pointer points to, or an array holds.
    pub(super) fn target(&self) -> Option<&Self> {
        match self {
            Self::Pointer(target) | Self::Array { element: target, .. } => Some(target),
            _ => None,
        }
    }

    pub(super) fn length(&self) -> Option<usize> {
        if let Self::Array { length, .. } = self { *length } else { None }
    }

    pub(super) fn decayed(&self) -> Self {
        self.target().map_or_else(|| self.clone(), |target| target.clone().pointer())
    }

    pub(super) fn is_integral(&self) -> bool {
        matches!(self, Self::Bool | Self::Integer(_))
    }

    pub(super) fn is_arithmetic(&self) -> bool {
        self.is_integral() || matches!(self, Self::Float | Self::Double)
    }

    pub(super) fn is_scalar(&self) -> bool {
        self.is_arithmetic() || matches!(self, Self::Pointer(_))
    }

    /// Whether a string can initialise it.
    pub(super) fn is_text(&self) -> bool {
        let is_char = |ty: &Self| matches!(ty, Self::Integer(Integer { rank: Rank::Char, .. }));
        matches!(self, Self::Array { element, .. } if is_char(element))
    }

    pub(super) fn promoted(&self) -> Self {
        match self {
            Self::Bool | Self::Integer(Integer { rank: Rank::Char | Rank::Short, .. }) => Self::INT,
            _ => self.decayed(),
        }
    }

    /// The usual arithmetic conversions.
    pub(super) fn common(&self, other: &Self) -> Outcome<Self> {
        Ok(match (self.promoted(), other.promoted()) {
            _ if !self.is_arithmetic() || !other.is_arithmetic() => return Err(not_a("number")),
            (Self::Integer(one), Self::Integer(other)) => {
                Self::Integer(std::cmp::max_by_key(one, other, |it| (it.rank, !it.is_signed)))
            }
            (Self::Double, _) | (_, Self::Double) => Self::Double,
            _ => Self::Float,
        })
    }
}

impl ExpressionKind {
    pub(super) fn typed(self, ty: Type, place: Place) -> Expression {
        Expression { kind: self, ty, place }
    }
}

impl Expression {
    pub(super) fn is_null(&self) -> bool {
        matches!(
            self.kind,
            ExpressionKind::Null | ExpressionKind::Integer(0) | ExpressionKind::Character(0)
        )
    }

    /// Without a check that C allows it.
    pub(super) fn converted(self, to: &Type) -> Self {
        let place = self.place;
        if self.ty == *to {
            return self;
        } else if self.is_null() && matches!(to, Type::Pointer(_)) {
            return ExpressionKind::Null.typed(to.clone(), place);
        }
        let value = match (&self.kind, &self.ty) {
            (ExpressionKind::Null, _) => return super::literal::zero(to, place),
            (_, Type::Array { .. }) if self.ty.decayed() != *to => self.decayed(),
            _ => self,
        };
        ExpressionKind::Convert { value: Box::new(value), is_written: false }
            .typed(to.clone(), place)
    }

    pub(super) fn decayed(self) -> Self {
        let to = self.ty.decayed();
        self.converted(&to)
    }

    pub(super) fn promoted(self) -> Self {
        let to = self.ty.promoted();
        self.converted(&to)
    }

    pub(super) fn integer(self) -> Outcome<Self> {
        if self.ty.is_integral() { Ok(self.promoted()) } else { Err(not_a("whole number")) }
    }

    pub(super) fn condition(self) -> Outcome<Self> {
        self.assigned_to(&Type::Bool)
    }

    /// As by assignment, which is also how arguments are passed and values returned.
    pub(super) fn assigned_to(self, to: &Type) -> Outcome<Self> {
        let from = self.ty.decayed();
        let is_allowed = match (&from, to) {
            (Type::Void, _) => {
                return Err(Problem::invalid("something that has no value is used as one"));
            }
            (Type::Pointer(_), Type::Bool) => true,
            (Type::Pointer(one), Type::Pointer(other)) => match (&**one, &**other, &self.kind) {
                // `&buffer` is often written for `buffer`, and is the same address.
                (
                    Type::Array { element, .. },
                    _,
                    ExpressionKind::Unary(Unary::AddressOf, array),
                ) if element == other => {
                    return array.clone().assigned_to(to);
                }
                (Type::Integer(one), Type::Integer(other), _) => one.rank == other.rank,
                _ => one == other || **one == Type::Void || **other == Type::Void,
            },
            (Type::Pointer(_), Type::Integer(_)) | (Type::Integer(_), Type::Pointer(_)) => {
                if !self.is_null() {
                    return Err(pointer_as_number());
                }
                true
            }
            _ => from == *to || from.is_arithmetic() && to.is_arithmetic(),
        };
        if !is_allowed {
            return Err(Problem::invalid("a value of one type is used as another, unrelated one"));
        }
        Ok(self.converted(to))
    }
}

pub fn not_a(what: &str) -> Problem {
    Problem::invalid(format!("an operand is not a {what}"))
}

pub fn pointer_as_number() -> Problem {
    Problem::new(
        "a pointer or string is mixed up with a number",
        "take a character with `[0]` or a number with `atoi`, or give `yylval` a type that holds strings",
    )
}
