//! A grammar without conflicts gives the same values, places and errors whatever is inlined.

use ryacc::analysis::{Analysis, analyse};
use ryacc::spec::Overrides;
use yy_common::diagnostic::Diagnostics;
use yy_common::source::Source;
use yy_tests::Random;

use crate::harness::{Case, check};

const GRAMMARS: usize = 6;
const HEADS: [&str; 4] = ["s", "p", "q", "r"];
const SCANNER: &str = "%%\n[abc] return yytext;\n[ \\n] ;\n";

/// Every text of up to six tokens, against the parser in the module `PLAIN`.
const COMPARISON: &str = r#"let (mut texts, mut accepted) = (vec![String::new()], 0);
    while let Some(text) = texts.pop() {
        let result = parse(&text);
        assert_eq!(result, crate::PLAIN::parse(&text), "{text:?}");
        accepted += usize::from(result.is_ok());
        texts.extend([" a", "\nb", " c"].iter().filter(|_| text.len() < 12).map(|next| text.clone() + next));
    }
    assert!(accepted > 0);"#;

/// Its value tells of every value and place that the action can see.
fn alternative(head: &str, random: &mut Random) -> String {
    let (mut body, mut seen) = (String::new(), String::new());
    let length = random.below(4);
    for number in 1..=length {
        // Mostly later heads, since a grammar that cannot be inlined is drawn in vain.
        let later: Vec<_> = HEADS.into_iter().skip_while(|&one| one != head).skip(1).collect();
        let symbol = random.pick(&[&["'a'", "'b'", "'c'", "s"], &*later, &*later].concat());
        body += &format!("{symbol} ");
        seen += &format!("${number}, @{number}.range(), @{number}.first_line, ");
    }
    if body.starts_with(['p', 'q', 'r']) && random.below(4) == 0 {
        return body;
    }
    format!("{body}{{ format!(\"{head}{{:?}}\", (({seen}), @$.range(), @$.last_column)) }}")
}

fn rules(random: &mut Random) -> String {
    let mut text = "%token <char> 'a' 'b' 'c'\n%type <String> s p q r\n%%\n".to_owned();
    for head in HEADS {
        let alternatives: Vec<_> = (0..2).map(|_| alternative(head, random)).collect();
        text += &format!("{head}: {} ;\n", alternatives.join(" | "));
    }
    text
}

fn is_faultless(text: &str) -> bool {
    // Without warnings, no time goes into counterexamples.
    let mut overrides = Overrides::default();
    overrides.warnings.set("none").unwrap();
    let analysis = analyse(&Source::new("random.y", text), &overrides, &mut Diagnostics::new());
    analysis.is_some_and(|Analysis { written, usefulness, tables, .. }| {
        tables.conflicts.is_empty() && written.rule_ids().all(|rule| usefulness.keeps_rule(rule))
    })
}

#[test]
fn inlining_changes_no_sentence_and_no_value() {
    let (mut random, mut cases) = (Random::new(7), Vec::new());
    while cases.len() < 2 * GRAMMARS {
        let plain = rules(&mut random);
        let inlined = format!("%inline {}\n{plain}", random.pick(&["p q r", "p q", "q r"]));
        if !is_faultless(&inlined) || !is_faultless(&plain) {
            continue;
        }
        let name: &str = format!("plain{}", cases.len()).leak();
        cases.push(Case { name, grammar: plain.leak(), scanner: SCANNER, checks: "" });
        cases.push(Case {
            name: name.replace("plain", "inlined").leak(),
            grammar: inlined.leak(),
            scanner: SCANNER,
            checks: COMPARISON.replace("PLAIN", name).leak(),
        });
    }
    check(&cases);
}
