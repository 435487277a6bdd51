//! The names by which actions may refer to values, as in `$left`.

use std::collections::BTreeMap;
use std::sync::Arc;

use ryacc::spec::Spec;
use ryacc::spec::syntax::{Element, Name, Part};
use yy_common::source::{Source, Span};

use crate::fragment::{Prefix, ValueNames};

/// By action. A label hides its symbol's name.
pub fn value_names(spec: &Spec, source: &Source) -> BTreeMap<Span, ValueNames> {
    let name = |label: Option<Span>, symbol: Option<&Name>| match (label, symbol) {
        (Some(label), _) => Some(source.slice(label).to_owned()),
        (None, Some(Name::Identifier(name))) => Some(name.clone()),
        _ => None,
    };
    let mut all = BTreeMap::new();
    for group in spec.syntax.rule_groups() {
        for alternative in &group.alternatives {
            let of_part = |part: &Part| match &part.element {
                Element::Symbol(mention) => name(part.label, Some(&mention.name)),
                _ => name(part.label, None),
            };
            let whole: Arc<[_]> = alternative.parts.iter().map(of_part).collect();
            for (length, part) in alternative.parts.iter().enumerate() {
                let Element::Action { code, .. } = part.element else { continue };
                let own = match length + 1 == alternative.parts.len() {
                    true => name(group.label, Some(&group.lhs.name)),
                    false => name(part.label, None),
                };
                let symbols = Prefix { whole: Arc::clone(&whole), length };
                all.insert(code, ValueNames { own, symbols });
            }
        }
    }
    all
}
