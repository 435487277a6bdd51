//! Which methods can parse the grammar. Precedence plays no part here.

use std::borrow::Cow;

use super::{Ambiguity, Answer, Collection, Entry, Finding, Names, Property};
use crate::analysis::Analysis;
use crate::automaton::{self, Automaton};
use crate::ll1;
use crate::spec::Method;

/// The most states that are built for a method that was not asked for.
const MOST_STATES: usize = 3000;

pub(super) struct Built<'a> {
    pub automaton: Cow<'a, Automaton>,
    pub collection: Collection,
}

/// None where the limit was hit.
pub(super) struct Methods<'a> {
    lr0: Option<Built<'a>>,
    slr: Option<Built<'a>>,
    pub lalr: Option<Built<'a>>,
    pub lr1: Option<Built<'a>>,
}

type Judgement = (Answer, String);

impl<'a> Methods<'a> {
    pub fn new(analysis: &'a Analysis) -> Self {
        let build = |method| {
            let automaton = match method == analysis.spec.options.method {
                true => Cow::Borrowed(&analysis.automaton),
                false => {
                    let built = automaton::build(&analysis.grammar, method, MOST_STATES).ok()?;
                    // Room for LR(0), which reduces on every token.
                    built.check_entries(&analysis.grammar, false, 4 * MOST_STATES).ok()?;
                    Cow::Owned(built)
                }
            };
            Some(Built { collection: Collection::new(&analysis.grammar, &automaton), automaton })
        };
        let [lr0, slr, lalr, lr1] =
            [Method::Lr0, Method::Slr, Method::Lalr, Method::Lr1].map(build);
        Self { lr0, slr, lalr, lr1 }
    }

    pub fn findings(
        &self,
        names: &Names<'_>,
        predictive: &ll1::Table,
        ambiguity: Option<&Ambiguity>,
    ) -> Vec<Finding> {
        let [lr0, slr, lalr] = [&self.lr0, &self.slr, &self.lalr].map(|built| lr(names, built));
        let lr1 = self.lr1_by_lalr().unwrap_or_else(|| lr(names, &self.lr1));
        let mut all = vec![
            (Property::Ll1, ll(names, predictive)),
            (Property::Lr0, lr0),
            (Property::Slr, slr),
            (Property::Lalr, lalr),
            (Property::Lr1, lr1),
        ];
        let proof = all.iter().rev().find(|(_, (answer, _))| *answer == Answer::Yes);
        let ambiguous = match (ambiguity, proof) {
            (Some(Ambiguity { sentence, .. }), _) => {
                (Answer::Yes, format!("{} has two parse trees", names.sentence(sentence)))
            }
            (None, Some((class, _))) => (Answer::No, format!("no {} grammar is", class.name())),
            (None, None) if self.lalr.is_none() => too_large(),
            (None, None) => {
                (Answer::Unknown, "a bounded search found no sentence with two trees".into())
            }
        };
        for (_, judgement) in &mut all {
            if judgement.0 == Answer::NotComputed && ambiguity.is_some() {
                *judgement = (Answer::No, "the grammar is ambiguous".into());
            }
        }
        all.push((Property::Ambiguous, ambiguous));
        let finding = |(property, (answer, reason))| Finding { property, answer, reason };
        all.into_iter().map(finding).collect()
    }

    /// What LALR(1) proves, where the canonical collection is too large.
    fn lr1_by_lalr(&self) -> Option<Judgement> {
        let lalr = &self.lalr.as_ref().filter(|_| self.lr1.is_none())?.collection;
        if lalr.conflicts().next().is_none() {
            return Some((Answer::Yes, "every LALR(1) grammar is".into()));
        }
        let reason = "LALR(1) has a shift/reduce conflict, and merging states never makes one";
        let shifts =
            lalr.conflicts().any(|(_, _, entries)| !matches!(entries[0], Entry::Reduce(_)));
        shifts.then(|| (Answer::No, reason.into()))
    }
}

fn too_large() -> Judgement {
    (Answer::NotComputed, format!("the automaton outgrows the limit of {MOST_STATES} states"))
}

fn among(count: usize) -> String {
    if count == 1 { "1 conflict".to_owned() } else { format!("{count} conflicts, such as") }
}

fn ll(names: &Names<'_>, table: &ll1::Table) -> Judgement {
    let Some(cell) = table.conflicts().next() else {
        return (Answer::Yes, "no cell of the table has two rules".into());
    };
    let (row, column) = (names.nonterminal(cell.nonterminal), names.terminal(cell.token));
    let (one, other) = (names.rule(cell.rules[0]), names.rule(cell.rules[1]));
    let count = among(table.conflicts().count());
    (Answer::No, format!("{count} in M[{row}, {column}]: {one}, or {other}"))
}

fn lr(names: &Names<'_>, built: &Option<Built<'_>>) -> Judgement {
    let Some(Built { collection, .. }) = built else { return too_large() };
    let Some((state, token, entries)) = collection.conflicts().next() else {
        return (Answer::Yes, format!("{} states, no conflict", collection.states.len()));
    };
    let [one, other] = [0, 1].map(|index| names.move_in_words(collection, entries[index]));
    let (count, token) = (among(collection.conflicts().count()), names.terminal(token));
    (Answer::No, format!("{count} in I{state} on {token}: {one}, or {other}"))
}
