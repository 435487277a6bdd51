//! What `y.output` says before its states.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::{Formatter, Result};

use super::items;
use super::listing::{Listing, tag};
use crate::analysis::Analysis;
use crate::grammar::{Grammar, Name, RuleId, Symbol, TerminalId};
use crate::tables::{Action, StateId};

/// The rules on whose right each symbol stands.
type Uses = BTreeMap<Symbol, BTreeSet<RuleId>>;

pub(super) fn write(f: &mut Formatter<'_>, analysis: &Analysis) -> Result {
    let grammar = &analysis.grammar;
    let mut uses = Uses::new();
    for rule in grammar.rule_ids() {
        for part in &grammar[rule].rhs {
            uses.entry(part.symbol).or_default().insert(rule);
        }
    }
    useless(f, analysis, &uses)?;
    section(f, "Rules useless in parser due to conflicts", &never_reduced(analysis))?;
    let conflicts: String = items::states(analysis).filter_map(|id| count(analysis, id)).collect();
    if !conflicts.is_empty() {
        writeln!(f, "{conflicts}\n")?;
    }
    section(f, "Grammar", &rules(grammar, grammar.rule_ids().map(|rule| (rule.index(), rule))))?;
    let origin =
        |rule: RuleId| Some(format!("{:5} {}\n", rule.index(), grammar.origin_text(rule)?));
    section(
        f,
        "Rules made by inlining",
        &String::from_iter(grammar.rule_ids().filter_map(origin)),
    )?;
    section(f, "Terminals, with rules where they appear", &terminals(grammar, &uses))?;
    write!(f, "Nonterminals, with rules where they appear\n\n{}", nonterminals(grammar, &uses))
}

fn section(f: &mut Formatter<'_>, title: &str, body: &str) -> Result {
    if body.is_empty() { Ok(()) } else { write!(f, "{title}\n\n{body}\n\n") }
}

fn useless(f: &mut Formatter<'_>, analysis: &Analysis, uses: &Uses) -> Result {
    let Analysis { written, usefulness, grammar, .. } = analysis;
    let dropped = written.nonterminal_ids().filter(|&id| !usefulness.keeps(id));
    let dropped: String = dropped.map(|id| format!("    {}\n", written[id].name)).collect();
    section(f, "Nonterminals useless in grammar", &dropped)?;

    let ranking: BTreeSet<_> = written.rules.iter().filter_map(|r| r.precedence_token).collect();
    let is_unused = |&id: &TerminalId| {
        let ranks_a_rule = ranking.contains(&id) && !written.uses(Symbol::Terminal(id));
        let is_used = |id| uses.contains_key(&Symbol::Terminal(id));
        let falls_back = grammar[id].fallback.is_some_and(|fallback| is_used(fallback.name));
        !id.is_predefined() && !is_used(id) && !ranks_a_rule && !falls_back
    };
    let unused = grammar.terminal_ids().filter(is_unused).map(Symbol::Terminal);
    let unused: String = unused.map(|token| format!("    {}\n", tag(grammar, token))).collect();
    section(f, "Terminals unused in grammar", &unused)?;

    let dropped = written.rule_ids().filter(|&rule| !usefulness.keeps_rule(rule));
    section(f, "Rules useless in grammar", &rules(written, (grammar.rules.len()..).zip(dropped)))
}

fn never_reduced(Analysis { grammar, tables, .. }: &Analysis) -> String {
    let mut reduced = BTreeSet::from_iter(grammar.starts().map(|start| start.rule));
    for state in &tables.states {
        reduced.extend(state.default_reduction);
        reduced.extend(state.actions.iter().filter_map(|&(_, action)| match action {
            Action::Reduce(rule) => Some(rule),
            _ => None,
        }));
    }
    let idle = grammar.rule_ids().filter(|rule| !reduced.contains(rule));
    rules(grammar, idle.map(|rule| (rule.index(), rule)))
}

fn count(analysis: &Analysis, state: StateId) -> Option<String> {
    let conflicts = items::conflicts(analysis, state);
    let counts = [
        (conflicts.iter().filter(|conflict| conflict.can_shift).count(), "shift/reduce"),
        (conflicts.iter().map(|conflict| conflict.reductions.len() - 1).sum(), "reduce/reduce"),
    ];
    let counts = counts.iter().filter(|(count, _)| *count > 0);
    let counts: Vec<_> = counts.map(|(count, kind)| format!("{count} {kind}")).collect();
    (!counts.is_empty()).then(|| format!("State {state} conflicts: {}\n", counts.join(", ")))
}

fn rules(grammar: &Grammar, numbered: impl Iterator<Item = (usize, RuleId)>) -> String {
    let mut listing = Listing::new(grammar);
    let line = |(number, rule)| {
        let gap = if listing.changes_head(rule) { "\n" } else { "" };
        format!("{gap}{}\n", listing.line(number, rule, None))
    };
    numbered.map(line).collect()
}

/// In the order of the codes that they would have in C.
fn terminals(grammar: &Grammar, uses: &Uses) -> String {
    const ERROR_CODE: u32 = 256;
    let fixed = |id: TerminalId| match &grammar[id].name {
        _ if id == TerminalId::END => Some(0),
        Name::Character(character) => Some(u32::from(*character)),
        _ => grammar[id].number,
    };
    let codes: BTreeSet<u32> = grammar.terminal_ids().filter_map(fixed).collect();
    let mut last = codes.last().map_or(ERROR_CODE, |&code| code.max(ERROR_CODE));
    let mut code = |id| match fixed(id) {
        Some(code) => code,
        None if id == TerminalId::ERROR && !codes.contains(&ERROR_CODE) => ERROR_CODE,
        None => {
            last = last.saturating_add(1);
            last
        }
    };
    let coded: BTreeSet<_> = grammar.terminal_ids().map(|id| (code(id), id)).collect();
    let line = |(code, id)| {
        let symbol = Symbol::Terminal(id);
        let rules = numbers(uses.get(&symbol).into_iter().flatten());
        format!("    {} ({code}){rules}\n", typed(grammar, symbol))
    };
    coded.into_iter().filter(|&(_, id)| id != TerminalId::UNDEFINED).map(line).collect()
}

fn nonterminals(grammar: &Grammar, uses: &Uses) -> String {
    let entry = |id| {
        let symbol = Symbol::Nonterminal(id);
        let (name, number) = (typed(grammar, symbol), grammar.terminals.len() + id.index());
        let left = numbers(&grammar[id].rules);
        let right = uses.get(&symbol).map(|rules| format!("        on right:{}\n", numbers(rules)));
        format!("    {name} ({number})\n        on left:{left}\n{}", right.unwrap_or_default())
    };
    grammar.nonterminal_ids().map(entry).collect()
}

fn typed(grammar: &Grammar, symbol: Symbol) -> String {
    let ty = grammar.type_of(symbol).map(|ty| format!(" <{}>", grammar[ty].text));
    tag(grammar, symbol) + &ty.unwrap_or_default()
}

fn numbers<'a>(rules: impl IntoIterator<Item = &'a RuleId>) -> String {
    rules.into_iter().map(|rule| format!(" {rule}")).collect()
}
