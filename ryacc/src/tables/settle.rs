//! Settles the conflicts of one item set, and chooses its default reduction.

use super::{Action, Choice, Conflict, Resolution, StateId};
use crate::automaton::{ItemSet, Reduction};
use crate::grammar::{Grammar, RuleId, TerminalId, TerminalSet};
use crate::spec::DefaultReduction;

/// One state's part of the tables. States still bear the numbers of their item sets.
#[derive(Default)]
pub struct Row {
    pub actions: Vec<(TerminalId, Action)>,
    pub default_reduction: Option<RuleId>,
    pub conflicts: Vec<Conflict>,
    pub resolutions: Vec<Resolution>,
}

pub fn settle(grammar: &Grammar, state: StateId, set: &ItemSet, defaults: DefaultReduction) -> Row {
    let mut row = Row::default();
    let shift = |&(token, target): &(_, crate::automaton::ItemSetId)| {
        (token, Action::Shift(StateId::new(target.index())))
    };
    row.actions = set.shifts.iter().map(shift).collect();
    match &*set.reductions {
        [] => {}
        [only] if set.shifts.is_empty() && defaults != DefaultReduction::Accepting => {
            row.default_reduction = Some(only.rule).filter(|&rule| !grammar.accepts(rule));
        }
        reductions => {
            let nothing = TerminalSet::new(grammar.terminals.len());
            let mut shifts = nothing.clone();
            set.shifts.iter().for_each(|&(token, _)| shifts.insert(token));
            let reductions = reductions.to_vec();
            let mut choices = Choices { state, shifts, errors: nothing, reductions };
            row.resolutions = choices.apply_precedence(grammar);
            row.conflicts = choices.conflicts(grammar);
            choices.fill(&mut row, defaults);
        }
    }
    row
}

/// The actions that are still open in a state that needs lookahead.
struct Choices {
    state: StateId,
    shifts: TerminalSet,
    errors: TerminalSet,
    reductions: Vec<Reduction>,
}

impl Choices {
    /// Rule by rule: a shift that one rule has ousted no longer competes with later rules.
    fn apply_precedence(&mut self, grammar: &Grammar) -> Vec<Resolution> {
        let (state, mut resolutions) = (self.state, Vec::new());
        for Reduction { rule, lookaheads } in &mut self.reductions {
            let Some(of_rule) = grammar.precedence(*rule) else { continue };
            for token in lookaheads.intersection(&self.shifts).iter() {
                let Some(of_token) = grammar[token].precedence else { continue };
                let Some(choice) = Choice::between(of_rule, of_token) else { continue };
                if choice != Choice::Shift {
                    self.shifts.remove(token);
                }
                if choice != Choice::Reduce {
                    lookaheads.remove(token);
                }
                if choice == Choice::Error {
                    self.errors.insert(token);
                }
                let by_associativity = of_rule.level == of_token.level;
                resolutions.push(Resolution {
                    state,
                    token,
                    rule: *rule,
                    choice,
                    by_associativity,
                });
            }
        }
        resolutions
    }

    fn conflicts(&self, grammar: &Grammar) -> Vec<Conflict> {
        let mut taken = self.shifts.clone();
        let mut contested = TerminalSet::new(grammar.terminals.len());
        for reduction in &self.reductions {
            contested.add_all(&reduction.lookaheads.intersection(&taken));
            taken.add_all(&reduction.lookaheads);
        }
        let conflict = |token| {
            let rivals = self.reductions.iter().filter(|rival| rival.lookaheads.contains(token));
            let reductions = rivals.map(|rival| rival.rule).collect();
            Conflict {
                state: self.state,
                token,
                can_shift: self.shifts.contains(token),
                reductions,
            }
        };
        contested.iter().map(conflict).collect()
    }

    /// Gives each token to its first claimant, and makes the rule with the most the default.
    fn fill(mut self, row: &mut Row, defaults: DefaultReduction) {
        let mut taken = self.shifts.clone();
        taken.add_all(&self.errors);
        let mut most = 0;
        // A default would pop a state that can shift `error` before recovery could use it.
        let may_default =
            defaults == DefaultReduction::Most && !self.shifts.contains(TerminalId::ERROR);
        for Reduction { rule, lookaheads } in &mut self.reductions {
            lookaheads.remove_all(&taken);
            taken.add_all(lookaheads);
            if may_default && lookaheads.len() > most {
                (most, row.default_reduction) = (lookaheads.len(), Some(*rule));
            }
        }
        row.actions.retain(|&(token, _)| self.shifts.contains(token));
        let shift_count = row.actions.len();
        row.actions.extend(self.errors.iter().map(|token| (token, Action::Error)));
        for Reduction { rule, lookaheads } in &self.reductions {
            if row.default_reduction != Some(*rule) {
                row.actions.extend(lookaheads.iter().map(|token| (token, Action::Reduce(*rule))));
            }
        }
        if row.actions.len() > shift_count {
            row.actions.sort_by_key(|&(token, _)| token);
        }
    }
}
