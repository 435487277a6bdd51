//! Finds a grammar's tokens by the names and spellings that a scanner has for them.

use indexmap::IndexMap;
use yy_common::module::rust_name;

use crate::grammar::{Grammar, Name, TerminalId};

#[derive(Default)]
pub struct Vocabulary {
    names: IndexMap<String, TerminalId>,
    spellings: IndexMap<Vec<u8>, TerminalId>,
}

impl Vocabulary {
    /// Settles clashes as `Token::literal` does: a character wins, and then the first alias.
    pub fn new(grammar: &Grammar) -> Self {
        let mut found = Self::default();
        for id in grammar.terminal_ids().filter(|&id| id != TerminalId::ERROR) {
            let terminal = &grammar[id];
            let spelling = match &terminal.name {
                Name::Identifier(name) if name.starts_with('$') => continue,
                Name::Identifier(name) => {
                    found.names.entry(rust_name(name)).or_insert(id);
                    found.names.insert(name.clone(), id);
                    terminal.alias.as_ref()
                }
                Name::String(text) => Some(text),
                Name::Character(character) => {
                    found.spellings.insert(character.to_string().into(), id);
                    None
                }
            };
            if let (Some(spelling), None) = (spelling, terminal.ty) {
                found.spellings.entry(spelling.clone().into()).or_insert(id);
            }
        }
        found
    }

    /// By its name in the grammar or in Rust.
    pub fn named(&self, name: &str) -> Option<TerminalId> {
        self.names.get(name).copied()
    }

    /// What `return yytext` gives for this text.
    pub fn spelled(&self, text: &[u8]) -> Option<TerminalId> {
        self.spellings.get(text).copied()
    }

    pub fn spellings(&self) -> impl Iterator<Item = (&[u8], TerminalId)> {
        self.spellings.iter().map(|(text, &id)| (&text[..], id))
    }
}
