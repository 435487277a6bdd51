//! The grammars for lrpar, and the scanners for lrlex.

use crate::{Grammar, Scanner, Symbol, numbered};

/// What both files call the token of this kind.
pub fn token_name(kind: usize) -> String {
    numbered(kind)
}

fn quoted(kind: usize) -> String {
    format!("\"{}\"", token_name(kind))
}

pub fn grammar(grammar: &Grammar) -> String {
    let value = |position, symbol: &Symbol| match symbol {
        Symbol::Terminal(_) => format!("${position}.unwrap().span().len() as u64"),
        Symbol::Nonterminal(_) => format!("${position}"),
    };
    let mut text = grammar.declarations(quoted).replace("%precedence", "%nonassoc") + "%%\n";
    for rules in grammar.groups() {
        let alternatives = rules.iter().map(|rule| {
            let action = grammar.action(rule, value).unwrap_or("$1".into());
            format!("{}{{ {action} }}", rule.body_text(quoted))
        });
        let alternatives = alternatives.collect::<Vec<_>>().join("\n| ");
        text += &format!("{} -> u64:\n{alternatives};\n", rules[0].head);
    }
    text + "%%\nuse crate::checksum::mix;\n"
}

/// Fixed spellings come first, so that a keyword wins over a name.
pub fn scanner(grammar: &Grammar, scanner: &Scanner) -> String {
    let (mut literals, mut patterns) = (String::new(), String::new());
    for (kind, terminal) in grammar.terminals.iter().enumerate() {
        if let Some(pattern) = scanner.pattern(terminal) {
            patterns += &format!("{pattern} {}\n", quoted(kind));
        } else if terminal.spelling != terminal.name {
            literals.extend(terminal.spelling.bytes().map(|byte| format!("\\x{byte:02x}")));
            literals += &format!(" {}\n", quoted(kind));
        }
    }
    format!("%%\n{literals}{patterns}{} ;\n", scanner.skip)
}
