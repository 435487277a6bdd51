//! `A -> α β | α γ` becomes `A -> α A'` and `A' -> β | γ`.

use std::collections::VecDeque;

use indexmap::IndexMap;

use super::draft::{Body, Draft};
use crate::grammar::Symbol;

/// Afterwards no two alternatives of a nonterminal begin alike. None may be repeated before.
pub fn factor(draft: &mut Draft) {
    let mut pending: VecDeque<_> = draft.ids().collect();
    while let Some(id) = pending.pop_front() {
        let mut by_first: IndexMap<Option<Symbol>, Vec<Body>> = IndexMap::new();
        for body in std::mem::take(&mut draft[id]) {
            by_first.entry(body.first().copied()).or_default().push(body);
        }
        for alike in by_first.into_values() {
            let Some(length) = alike[1..].iter().map(|body| shared(body, &alike[0])).min() else {
                draft[id].extend(alike);
                continue;
            };
            let rest = draft.add_primed(id);
            draft[id].push([&alike[0][..length], &[Symbol::Nonterminal(rest)]].concat());
            draft[rest] = alike.iter().map(|body| body[length..].to_vec()).collect();
            // Textbooks write `ε` last.
            draft[rest].sort_by_key(Body::is_empty);
            pending.push_back(rest);
        }
    }
}

fn shared(one: &Body, other: &Body) -> usize {
    one.iter().zip(other).take_while(|(a, b)| a == b).count()
}
