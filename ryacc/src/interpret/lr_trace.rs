//! The steps of a shift-reduce parse, and how a table words them.

use super::table::{Row, Table};
use super::{Sentence, Word};
use crate::grammar::{Grammar, RuleId, Symbol, TerminalId};
use crate::tables::StateId;

/// A row shows this many symbols of a stack, beside the handle, and of the input.
const MOST_SHOWN: usize = 24;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Shift(StateId),
    Reduce(RuleId),
    Accept,
    Error,
    /// Recovery takes the top off the stack.
    Pop,
    ShiftError,
    /// Recovery drops the next token.
    Discard,
}

/// Replays the steps. The handle is in brackets.
pub fn table(grammar: &Grammar, sentence: &Sentence, steps: &[Step]) -> Table {
    let (mut stack, mut input) = (Vec::new(), &sentence.words[..]);
    let mut rows = Vec::new();
    for &step in steps {
        let handle = match step {
            Step::Reduce(rule) => Some(grammar[rule].rhs.len()),
            _ => None,
        };
        let (shown_stack, shown_input) =
            (stack_text(&stack, handle), rest(grammar, sentence, input));
        let mut take = || match input.split_off_first() {
            Some(word) => name(grammar, sentence, word),
            None => "$".to_owned(),
        };
        let action = match step {
            Step::Shift(state) => {
                stack.push(take());
                format!("shift to state {state}")
            }
            Step::Reduce(rule) => {
                stack.truncate(stack.len() - grammar[rule].rhs.len());
                stack.push(grammar[grammar[rule].lhs].name.clone());
                format!("reduce by {}", grammar.rule_text(rule, None))
            }
            Step::Accept => "accept".to_owned(),
            Step::Error => "error".to_owned(),
            Step::Pop => format!("pop {}", stack.pop().unwrap_or_default()),
            Step::ShiftError => {
                stack.push("error".to_owned());
                "shift error".to_owned()
            }
            Step::Discard => format!("discard {}", take()),
        };
        rows.push(Row { stack: shown_stack, input: shown_input, action });
    }
    Table(rows)
}

fn stack_text(stack: &[String], handle: Option<usize>) -> String {
    let (below, top) = stack.split_at(stack.len() - handle.unwrap_or(0));
    let hidden = below.len().saturating_sub(MOST_SHOWN);
    let mut words = vec![if hidden == 0 { "$" } else { "$ …" }.to_owned()];
    words.extend_from_slice(&below[hidden..]);
    words.extend(handle.map(|length| match length {
        0 => "[ε]".to_owned(),
        _ => format!("[{}]", top.join(" ")),
    }));
    words.join(" ")
}

fn rest(grammar: &Grammar, sentence: &Sentence, input: &[Word]) -> String {
    let shown = input.iter().take(MOST_SHOWN).map(|word| name(grammar, sentence, word) + " ");
    shown.chain([if input.len() > MOST_SHOWN { "… $" } else { "$" }.to_owned()]).collect()
}

fn name(grammar: &Grammar, sentence: &Sentence, word: &Word) -> String {
    match word.terminal {
        TerminalId::UNDEFINED => format!("{:?}", String::from_utf8_lossy(sentence.text_of(word))),
        terminal => grammar.name(Symbol::Terminal(terminal)),
    }
}
