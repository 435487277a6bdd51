//! The plainest way to match with an automaton, as an oracle.

use rlex::analysis::Analysis;
use rlex::dfa::{Dfa, StateId, Trailing};
use rlex::spec::{ConditionId, RuleId};

#[derive(Clone, Copy, Debug)]
pub struct Match {
    pub rule: RuleId,
    pub end: usize,
}

/// The longest match at `start`, without its trailing context.
pub fn match_at(analysis: &Analysis, condition: ConditionId, input: &[u8], start: usize) -> Match {
    let dfa = &analysis.dfa;
    let mut state = dfa.start(condition, start == 0 || input[start - 1] == b'\n');
    let mut longest = None;
    for (end, &byte) in input.iter().enumerate().skip(start) {
        state = dfa.next(state, byte);
        longest = dfa.winner(state).map(|rule| (rule, &input[start..=end])).or(longest);
        if state == StateId::DEAD {
            break;
        }
    }
    let (rule, text) = longest.expect("the default rule matches");
    let length =
        analysis.trailing.get(&rule).map_or(text.len(), |context| head_length(context, text));
    assert!(length > 0, "no progress");
    Match { rule, end: start + length }
}

fn head_length(context: &Trailing, text: &[u8]) -> usize {
    let accepts = |dfa: &Dfa, input: &[u8]| dfa.winner(dfa.walk(dfa.starts[0], input)).is_some();
    match context {
        Trailing::FixedHead(length) => *length,
        Trailing::FixedTail(length) => text.len() - length,
        Trailing::Variable { head, reversed_tail } => (0..=text.len())
            .rfind(|&cut| {
                let tail: Vec<u8> = text[cut..].iter().rev().copied().collect();
                accepts(head, &text[..cut]) && accepts(reversed_tail, &tail)
            })
            .expect("a match has a head and a tail"),
    }
}
