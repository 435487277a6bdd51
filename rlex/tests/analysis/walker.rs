//! The plainest scanner that an automaton allows.

use rlex::analysis::{Analysis, analyse};
use rlex::spec::{ConditionId, Overrides};
use yy_common::diagnostic::Diagnostics;
use yy_common::source::Source;
use yy_tests::walker::{Match, match_at};

#[track_caller]
pub fn analysed(text: &str) -> Analysis {
    let mut diagnostics = Diagnostics::new();
    let analysis = analyse(&Source::new("test.l", text), &Overrides::default(), &mut diagnostics);
    analysis.unwrap_or_else(|| panic!("{text}\n{diagnostics:#?}"))
}

/// Each match as its rule and its length.
pub fn scan(analysis: &Analysis, condition: ConditionId, input: &[u8]) -> Vec<(usize, usize)> {
    let (mut matches, mut start) = (Vec::new(), 0);
    while start < input.len() {
        let Match { rule, end } = match_at(analysis, condition, input, start);
        matches.push((rule.index(), end - start));
        start = end;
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
