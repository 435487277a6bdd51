//! The grammars for LALRPOP, and their tokens with the rules for logos.
//!
//! LALRPOP settles no conflicts. Operators get its own `#[precedence]`, and a dangling `else` gets
//! copies of the statements that may stand before one. Neither changes the tree.

use crate::{Grammar, Language, Rule, Symbol, numbered};

/// `enum Token`, and `token` to make one.
pub fn tokens(language: &Language, grammar: &Grammar) -> String {
    let (mut variants, mut arms) = (String::new(), String::new());
    for (kind, terminal) in grammar.terminals.iter().enumerate() {
        match language.scanner.as_ref().map(|scanner| scanner.pattern(terminal)) {
            Some(Some(pattern)) => {
                variants += &format!("#[regex({pattern:?}, |lexer| lexer.span().len())] ");
            }
            Some(None) if terminal.spelling != terminal.name => {
                variants += &format!("#[token({:?})] ", terminal.spelling);
            }
            _ => {}
        }
        let (field, value) = if terminal.has_value { ("(usize)", "(length)") } else { ("", "") };
        variants += &format!("{}{field},\n", numbered(kind));
        arms += &format!("{kind} => Token::{}{value},\n", numbered(kind));
    }
    let logos = language.scanner.as_ref().map_or(String::new(), |scanner| {
        format!("#[derive(logos::Logos)] #[logos(skip {:?})]", scanner.skip)
    });
    format!(
        "#[derive(Clone, Copy, Debug)] {logos}
pub enum Token {{ {variants} }}

pub fn token(kind: usize, length: usize) -> Token {{
    match kind {{ {arms} _ => panic!(\"no token is of kind {{kind}}\") }}
}}
"
    )
}

/// It keeps no locations, which is LALRPOP's fastest. `backend` is an attribute.
pub fn grammar(grammar: &Grammar, backend: &str) -> String {
    let mut text = format!("use crate::checksum::mix;\nuse super::Token;\n{backend}\ngrammar;\n");
    text += "extern {\ntype Error = ();\nenum Token {\n";
    for (kind, terminal) in grammar.terminals.iter().enumerate() {
        let field = if terminal.has_value { "(<usize>)" } else { "" };
        text += &format!("{0} => Token::{0}{field},\n", numbered(kind));
    }
    text += "}\n}\n";
    for rules in without_dangling_else(grammar).chunk_by(|left, right| left.head == right.head) {
        let head = &rules[0].head;
        let visibility = if *head == grammar.start { "pub " } else { "" };
        text += &format!("{visibility}{}: u64 = {{\n", nonterminal(grammar, head));
        let has_operators = rules.iter().any(|rule| operator_level(grammar, rule).is_some());
        for rule in rules {
            if has_operators {
                text += &precedence(grammar, rule);
            }
            text += &alternative(grammar, rule);
        }
        text += "};\n";
    }
    text
}

/// The start symbol gives the parser its name, and no other name may be a keyword.
fn nonterminal(grammar: &Grammar, name: &str) -> String {
    if name == grammar.start { "Start".to_owned() } else { format!("N_{name}") }
}

fn alternative(grammar: &Grammar, rule: &Rule) -> String {
    let mut text = String::new();
    for (position, symbol) in (1..).zip(&rule.body) {
        let name = match symbol {
            Symbol::Terminal(kind) => numbered(*kind),
            Symbol::Nonterminal(name) => nonterminal(grammar, name),
        };
        text +=
            &if grammar.has_value(symbol) { format!("<v{position}:{name}> ") } else { name + " " };
    }
    let action = grammar.action(rule, |position, _| format!("v{position} as u64"));
    format!("{text}=> {},\n", action.unwrap_or("v1".into()))
}

/// The level of a rule that ends in its own head and has a precedence.
fn operator_level(grammar: &Grammar, rule: &Rule) -> Option<usize> {
    let last_terminal = rule.body.iter().rev().find_map(|symbol| match symbol {
        Symbol::Terminal(kind) => Some(*kind),
        Symbol::Nonterminal(_) => None,
    });
    let kind = rule.precedence.or(last_terminal).filter(|_| last(rule) == Some(&rule.head))?;
    grammar.levels.iter().position(|level| level.terminals.contains(&kind))
}

fn precedence(grammar: &Grammar, rule: &Rule) -> String {
    let Some(level) = operator_level(grammar, rule) else {
        return "#[precedence(level=\"0\")] ".to_owned();
    };
    let side = match &*grammar.levels[level].directive {
        "%left" => "left",
        "%right" => "right",
        "%nonassoc" => "none",
        _ => "all",
    };
    format!("#[precedence(level=\"{}\")] #[assoc(side=\"{side}\")] ", grammar.levels.len() - level)
}

fn last(rule: &Rule) -> Option<&String> {
    match rule.body.last()? {
        Symbol::Nonterminal(name) => Some(name),
        Symbol::Terminal(_) => None,
    }
}

/// The dangling rule has a `%prec`, and a longer rule begins with all of it.
fn without_dangling_else(grammar: &Grammar) -> Vec<Rule> {
    let mut rules = grammar.rules.clone();
    let extends = |long: &Rule, short: &Rule| {
        long.number != short.number && long.head == short.head && long.body.starts_with(&short.body)
    };
    let dangles = |short: &&Rule| {
        short.precedence.is_some() && grammar.rules.iter().any(|long| extends(long, short))
    };
    let Some(short) = grammar.rules.iter().find(dangles) else { return rules };

    // The nonterminals that can end in the dangling rule.
    let mut open = vec![&short.head];
    while let Some(rule) = (grammar.rules.iter()).find(|rule| {
        !open.contains(&&rule.head) && last(rule).is_some_and(|end| open.contains(&end))
    }) {
        open.push(&rule.head);
    }
    let mut wanted = Vec::new();
    let close = |symbol: Option<&mut Symbol>, wanted: &mut Vec<String>| {
        if let Some(Symbol::Nonterminal(name)) = symbol
            && open.contains(&&*name)
        {
            if !wanted.contains(name) {
                wanted.push(name.clone());
            }
            *name += "_closed";
        }
    };
    for long in rules.iter_mut().filter(|long| extends(long, short)) {
        close(long.body.get_mut(short.body.len() - 1), &mut wanted);
    }
    let mut done = 0;
    while let Some(head) = wanted.get(done).cloned() {
        let kept = rules.iter().filter(|rule| rule.head == head && rule.number != short.number);
        for mut copy in kept.cloned().collect::<Vec<_>>() {
            copy.head += "_closed";
            close(copy.body.last_mut(), &mut wanted);
            rules.push(copy);
        }
        done += 1;
    }
    rules
}
