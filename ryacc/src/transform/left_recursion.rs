//! Paull's algorithm, as textbooks give it, on each group of mutually left-recursive nonterminals.

use super::draft::{Body, Draft, TooLarge, distinct, nonterminal};
use super::empty::Twins;
use crate::grammar::graph::components;
use crate::grammar::{NonterminalId, Symbol};

/// The algorithm is sure to work only without empty rules, but often does with them, and then its
/// result is the one that an exercise expects. So empty rules are touched only on a second try.
pub fn remove(mut draft: Draft) -> Result<Draft, TooLarge> {
    let mut plain = draft.clone();
    for group in groups(&draft) {
        remove_in_group(&mut plain, &group, None)?;
    }
    if groups(&plain).is_empty() {
        return Ok(plain);
    }
    let mut twins = Twins::new(&draft);
    uncover(&mut draft, &mut twins)?;
    for group in groups(&draft) {
        remove_in_group(&mut draft, &group, Some(&mut twins))?;
    }
    Ok(draft)
}

/// The sets of nonterminals that can each derive a form that begins with any of them.
fn groups(draft: &Draft) -> Vec<Vec<NonterminalId>> {
    let nullable = draft.nullable();
    let left_corners = |id: NonterminalId| {
        let mut corners = Vec::new();
        for body in &draft[id] {
            for corner in body.iter().map_while(|&symbol| nonterminal(symbol)) {
                corners.push(corner.index());
                if !nullable[corner.index()] {
                    break;
                }
            }
        }
        corners
    };
    let edges: Vec<Vec<usize>> = draft.ids().map(left_corners).collect();
    let is_recursive = |group: &Vec<usize>| group.len() > 1 || edges[group[0]].contains(&group[0]);
    let in_order = |group: Vec<usize>| {
        let mut group: Vec<_> = group.into_iter().map(NonterminalId::new).collect();
        group.sort_by_key(|&id| draft.place(id));
        group
    };
    components(&edges).into_iter().filter(is_recursive).map(in_order).collect()
}

/// Afterwards no left-recursive nonterminal is nullable, or has a rule that begins with one that is.
fn uncover(draft: &mut Draft, twins: &mut Twins) -> Result<(), TooLarge> {
    let mut replaced = Vec::new();
    for id in groups(draft).concat() {
        if twins.is_nullable(id) {
            replaced.push((id, twins.twin(draft, id)));
        } else {
            let bodies = std::mem::take(&mut draft[id]);
            draft[id] = twins.non_empty(draft, id, &bodies)?;
        }
    }
    twins.complete(draft)?;
    for (id, twin) in replaced {
        draft[id] = vec![vec![Symbol::Nonterminal(twin)], Body::new()];
    }
    Ok(())
}

fn remove_in_group(
    draft: &mut Draft,
    group: &[NonterminalId],
    mut twins: Option<&mut Twins>,
) -> Result<(), TooLarge> {
    for (index, &id) in group.iter().enumerate() {
        for &earlier in &group[..index] {
            substitute(draft, id, earlier)?;
        }
        remove_direct(draft, id, twins.as_deref_mut())?;
    }
    Ok(())
}

fn begins_with(body: &Body, id: NonterminalId) -> bool {
    body.first() == Some(&Symbol::Nonterminal(id))
}

/// Writes out `earlier` where a rule of `id` begins with it.
fn substitute(
    draft: &mut Draft,
    id: NonterminalId,
    earlier: NonterminalId,
) -> Result<(), TooLarge> {
    if !draft[id].iter().any(|body| begins_with(body, earlier)) {
        return Ok(());
    }
    let (fronts, mut bodies) = (draft[earlier].clone(), Vec::new());
    for body in std::mem::take(&mut draft[id]) {
        if begins_with(&body, earlier) {
            for front in &fronts {
                bodies.push(draft.join(id, front, &body[1..])?);
            }
        } else {
            bodies.push(body);
        }
    }
    draft[id] = distinct(bodies);
    Ok(())
}

/// `A -> A α | β` becomes `A -> β A'` and `A' -> α A' | ε`.
fn remove_direct(
    draft: &mut Draft,
    id: NonterminalId,
    mut twins: Option<&mut Twins>,
) -> Result<(), TooLarge> {
    let (recursive, seeds): (Vec<Body>, Vec<Body>) =
        std::mem::take(&mut draft[id]).into_iter().partition(|body| begins_with(body, id));
    let mut steps = Vec::new();
    for step in recursive.iter().map(|body| &body[1..]).filter(|step| !step.is_empty()) {
        match &mut twins {
            // An `α` that can vanish would leave `A'` left recursive.
            Some(twins) if twins.can_vanish(step) => {
                steps.extend(twins.non_empty(draft, id, &[step.to_vec()])?);
                twins.complete(draft)?;
            }
            _ => steps.push(step.to_vec()),
        }
    }
    if steps.is_empty() || seeds.is_empty() {
        draft[id] = seeds;
        return Ok(());
    }
    let tail = draft.add_primed(id);
    for (head, fronts) in [(id, seeds), (tail, steps)] {
        for front in fronts {
            let body = draft.join(id, &front, &[Symbol::Nonterminal(tail)])?;
            draft[head].push(body);
        }
    }
    draft[tail].push(Body::new());
    twins.into_iter().for_each(|twins| twins.add_nullable(tail));
    Ok(())
}
