//! The rules of `x?`, `x*`, `x+` and the separated lists.

use std::rc::Rc;

use super::instances::{Argument, Expander, Pending};
use super::{Form, Rules};
use crate::spec::syntax::{Alternative, Element, Name, Part, RuleGroup};
use crate::spec::templates::{Instance, LIST, NONEMPTY_LIST, Suffix, Supplied};

/// The last argument of each is the item, and any before it the separator.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum BuiltIn {
    Suffix(Suffix),
    List,
    NonemptyList,
    /// For recursive descent, what follows the first item of a list. Its value is back to front,
    /// which keeps the time linear.
    Rest,
}

impl BuiltIn {
    pub fn named(name: &Name) -> Option<Self> {
        match name {
            Name::Identifier(name) if name == LIST => Some(Self::List),
            Name::Identifier(name) if name == NONEMPTY_LIST => Some(Self::NonemptyList),
            _ => None,
        }
    }

    pub(super) fn name(self, arguments: &[&str], rules: &Rules<'_>) -> String {
        let list = arguments.join(", ");
        match self {
            Self::Suffix(suffix) => format!("{list}{}", suffix.sign()),
            Self::List => format!("{LIST}({list})"),
            Self::NonemptyList => {
                // `separated_list` needs ours even where the grammar has one of its own.
                let is_hidden = rules.index(&Name::Identifier(NONEMPTY_LIST.into())).is_some();
                format!("{NONEMPTY_LIST}{}({list})", if is_hidden { "'" } else { "" })
            }
            Self::Rest => format!("({})*", arguments.join(" ")),
        }
    }
}

impl Expander<'_> {
    pub(super) fn built_in_rules(
        &mut self,
        form: BuiltIn,
        Pending { head, arguments, first_use, .. }: &Pending<'_>,
    ) -> Option<RuleGroup> {
        let (span, descends) = (*first_use, self.descends);
        let (own, item) = (std::slice::from_ref(head), &arguments[arguments.len() - 1..]);
        let mut helper =
            |form| Some([self.instance(Form::BuiltIn(form), arguments.clone(), span)?]);
        let no_items = (Vec::new(), Some(Supplied::NoItems));
        let rules: Vec<(Vec<Rc<Argument>>, Option<Supplied>)> = match form {
            BuiltIn::Suffix(Suffix::Option) => {
                vec![(Vec::new(), Some(Supplied::Absent)), (item.into(), Some(Supplied::Present))]
            }
            BuiltIn::List => vec![no_items, (helper(BuiltIn::NonemptyList)?.into(), None)],
            BuiltIn::Rest => vec![no_items, ([arguments, own].concat(), Some(Supplied::Prepend))],
            BuiltIn::Suffix(_) | BuiltIn::NonemptyList => {
                let may_be_empty = form == BuiltIn::Suffix(Suffix::Star);
                let mut rules = Vec::from_iter(may_be_empty.then_some(no_items));
                if descends {
                    let symbols = [item, &helper(BuiltIn::Rest)?].concat();
                    rules.push((symbols, Some(Supplied::PrependFirst)));
                } else {
                    rules.extend((!may_be_empty).then(|| (item.into(), Some(Supplied::OneItem))));
                    rules.push(([own, arguments].concat(), Some(Supplied::Append)));
                }
                rules
            }
        };
        let mut alternatives = Vec::new();
        for (symbols, supplied) in rules {
            self.spend(symbols.iter().chain(own).map(|symbol| symbol.text.len()).sum())?;
            let part = |symbol: &Rc<Argument>| Part {
                element: Element::Symbol(symbol.at(span)),
                label: None,
            };
            alternatives.push(Alternative {
                parts: symbols.iter().map(part).collect(),
                empty: symbols.is_empty().then_some(span),
                supplied,
                span,
                ..Alternative::default()
            });
        }
        let instance = Some(Instance::default());
        Some(RuleGroup { lhs: head.at(span), label: None, alternatives, instance })
    }
}
