//! How many of the scanners compared have each optimisation or action word.

use std::collections::BTreeMap;
use std::fmt;

use rlex::matcher::{Roles, generate};
use rlex::spec::RuleId;

use crate::actions::Effect;
use crate::programs::Translation;
use crate::scanner::{Family, Scanner};

pub const DIRECT_CODE: &str = "'token: loop";

/// Each with the mark that it leaves in generated code.
const OPTIMISATIONS: &[(&str, &str)] = &[
    ("direct code", DIRECT_CODE),
    ("hashed keywords", "KEYWORDS_1"),
    ("keywords by condition", "let rule = match condition"),
    ("long keywords", "LongKeyword {"),
    ("loops with several entries", "entry = 1"),
    ("shared states", "break 'to_"),
    ("marked back-up", "at = mark"),
    ("fixed back-up", "at -= "),
    ("fixed heads", "at = start + "),
    ("wide classes", "&WIDE"),
    ("runs by ranges", "skip_run("),
    ("rare runs", "skip_rare_run("),
    ("runs by table", "skip_listed("),
    ("tests by table", "if SET_"),
    ("skipped rules", "continue 'token"),
    ("varying trailing context", "Trailing::Variable"),
];
const JOINED_ECHOES: &str = "joined echoes";

#[rustfmt::skip]
const WORDS: &[&str] = &[
    "BEGIN", "yy_push_state", "yy_pop_state", "REJECT", "yyless", "yymore", "unput", "input()",
    "line(yylineno)", "<<EOF>>", "yywrap", "ECHO", "return",
];

pub struct Coverage {
    family: Family,
    counts: BTreeMap<&'static str, usize>,
}

impl Coverage {
    pub fn new(family: Family) -> Self {
        Self { family, counts: BTreeMap::new() }
    }

    pub fn note(&mut self, scanner: &Scanner, translation: &Translation) {
        let mut count =
            |name, is_there| *self.counts.entry(name).or_default() += usize::from(is_there);
        if self.family == Family::Actions {
            let text = scanner.in_rust("direct");
            return WORDS.iter().for_each(|&word| count(word, text.contains(word)));
        }
        for &(name, mark) in OPTIMISATIONS {
            count(name, translation.code.contains(mark));
        }
        count(JOINED_ECHOES, joins_echoes(scanner, translation));
    }

    pub fn assert_complete(&self) {
        assert!(self.counts.values().all(|&count| count > 0), "something is not compared: {self}");
    }
}

/// Joining leaves no mark, but the matcher differs from one that is told of no echoes.
fn joins_echoes(scanner: &Scanner, Translation { analysis, code }: &Translation) -> bool {
    let rules = (1..).map(RuleId::new).zip(&scanner.rules);
    let skipped = rules.filter(|(_, rule)| rule.action.effect == Effect::Skip).map(|(id, _)| id);
    let plain = generate(analysis, &Roles { skipped: skipped.collect(), ..Roles::default() });
    let tables = plain.split("fn direct").next().unwrap();
    code.contains(tables) && !code.contains(&plain)
}

impl fmt::Display for Coverage {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "scanners with each feature: {:?}", self.counts)
    }
}
