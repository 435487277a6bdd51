//! Writes each of the benchmark's grammars for every parser generator, with actions that hash the
//! tree. It does not use ryacc, so that a change there does not rebuild the peers.

pub mod grmtools;
pub mod lalrpop;
mod read;
pub mod yacc;

use std::fs;
use std::path::{Path, PathBuf};

pub struct Language {
    pub name: &'static str,
    /// From the benchmark's folder. Its actions and the types of its nonterminals are ignored.
    grammar: &'static str,
    pub scanner: Option<Scanner>,
}

pub struct Scanner {
    /// For rlex and flex.
    spec: &'static str,
    /// For logos and lrlex: what is skipped, and the tokens that have no fixed spelling.
    skip: &'static str,
    patterns: &'static [(&'static str, &'static str)],
}

pub const LANGUAGES: [Language; 3] = [
    Language {
        name: "expr",
        grammar: "specs/expr.y",
        scanner: Some(Scanner {
            spec: "specs/expr.l",
            skip: r"[ \t\r\n]+",
            patterns: &[("NUMBER", r"[0-9]+(\.[0-9]+)?"), ("NAME", "[A-Za-z_][A-Za-z_0-9]*")],
        }),
    },
    Language {
        name: "json",
        grammar: "specs/json.y",
        scanner: Some(Scanner {
            spec: "specs/json.l",
            skip: r"[ \t\r\n]+",
            patterns: &[
                ("NUMBER", r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][-+]?[0-9]+)?"),
                ("STRING", r#""([^"\\\x00-\x1f]|\\(["\\/bfnrt]|u[0-9a-fA-F]{4}))*""#),
            ],
        }),
    },
    Language { name: "c11", grammar: "../examples/c11/src/c11.y", scanner: None },
];

fn in_bench(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name(path)
}

impl Language {
    /// For a build script.
    pub fn read(&self) -> Grammar {
        let path = in_bench(self.grammar);
        println!("cargo::rerun-if-changed={}", path.display());
        read::grammar(&fs::read_to_string(path).expect("the grammar is in the repository"))
    }
}

impl Scanner {
    fn pattern(&self, terminal: &Terminal) -> Option<&'static str> {
        self.patterns.iter().find(|(name, _)| *name == terminal.name).map(|&(_, pattern)| pattern)
    }
}

#[derive(Default)]
pub struct Grammar {
    /// A token's kind is its index.
    pub terminals: Vec<Terminal>,
    /// From the loosest to the tightest.
    levels: Vec<Level>,
    rules: Vec<Rule>,
    start: String,
}

pub struct Terminal {
    /// As the rules write it: `NUMBER`, `'+'` or `"else"`.
    name: String,
    /// Its alias or literal without the quotes, or else its name.
    spelling: String,
    /// The value is the length of its text.
    has_value: bool,
}

struct Level {
    /// Such as `%left`.
    directive: String,
    terminals: Vec<usize>,
}

#[derive(Clone, PartialEq)]
enum Symbol {
    Terminal(usize),
    Nonterminal(String),
}

#[derive(Clone)]
struct Rule {
    number: usize,
    head: String,
    body: Vec<Symbol>,
    /// The terminal after `%prec`.
    precedence: Option<usize>,
}

impl Grammar {
    /// The expression that mixes a rule's number with its values, in C and Rust alike. A rule that
    /// is one nonterminal has none, and passes its value on. `value` is given positions from 1.
    fn action(&self, rule: &Rule, value: impl Fn(usize, &Symbol) -> String) -> Option<String> {
        if let [Symbol::Nonterminal(_)] = rule.body[..] {
            return None;
        }
        let values = (1..).zip(&rule.body).filter(|(_, symbol)| self.has_value(symbol));
        Some(values.fold(rule.number.to_string(), |sum, (position, symbol)| {
            format!("mix({sum}, {})", value(position, symbol))
        }))
    }

    fn has_value(&self, symbol: &Symbol) -> bool {
        match symbol {
            Symbol::Terminal(kind) => self.terminals[*kind].has_value,
            Symbol::Nonterminal(_) => true,
        }
    }

    /// The rules of each nonterminal.
    fn groups(&self) -> impl Iterator<Item = &[Rule]> {
        self.rules.chunk_by(|left, right| left.head == right.head)
    }

    /// The declarations of precedence and of the start symbol, in yacc's notation.
    fn declarations(&self, name: impl Fn(usize) -> String) -> String {
        let line = |level: &Level| {
            let names: Vec<String> = level.terminals.iter().map(|&kind| name(kind)).collect();
            format!("{} {}\n", level.directive, names.join(" "))
        };
        format!("{}%start {}\n", self.levels.iter().map(line).collect::<String>(), self.start)
    }
}

impl Rule {
    /// In yacc's notation.
    fn body_text(&self, name: impl Fn(usize) -> String) -> String {
        let word = |symbol: &Symbol| match symbol {
            Symbol::Terminal(kind) => name(*kind) + " ",
            Symbol::Nonterminal(name) => format!("{name} "),
        };
        let precedence = self.precedence.map(|kind| format!("%prec {} ", name(kind)));
        self.body.iter().map(word).chain(precedence).collect()
    }
}

/// A name that every generator takes.
fn numbered(kind: usize) -> String {
    format!("T{kind}")
}
