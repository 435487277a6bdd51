//! Grammars of any size in the shape of SQL's, free of conflicts.
//!
//! What makes such a grammar costly is that most keywords may also be names, so that every state
//! that expects a name or an expression shifts hundreds of tokens.

use super::seeded::Seeded;

/// The rules of PostgreSQL's grammar.
pub const LARGE: usize = 3_400;
const MOST_KEYWORDS: usize = 500;
const OPERATORS: usize = 24;
const DEEPEST_CLAUSE: usize = 2;

const FIXED_RULES: &str = "\
script: statement | script ';' statement {} ;
name: IDENTIFIER {} | unreserved {} ;
label: IDENTIFIER {} | any_keyword {} ;
path: name {} | path '.' label {} ;
paths: path {} | paths ',' path {} ;
expressions: expression {} | expressions ',' expression {} ;
primary: NUMBER {} | STRING {} | path {} | path '(' expressions ')' {} | '(' expression ')' {} ;
";

struct Writer {
    random: Seeded,
    keywords: usize,
    text: String,
    rules: usize,
    clauses: usize,
}

/// A grammar of about this many rules.
pub fn sql_like(rules: usize) -> String {
    let keywords = MOST_KEYWORDS.min(rules / 6);
    let mut text = String::from("%expect 0\n%token IDENTIFIER NUMBER STRING WITH\n");
    text.extend((0..keywords).map(|number| format!("%token K{number}\n")));
    text.extend((0..OPERATORS).map(|number| format!("%left OPERATOR{number}\n")));
    text = text + "%%\n" + FIXED_RULES;
    let fixed = FIXED_RULES.matches([':', '|']).count();
    let mut writer = Writer { random: Seeded::new(), keywords, text, rules: fixed, clauses: 0 };

    let keyword = |number| format!("K{number} {{}}");
    writer.define("unreserved", (keywords / 6..keywords).map(keyword).collect());
    writer.define("any_keyword", (0..keywords).map(keyword).collect());
    let operations = (0..OPERATORS).map(|n| format!("expression OPERATOR{n} expression {{}}"));
    writer.define("expression", operations.chain(["primary".into()]).collect());

    let mut statements = Vec::new();
    while writer.rules + statements.len() < rules {
        let (verb, noun) = (statements.len() % 40, statements.len() / 40);
        statements.push(format!("K{verb} K{noun} {} {{}}", writer.clause(0)));
    }
    writer.define("statement", statements);
    writer.text
}

impl Writer {
    fn define(&mut self, head: &str, alternatives: Vec<String>) {
        self.rules += alternatives.len();
        self.text += &format!("{head}: {} ;\n", alternatives.join("\n| "));
    }

    /// Defines a nonterminal whose alternatives begin with different keywords, and names it.
    fn clause(&mut self, depth: usize) -> String {
        let first = self.random.below(self.keywords);
        let alternatives = (0..2 + self.random.below(4)).map(|offset| {
            let mut symbols = format!("K{} {}", (first + offset) % self.keywords, self.part(depth));
            while self.random.below(5) == 0 {
                symbols += &format!(" K{} {}", self.random.below(self.keywords), self.part(depth));
            }
            symbols + " {}"
        });
        let alternatives = alternatives.collect();
        let name = format!("clause{}", self.clauses);
        self.clauses += 1;
        self.define(&name, alternatives);
        name
    }

    fn part(&mut self, depth: usize) -> String {
        match self.random.below(20) {
            0..3 => "name".into(),
            3..5 => "path".into(),
            5 => "expression".into(),
            6 => "'(' expressions ')'".into(),
            7 => "'(' paths ')'".into(),
            8 => {
                let name = format!("option{}", self.rules);
                self.define(&name, vec!["{}".into(), "WITH label {}".into()]);
                format!("name {name}")
            }
            9..12 if depth < DEEPEST_CLAUSE => self.clause(depth + 1),
            12..15 if self.clauses > 0 => format!("clause{}", self.random.below(self.clauses)),
            _ => String::new(),
        }
    }
}
