//! The conflicts of the LL(1) table: the rules that compete, why, and a cure.

use indexmap::IndexMap;
use yy_common::diagnostic::{Diagnostic, Diagnostics};

use super::PARTS_SHOWN;
use crate::grammar::sets::Sets;
use crate::grammar::{Grammar, RuleId, Symbol, TerminalId};
use crate::ll1::{Cell, Table, left_recursion};
use crate::spec::Expectation;

/// One warning for all the cells that hold the same rules for the same reason.
pub fn check(grammar: &Grammar, expect: Expectation, found: &mut Diagnostics) {
    let (table, rounds) = (Table::new(grammar), left_recursion(grammar));
    let mut groups: IndexMap<_, Vec<&Cell>> = IndexMap::new();
    let sets = Sets::new(grammar);
    let is_dangling = |cell: &&Cell| rounds.is_empty() && cell.is_dangling(grammar, &sets);
    let dangling = table.conflicts().filter(is_dangling).count();
    let is_expected = expect.shift_reduce.is_some_and(|(count, _)| count == dangling);
    for cell in table.conflicts().filter(|cell| !(is_expected && is_dangling(cell))) {
        groups.entry((&cell.rules, &cell.beginning)).or_default().push(cell);
    }
    found.extend(groups.values().map(|cells| warning(grammar, cells, &rounds)));
}

fn warning(grammar: &Grammar, cells: &[&Cell], rounds: &[Vec<RuleId>]) -> Diagnostic {
    let cell = cells[0];
    let head = &grammar[cell.nonterminal].name;
    let token = |cell: &&Cell| match cell.token {
        TerminalId::END => "the end of input".to_owned(),
        token => format!("`{}`", grammar.name(Symbol::Terminal(token))),
    };
    let mut tokens: Vec<String> = cells.iter().take(PARTS_SHOWN).map(token).collect();
    tokens.extend((cells.len() > PARTS_SHOWN).then(|| "…".to_owned()));
    let (tokens, it) = (tokens.join(", "), if cells.len() == 1 { "it" } else { "them" });
    let reason = |rule: RuleId| {
        let taken = if rule == cell.choice() { "; this rule is taken" } else { "" };
        match cell.beginning.contains(&rule) {
            true => format!("can begin with {it}{taken}"),
            false => format!("can be empty, with {it} in FOLLOW({head}){taken}"),
        }
    };
    let count = cell.rules.len();
    let message = format!("LL(1) conflict: `{head}` has {count} rules to choose from on {tokens}");
    let first = Diagnostic::warning(grammar[cell.rules[0]].span, message)
        .label(reason(cell.rules[0]))
        .category("conflicts-ll");
    let others = cell.rules.iter().take(PARTS_SHOWN).skip(1);
    let warning = others.fold(first, |all, &rule| all.also(grammar[rule].span, reason(rule)));
    let has_head = |rule: &RuleId| grammar[*rule].lhs == cell.nonterminal;
    match (rounds.iter().find(|round| round.iter().any(has_head)), cell.beginning.len()) {
        (Some(_), _) => warning
            .note(format!("`{head}` is left recursive, and no such grammar is LL(1)"))
            .help("remove the recursion with `ryacc transform --left-recursion`"),
        (None, 0) => warning.help("let only one of these rules derive the empty string"),
        (None, 1) => warning.help(format!(
            "the choice is right for a dangling `else`; otherwise write the rules of `{head}` \
             out where it is used, or take an LR method"
        )),
        (None, _) => warning.help(
            "factor out a common prefix with `ryacc transform --left-factor`, or take an LR method",
        ),
    }
}
