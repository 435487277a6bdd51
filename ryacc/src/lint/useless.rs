//! Nonterminals and rules that take part in no sentence.

use yy_common::diagnostic::{Diagnostic, Diagnostics};

use crate::grammar::{Grammar, Notation, Symbol, Usefulness};

const UNUSED: &str = "use it in a rule, or remove it";
const ENDLESS: &str = "give it an alternative that does not lead back to itself";

pub fn check(grammar: &Grammar, usefulness: &Usefulness, found: &mut Diagnostics) {
    let starts = grammar.starts().map(|start| start.symbol);
    let barren: Vec<_> = starts.filter(|&start| !usefulness.is_productive(start)).collect();
    for start in barren.iter().map(|&start| &grammar[start]) {
        let message = format!("the start symbol `{}` derives no sentence", start.name);
        let help = "each of its rules needs a symbol that never ends; add an alternative that does";
        // An exercise may still ask for the sets and tables of such a grammar.
        let fault = match grammar.notation {
            Notation::Yacc => Diagnostic::error(start.span, message),
            Notation::Textbook => Diagnostic::warning(start.span, message).category("other"),
        };
        found.push(fault.help(help));
    }
    for id in grammar.nonterminal_ids().filter(|&id| !usefulness.keeps(id) && !barren.contains(&id))
    {
        let symbol = &grammar[id];
        let (why, help) = match symbol.rules.first() {
            None => ("it has no rules", "write its rules, or remove it"),
            Some(&rule) if grammar[rule].mid_rule.is_some() => continue,
            _ if !usefulness.is_productive(id) => ("it derives no string of tokens", ENDLESS),
            _ if !barren.is_empty() || symbol.instance.is_some() => continue,
            _ if grammar.has_several_starts() => ("no start symbol leads to it", UNUSED),
            _ => ("the start symbol never leads to it", UNUSED),
        };
        let message = format!("nonterminal `{}` is useless in the grammar", symbol.name);
        found.push(
            Diagnostic::warning(symbol.span, message).label(why).help(help).category("other"),
        );
    }
    for id in
        grammar.rule_ids().filter(|&id| !grammar.accepts(id) && usefulness.keeps(grammar[id].lhs))
    {
        for part in &grammar[id].rhs {
            if let Symbol::Nonterminal(culprit) = part.symbol
                && !usefulness.is_productive(culprit)
            {
                let name = &grammar[culprit].name;
                found.push(
                    Diagnostic::warning(grammar[id].span, "this rule is useless in the grammar")
                        .label(format!("`{name}` derives no string of tokens"))
                        .help(format!("mend the rules of `{name}`, or remove this one"))
                        .category("other"),
                );
                break;
            }
        }
    }
}
