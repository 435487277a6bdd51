//! The grammars for ryacc and Bison.

use crate::{Grammar, Language, Symbol, Terminal, in_bench, numbered};

/// With `SPELLINGS` by kind, and `token` to make one.
pub fn for_ryacc(language: &Language, grammar: &Grammar) -> String {
    let name = |kind: usize| grammar.terminals[kind].name.clone();
    let mut text = String::from("%{\nuse crate::checksum::mix;\n%}\n");
    if let Some(scanner) = &language.scanner {
        text += &format!("%scanner {:?}\n", in_bench(scanner.spec));
    }
    let mut arms = String::new();
    for (kind, Terminal { name, spelling, has_value }) in grammar.terminals.iter().enumerate() {
        let token = match name.as_bytes()[0] {
            b'\'' => format!("Token::Char({name})"),
            b'"' => format!("Token::literal({name}).unwrap()"),
            _ if *has_value => format!("Token::{name}(length)"),
            _ => format!("Token::{name}"),
        };
        arms += &format!("{kind} => {token},\n");
        if name != spelling && name.starts_with(char::is_alphabetic) || *has_value {
            text += &format!("%token {}{name}\n", if *has_value { "<usize> " } else { "" });
        }
    }
    text.extend(grammar.groups().map(|rules| format!("%type <u64> {}\n", rules[0].head)));
    let spellings: Vec<&str> = grammar.terminals.iter().map(|each| &*each.spelling).collect();
    format!(
        "{text}{}%%\n{}%%
pub const SPELLINGS: &[&str] = &{spellings:?};

pub fn token(kind: usize, length: usize) -> Token {{
    match kind {{ {arms} _ => panic!(\"no token is of kind {{kind}}\") }}
}}
",
        grammar.declarations(name),
        rules(grammar, name, " as u64"),
    )
}

/// Tokens are numbered from 3 in the order of their kinds, which saves Bison a translation.
pub fn for_bison_on_tokens(grammar: &Grammar) -> String {
    let settings = "%define api.token.raw\n";
    for_bison(grammar, numbered, settings, "#include \"ready_tokens.h\"\n")
}

pub fn for_bison_on_text(grammar: &Grammar) -> String {
    // Gives the scanner's `return NUMBER(yyleng)` its meaning.
    let define = |Terminal { name, .. }: &Terminal| {
        format!("#define {name}(value) (yylval = (value), {name})\n")
    };
    let defines: String =
        grammar.terminals.iter().filter(|terminal| terminal.has_value).map(define).collect();
    let name = |kind: usize| grammar.terminals[kind].name.clone();
    for_bison(grammar, name, "", &(defines + "#include \"scanned_tokens.h\"\n"))
}

fn for_bison(
    grammar: &Grammar,
    name: impl Fn(usize) -> String + Copy,
    settings: &str,
    epilogue: &str,
) -> String {
    let tokens: Vec<String> = (0..grammar.terminals.len()).map(name).collect();
    let start = format!("%start {}\n", grammar.start);
    format!(
        "%{{\n#include \"bison.h\"\n%}}
%define api.value.type {{uint64_t}}
{settings}%token {}
{}%%
whole: {} {{ result = $1; }};
{}%%
{epilogue}",
        tokens.join(" "),
        grammar.declarations(name).replace(&start, ""),
        grammar.start,
        rules(grammar, name, ""),
    )
}

/// `cast` turns a token's value into a checksum.
fn rules(grammar: &Grammar, name: impl Fn(usize) -> String + Copy, cast: &str) -> String {
    let value = |position, symbol: &Symbol| match symbol {
        Symbol::Terminal(_) => format!("${position}{cast}"),
        Symbol::Nonterminal(_) => format!("${position}"),
    };
    let lines = grammar.rules.iter().map(|rule| {
        let action = grammar.action(rule, value).map(|sum| format!("{{ $$ = {sum}; }}"));
        format!("{}: {}{};\n", rule.head, rule.body_text(name), action.unwrap_or_default())
    });
    lines.collect()
}
