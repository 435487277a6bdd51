//! A random scanner, written for flex and for rlex. Each rule set in it has two start conditions.
//!
//! Left out, because rlex differs on purpose: Unicode case folding, trailing context whose head may
//! be empty, and a varying head that may end inside a varying tail.

use yy_tests::Random;
use yy_tests::patterns::{ATOMS, PIECES, WIDE_ATOMS};

use crate::actions::{Action, Repertoire};
use crate::{Trace, narrow};

pub const RULE_SETS: usize = 10;

const DEFINITIONS: &str = "D a|bK\nE {D}+_?\n";

#[rustfmt::skip]
const RARER_ATOMS: &[&str] = &[
    "K", "\"\"", "\\x41", "\\142", "\\-", "{D}", "{E}", "[^A-K]", "[A-k]", "[@-B]", "[_-{]", "[]-]",
    "[[:upper:]]", "[^[:lower:]]", "[[:^alpha:]]", "[[:punct:]]", "[[:space:]a]", "[a-z]{-}[b]",
    "[^a]{-}[\\nK]{+}[_]", "(?x: a b )", "(a(?#note)b)",
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Family {
    /// Actions only show, skip or echo the match, and change the condition.
    Patterns,
    Actions,
}

pub struct Rule {
    set: usize,
    conditions: String,
    pattern: String,
    pub action: Action,
}

pub struct Scanner {
    pub seed: u64,
    is_bytes: bool,
    pub repertoire: Repertoire,
    options: String,
    pub rules: Vec<Rule>,
    /// One for each rule set.
    pub inputs: Vec<String>,
}

/// The conditions of rule set `set` have the numbers `2 * set` and the next.
pub fn condition(number: usize) -> String {
    if number == 0 { "INITIAL".into() } else { format!("C{number}") }
}

impl Scanner {
    pub fn new(family: Family, seed: u64) -> Self {
        let random = &mut Random::new(seed);
        let repertoire = Repertoire::new(family, random);
        let case = random.pick(&["", "", "", " case-insensitive"]);
        let mut scanner = Self {
            seed,
            is_bytes: random.below(3) == 0,
            repertoire,
            options: format!("%option default stack yylineno{case}\n"),
            rules: Vec::new(),
            inputs: Vec::new(),
        };
        let has_anchors = random.below(2) == 0;
        for set in 0..RULE_SETS {
            scanner.add_rule_set(set, has_anchors, random);
            scanner.inputs.push(random.input(PIECES, 3));
        }
        if repertoire.counts_lines {
            // flex does not count the newlines that the default rule takes.
            scanner.add(0, "<*>", "\\n", Action::echo());
        }
        if repertoire.family == Family::Actions && random.below(2) == 0 {
            scanner.add(0, "", "<<EOF>>", Action::at_end(scanner.rules.len() + 1));
        }
        scanner
    }

    fn add(&mut self, set: usize, conditions: &str, pattern: &str, action: Action) {
        let (conditions, pattern) = (conditions.to_owned(), pattern.to_owned());
        self.rules.push(Rule { set, conditions, pattern, action });
    }

    fn add_rule_set(&mut self, set: usize, has_anchors: bool, random: &mut Random) {
        let mut atoms = [ATOMS, WIDE_ATOMS].concat();
        // flex overlooks the newlines in some of these when it counts lines.
        if !self.repertoire.counts_lines && random.below(2) == 0 {
            atoms.extend(RARER_ATOMS);
        }
        let [first, second] = [2 * set, 2 * set + 1].map(condition);
        let both = if set == 0 { String::new() } else { format!("<{first},{second}>") };
        let [first, second] = [first, second].map(|name| format!("<{name}>"));
        let everywhere = if set == 0 { "<*>" } else { &both };
        let lists = [&both, &both, &both, &both, everywhere, &first, &second];
        let variety = random.pick(&[1, lists.len()]);
        for mut pattern in random.rule_set(&atoms, with_context) {
            if has_anchors && random.below(5) == 0 {
                pattern.insert(0, '^');
            }
            if self.repertoire.counts_lines {
                pattern = pattern.replace("?s:", "");
            }
            let action = self.repertoire.action(self.rules.len() + 1, set, random);
            self.add(set, lists[random.below(variety)], &pattern, action);
        }
        if self.repertoire.family == Family::Actions && random.below(2) == 0 {
            let action = Action::at_end(self.rules.len() + 1);
            self.add(set, random.pick(&[&first, &second]), "<<EOF>>", action);
        }
    }

    fn declarations(&self) -> String {
        let exclusive: Vec<_> = (2..2 * RULE_SETS).map(condition).collect();
        format!("{}{DEFINITIONS}%s C1\n%x {}\n", self.options, exclusive.join(" "))
    }

    fn rust_rule(&self, rule: &Rule) -> String {
        let Rule { conditions, pattern, action, .. } = rule;
        let pattern = if self.is_bytes { &narrow::pattern(pattern) } else { pattern };
        format!("{conditions}{pattern} {{ {} }}\n", action.rust)
    }

    pub fn in_c(&self) -> String {
        let write = |Rule { conditions, pattern, action, .. }: &Rule| {
            format!("{conditions}{} {{ {} }}\n", narrow::pattern(pattern), action.c)
        };
        format!(
            "{}%{{\n#define RULE_SETS {RULE_SETS}\n#define WRAPS {}\n{}%}}\n%%\n{}",
            self.declarations(),
            u8::from(self.repertoire.wraps),
            include_str!("driver.c.in"),
            self.rules.iter().map(write).collect::<String>(),
        ) + "%%\nint main(void) { return drive(); }\n"
    }

    pub fn in_rust(&self, backend: &str) -> String {
        let Repertoire { returns, wraps, .. } = self.repertoire;
        let mut text = format!("%option {backend}\n{}", self.declarations());
        text += if self.is_bytes { "%option bytes\n" } else { "" };
        text += if returns { "%token-type u32\n" } else { "" };
        text += "%field kept: Kept\n%{\nuse crate::*;\n%}\n%%\n";
        text.extend(self.rules.iter().map(|rule| self.rust_rule(rule)));
        let starts = (0..RULE_SETS).map(|set| format!("Condition::{}", condition(2 * set)));
        let starts = starts.collect::<Vec<_>>().join(", ");
        let kind = if returns { "tokens" } else { "filter" };
        let lexeme = if self.is_bytes { "[u8]" } else { "str" };
        text += &format!("%%\ndrive!({kind}, {lexeme}, [{starts}]);\n");
        if wraps {
            text += "impl Fields {\n\
                fn yywrap(&mut self) -> Option<Box<dyn std::io::Read>> { self.kept.wrap() }\n}\n";
        }
        text
    }

    /// `input` as the Rust scanner reads it.
    pub fn encode(&self, input: &str) -> Vec<u8> {
        if self.is_bytes { narrow::text(input) } else { input.into() }
    }

    /// What the Rust scanner printed, in flex's bytes.
    pub fn narrowed(&self, printed: Vec<u8>) -> Trace {
        if self.is_bytes { printed } else { narrow::text(&String::from_utf8(printed).unwrap()) }
    }

    /// The options, and the rules that are active in `set`.
    pub fn excerpt(&self, set: usize) -> String {
        let rules = self.rules.iter().filter(|rule| rule.set == set || rule.conditions == "<*>");
        self.options.clone() + &rules.map(|rule| self.rust_rule(rule)).collect::<String>()
    }
}

fn with_context(random: &mut Random) -> String {
    let fixed = |random: &mut Random| {
        let length = 1 + random.below(2);
        random.text(&[ATOMS, WIDE_ATOMS].concat(), length)
    };
    let varying = |random: &mut Random| random.pattern(ATOMS, 2).replace("?s:", "");
    match random.below(3) {
        0 => format!("{}/{}", fixed(random), varying(random)),
        1 => format!("{}{}/{}", random.pick(ATOMS), varying(random), fixed(random)),
        _ => format!("{}_/{}", varying(random), random.pattern(&["a", "[a-c]", "\" \"", "é"], 2)),
    }
}
