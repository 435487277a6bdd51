//! The plainest scanner that an automaton allows.

use rlex::analysis::{Analysis, analyse};
use rlex::dfa::{Dfa, StateId, Trailing};
use rlex::spec::{ConditionId, Overrides};
use yy_common::diagnostic::Diagnostics;
use yy_common::source::Source;

#[track_caller]
pub fn analysed(text: &str) -> Analysis {
    let mut diagnostics = Diagnostics::new();
    let analysis = analyse(&Source::new("test.l", text), &Overrides::default(), &mut diagnostics);
    analysis.unwrap_or_else(|| panic!("{text}\n{diagnostics:#?}"))
}

/// Each match as its rule and its length.
pub fn scan(analysis: &Analysis, condition: ConditionId, input: &[u8]) -> Vec<(usize, usize)> {
    let (dfa, mut matches, mut start) = (&analysis.dfa, Vec::new(), 0);
    while start < input.len() {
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
        matches.push((rule.index(), length));
        start += length;
    }
    matches
}

pub fn tokens<'a>(analysis: &Analysis, mut input: &'a str) -> Vec<(usize, &'a str)> {
    let matches = scan(analysis, ConditionId::INITIAL, input.as_bytes());
    let cut = |(rule, length)| {
        let text;
        (text, input) = input.split_at(length);
        (rule, text)
    };
    matches.into_iter().map(cut).collect()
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
