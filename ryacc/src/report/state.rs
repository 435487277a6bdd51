//! One state of `y.output`.

use std::fmt::{Formatter, Result};

use super::Detail;
use super::items::{self, Reducing};
use super::listing::{Listing, tag};
use crate::analysis::Analysis;
use crate::grammar::{Associativity, Grammar, RuleId, Symbol};
use crate::tables::{Action, Choice, Resolution, StateId};

pub(super) fn write(
    f: &mut Formatter<'_>,
    analysis: &Analysis,
    id: StateId,
    detail: Detail,
) -> Result {
    let Analysis { grammar, tables, .. } = analysis;
    let (state, mut listing) = (&tables[id], Listing::new(grammar));
    write!(f, "\n\nState {id}\n\n")?;
    for item in items::items(analysis, id, detail) {
        let line = listing.line(item.rule.index(), item.rule, Some(item.dot));
        let lookaheads = detail.lookaheads.then(|| items::lookaheads(analysis, id, item));
        writeln!(f, "{line}{}", lookaheads.flatten().unwrap_or_default())?;
    }

    let (mut shifts, mut errors) = (Vec::new(), Vec::new());
    for &(token, action) in &state.actions {
        let name = tag(grammar, Symbol::Terminal(token));
        let shift = |target| format!("shift, and go to state {target}");
        match action {
            Action::Shift(target) => shifts.push((name, shift(target))),
            Action::Accept => shifts.push((name, shift(items::final_state(analysis, id)))),
            Action::Error => errors.push((name, "error (nonassociative)".to_owned())),
            Action::Reduce(_) => {}
        }
    }
    let gotos = state
        .gotos
        .iter()
        .map(|&(symbol, target)| (grammar[symbol].name.clone(), format!("go to state {target}")));
    for rows in [shifts, errors, reductions(analysis, id), gotos.collect()] {
        columns(f, &rows)?;
    }

    let solved = items::resolutions(analysis, id);
    if detail.solved && !solved.is_empty() {
        writeln!(f)?;
        solved.iter().try_for_each(|resolution| explain(f, grammar, resolution))?;
    }
    Ok(())
}

fn reductions(analysis: &Analysis, id: StateId) -> Vec<(String, String)> {
    let Analysis { grammar, tables, .. } = analysis;
    let reduce =
        |rule: RuleId| format!("reduce using rule {rule} ({})", grammar[grammar[rule].lhs].name);
    let on_token = |Reducing { token, rule, is_made }| {
        let action = if is_made { reduce(rule) } else { format!("[{}]", reduce(rule)) };
        (tag(grammar, Symbol::Terminal(token)), action)
    };
    let accept = tables.final_states.contains(&id).then(|| "accept".to_owned());
    let default = accept.or(tables[id].default_reduction.map(reduce));
    let default = default.map(|action| ("$default".to_owned(), action));
    items::reductions(analysis, id).into_iter().map(on_token).chain(default).collect()
}

fn columns(f: &mut Formatter<'_>, rows: &[(String, String)]) -> Result {
    let Some(width) = rows.iter().map(|(name, _)| name.chars().count()).max() else {
        return Ok(());
    };
    writeln!(f)?;
    rows.iter().try_for_each(|(name, action)| {
        writeln!(f, "    {name}{}  {action}", " ".repeat(width - name.chars().count()))
    })
}

fn explain(f: &mut Formatter<'_>, grammar: &Grammar, resolution: &Resolution) -> Result {
    let Resolution { token, rule, choice, by_associativity, .. } = *resolution;
    let name = |token| tag(grammar, Symbol::Terminal(token));
    let of_rule = grammar[rule].precedence_token.map(name).unwrap_or_default();
    let (associativity, token) = (grammar[token].precedence.map(|p| p.associativity), name(token));
    let reason = match (associativity.filter(|_| by_associativity), choice) {
        (Some(Associativity::Left), _) => format!("%left {token}"),
        (Some(Associativity::Right), _) => format!("%right {token}"),
        (Some(_), _) => format!("%nonassoc {token}"),
        (None, Choice::Shift) => format!("{of_rule} < {token}"),
        (None, _) => format!("{token} < {of_rule}"),
    };
    let choice = match choice {
        Choice::Shift => "shift",
        Choice::Reduce => "reduce",
        Choice::Error => "an error",
    };
    writeln!(
        f,
        "    Conflict between rule {rule} and token {token} resolved as {choice} ({reason})."
    )
}
