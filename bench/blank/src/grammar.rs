//! A grammar with empty actions and no types, or with trivial actions on typed values.

use std::collections::HashSet;

use ryacc::spec::syntax::{Alternative, Associativity, DeclarationKind, Element, Name};
use ryacc::spec::{self, Spec};
use yy_common::diagnostic::Diagnostics;
use yy_common::source::Source;

/// About as many as the `%union` of a large grammar has.
const TYPES: usize = 40;

pub fn blank(source: &Source, diagnostics: &mut Diagnostics) -> String {
    let spec = spec::parse(source, &Default::default(), diagnostics);
    let action = |alternative: &Alternative| {
        alternative.split_action().1.map_or(String::new(), |_| "{}".into())
    };
    declarations(source, &spec) + &rules(source, &spec, action)
}

/// Every nonterminal owns heap memory, and every rule has an action that takes all its values.
pub fn typed(source: &Source, diagnostics: &mut Diagnostics) -> String {
    let spec = spec::parse(source, &Default::default(), diagnostics);
    let mut text = String::from("%{\npub struct Node<const KIND: usize>(pub Vec<usize>);\n%}\n");
    text += &declarations(source, &spec);
    let mut heads: HashSet<&Name> = HashSet::new();
    for group in spec.syntax.rule_groups() {
        if heads.insert(&group.lhs.name) {
            text += &format!("%type <Node<{}>> {}\n", heads.len() % TYPES, group.lhs.name);
        }
    }
    let action = |alternative: &Alternative| {
        // A number of its own, so that the compiler can merge no two actions.
        let mut items = alternative.span.start.to_string();
        for (index, part) in alternative.parts.iter().enumerate() {
            if matches!(&part.element, Element::Symbol(symbol) if heads.contains(&symbol.name)) {
                items += &format!(", ${}.0.len()", index + 1);
            }
        }
        format!("{{ $$ = Node([{items}].to_vec()); }}")
    };
    text + &rules(source, &spec, action)
}

fn declarations(source: &Source, spec: &Spec) -> String {
    let shapes_tables =
        |line: &&str| line.starts_with("%expect") || line.starts_with("%define lr.");
    let lines = source.text()[..spec.separator.start].lines();
    let mut text: String = lines.filter(shapes_tables).flat_map(|line| [line, "\n"]).collect();
    for declaration in spec.syntax.declarations() {
        text += match declaration.kind {
            DeclarationKind::Token => "%token",
            DeclarationKind::Start => "%start",
            DeclarationKind::Precedence(Associativity::Left) => "%left",
            DeclarationKind::Precedence(Associativity::Right) => "%right",
            DeclarationKind::Precedence(Associativity::Nonassoc) => "%nonassoc",
            DeclarationKind::Precedence(Associativity::Unspecified) => "%precedence",
            _ => continue,
        };
        for declared in &declaration.symbols {
            text += &format!(" {}", source.slice(declared.symbol.span));
            text.extend(declared.number.map(|number| format!(" {number}")));
            text.extend(declared.alias.iter().flat_map(|alias| [" ", source.slice(alias.span)]));
        }
        text += "\n";
    }
    text
}

fn rules(source: &Source, spec: &Spec, action: impl Fn(&Alternative) -> String) -> String {
    let mut text = String::from("%%\n");
    for group in spec.syntax.rule_groups() {
        text += source.slice(group.lhs.span);
        for (index, alternative) in group.alternatives.iter().enumerate() {
            text += if index == 0 { "\n    :" } else { "\n    |" };
            for part in alternative.split_action().0 {
                text += " ";
                text += match &part.element {
                    Element::Symbol(_) | Element::Application(_) => {
                        source.slice(part.element.span())
                    }
                    Element::Action { .. } => "{}",
                };
            }
            if let Some(symbol) = &alternative.precedence {
                text += &format!(" %prec {}", source.slice(symbol.span));
            }
            text += &format!(" {}", action(alternative));
        }
        text += "\n    ;\n";
    }
    text
}
