//! On random grammars, with conflicts, recovery and every action word, push agrees with pull.

use ryacc::analysis::analyse;
use ryacc::grammar::sets::is_cyclic;
use ryacc::spec::Overrides;
use yy_common::diagnostic::Diagnostics;
use yy_common::source::Source;
use yy_tests::{Random, Scratch};

use crate::harness::run_program;

/// Each setting meets one plain grammar and two others.
const GRAMMARS: usize = 3 * SETTINGS.len();
const HEAD: &str = "%define api.push-pull both\n%define api.value.type {String}\n\
    %token <String> A\n%token B C END 0\n%parse-param { log: crate::Log }\n\
    %initial-action { self.log.note(\"begin\".into()); }\n";
const HOOK: &str = "%%\nimpl Fields {\n\
    fn yyerror(&mut self, error: &ParseError) { self.log.note(format!(\"{error:?}\")); }\n}\n";
/// A low limit soon stops a grammar whose conflicts make it push empty rules for ever.
const SETTINGS: &[&str] = &[
    "%define parse.depth-limit 40\n",
    "%define lr.type lr1\n%define parse.depth-limit 40\n",
    "%define lr.default-reduction consistent\n%define parse.depth-limit 40\n",
    "%define parse.depth-limit 4\n",
    "%define parse.recovery repair\n%define parse.depth-limit 40\n",
];
const WORDS: &[&str] = &[
    "yyerrok",
    "yyclearin",
    "YYERROR",
    "YYERROR",
    "YYABORT",
    "YYACCEPT(text)",
    "yyerror(\"bad\")",
    "\"x\".parse::<u8>()?",
];

/// Only the actions of a grammar that is not `plain` take a hand in the parse.
fn grammar(random: &mut Random, settings: &str, plain: bool) -> String {
    let top = random.pick(&["", "top: s END;"]);
    let fallback = random.pick(&["", "", "%fallback A B\n"]);
    let mut text = format!("{HEAD}{settings}{fallback}%%\n{top}\ns: x | s 'd' y {{ $1 + &$3 }};\n");
    let symbols = ["A", "A", "B", "B", "C", "C", "'d'", "x", "y", "z", "z", "{}", "error"];
    for head in ["x", "y", "z"] {
        for rule in 0..2 + random.below(2) {
            let (mut body, mut values) = (String::new(), String::new());
            for position in 1..=random.below(4) {
                let symbol = random.pick(&symbols[..symbols.len() - usize::from(plain)]);
                body += &format!("{symbol} ");
                if ["A", "x", "y", "z"].contains(&symbol) {
                    values += &format!("${position}, ");
                }
            }
            let mut action = format!("let text = format!(\"{head}{rule}{{:?}}\", ({values}@$,));");
            action += "let text = text.replace(['\\\\', '\"'], \"\"); self.log.note(text.clone());";
            if !plain && random.below(2) == 0 {
                action += &format!("if self.log.chance() {{ {}; }}", random.pick(WORDS));
            }
            text += &format!("{head}: {body}{{ {action} text }};\n");
        }
    }
    if !plain {
        text += "y: error { if self.log.chance() { YYERROR; } String::new() };\n";
    }
    text + HOOK
}

/// Leaves out those that go round in a circle, which takes long.
fn suits(grammar: &str) -> bool {
    let mut found = Diagnostics::new();
    let analysis = analyse(&Source::new("test.y", grammar), &Overrides::default(), &mut found);
    analysis.is_some_and(|analysis| analysis.counts().rules > 7 && !is_cyclic(&analysis.grammar))
        && !found.has_errors()
}

#[test]
fn push_agrees_with_pull() {
    let (scratch, mut random) = (Scratch::new(), Random::new(7));
    let (mut root, mut main) = (include_str!("random.rs.in").to_owned(), String::new());
    for number in 0..GRAMMARS {
        let (settings, plain) = (SETTINGS[number % SETTINGS.len()], number % 3 == 0);
        let mut candidates = std::iter::repeat_with(|| grammar(&mut random, settings, plain));
        let text = candidates.find(|text| suits(text)).unwrap();
        let name = format!("g{number}");
        scratch.write(format!("{name}.y"), &text);
        let builder = ryacc::Builder::new(scratch.path(format!("{name}.y")));
        builder.out_dir(scratch.path("")).name(&name).build().unwrap();
        let exact = plain && !settings.contains("limit 4\n") && !settings.contains("repair");
        root += &format!("mod {name} {{ include!(\"{name}.rs\"); runners!(); }}\n");
        main += &format!("seen.compare({text:?}, {exact}, {name}::pull, {name}::push);\n");
    }
    root += &format!("fn main() {{ let mut seen = Seen::default();\n{main}seen.check(); }}\n");
    run_program(&scratch, &root);
}
