//! What precedence makes of a token that can be shifted, and a rule that can be reduced on it.

use std::cmp::Ordering;

use crate::grammar::{Associativity, Precedence};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Choice {
    Shift,
    Reduce,
    Error,
}

impl Choice {
    /// None where the conflict stays.
    pub fn between(rule: Precedence, token: Precedence) -> Option<Self> {
        match (token.level.cmp(&rule.level), token.associativity) {
            (Ordering::Greater, _) | (Ordering::Equal, Associativity::Right) => Some(Self::Shift),
            (Ordering::Less, _) | (Ordering::Equal, Associativity::Left) => Some(Self::Reduce),
            (Ordering::Equal, Associativity::Nonassoc) => Some(Self::Error),
            (Ordering::Equal, Associativity::Unspecified) => None,
        }
    }
}
