//! The functions that parse from each start symbol, and the value that they share.

use std::collections::{BTreeSet, HashMap};

use yy_common::diagnostic::{Diagnostic, Diagnostics};
use yy_common::module::items::Items;
use yy_common::module::{Lifetimes, Template, TypeName, rust_name};
use yy_common::source::Span;

use super::types::{Types, shown};
use crate::grammar::{Grammar, Start, TypeId};

/// What follows `parse` or `parse_name` in the names of `Parser`'s methods.
const ENDINGS: [&str; 8] = [
    "",
    "_recovering",
    "_reader",
    "_reader_recovering",
    "_tokens",
    "_tokens_recovering",
    "_with",
    "_with_recovering",
];

/// A family of functions, such as `parse_expr`, `parse_expr_tokens` and so on.
pub(super) struct Entry {
    /// `_expr`, or nothing for plain `parse`.
    pub suffix: String,
    /// ` as `expr``, for doc comments.
    pub goal: String,
    /// The place of its start symbol in `%start`.
    pub index: usize,
    pub ty: TypeName,
    /// Turns the engine's `Outcome` into one of `ty`.
    pub narrowing: String,
}

#[derive(Template)]
#[template(path = "starts.rs.jinja")]
pub(super) struct Starts {
    pub entries: Vec<Entry>,
    /// By start symbol, the expression that takes its value from the stacks.
    pub finishes: Vec<String>,
    value: TypeName,
    /// Empty unless the types differ.
    variants: Vec<(String, TypeName)>,
}

impl Starts {
    pub fn new(grammar: &Grammar, types: &Types) -> Self {
        let is_mixed = is_mixed(grammar);
        let entry = |start: Start, suffix, goal| {
            let ty = grammar[start.symbol].ty;
            let narrowing = format!(".map(YyValue::into_{})", variant(ty));
            let narrowing = if is_mixed { narrowing } else { String::new() };
            Entry { suffix, goal, index: start.rule.index(), ty: types.name(ty), narrowing }
        };
        let mut entries = vec![entry(grammar.chosen_start(), String::new(), String::new())];
        entries.extend(named(grammar).map(|start| {
            entry(start, suffix(grammar, start), format!(" as `{}`", grammar[start.symbol].name))
        }));
        let finish = |start: Start| {
            let ty = grammar[start.symbol].ty;
            let value = ty.map_or("()".into(), |ty| format!("yy_rt::pop(&mut self.values{ty})"));
            Accepted { ty, is_mixed }.wrap(&value)
        };
        let variants = start_types(grammar).into_iter().filter(|_| is_mixed);
        Self {
            entries,
            finishes: grammar.starts().map(finish).collect(),
            value: types.start.clone(),
            variants: variants.map(|ty| (variant(ty), types.name(ty))).collect(),
        }
    }

    pub fn are_several(&self) -> bool {
        self.finishes.len() > 1
    }
}

pub(super) fn value_type(grammar: &Grammar, types: &Types, known: &Lifetimes) -> TypeName {
    let all: Vec<TypeName> = start_types(grammar).into_iter().map(|ty| types.name(ty)).collect();
    let lifetimes = known.used_by(all.iter().map(|ty| &ty.lifetimes));
    match &*all {
        [only] => only.clone(),
        _ => TypeName { name: "YyValue".to_owned(), lifetimes },
    }
}

fn start_types(grammar: &Grammar) -> BTreeSet<Option<TypeId>> {
    grammar.starts().map(|start| grammar[start.symbol].ty).collect()
}

fn is_mixed(grammar: &Grammar) -> bool {
    start_types(grammar).len() > 1
}

fn variant(ty: Option<TypeId>) -> String {
    ty.map_or("unit".to_owned(), |ty| format!("type{ty}"))
}

/// Those that get functions of their own.
fn named(grammar: &Grammar) -> impl Iterator<Item = Start> {
    grammar.starts().filter(|start| start.selector.is_some())
}

fn suffix(grammar: &Grammar, start: Start) -> String {
    rust_name(&format!("_{}", grammar[start.symbol].name))
}

/// Refuses start symbols whose functions would share a name, and keeps those names from `items`.
pub(super) fn claim_names(
    grammar: &Grammar,
    has_free_parse: bool,
    items: &mut Items,
    diagnostics: &mut Diagnostics,
) {
    let mut owners: HashMap<String, Option<Start>> =
        ENDINGS.iter().map(|ending| (format!("parse{ending}"), None)).collect();
    for start in named(grammar) {
        let stem = format!("parse{}", suffix(grammar, start));
        let names = ENDINGS.map(|ending| format!("{stem}{ending}"));
        if let Some((name, owner)) = names.iter().find_map(|name| owners.get_key_value(name)) {
            let message = format!("`{name}` would have two meanings");
            let fault = Diagnostic::error(grammar[start.rule].span, message)
                .label("this start symbol needs a function of that name");
            let fault = match owner {
                Some(other) => fault.also(grammar[other.rule].span, "and so does this one"),
                None => fault.note(format!("`{name}` is kept for a variant of plain `parse`")),
            };
            diagnostics.push(fault.help("rename the start symbol"));
            continue;
        }
        owners.extend(names.iter().map(|name| (name.clone(), Some(start))));
        items.start_functions.extend(has_free_parse.then_some(stem));
        items.start_methods.extend(names);
    }
}

/// What `YYACCEPT` takes at some place.
pub(super) struct Accepted {
    pub ty: Option<TypeId>,
    is_mixed: bool,
}

impl Accepted {
    /// The value as the engine holds it.
    pub fn wrap(&self, value: &str) -> String {
        match self.is_mixed {
            true => format!("YyValue::{}({value})", variant(self.ty)),
            false => value.to_owned(),
        }
    }
}

/// The start symbols that lead to the `YYACCEPT` at `word` must agree on their type.
pub(super) fn accepted(grammar: &Grammar, word: Span) -> Result<Accepted, Box<Diagnostic>> {
    if !is_mixed(grammar) {
        return Ok(Accepted { ty: grammar[grammar.start].ty, is_mixed: false });
    }
    let holds_word = |action: Span| action.range().contains(&word.range().start);
    let rules = grammar.rules.iter().filter(|rule| rule.action.is_some_and(holds_word));
    let heads: Vec<_> = rules.map(|rule| rule.lhs).collect();
    // `%initial-action` has no head, and runs for all.
    let leads_here = |start: &Start| {
        let reached = grammar.reached_from(start.symbol);
        heads.is_empty() || heads.iter().any(|head| reached[head.index()])
    };
    let mut symbols = grammar.starts().filter(leads_here).map(|start| &grammar[start.symbol]);
    let first = symbols.next().unwrap_or(&grammar[grammar.start]);
    let Some(other) = symbols.find(|other| other.ty != first.ty) else {
        return Ok(Accepted { ty: first.ty, is_mixed: true });
    };
    let [first, other] = [first, other]
        .map(|start| format!("`{}`, of type `{}`", start.name, shown(grammar, start.ty)));
    let fault = Diagnostic::error(word, "`YYACCEPT` has no one type here")
        .label(format!("it can end a parse of {first}, or of {other}"))
        .help("move it to a rule that only one of them uses, or give both the same type");
    Err(Box::new(fault))
}
