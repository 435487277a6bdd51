//! Names that are neither tokens nor heads of rules.

use yy_common::diagnostic::{Diagnostic, Diagnostics};

use crate::grammar::{Name, Resolved, Symbol};

/// Each suggestion looks at every name, so a file of nothing but faults gets only so many.
const MOST_SUGGESTIONS: usize = 50;
/// In lower case: spellings of the empty string.
const EMPTY: [&str; 9] = ["ε", "ϵ", "ɛ", "є", "𝜀", "𝜖", "eps", "epsilon", "varepsilon"];
/// These are ordinary names too, unless one is a whole alternative.
const EMPTY_ALONE: [&str; 6] = ["λ", "𝜆", "lambda", "empty", "nothing", "null"];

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
            first_use[used.index()].get_or_insert((span, rule.rhs.len() == 1));
        }
    }
    for (count, &symbol) in undefined.iter().enumerate() {
        // One that no rule uses is merely useless.
        let Some((span, is_alone)) = first_use[symbol.index()] else { continue };
        let name = &grammar[symbol].name;
        let mut fault = Diagnostic::error(span, format!("undefined symbol `{name}`"))
            .label("not declared as a token, and it has no rules");
        let lower = name.to_lowercase();
        if EMPTY.contains(&&*lower) || is_alone && EMPTY_ALONE.contains(&&*lower) {
            fault = fault.help(match is_alone {
                true => "for an empty alternative, write `%empty`",
                false => "for the empty string, leave it out; an empty alternative is `%empty`",
            });
            // A word may still be a token that was never declared.
            if !name.is_ascii() {
                found.push(fault);
                continue;
            }
        }
        let help = format!("declare it with `%token {name}`, or write a rule `{name}: ... ;`");
        found.push(fault.suggest(
            name,
            known.clone().take_while(|_| count < MOST_SUGGESTIONS),
            help,
        ));
    }
}
