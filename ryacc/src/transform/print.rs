//! Writes rules in textbook notation, as plainly as still reads back in.

use std::collections::HashSet;

use yy_common::diagnostic::Diagnostics;
use yy_common::source::Source;

use super::draft::{Body, Draft, spelling};
use crate::grammar::{Name, NonterminalId, Notation, Symbol};
use crate::textbook::{self, Speller};

/// What is marked, beyond the terminals that could never stand bare. Each includes those before.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Caution {
    Nothing,
    /// `;` and `,`, which can be taken to end rules.
    Separators,
    Terminals,
    Nonterminals,
}

/// The reader judges some spellings by the whole file, so it has the last word on each attempt.
pub fn rules(draft: &Draft) -> Option<String> {
    let mut ids: Vec<_> = draft.ids().filter(|&id| !draft[id].is_empty()).collect();
    ids.sort_by_key(|&id| draft.place(id));
    let printer = Printer { draft, ids, terminals: terminal_names(draft) };
    [Caution::Nothing, Caution::Separators, Caution::Terminals, Caution::Nonterminals]
        .into_iter()
        .map(|caution| (printer.text(caution), caution))
        .find_map(|(text, caution)| printer.reads_back(&text, caution).then_some(text))
}

/// A literal that is spelled like another token keeps its quotes as part of its name.
fn terminal_names(draft: &Draft) -> Vec<String> {
    let names = || draft.written.terminals.iter().map(|terminal| &terminal.name);
    let is_named = |name: &&Name| matches!(name, Name::Identifier(_));
    let mut taken: HashSet<String> = names().filter(is_named).map(spelling).collect();
    let distinct = |name: &Name| {
        let bare = spelling(name);
        let is_free = is_named(&name) || !bare.is_empty() && taken.insert(bare.clone());
        if is_free { bare } else { name.to_string() }
    };
    names().map(distinct).collect()
}

struct Printer<'a> {
    draft: &'a Draft<'a>,
    ids: Vec<NonterminalId>,
    terminals: Vec<String>,
}

impl Printer<'_> {
    fn head(&self, id: NonterminalId, caution: Caution) -> String {
        match self.draft.name(id) {
            name if caution < Caution::Nonterminals || name.starts_with('<') => name.to_owned(),
            name if name.starts_with(char::is_alphanumeric) => format!("<{name}>"),
            name => format!("<_{name}>"),
        }
    }

    fn bodies(&self) -> impl Iterator<Item = (NonterminalId, &Body)> {
        self.ids.iter().flat_map(|&id| self.draft[id].iter().map(move |body| (id, body)))
    }

    fn text(&self, caution: Caution) -> String {
        let heads = self.ids.iter().map(|&id| self.head(id, caution));
        let speller = Speller::new(heads, self.bodies().any(|(_, body)| body.len() > 1));
        let spell = |name: &String| {
            let is_marked = caution >= Caution::Terminals
                || caution == Caution::Separators && name.ends_with([';', ',']);
            if is_marked || !speller.stands_bare(name) {
                Speller::quote(name)
            } else {
                name.clone()
            }
        };
        let terminals: Vec<String> = self.terminals.iter().map(spell).collect();
        let word = |symbol: &Symbol| match *symbol {
            Symbol::Terminal(id) => terminals[id.index()].clone(),
            Symbol::Nonterminal(id) => self.head(id, caution),
        };
        let alternative = |body: &Body| match body.is_empty() {
            true => "ε".to_owned(),
            false => Vec::from_iter(body.iter().map(word)).join(" "),
        };
        let line = |&id: &NonterminalId| {
            let alternatives = Vec::from_iter(self.draft[id].iter().map(alternative));
            format!("{} -> {}\n", self.head(id, caution), alternatives.join(" | "))
        };
        self.ids.iter().map(line).collect()
    }

    fn reads_back(&self, text: &str, caution: Caution) -> bool {
        let source = Source::new("", text);
        let Some(read) = textbook::read(&source, &mut Diagnostics::new()) else { return false };
        let is_same = |ours: Symbol, theirs: Symbol| match (ours, theirs) {
            (Symbol::Terminal(ours), Symbol::Terminal(theirs)) => {
                self.terminals[ours.index()] == spelling(&read[theirs].name)
            }
            (Symbol::Nonterminal(ours), Symbol::Nonterminal(theirs)) => {
                self.head(ours, caution) == read[theirs].name
            }
            _ => false,
        };
        textbook::notation_of(&source) == Notation::Textbook
            && self.bodies().count() == read.rules.len() - 1
            && self.bodies().zip(&read.rules[1..]).all(|((id, body), rule)| {
                self.head(id, caution) == read[rule.lhs].name
                    && body.len() == rule.rhs.len()
                    && body.iter().zip(&rule.rhs).all(|(&ours, part)| is_same(ours, part.symbol))
            })
    }
}
