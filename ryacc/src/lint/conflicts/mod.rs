//! Shows the conflicts that precedence left open: the rules that compete, an example, and a cure.

mod cure;
mod example;
mod methods;
mod operator;

use std::cell::OnceCell;

use indexmap::{IndexMap, IndexSet};
use yy_common::diagnostic::{Diagnostic, Diagnostics};

use self::methods::StrongerMethods;
use super::PARTS_SHOWN;
use super::conflict_kind::Kind;
use crate::automaton::Automaton;
use crate::counterexample::{Explainer, Move, Rivals};
use crate::grammar::{Grammar, Notation, RuleId, TerminalId};
use crate::spec::{Options, Warnings};
use crate::tables::{Conflict, Tables};

/// How many groups of conflicts of each kind are shown unless all are asked for.
const GROUPS_SHOWN: usize = 5;
/// How many examples of each kind are sought when all are asked for. Each is a search.
const MOST_EXAMPLES: usize = 200;

pub fn check(
    grammar: &Grammar,
    automaton: &Automaton,
    tables: &Tables,
    options: &Options,
    warnings: &Warnings,
    found: &mut Diagnostics,
) {
    let show_all = warnings.is_on("counterexamples");
    let (explainer, methods) = (OnceCell::new(), StrongerMethods::new(grammar, automaton, options));
    for kind in [Kind::ShiftReduce, Kind::ReduceReduce] {
        let is_expected = super::expect::check(kind, grammar, tables, options.expect, found);
        let is_due = !is_expected && warnings.is_on(kind.category());
        if (is_due || show_all) && kind.total(tables) > 0 {
            let explainer = explainer.get_or_init(|| Explainer::new(grammar, automaton));
            let category = if is_due { kind.category() } else { "counterexamples" };
            let reporter =
                Reporter { kind, grammar, tables, explainer, methods: &methods, show_all };
            found.extend(
                reporter.warnings(is_expected).into_iter().map(|one| one.category(category)),
            );
        }
    }
}

struct Reporter<'a> {
    kind: Kind,
    grammar: &'a Grammar,
    tables: &'a Tables,
    explainer: &'a Explainer<'a>,
    methods: &'a StrongerMethods<'a>,
    show_all: bool,
}

