//! `--start`

use yy_common::cli::Failure;

use crate::grammar::{Grammar, NonterminalId};

/// The start symbol of that name, or without a name the first.
pub(super) fn choose(grammar: &Grammar, name: Option<&str>) -> Result<NonterminalId, Failure> {
    let Some(name) = name else { return Ok(grammar.start) };
    let starts = || grammar.starts().map(|start| start.symbol);
    starts().find(|&start| grammar[start].name == name).ok_or_else(|| {
        let known: Vec<_> = starts().map(|start| format!("`{}`", grammar[start].name)).collect();
        Failure::Usage(format!(
            "`{name}` is not a start symbol of this grammar; choose from {}, or add it to `%start`",
            known.join(", ")
        ))
    })
}
