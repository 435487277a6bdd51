//! Names that are neither tokens nor heads of rules.

use yy_common::diagnostic::{Diagnostic, Diagnostics};

use crate::grammar::{Name, Resolved, Symbol};

/// Each suggestion looks at every name, so a file of nothing but faults gets only so many.
const MOST_SUGGESTIONS: usize = 50;

pub fn check(Resolved { grammar, undefined, .. }: &Resolved, found: &mut Diagnostics) {
    let tokens = grammar.terminals.iter().filter_map(|terminal| match &terminal.name {
        Name::Identifier(name) => Some(name.as_str()),
        _ => None,
    });
    let heads = grammar
        .nonterminals
        .iter()
        .filter(|symbol| !symbol.rules.is_empty() && symbol.instance.is_none());
    let known =
        tokens.chain(heads.map(|symbol| &*symbol.name)).filter(|name| !name.starts_with('$'));
    let mut first_use = vec![None; grammar.nonterminals.len()];
    for rule in &grammar.rules {
        for part in &rule.rhs {
            let Symbol::Nonterminal(used) = part.symbol else { continue };
            // In an instance, a parameter may stand in its place.
            let is_instance = grammar[rule.lhs].instance.is_some();
            let span = if is_instance { grammar[used].span } else { part.span };
            first_use[used.index()].get_or_insert(span);
        }
    }
    for (count, &symbol) in undefined.iter().enumerate() {
        // One that no rule uses is merely useless.
        let Some(span) = first_use[symbol.index()] else { continue };
        let name = &grammar[symbol].name;
        let fault = Diagnostic::error(span, format!("undefined symbol `{name}`"))
            .label("not declared as a token, and it has no rules");
        let help = format!("declare it with `%token {name}`, or write a rule `{name}: ... ;`");
        found.push(fault.suggest(
            name,
            known.clone().take_while(|_| count < MOST_SUGGESTIONS),
            help,
        ));
    }
}
