//! From patterns to minimal automata.

use regex_syntax::hir::{Dot, Hir};

use super::alphabet::Alphabet;
use super::encode::encode;
use super::minimise::minimise;
use super::subsets::{Settings, determinise};
use super::utf8_trie::Trie;
use super::{Budget, Dfa, Trailing};
use crate::nfa::{Builder, Direction, Nfa, NodeId, TooLarge, largest_rule};
use crate::pattern::{Encoding, Pattern};
use crate::spec::{RuleId, Spec};

/// What even the smallest automaton costs.
const STEPS_TO_BEGIN: usize = 20_000;

fn encoding(spec: &Spec) -> Encoding {
    if spec.options.bytes { Encoding::Bytes } else { Encoding::Utf8 }
}

/// The automaton of these patterns and the default rule, with two starts for each condition.
pub fn of_scanner<'p>(
    spec: &Spec,
    patterns: impl IntoIterator<Item = &'p Pattern>,
    budget: &mut Budget,
) -> Result<Dfa, TooLarge> {
    let limits = spec.options.limits;
    let mut builder = Builder::new(encoding(spec), Direction::Forward, limits.nfa_states);
    let any = Hir::dot(if spec.options.bytes { Dot::AnyByte } else { Dot::AnyChar });
    let default = builder.add_rule(RuleId::DEFAULT, [&any].into_iter())?;
    let mut starts = vec![vec![default]; spec.conditions.len() * 2];
    for pattern in patterns {
        let entry =
            builder.add_rule(pattern.rule, [&pattern.head].into_iter().chain(&pattern.tail))?;
        for condition in spec.rule(pattern.rule).iter().flat_map(|rule| &rule.conditions) {
            starts[condition.index() * 2 + 1].push(entry);
            if !pattern.at_line_start {
                starts[condition.index() * 2].push(entry);
            }
        }
    }
    let settings = Settings { all_matches: spec.uses_reject, empty_matches: false };
    minimal(&builder.finish(), &starts, Direction::Forward, settings, budget)
}

/// The automaton of one pattern's non-empty matches, trailing context included, with one start.
pub fn of_pattern(spec: &Spec, pattern: &Pattern, budget: &mut Budget) -> Result<Dfa, TooLarge> {
    let parts: Vec<&Hir> = [&pattern.head].into_iter().chain(&pattern.tail).collect();
    alone(spec, pattern.rule, &parts, Direction::Forward, false, budget)
}

/// How to take the trailing context off this pattern's matches, if it has any.
pub fn trailing(
    spec: &Spec,
    pattern: &Pattern,
    budget: &mut Budget,
) -> Result<Option<Trailing>, TooLarge> {
    let Some(tail) = &pattern.tail else { return Ok(None) };
    let fixed_length = |hir: &Hir| {
        hir.properties()
            .minimum_len()
            .filter(|&least| Some(least) == hir.properties().maximum_len())
    };
    Ok(Some(match (fixed_length(&pattern.head), fixed_length(tail)) {
        (Some(length), _) => Trailing::FixedHead(length),
        (None, Some(length)) => Trailing::FixedTail(length),
        (None, None) => Trailing::Variable {
            head: Box::new(alone(
                spec,
                pattern.rule,
                &[&pattern.head],
                Direction::Forward,
                true,
                budget,
            )?),
            reversed_tail: Box::new(alone(
                spec,
                pattern.rule,
                &[tail],
                Direction::Backward,
                true,
                budget,
            )?),
        },
    }))
}

fn alone(
    spec: &Spec,
    rule: RuleId,
    parts: &[&Hir],
    direction: Direction,
    empty_matches: bool,
    budget: &mut Budget,
) -> Result<Dfa, TooLarge> {
    let limits = spec.options.limits;
    let mut builder = Builder::new(encoding(spec), direction, limits.nfa_states);
    let entry = builder.add_rule(rule, parts.iter().copied())?;
    let settings = Settings { all_matches: false, empty_matches };
    let dfa = minimal(&builder.finish(), &[vec![entry]], direction, settings, budget)?;
    budget.spend(STEPS_TO_BEGIN).ok_or(TooLarge::Dfa { rule })?;
    Ok(dfa)
}

fn minimal(
    nfa: &Nfa,
    starts: &[Vec<NodeId>],
    direction: Direction,
    settings: Settings,
    budget: &mut Budget,
) -> Result<Dfa, TooLarge> {
    let alphabet = Alphabet::new(nfa, budget)?;
    let over_symbols = determinise::<false>(nfa, starts, &alphabet, settings, budget)
        .map(|(dfa, _)| dfa)
        .map(|dfa| minimise(&dfa))?;
    let trie = Trie::new(&alphabet, nfa.encoding, direction);
    encode(over_symbols, &trie, budget)
        .ok_or_else(|| TooLarge::Dfa { rule: largest_rule(&nfa.owners) })
}
