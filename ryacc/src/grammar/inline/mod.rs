//! `%inline`: each rule that uses such a symbol becomes one copy for each of its alternatives.
//!
//! The result keeps the grammar that it was made from, and each copy's [`Origin`] in it. Actions
//! are compiled, and messages worded, from that grammar.

mod declared;
mod expand;
mod origin;
mod size;
mod trailing;

pub use declared::mark;
pub use origin::{Inlining, Origin, Step};
use yy_common::diagnostic::Diagnostic;

use super::graph::components;
use super::{Grammar, NonterminalId, Occurrence, Symbol};
use crate::spec::{Method, Spec};

/// Takes a grammar that [`mark`] has passed, without its useless parts.
pub fn expand(mut grammar: Grammar, spec: &Spec) -> Result<Grammar, Box<Diagnostic>> {
    // Copies begin alike, so they could only add to the conflicts of a predictive parser.
    if spec.options.method == Method::Ll1 {
        grammar.nonterminals.iter_mut().for_each(|symbol| symbol.is_inline = false);
    }
    if !grammar.nonterminals.iter().any(|symbol| symbol.is_inline) {
        return Ok(grammar);
    }
    let order = components(&uses(&grammar)).into_iter().flatten().map(NonterminalId::new);
    let order: Vec<_> = order.filter(|&symbol| grammar[symbol].is_inline).collect();
    if let Some(fault) = size::excess(&grammar, &order, spec.options.inline_limit) {
        return Err(Box::new(fault));
    }
    Ok(expand::rules(grammar, &order, !spec.syntax.only_explicit_precedence))
}

impl Grammar {
    /// The symbol, if it is one to inline.
    pub fn inline_symbol(&self, part: &Occurrence) -> Option<NonterminalId> {
        match part.symbol {
            Symbol::Nonterminal(symbol) if self[symbol].is_inline => Some(symbol),
            _ => None,
        }
    }
}

/// By nonterminal, the inline symbols in its rules.
fn uses(grammar: &Grammar) -> Vec<Vec<usize>> {
    let of = |head: NonterminalId| {
        let parts = grammar[head].rules.iter().flat_map(|&rule| &grammar[rule].rhs);
        parts.filter_map(|part| grammar.inline_symbol(part)).map(NonterminalId::index).collect()
    };
    grammar.nonterminal_ids().map(of).collect()
}
