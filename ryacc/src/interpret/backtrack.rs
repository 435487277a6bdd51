//! Recursive descent with full backtracking: every rule is tried in the order of the grammar, even
//! for a nonterminal that has matched before. The calls lie on a stack of their own.

use super::descent::{self, Descent};
use super::outcome::Rejector;
use super::{CutShort, Parse, Sentence, Step};
use crate::grammar::{Grammar, Symbol, TerminalId, TerminalSet};
use crate::ll1::left_recursion;

/// `steers_scanner` is by rule.
pub(super) fn parse(
    grammar: &Grammar,
    sentence: &Sentence,
    steers_scanner: &[bool],
    step_limit: usize,
) -> Parse {
    let mut parse = Parse { is_top_down: true, ..Parse::default() };
    if let Some(round) = left_recursion(grammar).first() {
        parse.cut_short = Some(CutShort::LeftRecursion(round[0]));
    } else if let Err(reason) = search(grammar, sentence, steers_scanner, step_limit, &mut parse) {
        parse.steps.push(Step::Stop);
        parse.cut_short = Some(reason);
    }
    parse
}

fn search(
    grammar: &Grammar,
    sentence: &Sentence,
    steers_scanner: &[bool],
    step_limit: usize,
    parse: &mut Parse,
) -> Result<(), CutShort> {
    let nothing = TerminalSet::new(grammar.terminals.len());
    // The error is where the best attempts failed.
    let (mut farthest, mut expected) = (0, nothing.clone());
    let (mut descent, mut retry) = (Descent::new(grammar), None);
    while parse.steps.len() < step_limit {
        if sentence.is_blocked_at(descent.position) {
            return Err(CutShort::Scanner);
        }
        let wanted = match descent.stack.last() {
            Some(&Symbol::Nonterminal(name)) => {
                let rule = retry.take().unwrap_or(grammar[name].rules[0]);
                if steers_scanner[rule.index()] {
                    return Err(CutShort::Feedback(rule));
                }
                descent.expand(rule);
                parse.steps.push(Step::Expand(rule));
                continue;
            }
            Some(&Symbol::Terminal(token)) => token,
            None => TerminalId::END,
        };
        if wanted == sentence.terminal_at(descent.position) {
            if descent.stack.is_empty() {
                parse.steps.push(Step::Accept);
                parse.tree = Some(descent::tree(grammar, sentence, &descent.moves));
                return Ok(());
            }
            descent.match_token(wanted);
            parse.steps.push(Step::Match);
            continue;
        }
        if descent.position > farthest {
            (farthest, expected) = (descent.position, nothing.clone());
        }
        if descent.position == farthest {
            expected.insert(wanted);
        }
        let Some((failed, next)) = descent.backtrack() else {
            parse.steps.push(Step::Error);
            parse.errors.push(Rejector::new(grammar, sentence).reject(farthest, &expected));
            return Ok(());
        };
        parse.steps.push(Step::Backtrack(failed));
        retry = Some(next);
    }
    Err(CutShort::StepLimit(step_limit))
}
