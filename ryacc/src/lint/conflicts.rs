//! Shows the conflicts that precedence left open, at the rules that compete.

use indexmap::{IndexMap, IndexSet};
use yy_common::diagnostic::{Diagnostic, Diagnostics};

use crate::automaton::Automaton;
use crate::grammar::{Grammar, RuleId, Symbol, TerminalId};
use crate::tables::{Conflict, Tables};

/// How many groups of conflicts are shown unless all are asked for.
const GROUPS_SHOWN: usize = 5;
/// How many tokens or rules one warning names.
const PARTS_SHOWN: usize = 6;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    ShiftReduce,
    ReduceReduce,
}

impl Kind {
    pub fn name(self) -> &'static str {
        if self == Self::ShiftReduce { "shift/reduce" } else { "reduce/reduce" }
    }

    pub fn directive(self) -> &'static str {
        if self == Self::ShiftReduce { "%expect" } else { "%expect-rr" }
    }

    fn category(self) -> &'static str {
        if self == Self::ShiftReduce { "conflicts-sr" } else { "conflicts-rr" }
    }

    pub fn count(self, conflict: &Conflict) -> usize {
        match self {
            Self::ShiftReduce => usize::from(conflict.can_shift),
            Self::ReduceReduce => conflict.reductions.len() - 1,
        }
    }

    pub fn total(self, tables: &Tables) -> usize {
        tables.conflicts.iter().map(|conflict| self.count(conflict)).sum()
    }
}

/// One warning for each set of competing reductions, whatever the states and tokens.
pub fn report(
    kind: Kind,
    grammar: &Grammar,
    automaton: &Automaton,
    tables: &Tables,
    show_all: bool,
    found: &mut Diagnostics,
) {
    let mut groups: IndexMap<&[RuleId], Vec<&Conflict>> = IndexMap::new();
    for conflict in tables.conflicts.iter().filter(|conflict| kind.count(conflict) > 0) {
        groups.entry(&conflict.reductions).or_default().push(conflict);
    }
    let shown = if show_all { groups.len() } else { GROUPS_SHOWN };
    let mut warnings = Vec::new();
    for group in groups.values().take(shown) {
        let warning = headline(kind, grammar, group);
        warnings.push(match kind {
            Kind::ShiftReduce => shift_reduce(warning, grammar, automaton, tables, group[0]),
            Kind::ReduceReduce => reduce_reduce(warning, grammar, group[0]),
        });
    }
    if let [first, _, ..] = &*warnings {
        let message = format!("{} {} conflicts in all", kind.total(tables), kind.name());
        let help = if groups.len() > shown {
            "only the first are shown; `-Wcounterexamples` shows them all".to_owned()
        } else {
            format!(
                "if they are as you want them, write `{} {}`",
                kind.directive(),
                kind.total(tables)
            )
        };
        found.push(
            Diagnostic::warning(first.primary.span, message).help(help).category(kind.category()),
        );
    }
    found.extend(warnings);
}

fn headline(kind: Kind, grammar: &Grammar, group: &[&Conflict]) -> Diagnostic {
    let tokens: IndexSet<TerminalId> = group.iter().map(|conflict| conflict.token).collect();
    let mut names: Vec<String> =
        tokens.iter().take(PARTS_SHOWN).map(|&token| grammar[token].name.to_string()).collect();
    if tokens.len() > PARTS_SHOWN {
        names.push(format!("and {} more", tokens.len() - PARTS_SHOWN));
    }
    let count: usize = group.iter().map(|conflict| kind.count(conflict)).sum();
    let plural = if count == 1 { "" } else { "s" };
    let message = format!("{count} {} conflict{plural} on {}", kind.name(), names.join(", "));
    Diagnostic::warning(grammar[group[0].reductions[0]].span, message).category(kind.category())
}

fn shift_reduce(
    mut warning: Diagnostic,
    grammar: &Grammar,
    automaton: &Automaton,
    tables: &Tables,
    conflict: &Conflict,
) -> Diagnostic {
    let (token, rule) = (&grammar[conflict.token], conflict.reductions[0]);
    warning = warning.label(format!("`{}` can be reduced", complete_item(grammar, rule)));
    for &other in conflict.reductions.iter().take(PARTS_SHOWN).skip(1) {
        let label = format!("`{}` can be reduced", complete_item(grammar, other));
        warning = warning.also(grammar[other].span, label);
    }
    let target =
        automaton[tables[conflict.state].item_set].successor(Symbol::Terminal(conflict.token));
    for item in target.iter().flat_map(|&target| &automaton[target].kernel).take(PARTS_SHOWN) {
        let label = format!("`{}` can shift", grammar.rule_text(item.rule, Some(item.dot - 1)));
        warning = warning.also(grammar[item.rule].rhs[item.dot - 1].span, label);
    }
    let name = &token.name;
    let help = match (token.precedence, grammar.precedence(rule), grammar[rule].precedence_token) {
        (Some(_), Some(_), _) => format!("declare {name} with `%left`, `%right` or `%nonassoc`"),
        (None, Some(_), _) => format!("give {name} a precedence, as in `%left {name}`"),
        (None, None, Some(own)) if own == conflict.token => {
            format!("give {name} an associativity, as in `%left {name}`")
        }
        (_, None, Some(own)) => {
            format!("give both {} and {name} a precedence; the higher one wins", grammar[own].name)
        }
        (_, None, None) => format!("give both the rule (by `%prec`) and {name} a precedence"),
    };
    warning.note(format!("in state {}, the parser shifts {name}", conflict.state)).help(help)
}

fn reduce_reduce(mut warning: Diagnostic, grammar: &Grammar, conflict: &Conflict) -> Diagnostic {
    warning =
        warning.label(format!("`{}` comes first", complete_item(grammar, conflict.reductions[0])));
    for &loser in conflict.reductions.iter().take(PARTS_SHOWN).skip(1) {
        let label = format!("`{}` can be reduced too", complete_item(grammar, loser));
        warning = warning.also(grammar[loser].span, label);
    }
    warning
        .note(format!("in state {}, the earlier rule wins over the later", conflict.state))
        .help("merge these rules, or let the token after them tell them apart")
}

fn complete_item(grammar: &Grammar, rule: RuleId) -> String {
    grammar.rule_text(rule, Some(grammar[rule].rhs.len()))
}
