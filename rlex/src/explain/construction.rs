//! Runs the stages on the patterns as they were written, with no default rule.

use indexmap::IndexMap;
use yy_common::source::{Source, Span};

use crate::dfa::textbook::Stages;
use crate::nfa::{Builder, Direction, Nfa, NodeId, TooLarge};
use crate::pattern::Patterns;
use crate::pattern::written::Written;
use crate::spec::{Action, Condition, ConditionId, Overrides, Rule, RuleId, Spec};

/// The part of a scanner to show; an empty list stands for all.
#[derive(Default)]
pub(crate) struct Selection {
    pub conditions: Vec<ConditionId>,
    pub rules: Vec<RuleId>,
}

pub(crate) struct Construction {
    pub(super) rules: Vec<RuleId>,
    pub(super) nfa: Nfa,
    pub(super) starts: Vec<Start>,
    pub(super) stages: Stages,
}

/// Conditions with the same rules share a start.
pub(super) struct Start {
    pub conditions: Vec<String>,
    /// The first node of each rule.
    pub entries: Vec<NodeId>,
}

/// A scanner whose only rule has all of `source` for its pattern.
pub(crate) fn lone_rule(source: &Source, overrides: &Overrides) -> Spec {
    let rule = Rule {
        id: RuleId::new(1),
        pattern: Span::new(0, source.text().len() - 1),
        is_eof: false,
        conditions: vec![ConditionId::INITIAL],
        action: Action::None,
    };
    let name = "INITIAL".into();
    let initial =
        Condition { name, span: None, exclusive: false, is_listed: false, eof_rule: None };
    let mut spec = Spec::default();
    spec.rules.push(rule);
    spec.add_condition(initial);
    overrides.apply(&mut spec.options);
    spec
}

impl Construction {
    pub fn new(
        spec: &Spec,
        patterns: &Patterns<Written>,
        selection: &Selection,
    ) -> Result<Self, TooLarge> {
        let limit = spec.options.limits.nfa_states;
        let mut builder = Builder::new(patterns.encoding, Direction::Forward, limit);
        let mut rules = Vec::new();
        // For each condition, the entries in the middle of a line and at its start.
        let mut entries = vec![[Vec::new(), Vec::new()]; spec.conditions.len()];
        for pattern in patterns.list.iter().rev().filter(|p| selects(&selection.rules, &p.rule)) {
            let active = spec.rule(pattern.rule).into_iter().flat_map(|rule| &rule.conditions);
            let active: Vec<_> = active.filter(|c| selects(&selection.conditions, c)).collect();
            if active.is_empty() {
                continue;
            }
            let entry = builder.add_written(pattern)?;
            rules.push(pattern.rule);
            for condition in active {
                let places = &mut entries[condition.index()][usize::from(pattern.at_line_start)..];
                places.iter_mut().for_each(|entries| entries.push(entry));
            }
        }
        rules.reverse();

        let mut shared: IndexMap<Vec<NodeId>, Vec<String>> = IndexMap::new();
        for (condition, [within_line, at_line_start]) in spec.conditions.iter().zip(entries) {
            let anchored = (at_line_start != within_line).then_some(at_line_start);
            shared.entry(within_line).or_default().push(condition.name.clone());
            if let Some(entries) = anchored {
                shared.entry(entries).or_default().push(format!("{} ^", condition.name));
            }
        }
        shared.retain(|entries, _| !entries.is_empty());
        let nfa = builder.finish();
        let stages = Stages::new(spec, &nfa, &shared.keys().cloned().collect::<Vec<_>>())?;
        let starts = shared.into_iter().map(|(entries, conditions)| Start { conditions, entries });
        Ok(Self { rules, nfa, starts: starts.collect(), stages })
    }
}

fn selects<T: PartialEq>(chosen: &[T], item: &T) -> bool {
    chosen.is_empty() || chosen.contains(item)
}
