//! `PushParser`, for `%define api.push-pull`.

use yy_common::module::{self, Lifetimes, Template};

use super::parser::Parts;
use crate::grammar::{Grammar, Name, TerminalId};

/// The runtime's types that a module with a push parser exports too.
pub(super) const EXPORTED: &str = ", ExpectedToken, PushStatus";

#[derive(Template)]
#[template(path = "push.rs.jinja")]
struct PushTemplate<'a> {
    parts: &'a Parts<'a>,
    /// Those of the fields and of all values.
    lifetimes: Lifetimes,
    /// By terminal.
    spellings: Vec<Option<String>>,
}

pub(super) fn items(parts: &Parts<'_>) -> String {
    let (grammar, fields) = (&parts.analysis.grammar, parts.fields.ty());
    let types = parts.types.names.iter().chain([&fields]);
    module::render(&PushTemplate {
        parts,
        lifetimes: parts.fields.known.used_by(types.map(|ty| &ty.lifetimes)),
        spellings: grammar.terminal_ids().map(|id| spelling(grammar, id)).collect(),
    })
}

fn spelling(grammar: &Grammar, id: TerminalId) -> Option<String> {
    let terminal = &grammar[id];
    match &terminal.name {
        Name::Character(character) => Some(character.to_string()),
        _ if id.is_predefined() || terminal.ty.is_some() => None,
        Name::String(text) => Some(text.clone()),
        Name::Identifier(_) => terminal.alias.clone(),
    }
}
