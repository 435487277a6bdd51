//! Compiles many matchers into one program, which checks them against a walk of their automata.

use std::collections::BTreeSet;
use std::path::Path;
use std::process::Command;
use std::{env, fs};

use rlex::analysis::Analysis;
use rlex::matcher::{Roles, generate};
use rlex::spec::{ConditionId, RuleId};
use yy_tests::Random;
use yy_tests::walker::{Match, match_at};

use crate::{analysed, rule_sets};

const RANDOM_SCANNERS: usize = 40;

const CHOSEN_SCANNERS: &[&str] = &[
    "%%\n",
    "%%\nif|in|int|ask {}\n[\\p{L}_][\\p{L}\\p{N}_]* {}\n\\p{Sc}+ {}\n\" \"+ {}\n",
    "%%\na*b {}\na {}\n",
    "%%\n(...)*\"!\" {}\n(a.)*b {}\n",
    "%%\nab(.|\\n)* {}\n",
    "%%\n(a|b)*a(a|b){3} {}\n(0a|_b|ab|ba)+c {}\n",
    "%%\n^a {}\n^\\n {}\nb$ {}\n",
    "%%\na+/a*b {}\n[a-c]+/é {}\n",
    "%%\n\\\"([^\"\\\\\\n]|\\\\.)*\\\" {}\na[^b]*b {}\n_[^c\\n]*c {}\n0 {}\n",
];

/// The first rule of each is skipped. Only in the first two may a space be dropped on its own.
const BLANKS: &[&str] =
    &["[ \\n]+", "\" \"", "\" \"[ a]*", "\" \"+\\n?", "(\" \"|\" a\")", "\" \"+/a", "^\" \"+"];
const AFTER_BLANKS: &str = "[a-zA-Z]+ {}\n[0-9]+ {}\n_ {}\n\\n {}\n";

/// Set `MATCHER_SEED` to try other scanners.
#[test]
fn direct_code_and_tables_agree_with_the_automaton() {
    let mut random = Random::new(env::var("MATCHER_SEED").map_or(1, |seed| seed.parse().unwrap()));
    let mut specs: Vec<_> = CHOSEN_SCANNERS.iter().map(|&text| text.to_owned()).collect();
    specs.extend(BLANKS.iter().map(|blank| format!("%%\n{blank} {{}}\n{AFTER_BLANKS}")));
    specs.extend((0..RANDOM_SCANNERS).map(|_| rule_sets::scanner(&mut random)));

    let mut program =
        format!("#[allow(unused)]\nmod runtime {{\n{}}}\n", yy_runtime::bundle::source());
    program += include_str!("driver.rs.in");
    let mut calls = String::new();
    for (index, spec) in specs.iter().enumerate() {
        let analysis = analysed(spec);
        let (mut roles, input) = (roles(&analysis, &mut random), rule_sets::input(&mut random));
        if spec.ends_with(AFTER_BLANKS) {
            roles = Roles { skipped: [RuleId::new(1)].into(), ..Roles::default() };
        }
        let items = generate(&analysis, &roles);
        program += &format!("mod case_{index} {{\nuse super::yy_rt;\n{items}}}\n");
        let numbers = |rules: &BTreeSet<RuleId>| Vec::from_iter(rules.iter().map(|id| id.index()));
        calls += &format!(
            "check::<{}>(&Case {{ spec: {spec:?}, input: {input:?}, tables: case_{index}::TABLES, \
             direct: case_{index}::direct, conditions: {}, skipped: &{:?}, echoed: &{:?}, \
             expected: {:?} }}, {input:?}.as_ref(), &mut tally);\n",
            if analysis.spec.options.bytes { "[u8]" } else { "str" },
            analysis.spec.conditions.len(),
            numbers(&roles.skipped),
            numbers(&roles.echoed),
            walk(&analysis, &roles, input.as_bytes()),
        );
    }
    program +=
        &format!("fn main() {{\nlet mut tally = Tally::default();\n{calls}tally.check();\n}}\n");

    for feature in [
        "KEYWORDS_1",
        "LongKeyword {",
        "entry = 1",
        "at = mark",
        "&WIDE",
        "skip_listed(window, at, &",
        "if SET_",
        "at += 1; start = at;",
    ] {
        assert!(program.contains(feature), "no scanner has `{feature}`");
    }
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("matcher");
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("cases.rs"), program).unwrap();
    let mut rustc = Command::new(env::var_os("RUSTC").unwrap_or("rustc".into()));
    run(rustc.current_dir(&folder).args(["--edition=2021", "-Dwarnings", "cases.rs"]));
    run(&mut Command::new(folder.join("cases")));
}

fn run(command: &mut Command) {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}

fn roles(analysis: &Analysis, random: &mut Random) -> Roles {
    let mut roles = Roles::default();
    for rule in (0..=analysis.spec.rules.len()).map(RuleId::new) {
        match random.below(if rule == RuleId::DEFAULT { 3 } else { 7 }) {
            0 | 1 if random.below(4) > 0 => roles.echoed.insert(rule),
            2 => roles.skipped.insert(rule),
            _ => false,
        };
    }
    roles
}

/// Lists the matches as `rule start end`. Every other rule with an action changes the condition.
fn walk(analysis: &Analysis, roles: &Roles, input: &[u8]) -> String {
    let (mut matches, mut start, mut condition) = (String::new(), 0, 0);
    while start < input.len() {
        let Match { rule, end } = match_at(analysis, ConditionId::new(condition), input, start);
        matches += &format!("{rule} {start} {end},");
        if !roles.skipped.contains(&rule) && !roles.echoed.contains(&rule) && rule.index() % 2 == 0
        {
            condition = end % analysis.spec.conditions.len();
        }
        start = end;
    }
    matches
}
