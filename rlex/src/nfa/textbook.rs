//! The empty moves that the textbooks draw around each operator, and a scanner does without.
//!
//! Nodes are made strictly from right to left, so counting them backwards gives the textbooks'
//! numbers. A single empty move is a [`Node::Split`] with both ends alike.

use regex_syntax::hir::HirKind;

use super::builder::Built;
use super::{Builder, Node, NodeId};
use crate::pattern::Pattern;
use crate::pattern::written::Written;

impl Builder {
    /// Gives the rule's first node.
    pub(crate) fn add_written(&mut self, pattern: &Pattern<Written>) -> Built {
        self.rule = pattern.rule;
        let accept = self.add(Node::Accept(pattern.rule))?;
        self.sequence([&pattern.head].into_iter().chain(&pattern.tail), accept, Self::written)
    }

    /// `end` is the part's final state. Recursion is bounded by the nesting limit on patterns.
    fn written(&mut self, part: &Written, end: NodeId) -> Built {
        match *part {
            Written::Atom(ref hir) if *hir.kind() == HirKind::Empty => self.empty_move(end),
            Written::Atom(ref hir) => self.compile(hir, end),
            Written::Sequence(ref parts) => self.sequence(parts.iter(), end, Self::written),
            Written::Choice(ref alternatives) => self.union(alternatives, end),
            Written::Repeat { max: Some(0), .. } => self.empty_move(end),
            Written::Repeat { ref body, min, max: None } => {
                let entry = self.closure(body, min == 0, end)?;
                self.sequence(1..min, entry, |this, _, end| this.written(body, end))
            }
            Written::Repeat { ref body, min, max: Some(max) } => {
                let entry =
                    self.sequence(min..max, end, |this, _, end| this.optional(body, end))?;
                self.sequence(0..min, entry, |this, _, end| this.written(body, end))
            }
        }
    }

    fn empty_move(&mut self, to: NodeId) -> Built {
        self.add(Node::Split(to, to))
    }

    /// `r|s|t` is `(r|s)|t`.
    fn union(&mut self, alternatives: &[Written], mut end: NodeId) -> Built {
        let mut entries = Vec::new();
        for alternative in alternatives[1..].iter().rev() {
            let own_end = self.empty_move(end)?;
            entries.push(self.written(alternative, own_end)?);
            end = self.empty_move(end)?;
        }
        let first = self.written(&alternatives[0], end)?;
        entries.into_iter().rev().try_fold(first, |left, right| self.add(Node::Split(left, right)))
    }

    /// `r*`, or `r+` if it may not be skipped.
    fn closure(&mut self, body: &Written, may_skip: bool, end: NodeId) -> Built {
        let body_end = self.empty_move(end)?;
        let entry = self.written(body, body_end)?;
        self.nodes[body_end.index()] = Node::Split(entry, end);
        self.add(Node::Split(entry, if may_skip { end } else { entry }))
    }

    fn optional(&mut self, body: &Written, end: NodeId) -> Built {
        let body_end = self.empty_move(end)?;
        let entry = self.written(body, body_end)?;
        self.add(Node::Split(entry, end))
    }
}
