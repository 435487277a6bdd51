//! IELR(1) (Denny and Malloy 2010): LALR(1), with a state split only where merging would change
//! an action, so that the parser does what a canonical one does even where conflicts are settled.
//!
//! Each conflict of the LALR automaton is traced back to the kernel items that bring its token
//! (`annotate`). Lookaheads are then passed forwards again, and two ways into a state share it
//! only if they agree on the winner of every conflict traced through it (`split`).

mod annotate;
mod annotation;
mod split;

use super::flow::Flow;
use super::{Automaton, TooLarge, lalr};
use crate::grammar::Grammar;

pub fn build(grammar: &Grammar, mut cores: Automaton, limit: usize) -> Result<Automaton, TooLarge> {
    lalr::add_lookaheads(grammar, &mut cores);
    let flow = Flow::new(grammar, &cores);
    let annotations = annotate::annotate(&flow, limit)?;
    let mut automaton = split::split(&flow, &annotations, limit)?;
    if automaton.item_sets.len() == cores.item_sets.len() {
        return Ok(cores);
    }
    let nothing = flow.no_tokens();
    automaton.set_lookaheads(grammar, |_| &nothing);
    lalr::add_lookaheads(grammar, &mut automaton);
    Ok(automaton)
}
