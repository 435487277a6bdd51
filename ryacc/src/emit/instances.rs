//! The actions of rules that stand for many: those of a `%rule`, and of `x?`, `x*` and lists.

use std::collections::BTreeMap;

use yy_common::code::snippet::Snippet;
use yy_common::module::Layout;
use yy_common::source::{Source, Span};

use crate::grammar::{Grammar, Rule, TypeId};
use crate::spec::templates::Supplied;

/// Puts one action into several methods. Every token comes from the call, so `self` and the
/// variables keep their meaning, and rustc's messages their place.
const MACRO: &str = "macro_rules! yy_instances { \
    ($([$($head:tt)*] [$($before:tt)*] [$($after:tt)*])* = $code:tt) => \
    { $($($head)* { $($before)* $code $($after)* })* } }";

/// A method without its action.
pub(super) struct Frame {
    pub head: String,
    pub before: String,
    pub after: String,
}

/// The methods of all actions, by the place of the action.
#[derive(Default)]
pub(super) struct Bodies<'a>(BTreeMap<Span, (Snippet<'a>, Vec<Frame>)>);

impl<'a> Bodies<'a> {
    /// The instances of an action differ only in their frames.
    pub fn add(&mut self, frame: Frame, code: Snippet<'a>) {
        self.0.entry(code.span).or_insert((code, Vec::new())).1.push(frame);
    }

    pub fn lay_out(self, layout: &mut Layout<'_>) {
        let mut has_macro = false;
        for (code, frames) in self.0.into_values() {
            if let [Frame { head, before, after }] = &frames[..] {
                layout.method(&format!("{head} {{ {before}"), &code, &format!("{after} }}"));
                continue;
            }
            if !std::mem::replace(&mut has_macro, true) {
                // On the line before, so that the action keeps its column.
                let place = layout.source.text()[..code.span.start].rfind('\n').unwrap_or(0);
                layout.item(MACRO, &nothing_at(layout.source, place), "");
            }
            let frames = frames
                .iter()
                .map(|Frame { head, before, after }| format!("[{head}] [{before}] [{after}] "));
            layout.method(&format!("yy_instances! {{ {}=", String::from_iter(frames)), &code, " }");
        }
    }
}

/// Code that takes no room, to put our own on the line of `offset`.
pub(super) fn nothing_at(source: &Source, offset: usize) -> Snippet<'_> {
    Snippet::new(source, Span::at(offset))
}

/// The values that a built-in action takes, by the `n` of `$n`, and the expression that it is.
pub(super) fn supplied(
    grammar: &Grammar,
    rule: &Rule,
    action: Supplied,
) -> (BTreeMap<isize, TypeId>, String) {
    let mut parameters = BTreeMap::new();
    let mut value = |number: usize| match grammar.type_of(rule.rhs[number - 1].symbol) {
        Some(ty) => {
            parameters.insert(number as isize, ty);
            super::scope::variable(number as isize)
        }
        None => "()".to_owned(),
    };
    let last = rule.rhs.len();
    // Not a method call, which Clippy would want to be `vec![]` after `Vec::new()`.
    let push = |list: String, item: String, then: &str| {
        format!(
            "{{ let mut yy_list = {list}; yy_rt::Vec::push(&mut yy_list, {item}); {then}yy_list }}"
        )
    };
    let expression = match action {
        Supplied::Absent => "yy_rt::None".to_owned(),
        Supplied::Present => format!("yy_rt::Some({})", value(1)),
        Supplied::NoItems => "yy_rt::Vec::new()".to_owned(),
        Supplied::OneItem => push("yy_rt::Vec::new()".to_owned(), value(1), ""),
        Supplied::Append => push(value(1), value(last), ""),
        Supplied::Prepend => push(value(last), value(last - 1), ""),
        Supplied::PrependFirst => push(value(last), value(last - 1), "yy_list.reverse(); "),
    };
    (parameters, expression)
}
