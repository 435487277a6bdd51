//! Makes the grammar, with rules and symbols in the order in which they are written.

use std::collections::HashMap;

use yy_common::diagnostic::Diagnostics;

use super::note;
use super::split::{Mention, Production, Role};
use crate::grammar::{Grammar, Name, Notation, Occurrence, Rule, Symbol};

pub fn grammar(mut productions: Vec<Production>, found: &mut Diagnostics) -> Option<Grammar> {
    drop_end_marker(&mut productions, found);
    let start = take_start(&mut productions, found)?;
    check_numbers(&productions, found);
    let mut grammar = Grammar { notation: Notation::Textbook, ..Grammar::default() };
    let (mut nonterminals, mut terminals) = (HashMap::new(), HashMap::new());
    for Production { head, head_span, .. } in &productions {
        nonterminals.entry(&**head).or_insert_with(|| grammar.add_nonterminal(head, *head_span));
    }
    for production in &productions {
        let occurrence = |Mention { name, role, span }: &Mention| {
            let symbol = match role {
                Role::Nonterminal => Symbol::Nonterminal(nonterminals[&**name]),
                _ => Symbol::Terminal(*terminals.entry(name.clone()).or_insert_with(|| {
                    // Terminals show bare, unless they could then be taken for something else.
                    let is_taken =
                        nonterminals.contains_key(&**name) || matches!(name.trim(), "" | "$" | "ε");
                    let kind = if is_taken { Name::String } else { Name::Identifier };
                    grammar.add_terminal(kind(name.clone()), *span)
                })),
            };
            Occurrence::new(symbol, *span)
        };
        let rhs = production.body.iter().map(occurrence).collect();
        grammar.add_rule(Rule::new(nonterminals[&*production.head], rhs, production.span));
    }
    grammar.set_start(nonterminals[&*start]);
    Some(grammar)
}

fn is_used(productions: &[Production], head: &str) -> bool {
    let mut mentions = productions.iter().flat_map(|production| &production.body);
    mentions.any(|mention| mention.role == Role::Nonterminal && mention.name == head)
}

/// In `S -> E $`, the `$` is the end of input, which follows the start symbol anyway.
fn drop_end_marker(productions: &mut [Production], found: &mut Diagnostics) {
    let Some(start) = productions.first().map(|first| first.head.clone()) else { return };
    let is_marker = |mention: &Mention| mention.role == Role::Bare && mention.name == "$";
    let is_in_place = |one: &Production| match one.head == start {
        true => {
            one.body.len() > 1 && one.body.iter().position(is_marker) == Some(one.body.len() - 1)
        }
        false => !one.body.iter().any(is_marker),
    };
    if productions.iter().all(is_in_place) && !is_used(productions, &start) {
        let own = productions.iter_mut().filter(|one| one.head == start);
        for marker in own.filter_map(|one| one.body.pop()) {
            found.push(note(marker.span, "`$` is read as the end of input, which needs no symbol"));
        }
    }
    for marker in productions.iter().flat_map(|one| &one.body).filter(|one| is_marker(one)) {
        found.push(note(marker.span, "`$` is read as an ordinary terminal, shown as `\"$\"`"));
    }
}

/// `0. S' -> S` is the rule that augmenting adds; without it the others keep their numbers.
fn take_start(productions: &mut Vec<Production>, found: &mut Diagnostics) -> Option<String> {
    let (first, others) = productions.split_first()?;
    if let (Some(0), [Mention { name, role: Role::Nonterminal, .. }]) = (first.number, &*first.body)
        && others.iter().all(|other| other.head != first.head)
        && !is_used(productions, &first.head)
    {
        let message =
            format!("rule 0 is read as the augmenting rule, so the start symbol is `{name}`");
        found.push(note(first.head_span, message));
        return productions.remove(0).body.pop().map(|start| start.name);
    }
    Some(first.head.clone())
}

fn check_numbers(productions: &[Production], found: &mut Diagnostics) {
    let mut numbered = productions.iter().zip(1..);
    if let Some((rule, ours)) = numbered.find(|(one, ours)| one.number.is_some_and(|n| n != *ours))
    {
        let message = format!("this is rule {ours} in tables: each alternative counts, from 1");
        found.push(note(rule.span, message));
    }
}
