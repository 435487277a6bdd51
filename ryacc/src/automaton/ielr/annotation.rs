//! How the lookaheads of one item set decide a conflict, in it or further on.

use crate::automaton::Choice;
use crate::grammar::{Grammar, RuleId, TerminalId, TerminalSet};

/// When a rule takes part in the conflict.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Contribution {
    Always,
    /// If the token is a lookahead of one of these kernel items, which are in rising order.
    Through(Vec<usize>),
}

/// It does not name the conflict's state, so like conflicts of many states are traced only once.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Annotation {
    pub token: TerminalId,
    pub can_shift: bool,
    /// In rising order, and without the rules that cannot take part by way of this item set.
    pub reductions: Vec<(RuleId, Contribution)>,
}

/// The action that the tables will hold: the paper's "dominant contribution".
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Winner {
    Shift,
    Reduce(RuleId),
    Error,
}

impl Annotation {
    /// Whether lookaheads can change the winner. Two sets of rules with the same winner have it
    /// together too, so it is enough to try the rules one at a time.
    pub fn matters(&self, grammar: &Grammar) -> bool {
        let with = |extra: Option<RuleId>| {
            self.winner(grammar, |rule, when| *when == Contribution::Always || Some(rule) == extra)
        };
        let certain = with(None);
        self.reductions.iter().any(|&(rule, _)| with(Some(rule)) != certain)
    }

    /// Whether two copies of the item set, with these lookaheads, may be one.
    pub fn allows_merging(&self, grammar: &Grammar, copies: [&[TerminalSet]; 2]) -> bool {
        let [one, other] = copies.map(|kernel| {
            self.winner(grammar, |_, when| match when {
                Contribution::Always => true,
                Contribution::Through(items) => {
                    items.iter().any(|&item| kernel[item].contains(self.token))
                }
            })
        });
        // Without an action the token is an error, which a reduction can only put off.
        one.is_none() || other.is_none() || one == other
    }

    /// Settles the conflict as the tables do, among the rules that take part.
    fn winner(
        &self,
        grammar: &Grammar,
        takes_part: impl Fn(RuleId, &Contribution) -> bool,
    ) -> Option<Winner> {
        let mut rules = self.reductions.iter().filter(|(rule, when)| takes_part(*rule, when));
        if !self.can_shift {
            return rules.next().map(|&(rule, _)| Winner::Reduce(rule));
        }
        let mut first_unsettled = None;
        for &(rule, _) in rules {
            let levels = grammar.precedence(rule).zip(grammar[self.token].precedence);
            match levels.and_then(|(of_rule, of_token)| Choice::between(of_rule, of_token)) {
                Some(Choice::Shift) => {}
                Some(Choice::Reduce) => {
                    return Some(Winner::Reduce(first_unsettled.unwrap_or(rule)));
                }
                Some(Choice::Error) => return Some(Winner::Error),
                None => first_unsettled = first_unsettled.or(Some(rule)),
            }
        }
        Some(Winner::Shift)
    }
}
