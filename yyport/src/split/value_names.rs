//! The names by which actions may refer to values, as in `$left`.

use std::collections::BTreeMap;

use ryacc::spec::Spec;
use ryacc::spec::syntax::{Element, Name};
use yy_common::source::{Source, Span};

/// For each action, the names of `$$`, `$1`, `$2`, and so on. A label hides its symbol's name.
pub fn value_names(spec: &Spec, source: &Source) -> BTreeMap<Span, Vec<Option<String>>> {
    let name = |label: Option<Span>, symbol: Option<&Name>| match (label, symbol) {
        (Some(label), _) => Some(source.slice(label).to_owned()),
        (None, Some(Name::Identifier(name))) => Some(name.clone()),
        _ => None,
    };
    let mut all = BTreeMap::new();
    for group in spec.syntax.rule_groups() {
        for alternative in &group.alternatives {
            let mut names = vec![None];
            for (at, part) in alternative.parts.iter().enumerate() {
                let mut symbol = None;
                match &part.element {
                    Element::Symbol(mention) => symbol = Some(&mention.name),
                    Element::Action { code, .. } if source.slice(*code).contains('$') => {
                        names[0] = match at + 1 == alternative.parts.len() {
                            true => name(group.label, Some(&group.lhs.name)),
                            false => name(part.label, None),
                        };
                        all.insert(*code, names.clone());
                    }
                    _ => {}
                }
                names.push(name(part.label, symbol));
            }
        }
    }
    all
}
