//! Inlines a `separated_list` that its own separator may follow, as in `separated_list(',', x) ','?`.
//!
//! Otherwise the list would have to end before the parser saw what comes after the separator, which
//! is always a conflict. Inlining changes no sentence, and the list's own actions have no effects.

use crate::grammar::sets::Sets;
use crate::grammar::{Grammar, NonterminalId, Occurrence, Symbol, TerminalSet};
use crate::spec::templates::Supplied;

pub(super) fn mark(grammar: &mut Grammar) {
    let separators: Vec<_> = grammar.nonterminal_ids().map(|id| separator(grammar, id)).collect();
    if separators.iter().all(Option::is_none) {
        return;
    }
    let sets = Sets::new(grammar);
    let lists = grammar.nonterminal_ids().zip(separators);
    let lists = lists.filter_map(|(list, separator)| Some((list, separator?)));
    let may_follow = |&(list, separator): &(NonterminalId, Occurrence)| {
        let mut first = TerminalSet::new(grammar.terminals.len());
        sets.add_first(&[separator], &mut first);
        first.meets(sets.follow(list))
    };
    let mut chosen = vec![false; grammar.nonterminals.len()];
    lists.filter(may_follow).for_each(|(list, _)| chosen[list.index()] = true);
    // A mid-rule action may want the list's value, which inlining would put off.
    for mid_rule in grammar.rules.iter().filter_map(|rule| rule.mid_rule) {
        for part in &grammar[mid_rule.host].rhs[..mid_rule.position] {
            if let Symbol::Nonterminal(before) = part.symbol {
                chosen[before.index()] = false;
            }
        }
    }
    for (symbol, is_chosen) in grammar.nonterminals.iter_mut().zip(chosen) {
        symbol.is_inline |= is_chosen;
    }
}

/// That of `list`, if it is a `separated_list` in the form for LR parsers.
fn separator(grammar: &Grammar, list: NonterminalId) -> Option<Occurrence> {
    let [empty, filled] = grammar[list].rules[..] else { return None };
    let [Occurrence { symbol: Symbol::Nonterminal(items), .. }] = grammar[filled].rhs[..] else {
        return None;
    };
    let longer = &grammar[*grammar[items].rules.last()?];
    let forms = (grammar[empty].supplied, longer.supplied);
    (forms == (Some(Supplied::NoItems), Some(Supplied::Append))).then(|| longer.rhs[1])
}
