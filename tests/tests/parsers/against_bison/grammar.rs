//! Random grammars whose actions are both C and Rust, and input for them.

use std::fmt::Write;

use yy_tests::Random;

const TOKENS: [&str; 5] = ["A", "B", "C", "D", "E"];
/// The `%union` member of each token.
const TOKEN_TAGS: [&str; 5] = ["n", "m", "", "", ""];

#[derive(Clone, Copy)]
enum Symbol {
    Token(usize),
    Head(usize),
    Error,
}

pub struct Grammar {
    /// By head.
    rules: Vec<Vec<Vec<Symbol>>>,
    /// All but the `%union`.
    pub text: String,
}

impl Grammar {
    pub fn new(random: &mut Random) -> Self {
        let heads = 2 + random.below(4);
        let tags: Vec<&str> = (0..heads).map(|_| random.pick(&["n", "m", "", ""])).collect();
        let rules = (0..heads).map(|head| alternatives(random, head, heads)).collect();
        let mut grammar = Self { rules, text: "%token <n> A\n%token <m> B\n%token C D E\n".into() };
        grammar.declare(random, &tags);
        // A grammar's features choose the engine's code, so many grammars go without each.
        let mut extras = vec![""; 6];
        let all = ["yyerrok;", "yyclearin;", "if (fails()) { YYERROR; }"];
        extras.extend(all.into_iter().filter(|_| random.below(2) == 0));
        for (head, alternatives) in grammar.rules.iter().enumerate() {
            for symbols in alternatives {
                let rule = rule_text(random, head, symbols, &tags, &extras);
                grammar.text += &rule;
            }
        }
        grammar
    }

    fn declare(&mut self, random: &mut Random, tags: &[&str]) {
        for token in TOKENS {
            let kind = random.pick(&["%left", "%right", "%nonassoc", "%precedence", "", "", ""]);
            if !kind.is_empty() {
                writeln!(self.text, "{kind} {token}").unwrap();
            }
        }
        for (head, tag) in tags.iter().enumerate().filter(|(_, tag)| !tag.is_empty()) {
            writeln!(self.text, "%type <{tag}> h{head}").unwrap();
        }
        self.text += "%%\n";
    }

    /// A sentence, often damaged, as letters. `F` is no token of the grammar.
    pub fn input(&self, random: &mut Random) -> String {
        let mut letters = Vec::new();
        self.derive(random, 0, 5, &mut letters);
        letters.truncate(30);
        for _ in 0..random.pick(&[0, 0, 1, 1, 2, 4]) {
            let place = random.below(letters.len() + 1);
            if place < letters.len() && random.below(2) == 0 {
                letters.remove(place);
            } else {
                letters.insert(place, random.pick(&["A", "B", "C", "D", "E", "F"]));
            }
        }
        letters.concat()
    }

    fn derive(&self, random: &mut Random, head: usize, depth: usize, letters: &mut Vec<&str>) {
        let choice = if depth == 0 { 0 } else { random.below(self.rules[head].len()) };
        for &symbol in &self.rules[head][choice] {
            match symbol {
                Symbol::Token(token) => letters.push(TOKENS[token]),
                Symbol::Head(head) => self.derive(random, head, depth.saturating_sub(1), letters),
                Symbol::Error => letters.push(random.pick(&TOKENS)),
            }
        }
    }
}

/// The first names only later heads, so every head derives a sentence.
fn alternatives(random: &mut Random, head: usize, heads: usize) -> Vec<Vec<Symbol>> {
    let alternative = |number: usize| {
        let lowest = if number == 0 { head + 1 } else { 0 };
        let length = random.pick(&[0, 1, 1, 1, 2, 2, 3, 3]);
        let symbol = |_| match random.below(10) {
            0 if number > 0 => Symbol::Error,
            1..=4 if lowest < heads => Symbol::Head(lowest + random.below(heads - lowest)),
            _ => Symbol::Token(random.below(TOKENS.len())),
        };
        (0..length).map(symbol).collect()
    };
    let mut all: Vec<Vec<Symbol>> = (0..2 + head % 2).map(alternative).collect();
    let (own, next, token) =
        (Symbol::Head(head), Symbol::Head((head + 1) % heads), Symbol::Token(random.below(5)));
    let usual: [&[Symbol]; 6] = [
        &[next],
        &[next],
        &[own, next],
        &[own, token, own],
        &[own, Symbol::Error, token],
        &[Symbol::Error],
    ];
    all.extend((0..2).map(|_| random.pick(&usual).to_vec()));
    all
}

fn rule_text(
    random: &mut Random,
    head: usize,
    symbols: &[Symbol],
    tags: &[&str],
    extras: &[&str],
) -> String {
    let describe = |symbol: &Symbol| match *symbol {
        Symbol::Token(token) => (TOKENS[token].to_owned(), TOKEN_TAGS[token]),
        Symbol::Head(head) => (format!("h{head}"), tags[head]),
        Symbol::Error => ("error".to_owned(), ""),
    };
    let mut parts: Vec<(String, &str)> = symbols.iter().map(describe).collect();
    if parts.len() > 1 && random.below(10) == 0 {
        let value = if parts[0].1.is_empty() { "0" } else { "$1" };
        parts.insert(
            1,
            (format!("{{ note(0, {value}, YYRECOVERING()); {} }}", random.pick(extras)), ""),
        );
    }
    let mut text = parts.iter().fold(format!("h{head}:"), |text, (name, _)| text + " " + name);
    if random.below(8) == 0 {
        write!(text, " %prec {}", random.pick(&TOKENS)).unwrap();
    }
    let needs_action =
        !tags[head].is_empty() && parts.first().is_none_or(|first| first.1 != tags[head]);
    if needs_action || random.below(5) < 2 {
        let valued = parts.iter().zip(1..).filter(|((_, tag), _)| !tag.is_empty());
        let sum = valued.fold("0".to_owned(), |sum, (_, n)| format!("{sum} + {n} * ${n}"));
        let target = if tags[head].is_empty() { "" } else { "$$ = " };
        let (mark, extra) = (1 + random.below(999), random.pick(extras));
        write!(text, " {{ {target}note({mark}, {sum}, YYRECOVERING()); {extra} }}").unwrap();
    }
    text + ";\n"
}
