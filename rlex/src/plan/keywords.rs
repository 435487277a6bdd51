//! Takes keywords out of the automaton.
//!
//! A rule may leave if other rules, its hosts, match all its words wherever it is active. Every
//! match then keeps its length, and a look at the lexeme tells whether the keyword beats the host.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet, HashSet};

use indexmap::IndexSet;

use super::literals::{self, CASE_BIT, Letter, Word};
pub(crate) use super::perfect_hash::KeywordTable;
use super::perfect_hash::{self, LONGEST_HASHED};
use crate::analysis::Analysis;
use crate::dfa::{Dfa, StateId};
use crate::spec::{ConditionId, RuleId};

/// So few words cost less in the automaton than a lookup after every match of their host.
const FEWEST_WORDS: usize = 4;
const MOST_WORDS: usize = 20_000;
/// These are searched one by one.
const MOST_LONG_WORDS: usize = 256;
/// An automaton with this many states besides those of keywords is not worth building again.
const HOPELESS_STATES: usize = 20_000;

#[derive(Default)]
pub(crate) struct KeywordTables {
    pub tables: Vec<KeywordTable>,
    /// For each host, the indices of its tables, and the conditions in which each applies.
    pub hosts: BTreeMap<RuleId, BTreeMap<usize, Vec<ConditionId>>>,
    /// The states and bytes from which only the scanner's full tables can go on.
    pub handovers: BTreeSet<(StateId, u8)>,
}

struct Candidate<'a> {
    rule: RuleId,
    words: Vec<Word>,
    /// Spellings that no host matches, like `ſ` for `s`, each up to its first byte beyond ASCII.
    rare_starts: Vec<Word>,
    conditions: &'a [ConditionId],
}

/// The automaton that remains, and the tables that make up for what has left it.
pub(super) fn extract(analysis: &Analysis) -> (Cow<'_, Dfa>, KeywordTables) {
    match try_extract(analysis) {
        Some((dfa, tables)) => (Cow::Owned(dfa), tables),
        None => (Cow::Borrowed(&analysis.dfa), KeywordTables::default()),
    }
}

fn try_extract(analysis: &Analysis) -> Option<(Dfa, KeywordTables)> {
    let mut keywords = candidates(analysis);
    let letters: usize = keywords.iter().flat_map(|keyword| &keyword.words).map(Vec::len).sum();
    if analysis.dfa.state_count() > letters + HOPELESS_STATES {
        return None;
    }
    let without = |keywords: &[Candidate]| {
        if keywords.iter().map(|keyword| keyword.words.len()).sum::<usize>() < FEWEST_WORDS {
            return None;
        }
        analysis.dfa_without(&Vec::from_iter(keywords.iter().map(|keyword| keyword.rule)))
    };
    let mut dfa = without(&keywords)?;

    // A host of fixed length, like `.`, has no loop for keywords to split.
    let fit_hosts = analysis.patterns.iter().filter(|pattern| {
        let properties = pattern.head.properties();
        pattern.tail.is_none() && properties.minimum_len() != properties.maximum_len()
    });
    let fit_hosts: BTreeSet<_> = fit_hosts.map(|pattern| Some(pattern.rule)).collect();
    let count = keywords.len();
    keywords.retain_mut(|keyword| keyword.find_hosts(&dfa, &fit_hosts));
    if keywords.len() < count {
        // The rules that return may become hosts, and are sound ones, having no trailing context.
        dfa = without(&keywords)?;
    }
    let tables =
        KeywordTables { handovers: handovers(&dfa, &keywords), ..tabulate(&dfa, &keywords)? };
    Some((dfa, tables))
}

impl Candidate<'_> {
    /// Whether every word has hosts, or is rare enough to be left to the tables.
    fn find_hosts(&mut self, dfa: &Dfa, fit_hosts: &BTreeSet<Option<RuleId>>) -> bool {
        let conditions = self.conditions;
        let is_hosted = |word: &Word| {
            conditions.iter().all(|&condition| winners(dfa, condition, word).is_subset(fit_hosts))
        };
        let (hosted, others): (Vec<_>, _) = self.words.drain(..).partition(is_hosted);
        self.words = hosted;
        others.into_iter().all(|mut word| {
            let Some(ascii) = word.iter().position(|letter| !letter.byte.is_ascii()) else {
                return false;
            };
            // Direct code must get as far as that byte to see it.
            let is_read = self.words.iter().any(|hosted| hosted.starts_with(&word[..ascii]));
            word.truncate(ascii + 1);
            self.rare_starts.push(word);
            is_read
        })
    }

    fn uses(&self) -> impl Iterator<Item = (ConditionId, &Word)> {
        let words = |&condition| self.words.iter().map(move |word| (condition, word));
        self.conditions.iter().flat_map(words)
    }
}

