//! From the rules that inlining made back to those that the user wrote.

use crate::grammar::{Grammar, RuleId, Symbol};

/// What the parser would do without inlining. Symbols and rules are those of the written grammar.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// Takes the next symbol of the copy.
    Take(Symbol),
    Reduce(RuleId),
}

#[derive(Clone, Debug)]
pub struct Origin {
    /// The written rule of which this is a copy.
    pub rule: RuleId,
    /// They give the symbols before its action: its own, or those of a mid-rule action's host.
    pub steps: Vec<Step>,
}

impl Origin {
    /// In the order in which their actions run.
    fn inlined(&self) -> impl Iterator<Item = RuleId> {
        self.steps.iter().filter_map(|&step| match step {
            Step::Reduce(rule) => Some(rule),
            Step::Take(_) => None,
        })
    }
}

#[derive(Clone, Debug)]
pub struct Inlining {
    pub(super) written: Grammar,
    /// By rule.
    pub(super) origins: Vec<Origin>,
}

impl Grammar {
    /// The grammar before inlining. It has the same tokens and types.
    pub fn before_inlining(&self) -> &Grammar {
        self.inlining.as_ref().map_or(self, |inlining| &inlining.written)
    }

    /// Every rule has one if anything was inlined in the grammar.
    pub fn origin(&self, rule: RuleId) -> Option<&Origin> {
        Some(&self.inlining.as_ref()?.origins[rule.index()])
    }

    /// The rule of [`Self::before_inlining`] of which this is a copy.
    pub fn written_rule(&self, rule: RuleId) -> RuleId {
        self.origin(rule).map_or(rule, |origin| origin.rule)
    }

    /// The rules of [`Self::before_inlining`] that were inlined into this one.
    pub fn inlined_rules(&self, rule: RuleId) -> impl Iterator<Item = RuleId> {
        let origin = self.origin(rule).filter(|_| self[rule].mid_rule.is_none());
        origin.into_iter().flat_map(Origin::inlined)
    }

    /// All the rules of [`Self::before_inlining`] that are reduced with this one, in order.
    pub fn written_rules(&self, rule: RuleId) -> impl Iterator<Item = RuleId> {
        self.inlined_rules(rule).chain([self.written_rule(rule)])
    }

    /// `expr: expr op expr, with op: '+'`, for a rule into which something was inlined.
    pub fn origin_text(&self, rule: RuleId) -> Option<String> {
        let text = |rule| self.before_inlining().rule_text(rule, None);
        let inlined: Vec<String> = self.inlined_rules(rule).map(text).collect();
        let host = || text(self.written_rule(rule));
        (!inlined.is_empty()).then(|| format!("{}, with {}", host(), inlined.join(" and ")))
    }
}
