//! Symbols, rules and items, spelled as on a blackboard.

use std::collections::HashSet;

use super::{Collection, Entry, Line};
use crate::analysis::Analysis;
use crate::automaton::Item;
use crate::grammar::{
    Grammar, Name, NonterminalId, Notation, RuleId, Symbol, TerminalId, TerminalSet,
};

pub const EMPTY: &str = "ε";

#[derive(Clone)]
pub struct Names<'a> {
    pub grammar: &'a Grammar,
    terminals: Vec<String>,
    /// The start symbol of the augmented grammar.
    start: String,
    /// Useless rules keep their numbers, though `grammar` has none of them.
    numbers: Vec<usize>,
    /// By terminal: its place among the columns.
    places: Vec<usize>,
}

impl<'a> Names<'a> {
    pub fn new(analysis: &'a Analysis) -> Self {
        let (Analysis { grammar, usefulness, .. }, written) = (analysis, analysis.listed());
        let heads = written.nonterminals.iter().map(|nonterminal| nonterminal.name.clone());
        let mut taken: HashSet<String> = heads.collect();
        taken.extend(["$", EMPTY, "•", "->"].map(String::from));
        taken.extend(written.terminals.iter().map(|terminal| terminal.name.to_string()));
        let mut terminals: Vec<String> =
            written.terminals.iter().map(|terminal| bare(&terminal.name, &mut taken)).collect();
        terminals[TerminalId::END.index()] = "$".to_owned();
        let mut start = format!("{}'", grammar[grammar.start].name);
        while taken.contains(&start) {
            start.push('\'');
        }
        let is_whole = grammar.rules.len() == written.rules.len();
        let kept = written.rule_ids().filter(|&rule| is_whole || usefulness.keeps_rule(rule));
        let mut places = vec![usize::MAX; terminals.len()];
        for (place, part) in written.rules.iter().flat_map(|rule| &rule.rhs).enumerate() {
            if let Symbol::Terminal(terminal) = part.symbol {
                places[terminal.index()] = places[terminal.index()].min(place);
            }
        }
        places[TerminalId::END.index()] = usize::MAX;
        Self { grammar, terminals, start, numbers: kept.map(RuleId::index).collect(), places }
    }

    /// The same spellings for the grammar with its useless parts.
    pub(super) fn of_written(&self, written: &'a Grammar) -> Self {
        Self { grammar: written, numbers: (0..written.rules.len()).collect(), ..self.clone() }
    }

    /// The grammar with these spellings as its names, for code that knows only grammars.
    pub fn respelled(&self) -> Grammar {
        let mut grammar = Grammar { notation: Notation::Textbook, ..self.grammar.clone() };
        for (terminal, name) in grammar.terminals.iter_mut().zip(&self.terminals) {
            terminal.name = Name::Identifier(name.clone());
        }
        grammar
    }

    pub fn terminal(&self, terminal: TerminalId) -> &str {
        &self.terminals[terminal.index()]
    }

    pub fn nonterminal(&self, nonterminal: NonterminalId) -> &str {
        match nonterminal {
            NonterminalId::ACCEPT => &self.start,
            _ => &self.grammar[nonterminal].name,
        }
    }

    pub fn symbol(&self, symbol: Symbol) -> &str {
        match symbol {
            Symbol::Terminal(terminal) => self.terminal(terminal),
            Symbol::Nonterminal(nonterminal) => self.nonterminal(nonterminal),
        }
    }

    /// In the order of the columns.
    pub fn ordered(&self, set: &TerminalSet) -> Vec<TerminalId> {
        let mut terminals: Vec<_> = set.iter().collect();
        terminals.sort_by_key(|terminal| self.places[terminal.index()]);
        terminals
    }

    pub fn set(&self, set: &TerminalSet) -> Vec<&str> {
        self.ordered(set).into_iter().map(|terminal| self.terminal(terminal)).collect()
    }

    /// `id + id`, or `ε`.
    pub fn sentence(&self, tokens: &[TerminalId]) -> String {
        let words: Vec<_> = tokens.iter().map(|&token| self.terminal(token)).collect();
        if words.is_empty() { EMPTY.to_owned() } else { words.join(" ") }
    }

    /// The number in `r3`.
    pub fn number(&self, rule: RuleId) -> usize {
        self.numbers[rule.index()]
    }

    /// The start rule has no `$` here.
    fn words(&self, rule: RuleId) -> Vec<&str> {
        let rhs = &self.grammar[rule].rhs;
        let rhs = if rule == RuleId::ACCEPT { &rhs[..1] } else { rhs };
        rhs.iter().map(|part| self.symbol(part.symbol)).collect()
    }

    /// `E + T`, or `ε`.
    pub fn body(&self, rule: RuleId) -> String {
        let words = self.words(rule);
        if words.is_empty() { EMPTY.to_owned() } else { words.join(" ") }
    }

    /// `E -> E + T`
    pub fn rule(&self, rule: RuleId) -> String {
        format!("{} -> {}", self.nonterminal(self.grammar[rule].lhs), self.body(rule))
    }

    /// `E -> E • + T`
    pub fn item(&self, Item { rule, dot }: Item) -> String {
        let mut words = self.words(rule);
        words.insert(dot, "•");
        format!("{} -> {}", self.nonterminal(self.grammar[rule].lhs), words.join(" "))
    }

    /// `A -> a • A, a/b`
    pub fn line(&self, line: &Line) -> String {
        match &line.lookaheads {
            Some(set) => format!("{}, {}", self.item(line.item), self.set(set).join("/")),
            None => self.item(line.item),
        }
    }

    /// `s4`, `r2` or `acc`.
    pub fn entry(&self, entry: Entry) -> String {
        match entry {
            Entry::Shift(state) => format!("s{state}"),
            Entry::Reduce(rule) => format!("r{}", self.number(rule)),
            Entry::Accept => "acc".to_owned(),
        }
    }

    /// `shift on E -> E • + T`, `reduce by E -> T` or `accept`, for a cell of this state.
    pub fn move_in_words(&self, collection: &Collection, entry: Entry) -> String {
        match entry {
            Entry::Shift(state) => {
                let Item { rule, dot } = collection[state].items[0].item;
                format!("shift on {}", self.item(Item { rule, dot: dot - 1 }))
            }
            Entry::Reduce(rule) => format!("reduce by {}", self.rule(rule)),
            Entry::Accept => "accept".to_owned(),
        }
    }
}

/// A literal loses its quotes unless it would then be invisible, or look like another symbol.
fn bare(name: &Name, taken: &mut HashSet<String>) -> String {
    let text = match name {
        Name::Identifier(text) => return text.clone(),
        Name::Character(character) => character.to_string(),
        Name::String(text) => text.clone(),
    };
    let is_visible =
        !text.is_empty() && !text.contains(|c: char| c.is_whitespace() || c.is_control());
    if is_visible && taken.insert(text.clone()) { text } else { name.to_string() }
}
