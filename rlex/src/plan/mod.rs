//! From a scanner's automaton to the shape of its direct code.
//!
//! Keywords leave the automaton, and the rest is reduced to the states between characters. These
//! become a graph of tests, in which every loop is given one entry, so that the graph can be
//! written as nested loops and blocks.

mod back_up;
mod echo;
pub(crate) mod graph;
pub(crate) mod keywords;
mod literals;
mod loops;
mod machine;
pub(crate) mod nesting;
mod openings;
mod perfect_hash;
pub(crate) mod runs;
mod wide;

use std::collections::BTreeSet;

use crate::analysis::Analysis;
use crate::spec::{Backend, RuleId};
use graph::Graph;
use keywords::KeywordTables;
use machine::Machine;
use nesting::Nesting;

/// What the actions allow the matcher to do.
#[derive(Clone, Debug, Default)]
pub struct Roles {
    /// The rules whose action does nothing.
    pub skipped: BTreeSet<RuleId>,
    /// The rules whose action is only `ECHO`, and whose adjacent matches may become one lexeme.
    pub echoed: BTreeSet<RuleId>,
    pub unmatched_is_error: bool,
}

pub(crate) struct Plan {
    pub graph: Graph,
    pub nesting: Nesting,
    pub keywords: KeywordTables,
    /// In the form that the runtime's `wide_class` reads.
    pub wide_trie: Vec<u16>,
}

/// The time that LLVM takes grows faster than the code does.
const MOST_STATES: usize = 700;
const MOST_ARMS: usize = 2500;

/// How much more `%option direct` allows.
const INSISTENCE: usize = 8;

/// Gives `None` for a scanner that is to use only tables.
pub(crate) fn plan(analysis: &Analysis, roles: &Roles) -> Option<Plan> {
    let allowance = match analysis.spec.options.backend {
        _ if analysis.spec.uses_reject => return None,
        Some(Backend::Tables) => return None,
        Some(Backend::Direct) => INSISTENCE,
        None => 1,
    };
    let (dfa, keywords) = keywords::extract(analysis);
    let mut machine = Machine::new(
        &dfa,
        &keywords.handovers,
        analysis.spec.options.bytes,
        MOST_STATES * allowance,
    )?;
    echo::join(&mut machine, |rule| {
        roles.echoed.contains(&rule)
            && !analysis.trailing.contains_key(&rule)
            && !keywords.hosts.contains_key(&rule)
    });
    let mut graph = Graph::new(&machine, analysis, &keywords);
    if graph.nodes.iter().map(|node| node.arms.len()).sum::<usize>() > MOST_ARMS * allowance {
        return None;
    }
    let has_anchors = analysis.patterns.iter().any(|pattern| pattern.at_line_start);
    openings::choose(&mut graph, &machine, |rule| {
        roles.skipped.contains(&rule)
            && !has_anchors
            && !analysis.trailing.contains_key(&rule)
            && !keywords.hosts.contains_key(&rule)
    });
    loops::give_single_entries(&mut graph);
    Some(Plan { nesting: Nesting::new(&graph), graph, keywords, wide_trie: machine.wide_trie })
}
