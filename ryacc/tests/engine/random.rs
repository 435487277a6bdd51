//! Random grammars, with sentences of theirs and broken ones.

use ryacc::grammar::{Grammar, Symbol, TerminalId};
use yy_runtime::ParseErrorKind::{NoProgress, TooDeep};
use yy_tests::Random;

use crate::{Seen, Subject, recorder, walker};

const TOKENS: [&str; 5] = ["'a'", "'b'", "'c'", "'d'", "'e'"];

fn grammar(random: &mut Random) -> String {
    let count = 2 + random.below(6);
    let defaults = random.pick(&["most", "most", "most", "consistent", "accepting"]);
    let mut text = format!("%define lr.default-reduction {defaults}\n");
    let usual_type = random.pick(&["", "<u8>"]);
    let mut ty = || if random.below(6) == 0 { "<u16>" } else { usual_type };
    text.extend(TOKENS.map(|token| format!("%token {} {token}\n", ty())));
    text.extend((0..count).map(|index| format!("%nterm {} n{index}\n", ty())));
    for token in &TOKENS[..random.below(TOKENS.len())] {
        text += &format!("{} {token}\n", random.pick(&["%left", "%right", "%nonassoc"]));
    }
    text += "%%\n";
    for head in 0..count {
        let rules = (0..1 + random.below(4)).map(|_| alternative(random, head, count));
        text += &format!("n{head}: {};\n", rules.collect::<Vec<_>>().join(" | "));
    }
    text
}

fn alternative(random: &mut Random, head: usize, count: usize) -> String {
    match random.below(10) {
        0..=2 if head + 1 < count => return format!("n{}", head + 1),
        3 => return random.pick(&TOKENS).to_owned(),
        _ => {}
    }
    let symbols = (0..random.below(4)).map(|_| match random.below(12) {
        0 => "error ".to_owned(),
        1..=5 => format!("n{} ", random.below(count)),
        _ => format!("{} ", random.pick(&TOKENS)),
    });
    let symbols: String = symbols.collect();
    let effects = ["{ yyerrok }", "{ yyclearin }", "{ YYERROR }", "{ yyerrok; yyclearin }"];
    let chance = if symbols.contains("error") { 8 } else { 60 };
    symbols + effects.get(random.below(chance)).unwrap_or(&"")
}

/// A sentence, unless it grows too long; then perhaps with some tokens changed.
fn input(random: &mut Random, grammar: &Grammar) -> Vec<u32> {
    let (mut input, mut pending) = (Vec::new(), vec![Symbol::Nonterminal(grammar.start)]);
    for _ in 0..40 {
        match pending.pop() {
            Some(Symbol::Nonterminal(head)) => {
                let rule = &grammar[random.pick(&grammar[head].rules)];
                pending.extend(rule.rhs.iter().rev().map(|part| part.symbol));
            }
            Some(Symbol::Terminal(token)) => {
                input.push(token.max(TerminalId::UNDEFINED).index() as u32);
            }
            None => break,
        }
    }
    for _ in 0..random.below(3) {
        let (at, token) = (random.below(input.len() + 1), 2 + random.below(TOKENS.len() + 1));
        let end = input.len().min(at + random.below(2));
        input.splice(at..end, [token as u32].repeat(random.below(2)));
    }
    input
}

fn gave_up(record: &recorder::Record) -> bool {
    matches!(record.errors.last(), Some(NoProgress | TooDeep))
}

#[test]
fn every_encoding_parses_as_yacc_does() {
    let (mut clean, mut recovered, mut endless, mut folded) = (0, 0, 0, 0);
    for seed in 0..600 {
        let mut random = Random::new(seed);
        let text = grammar(&mut random);
        let Some(subject) = Subject::new(&text) else { continue };
        let encodings = subject.every_encoding();
        for _ in 0..12 {
            let input = input(&mut random, subject.grammar());
            let records = encodings.each_ref().map(|one| recorder::run(&subject, one, &input, 200));
            let [plain, .., shortest] = &records;
            folded += usize::from(shortest.silent_reductions < plain.silent_reductions);
            match walker::walk(&subject, &input) {
                Some(seen) => assert_eq!(plain.seen, seen, "{text}{input:?}"),
                None => {
                    assert!(!plain.errors.is_empty(), "{text}{input:?}");
                    endless += 1;
                }
            }
            for record in &records {
                // How long the engine circles before it gives up depends on the tables.
                assert_eq!(gave_up(record), gave_up(plain), "{text}{input:?}");
                if !gave_up(plain) {
                    assert_eq!(record.errors, plain.errors, "{text}{input:?}");
                    assert_eq!(record.seen, plain.seen, "{text}{input:?}");
                }
            }
            if plain.seen.last() == Some(&Seen::Accept) {
                *(if plain.errors.is_empty() { &mut clean } else { &mut recovered }) += 1;
            }
        }
    }
    let counts = [clean, recovered, endless, folded];
    assert!(counts.iter().all(|&count| count > 100), "too few of some kind: {counts:?}");
}
