//! Nonterminals that derive themselves, which gives a sentence endlessly many trees.

use yy_common::diagnostic::{Diagnostic, Diagnostics};

use crate::grammar::Grammar;
use crate::grammar::sets::cycles;

const MOST_RULES_SHOWN: usize = 8;

pub fn check(grammar: &Grammar, found: &mut Diagnostics) {
    for cycle in cycles(grammar) {
        let first = &grammar[cycle[0]];
        let message =
            format!("the grammar is cyclic: `{}` derives itself", grammar[first.lhs].name);
        let warning = Diagnostic::warning(first.span, message)
            .note("a parser can reduce round this cycle without reading a token")
            .help("make one of these rules take a token, or remove it")
            .category("cyclic");
        let others = cycle.iter().take(MOST_RULES_SHOWN).skip(1);
        found.push(
            others.fold(warning, |warning, &rule| warning.also(grammar[rule].span, "and here")),
        );
    }
}