impl Reporter<'_> {
    /// One for each set of competing reductions, whatever the states and tokens.
    fn warnings(&self, is_expected: bool) -> Vec<Diagnostic> {
        let Self { kind, tables, .. } = *self;
        let mut groups: IndexMap<Vec<RuleId>, Vec<&Conflict>> = IndexMap::new();
        for conflict in tables.conflicts.iter().filter(|conflict| kind.count(conflict) > 0) {
            let written = conflict.reductions.iter().map(|&rule| self.grammar.written_rule(rule));
            let mut written: Vec<_> = written.collect();
            written.dedup();
            groups.entry(written).or_default().push(conflict);
        }
        let shown = if self.show_all { MOST_EXAMPLES } else { GROUPS_SHOWN };
        let mut spare = if self.show_all { MOST_EXAMPLES.saturating_sub(groups.len()) } else { 0 };
        let mut warnings: Vec<_> =
            groups.values().take(shown).map(|group| self.warning(group, &mut spare)).collect();
        if is_expected {
            return warnings;
        }
        let accept = match self.grammar.notation {
            Notation::Yacc => {
                format!("to accept the default, write {}", super::expect::lines(tables))
            }
            Notation::Textbook => "`ryacc explain` shows the table with its conflicts".to_owned(),
        };
        if let [only] = &mut *warnings {
            only.help.push(accept);
        } else {
            let message = format!("{} {} conflicts in all", kind.total(tables), kind.name());
            let first = warnings.iter().map(|one| one.primary.span).min_by_key(|span| span.start);
            let mut summary = Diagnostic::warning(first.unwrap_or_default(), message);
            if groups.len() > shown && !self.show_all {
                summary =
                    summary.help("only the first are shown; `-Wcounterexamples` shows them all");
            }
            warnings.insert(0, summary.help(accept));
        }
        warnings
    }

    /// `spare` counts the examples that are left beyond one for each group.
    fn warning(&self, group: &[&Conflict], spare: &mut usize) -> Diagnostic {
        let grammar = self.grammar;
        let tokens: IndexSet<TerminalId> = group.iter().map(|conflict| conflict.token).collect();
        let mut warning = self.headline(group, &tokens);
        let cases = group
            .iter()
            .flat_map(|&conflict| self.rivals(conflict).map(move |one| (conflict, one)));
        let mut cures = IndexSet::new();
        let cases: Vec<_> = cases.take(1 + *spare).collect();
        *spare -= cases.len() - 1;
        for (conflict, rivals) in cases {
            let example = self.explainer.explain(rivals);
            let shifts = self.explainer.items(rivals, Move::Shift);
            for item in shifts.iter().filter(|_| self.kind == Kind::ShiftReduce) {
                let span = grammar[item.rule].rhs[item.dot].span;
                let labels = &warning.secondary;
                if labels.len() < PARTS_SHOWN
                    && !grammar.accepts(item.rule)
                    && labels.iter().all(|label| label.span != span)
                {
                    let label =
                        format!("`{}` can shift", grammar.rule_text(item.rule, Some(item.dot)));
                    warning = warning.also(span, label);
                }
            }
            warning.notes.extend(example.iter().map(|one| example::describe(grammar, rivals, one)));
            warning.notes.push(example::default_move(grammar, self.tables, conflict));
            let case = cure::Case {
                grammar,
                rivals,
                example: example.as_ref(),
                shifts: &shifts,
                tokens: &tokens,
            };
            cures.insert(case.cure(self.methods));
        }
        warning.help.extend(cures.into_iter().take(PARTS_SHOWN));
        let reduced = group[0].reductions.iter().take(PARTS_SHOWN);
        reduced.fold(warning, |warning, &rule| super::show_inlined(warning, grammar, rule))
    }

    /// One for each conflict that is counted.
    fn rivals(&self, conflict: &Conflict) -> impl Iterator<Item = Rivals> {
        let (state, token) = (self.tables[conflict.state].item_set, conflict.token);
        let (kind, first) = (self.kind, Move::Reduce(conflict.reductions[0]));
        (0..kind.count(conflict)).map(move |index| {
            let moves = match kind {
                Kind::ShiftReduce => [Move::Shift, first],
                Kind::ReduceReduce => [first, Move::Reduce(conflict.reductions[index + 1])],
            };
            Rivals { state, token, moves }
        })
    }

    fn headline(&self, group: &[&Conflict], tokens: &IndexSet<TerminalId>) -> Diagnostic {
        let Self { kind, grammar, .. } = *self;
        let names = listed(tokens.iter().map(|&token| grammar[token].name.to_string()).collect());
        let count: usize = group.iter().map(|conflict| kind.count(conflict)).sum();
        let plural = if count == 1 { "" } else { "s" };
        let message = format!("{count} {} conflict{plural} on {names}", kind.name());
        let label = |rule: RuleId| match grammar[rule].mid_rule {
            Some(_) => format!("this action can be run, as `{}`", grammar[grammar[rule].lhs].name),
            None => format!(
                "`{}` can be reduced",
                grammar.rule_text(rule, Some(grammar[rule].rhs.len()))
            ),
        };
        let rules = &group[0].reductions;
        let warning = Diagnostic::warning(grammar[rules[0]].span, message).label(label(rules[0]));
        let others = rules.iter().take(PARTS_SHOWN).skip(1);
        others
            .fold(warning, |warning, &rule| warning.also(grammar[rule].span, label(rule) + " too"))
    }
}

fn listed(mut parts: Vec<String>) -> String {
    if parts.len() > PARTS_SHOWN {
        let more = parts.drain(PARTS_SHOWN..).count();
        parts.push(format!("and {more} more"));
    }
    parts.join(", ")
}
