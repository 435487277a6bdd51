//! The states in which a scanner has read past its last match, and may have to return to it.

use std::collections::VecDeque;

use yy_common::source::Source;

use super::Quoted;
use crate::analysis::Analysis;
use crate::dfa::StateId;
use crate::spec::ConditionId;

const MOST_LISTED: usize = 200;

/// The text of `lex.backup`.
pub(crate) fn backing_up(source: &Source, analysis: &Analysis) -> String {
    let paths = Paths::new(analysis);
    let count = paths.backing_up.len();
    let listed = paths.backing_up.iter().take(MOST_LISTED);
    let entries: String = listed.map(|&state| entry(source, analysis, &paths, state)).collect();
    entries
        + &match count {
            0 => "No backing up.\n".to_owned(),
            1..=MOST_LISTED => format!("States that back up: {count}.\n"),
            _ => format!("States that back up: {count}; the first {MOST_LISTED} are listed.\n"),
        }
}

fn entry(source: &Source, analysis: &Analysis, paths: &Paths, state: StateId) -> String {
    let Analysis { spec, dfa, .. } = analysis;
    let (mut input, mut last_match, mut here) = (Vec::new(), None, state);
    let condition = loop {
        last_match = last_match.or(dfa.winner(here).map(|rule| (rule, input.len())));
        match paths.steps[here.index()].expect("each state on a path has been reached") {
            Step::Start(condition) => break &spec.conditions[condition.index()].name,
            Step::From(before, byte) => {
                input.push(byte);
                here = before;
            }
        }
    };
    input.reverse();
    let (rule, excess) = last_match.expect("the default rule takes any first character");
    let rule = spec.rule(rule).map_or("the default rule".to_owned(), |rule| {
        format!("the rule at line {}", source.line(rule.pattern.start))
    });
    format!(
        "State {state} is non-accepting:\n  it is reached by {} in {condition},\n  and backs up to {} for {rule}.\n\n",
        Quoted(&input),
        Quoted(&input[..input.len() - excess]),
    )
}

#[derive(Clone, Copy)]
enum Step {
    Start(ConditionId),
    From(StateId, u8),
}

/// A shortest way to each state.
pub(super) struct Paths {
    steps: Vec<Option<Step>>,
    /// Nearest first. A state inside a character is none of them.
    pub backing_up: Vec<StateId>,
}

impl Paths {
    pub fn new(Analysis { spec, dfa, .. }: &Analysis) -> Self {
        let mut paths = Self { steps: vec![None; dfa.state_count()], backing_up: Vec::new() };
        // Each state, with the number of bytes that its last character still lacks.
        let mut queue = VecDeque::new();
        for (index, &start) in dfa.starts.iter().enumerate() {
            paths.steps[start.index()].get_or_insert(Step::Start(ConditionId::new(index / 2)));
            queue.push_back((start, 0));
        }
        let mut bytes: Vec<u8> = (0..=u8::MAX).collect();
        bytes.sort_by_key(|byte| (!byte.is_ascii_alphanumeric(), !byte.is_ascii_graphic()));
        let mut is_taken = [false; 256];
        let class = |byte: u8| usize::from(dfa.classes[usize::from(byte)]);
        bytes.retain(|&byte| !std::mem::replace(&mut is_taken[class(byte)], true));

        while let Some((state, lacking)) = queue.pop_front() {
            for &byte in &bytes {
                let next = dfa.next(state, byte);
                if next == StateId::DEAD || paths.steps[next.index()].is_some() {
                    continue;
                }
                paths.steps[next.index()] = Some(Step::From(state, byte));
                let lacking = match lacking {
                    _ if spec.options.bytes => 0,
                    0 => byte.leading_ones().saturating_sub(1),
                    _ => lacking - 1,
                };
                if lacking == 0 && dfa.winner(next).is_none() {
                    paths.backing_up.push(next);
                }
                queue.push_back((next, lacking));
            }
        }
        paths
    }
}
