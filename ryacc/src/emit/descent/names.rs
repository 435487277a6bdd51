//! What the symbols are called in a recursive-descent parser.

use std::collections::BTreeSet;

use yy_common::module::rust_name;

use crate::grammar::{Grammar, Name, NonterminalId, RuleId, Symbol, Terminal};

#[rustfmt::skip]
const SIGNS: &[(char, &str)] = &[
    ('!', "BANG"), ('"', "QUOTE"), ('#', "HASH"), ('$', "DOLLAR"), ('%', "PERCENT"),
    ('&', "AMPERSAND"), ('\'', "APOSTROPHE"), ('(', "LEFT_PAREN"), (')', "RIGHT_PAREN"),
    ('*', "STAR"), ('+', "PLUS"), (',', "COMMA"), ('-', "MINUS"), ('.', "DOT"), ('/', "SLASH"),
    (':', "COLON"), (';', "SEMICOLON"), ('<', "LESS"), ('=', "EQUALS"), ('>', "GREATER"),
    ('?', "QUESTION"), ('@', "AT"), ('[', "LEFT_BRACKET"), ('\\', "BACKSLASH"),
    (']', "RIGHT_BRACKET"), ('^', "CARET"), ('`', "BACKTICK"), ('{', "LEFT_BRACE"), ('|', "BAR"),
    ('}', "RIGHT_BRACE"), ('~', "TILDE"), (' ', "SPACE"), ('\t', "TAB"), ('\n', "NEWLINE"),
];

pub(super) struct Names {
    /// By terminal, its constant.
    pub tokens: Vec<String>,
    /// By nonterminal.
    pub functions: Vec<String>,
}

impl Names {
    pub fn new(grammar: &Grammar) -> Self {
        let function = |name: &str| identifier(&name.replace('\'', "_prime"));
        let functions = grammar.nonterminals.iter().map(|symbol| function(&symbol.name));
        Self {
            tokens: distinct(grammar.terminals.iter().map(constant), &[]),
            functions: distinct(functions, &["parser", "YY_STARTS", "Ok", "Err", "Some", "None"]),
        }
    }
}

fn constant(terminal: &Terminal) -> String {
    match &terminal.name {
        Name::Identifier(name) if name.starts_with('$') => name[1..].to_uppercase() + "_OF_INPUT",
        Name::Identifier(name) => identifier(name),
        Name::Character(character) => spelled(&character.to_string()),
        Name::String(text) => spelled(text),
    }
}

/// `<=` is `LESS_EQUALS`.
pub fn spelled(text: &str) -> String {
    let word = |character: char| match SIGNS.iter().find(|(sign, _)| *sign == character) {
        Some((_, name)) => format!(" {name} "),
        None if character.is_ascii_alphanumeric() || character == '_' => character.to_string(),
        None => format!(" U{:04X} ", u32::from(character)),
    };
    let words: String = text.chars().map(word).collect();
    identifier(&words.split_whitespace().collect::<Vec<_>>().join("_"))
}

fn identifier(text: &str) -> String {
    let name = text.replace(|character: char| !character.is_ascii_alphanumeric(), "_");
    let begins_well = name.starts_with(|first: char| !first.is_ascii_digit());
    rust_name(&if begins_well { name } else { format!("_{name}") })
}

/// A name that is taken gains a number.
fn distinct(wanted: impl Iterator<Item = String>, reserved: &[&str]) -> Vec<String> {
    let mut taken: BTreeSet<String> = reserved.iter().map(|&name| name.to_owned()).collect();
    let claim = |wanted: String| {
        let (mut name, mut number) = (wanted.clone(), 1);
        while !taken.insert(name.clone()) {
            number += 1;
            name = format!("{wanted}_{number}");
        }
        name
    };
    wanted.map(claim).collect()
}

pub(super) fn is_mid_rule(grammar: &Grammar, nonterminal: NonterminalId) -> bool {
    grammar[nonterminal].rules.iter().any(|&rule| grammar[rule].mid_rule.is_some())
}

/// The rule on one line, with nothing that rustc refuses in a comment.
pub(super) fn in_comment(grammar: &Grammar, rule: RuleId) -> String {
    let word = |symbol| match symbol {
        Symbol::Nonterminal(name) if is_mid_rule(grammar, name) => "{ ... }".to_owned(),
        _ => grammar.name(symbol),
    };
    let words: Vec<String> = grammar[rule].rhs.iter().map(|part| word(part.symbol)).collect();
    let body = if words.is_empty() { "%empty".to_owned() } else { words.join(" ") };
    let shown = |character: char| match character {
        ' '..='~' => character.to_string(),
        _ => character.escape_debug().to_string(),
    };
    format!("{}: {body}", grammar[grammar[rule].lhs].name).chars().map(shown).collect()
}
