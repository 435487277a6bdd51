//! Every method against every other, and against the general search, on random grammars.

use ryacc::analysis::Analysis;
use ryacc::interpret::{self, CutShort, Strategy, general, trace, words};
use ryacc::ll1;
use ryacc::spec::{Method, Overrides};
use yy_common::diagnostic::Diagnostics;
use yy_common::source::Source;
use yy_tests::Random;

fn random_grammar(random: &mut Random) -> String {
    let symbols = ["a", "b", "a", "b", "S", "A", "B"];
    let mut text = String::new();
    for head in ["S", "A", "B"] {
        for _ in 0..=random.below(2) {
            let body: Vec<_> = (0..random.below(4)).map(|_| random.pick(&symbols)).collect();
            let body = if body.is_empty() { "ε".to_owned() } else { body.join(" ") };
            text += &format!("{head} -> {body}\n");
        }
    }
    text
}

fn has_conflicts(analysis: &Analysis) -> bool {
    match analysis.spec.options.method {
        Method::Ll1 => ll1::Table::new(&analysis.grammar).conflicts().next().is_some(),
        _ => !analysis.tables.conflicts.is_empty(),
    }
}

/// Every string of up to four tokens.
fn sentences() -> impl Iterator<Item = String> {
    (1..32_u32)
        .map(|bits| (0..bits.ilog2()).map(|bit| ["a", "b"][(bits >> bit & 1) as usize]).collect())
}

#[test]
fn methods_without_conflicts_accept_the_same_sentences_with_the_same_tree() {
    let mut random = Random::new(5);
    let tables = Method::ALL.iter().map(|&method| (method, Strategy::Table));
    let ways: Vec<_> = tables.chain([(Method::Ll1, Strategy::Backtrack)]).collect();
    let (mut accepted, mut ambiguous) = (vec![0; ways.len()], 0);
    for _ in 0..150 {
        let text = random_grammar(&mut random);
        let source = Source::new("test.y", &text);
        for (way, &(method, strategy)) in ways.iter().enumerate() {
            let mut overrides = Overrides { method: Some(method), ..Overrides::default() };
            overrides.warnings.set("none").unwrap();
            let Some(analysis) = super::run(&text, &overrides).0 else { continue };
            for tokens in sentences() {
                let typed = Source::new("tokens", &tokens);
                let read = words::read(&analysis.grammar, &typed, &mut Diagnostics::new());
                let Some(sentence) = read else { continue };
                let context = format!("{method:?} {strategy:?} on {tokens:?}:\n{text}");
                let trees = general::trees(&analysis, &sentence, false).expect(&context);
                let parse = interpret::parse(&source, &analysis, &sentence, strategy, 100_000);
                assert!(!matches!(parse.cut_short, Some(CutShort::StepLimit(_))), "{context}");
                if parse.steps.len() < 100 {
                    let table = trace::table(&analysis, &analysis.grammar, &sentence, &parse);
                    assert_eq!(table.0.len(), parse.steps.len(), "{context}");
                }
                let is_exact = match strategy {
                    Strategy::Table => !has_conflicts(&analysis),
                    Strategy::Backtrack => parse.cut_short.is_none(),
                };
                if is_exact {
                    assert_eq!(parse.tree.is_some(), !trees.is_empty(), "{context}");
                    assert!(strategy == Strategy::Backtrack || trees.len() < 2, "{context}");
                    accepted[way] += usize::from(parse.tree.is_some());
                }
                if parse.tree.is_some() && trees.len() < 2 {
                    assert!(parse.tree.as_ref() == trees.first(), "{context}");
                }
                ambiguous += usize::from(trees.len() == 2);
            }
        }
    }
    assert!(accepted.iter().all(|&count| count > 20) && ambiguous > 20, "{accepted:?} {ambiguous}");
}
