//! The classes to which a grammar belongs, each with its reason.

use crate::grammar::TerminalId;
use crate::grammar::tree::Tree;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Property {
    Regular,
    Operator,
    LeftRecursive,
    Ll1,
    Lr0,
    Slr,
    Lalr,
    Lr1,
    Ambiguous,
}

impl Property {
    pub fn name(self) -> &'static str {
        match self {
            Self::Regular => "regular",
            Self::Operator => "operator grammar",
            Self::LeftRecursive => "left recursive",
            Self::Ll1 => "LL(1)",
            Self::Lr0 => "LR(0)",
            Self::Slr => "SLR(1)",
            Self::Lalr => "LALR(1)",
            Self::Lr1 => "LR(1)",
            Self::Ambiguous => "ambiguous",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer {
    Yes,
    No,
    /// A search ended with no proof either way.
    Unknown,
    /// A limit was hit.
    NotComputed,
}

impl Answer {
    pub fn name(self) -> &'static str {
        match self {
            Self::Yes => "yes",
            Self::No => "no",
            Self::Unknown => "unknown",
            Self::NotComputed => "not computed",
        }
    }
}

pub struct Finding {
    pub property: Property,
    pub answer: Answer,
    pub reason: String,
}

/// A sentence with two parse trees.
pub struct Ambiguity {
    pub sentence: Vec<TerminalId>,
    pub trees: [Tree; 2],
}

pub struct Verdict {
    pub findings: Vec<Finding>,
    pub ambiguity: Option<Ambiguity>,
}
