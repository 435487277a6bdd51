//! Derivation trees. They are flat, so that no depth of grammar can overflow the stack.

use std::ops::Range;

use crate::grammar::{Grammar, RuleId, Symbol};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// Begins a node. Its children, one for each symbol of the rule, last until its `Close`.
    Open(RuleId),
    Close,
    /// A token, or a nonterminal for which any derivation will do.
    Leaf(Symbol),
    /// Where the parser stands at the conflict. The leaves before it are its stack.
    Dot,
}

/// A tree, in preorder.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Derivation {
    pub steps: Vec<Step>,
}

impl Derivation {
    pub fn leaves(&self) -> impl Iterator<Item = Symbol> {
        self.steps.iter().filter_map(|step| match step {
            Step::Leaf(symbol) => Some(*symbol),
            _ => None,
        })
    }

    pub fn root(&self) -> Option<RuleId> {
        if let Some(&Step::Open(rule)) = self.steps.first() { Some(rule) } else { None }
    }

    /// The two without the surroundings that they share: the smallest subtrees for one
    /// nonterminal that hold all that differs, the dot, and the leaf after it.
    pub fn cores(pair: &[Self; 2], grammar: &Grammar) -> [Self; 2] {
        let [a, b] = [&pair[0].steps, &pair[1].steps];
        let same_start = a.iter().zip(b).take_while(|(a, b)| a == b).count();
        let same_end = a.iter().rev().zip(b.iter().rev()).take_while(|(a, b)| a == b).count();
        let head =
            |step: Step| if let Step::Open(rule) = step { Some(grammar[rule].lhs) } else { None };
        let nodes = pair[0].around_conflict().into_iter().zip(pair[1].around_conflict());
        let mut shared = nodes.take_while(|(in_a, in_b)| {
            let after = a.len() - in_a.end;
            (in_a.start, after) == (in_b.start, b.len() - in_b.end)
                && in_a.start <= same_start
                && after <= same_end
                && head(a[in_a.start]) == head(b[in_b.start])
        });
        let whole = shared.next().unwrap_or((0..a.len(), 0..b.len()));
        let (in_a, in_b) = shared.last().unwrap_or(whole);
        [Self { steps: a[in_a].to_vec() }, Self { steps: b[in_b].to_vec() }]
    }

    /// The nodes that hold both the dot and the leaf after it, outermost first.
    fn around_conflict(&self) -> Vec<Range<usize>> {
        let dot = self.steps.iter().position(|&step| step == Step::Dot).unwrap_or(0);
        let next = self.steps[dot..].iter().position(|step| matches!(step, Step::Leaf(_)));
        let next = dot + next.unwrap_or(0);
        let (mut open, mut nodes) = (Vec::new(), Vec::new());
        for (index, step) in self.steps.iter().enumerate() {
            match step {
                Step::Open(_) => open.push(index),
                Step::Close => {
                    let start = open.pop().filter(|&start| start < dot && index > next);
                    nodes.extend(start.map(|start| start..index + 1));
                }
                _ => {}
            }
        }
        nodes.reverse();
        nodes
    }
}
