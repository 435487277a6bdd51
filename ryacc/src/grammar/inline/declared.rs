//! Which symbols `%inline` names, and whether they can be inlined.

use std::collections::{HashMap, HashSet};

use yy_common::diagnostic::{Diagnostic, Diagnostics};

use crate::grammar::graph::components;
use crate::grammar::{Grammar, Name, NonterminalId};
use crate::spec::syntax::{DeclarationKind, Declared, Mention, Syntax};

/// Sets `is_inline`. Gives nothing if that cannot be carried out.
pub fn mark(mut grammar: Grammar, syntax: &Syntax, found: &mut Diagnostics) -> Option<Grammar> {
    super::trailing::mark(&mut grammar);
    let declarations = syntax.declarations().filter(|one| one.kind == DeclarationKind::Inline);
    let named: Vec<_> = declarations.flat_map(|one| &one.symbols).collect();
    if named.is_empty() {
        return Some(grammar);
    }
    let by_name = heads_by_name(&grammar);
    let mut faults = Vec::new();
    for Declared { symbol: Mention { name, span }, ty, .. } in named {
        let fault = |why| Diagnostic::error(*span, format!("cannot inline `{name}`: {why}"));
        let heads = by_name.get(&name.to_string()).map_or(&[][..], Vec::as_slice);
        let is_template = syntax.templates.iter().any(|template| template.name.name == *name);
        if heads.is_empty() && !is_template {
            faults.push(unknown(&grammar, name, fault));
        } else if grammar.starts().any(|start| heads.contains(&start.symbol)) {
            let help = "remove it from `%inline`, or name another symbol with `%start`";
            faults.push(fault("it is a start symbol").help(help));
        } else if ty.is_some() && heads.iter().any(|&head| grammar[head].instance.is_some()) {
            faults.push(fault("it has a type already").help("name it before the `<...>`"));
        } else {
            heads.iter().for_each(|head| grammar.nonterminals[head.index()].is_inline = true);
        }
    }
    let circles = components(&super::uses(&grammar));
    faults.extend(circles.iter().filter_map(|members| recursion(&grammar, members)));
    let is_sound = faults.is_empty();
    found.extend(faults);
    is_sound.then_some(grammar)
}

/// An instance such as `parens(expr)` goes by `parens` too.
fn heads_by_name(grammar: &Grammar) -> HashMap<String, Vec<NonterminalId>> {
    let mut heads: HashMap<String, Vec<NonterminalId>> = HashMap::new();
    for id in grammar.nonterminal_ids().filter(|&id| !grammar[id].rules.is_empty()) {
        let name = &*grammar[id].name;
        let callee = name.strip_suffix(')').and_then(|name| name.split('(').next());
        for name in callee.into_iter().chain([name]) {
            heads.entry(name.to_owned()).or_default().push(id);
        }
    }
    heads
}

fn unknown(
    grammar: &Grammar,
    name: &Name,
    fault: impl Fn(&'static str) -> Diagnostic,
) -> Diagnostic {
    let is_word = matches!(name, Name::Identifier(_));
    if !is_word || grammar.terminals.iter().any(|token| token.name == *name) {
        return fault("it is a token").help("name a symbol that has rules");
    }
    let name = name.to_string();
    let (why, help) = match name.ends_with(['?', '*', '+', ')']) {
        true => ("no rule uses it", "spell it as a rule does, with each token by its name"),
        false => ("it has no rules", "write its rules, or remove it from `%inline`"),
    };
    let heads = grammar.nonterminals.iter().filter(|head| !head.rules.is_empty());
    let heads = heads.map(|head| &*head.name).filter(|head| !head.starts_with('$'));
    fault(why).suggest(&name, heads, help)
}

const MOST_USES_SHOWN: usize = 6;

/// The error, if these symbols, which all lead to each other, do so by at least one step.
fn recursion(grammar: &Grammar, members: &[usize]) -> Option<Diagnostic> {
    let circle: HashSet<_> = members.iter().copied().map(NonterminalId::new).collect();
    let mut rules: Vec<_> = circle.iter().flat_map(|&member| &grammar[member].rules).collect();
    rules.sort();
    let mut uses = rules.into_iter().filter_map(|&rule| {
        let is_member =
            |part: &&_| grammar.inline_symbol(part).is_some_and(|s| circle.contains(&s));
        let part = grammar[rule].rhs.iter().find(is_member)?;
        let label =
            format!("`{}` uses `{}`", grammar.rule_text(rule, None), grammar.name(part.symbol));
        Some((grammar[rule].lhs, part.span, label))
    });
    let (head, span, label) = uses.next()?;
    let message = format!("cannot inline `{}`: it is recursive", grammar[head].name);
    let help = match members {
        [_] => "remove it from `%inline`",
        _ => "remove one of these symbols from `%inline`",
    };
    let fault = Diagnostic::error(span, message).label(label).help(help);
    Some(uses.take(MOST_USES_SHOWN).fold(fault, |fault, (_, span, label)| fault.also(span, label)))
}
