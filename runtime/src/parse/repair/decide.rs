//! What to do next about one error, given the tokens that have been read.

use super::apply::Job;
use super::trial::{Config, Trial};
use super::{Edit, Plan, Salvage, plan, salvage, wording};
use crate::error::ParseErrorKind;
use crate::parse::engine::{Engine, Registers};
use crate::parse::grammar::Actions;
use crate::parse::tables::ParseTables;
use crate::parse::tokens::Tokens;

/// Actions may undo a repair by `YYERROR` or `yyclearin`, and the end cannot be skipped.
const MOST_REPAIRS_AT_END: usize = 16;

pub(super) enum Decision {
    Salvage(Salvage),
    ReadOn,
    ErrorRules,
}

impl<'text, 'tables, A, S> Engine<'text, A, S, A::Token, A::Value>
where
    A: Actions<'tables>,
    S: Tokens<'text, A, A::Token>,
{
    pub(super) fn decide(&mut self, job: &mut Job, upcoming: &[u32], now: &Registers) -> Decision {
        let is_first = !core::mem::replace(&mut job.has_begun, true);
        // The parser comes to the scanner's failure next, and ends.
        let Some(&next) = upcoming.first() else {
            return Decision::Salvage(Salvage::Resume(Edit::default()));
        };
        let number = self.repairer.ahead.queue[0].origin.number;
        let repeats = is_first && number == self.repairer.resumed_at;
        if is_first && (repeats || self.context.silence > 0) {
            job.error.take_if(|error| error.kind() == ParseErrorKind::Syntax);
        }
        let may_read_on = upcoming.len() == job.window
            && job.window < self.actions.repair_rules().lookahead
            && upcoming.last() != Some(&ParseTables::END);
        self.repairer.repairs_at_end += usize::from(next == ParseTables::END);
        if self.repairer.repairs_at_end > MOST_REPAIRS_AT_END {
            return Decision::Salvage(Salvage::Hopeless);
        } else if repeats && next != ParseTables::END {
            return Decision::Salvage(Salvage::Skip(1));
        }
        let has_rules = is_first && job.error.is_some() && self.error_rule_applies(now, next);
        let trial = &mut Trial {
            tables: self.actions.tables(),
            worths: self.actions.repair_rules().worths,
            states: &self.stack.states,
            upcoming,
            shares_text: &self.repairer.ahead.shares_text(),
            may_read_on,
            may_pop: !has_rules && next != ParseTables::END,
            budget: &mut self.repairer.budget,
            tries: 0,
        };
        let start = &Config::new(now.height, now.state);
        let (salvage, told) = match plan(trial, start) {
            Plan::Undecided => {
                job.has_begun = !is_first;
                return Decision::ReadOn;
            }
            Plan::Mend(edit) => (Salvage::Resume(edit.clone()), Some(edit)),
            Plan::Salvage { .. } if has_rules => return Decision::ErrorRules,
            Plan::Salvage { wanted } => {
                let salvage = salvage(trial, start, wanted.as_ref());
                let closers = match &salvage {
                    Salvage::Resume(edit) if edit.popped + edit.deleted == 0 => Some(edit.clone()),
                    _ => None,
                };
                (salvage, closers.or(wanted.map(|found| found.edit)))
            }
        };
        let told = told
            .filter(|edit| is_first && edit.popped == 0 && edit.deleted + edit.inserted.len() > 0);
        if let (Some(edit), Some(error)) = (told, &mut job.error) {
            let message = error.token().map(|found| wording::message(trial, start, &edit, found));
            if let Some(message) = message {
                error.reword(message);
            }
        }
        Decision::Salvage(salvage)
    }
}