/// The rules that are lists of words, less those that a table could not tell from an earlier one.
fn candidates(analysis: &Analysis) -> Vec<Candidate<'_>> {
    let plain =
        analysis.patterns.iter().filter(|pattern| pattern.tail.is_none() && !pattern.at_line_start);
    let lists = plain.filter_map(|pattern| {
        let mut words = literals::words(&pattern.head)?;
        words.retain(|word| !word.is_empty());
        words.sort();
        words.dedup();
        let conditions = &analysis.spec.rule(pattern.rule)?.conditions;
        (words.iter().any(|word| word.len() > 1) && words.iter().all(|word| can_be_stored(word)))
            .then_some(Candidate { rule: pattern.rule, words, rare_starts: Vec::new(), conditions })
    });
    let mut room = MOST_WORDS;
    let mut lists: Vec<_> = lists
        .take_while(|list| room.checked_sub(list.words.len()).map(|left| room = left).is_some())
        .collect();

    let mut letters = lists.iter().flat_map(|list| &list.words).flatten();
    let fold = if letters.any(|letter| letter.either_case) { CASE_BIT } else { 0 };
    let (mut taken, mut long_words) = (HashSet::new(), 0);
    lists.retain(|list| {
        long_words += list.words.iter().filter(|word| word.len() > LONGEST_HASHED).count();
        let fits = |word: &Word| word.len() <= LONGEST_HASHED || long_words <= MOST_LONG_WORDS;
        list.uses().all(|(condition, word)| {
            let mut hashed: Vec<u8> = word.iter().map(|letter| letter.byte | fold).collect();
            hashed.resize(word.len().max(LONGEST_HASHED), fold);
            fits(word) && taken.insert((condition, hashed))
        })
    });
    lists
}

/// A long word ignores the case of all its letters or of none.
fn can_be_stored(word: &[Letter]) -> bool {
    word.len() <= LONGEST_HASHED
        || word.iter().all(|letter| !letter.either_case)
        || word.iter().all(|letter| letter.either_case == letter.byte.is_ascii_alphabetic())
}

/// What matches the spellings of `word` in `condition`; `None` stands for no rule.
fn winners(dfa: &Dfa, condition: ConditionId, word: &[Letter]) -> BTreeSet<Option<RuleId>> {
    reached(dfa, condition, word).into_iter().map(|state| dfa.winner(state)).collect()
}

fn reached(dfa: &Dfa, condition: ConditionId, word: &[Letter]) -> Vec<StateId> {
    let mut states: Vec<StateId> = vec![dfa.start(condition, false), dfa.start(condition, true)];
    let mut next = Vec::new();
    for letter in word {
        for byte in letter.spellings() {
            next.extend(states.iter().map(|&state| dfa.next(state, byte)));
        }
        next.sort_unstable();
        next.dedup();
        states.clear();
        states.append(&mut next);
    }
    states
}

fn handovers(dfa: &Dfa, keywords: &[Candidate]) -> BTreeSet<(StateId, u8)> {
    let mut handovers = BTreeSet::new();
    for keyword in keywords {
        for (last, before) in keyword.rare_starts.iter().filter_map(|word| word.split_last()) {
            let states = keyword.conditions.iter().flat_map(|&id| reached(dfa, id, before));
            handovers.extend(states.map(|state| (state, last.byte)));
        }
    }
    handovers
}

fn tabulate(dfa: &Dfa, keywords: &[Candidate]) -> Option<KeywordTables> {
    let mut guests: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for keyword in keywords {
        for (condition, word) in keyword.uses() {
            let hosts = winners(dfa, condition, word).into_iter().flatten();
            for host in hosts.filter(|&host| keyword.rule < host) {
                guests.entry((host, condition)).or_default().push((word, keyword.rule));
            }
        }
    }
    let (mut lists, mut tables) = (IndexSet::new(), KeywordTables::default());
    for ((host, condition), list) in guests {
        let table = lists.insert_full((host, list)).0;
        tables.hosts.entry(host).or_default().entry(table).or_default().push(condition);
    }
    tables.tables =
        lists.iter().map(|(host, list)| perfect_hash::table(*host, list)).collect::<Option<_>>()?;
    Some(tables)
}
