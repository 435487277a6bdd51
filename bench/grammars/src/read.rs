//! Reads as much of yacc's notation as the benchmark's grammars use.

use crate::{Grammar, Level, Rule, Symbol, Terminal};

pub fn grammar(text: &str) -> Grammar {
    let words = words(text);
    let mut sections = words.split(|&word| word == "%%");
    let mut grammar = Grammar::default();
    let declarations = sections.next().unwrap_or_default();
    for declaration in declarations.chunk_by(|_, next| !next.starts_with('%')) {
        grammar.declare(declaration[0], &declaration[1..]);
    }
    let rules = sections.next().expect("a grammar has rules");
    for group in rules.split(|&word| word == ";").filter(|group| !group.is_empty()) {
        for alternative in group[2..].split(|&word| word == "|") {
            grammar.add_rule(group[0], alternative);
        }
    }
    grammar
}

/// Without comments and code.
fn words(mut text: &str) -> Vec<&str> {
    let mut words = Vec::new();
    loop {
        text = text.trim_start();
        let through = |end: &str| text[1..].find(end).expect("it is closed") + 1 + end.len();
        let (length, is_kept) = match text.as_bytes() {
            [] => return words,
            [b'/', b'*', ..] => (through("*/"), false),
            [b'%', b'{', ..] => (through("%}"), false),
            [b'%', b'f', b'i', ..] => (through("\n"), false),
            [b'{', ..] => (block_length(text), false),
            [b'<', ..] => (through(">"), true),
            [b'"' | b'\'', ..] => (through(&text[..1]), true),
            _ => (text.find(char::is_whitespace).unwrap_or(text.len()), true),
        };
        words.extend(is_kept.then_some(&text[..length]));
        text = &text[length..];
    }
}

/// No action of these grammars has an unpaired brace in a literal.
fn block_length(text: &str) -> usize {
    let mut depth = 0;
    let closes = |byte: u8| {
        depth += i32::from(byte == b'{') - i32::from(byte == b'}');
        depth == 0
    };
    text.bytes().position(closes).expect("it is closed") + 1
}

impl Grammar {
    fn declare(&mut self, directive: &str, words: &[&str]) {
        match directive {
            "%start" => self.start = words[0].to_owned(),
            "%token" => {
                let has_value = words[0].starts_with('<');
                for token in words[has_value.into()..].chunk_by(|_, next| next.starts_with('"')) {
                    let spelling = token[token.len() - 1].trim_matches('"').to_owned();
                    self.terminals.push(Terminal { name: token[0].into(), spelling, has_value });
                }
            }
            "%left" | "%right" | "%nonassoc" | "%precedence" => {
                let terminals = words.iter().map(|word| self.kind(word)).collect();
                self.levels.push(Level { directive: directive.to_owned(), terminals });
            }
            _ => {}
        }
    }

    fn add_rule(&mut self, head: &str, words: &[&str]) {
        let (words, precedence) = match words {
            [words @ .., "%prec", name] => (words, Some(self.kind(name))),
            _ => (words, None),
        };
        // A type here belongs to a mid-rule action.
        let names = words.iter().filter(|&&word| word != "%empty" && !word.starts_with('<'));
        let symbol = |&name: &&str| match name.starts_with(char::is_lowercase) {
            true => Symbol::Nonterminal(name.to_owned()),
            false => Symbol::Terminal(self.kind(name)),
        };
        let body = names.map(symbol).collect();
        self.rules.push(Rule { number: self.rules.len() + 1, head: head.into(), body, precedence });
    }

    fn kind(&mut self, name: &str) -> usize {
        self.terminals.iter().position(|terminal| terminal.name == name).unwrap_or_else(|| {
            let spelling = name.trim_matches(['"', '\'']).to_owned();
            self.terminals.push(Terminal { name: name.to_owned(), spelling, has_value: false });
            self.terminals.len() - 1
        })
    }
}
