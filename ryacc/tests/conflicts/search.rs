//! Which kind of example the search finds, on known and on random grammars.

use ryacc::counterexample::Likeness::{self, *};
use yy_tests::Random;

use crate::proof::check_all;
use crate::run;

fn likenesses(text: &str) -> Vec<Likeness> {
    check_all(&run(text, "none").0.unwrap(), text)
}

#[rustfmt::skip]
const CASES: &[(&str, &[Likeness])] = &[
    ("%%\ne: e '+' e | e '*' e | 'n';", &[Unifying; 4]),
    ("%%\ns: 'i' s | 'i' s 'e' s | 'x';", &[Unifying]),
    ("%%\ns: 'a' | 'a';", &[Unifying]),
    ("%%\ns: s | 'a';", &[Unifying]),
    ("%%\ns: o o 'x'; o: | 'a';", &[Unifying]),
    // The token comes from far outside the ambiguous part, past symbols that must vanish.
    ("%%\ns: '(' t o u; t: 'k' v o; v: a | b; a: 'x'; b: 'x'; o: ; u: o w; w: o ')';", &[Unifying]),
    // The conflict on 'd' needs two statements, side by side, to show its ambiguity.
    ("%%\ns: e '?' s s | 'a' '[' e ']' '=' e; e: n; n: 'd' | n 'd';", &[Unifying]),
    ("%%\ns: a 'x' 'y' | b 'x' 'z'; a: 'n'; b: 'n';", &[CommonPrefix]),
    ("%%\ns: 'a' { } 'b' 'c' | 'a' 'b' 'd';", &[CommonPrefix]),
    // Palindromes: unambiguous, and the search for a unifying example would never end.
    ("%%\ns: 'a' s 'a' | 'b' s 'b' | ;", &[CommonPrefix; 2]),
    ("%%\ns: 'a' e 'c' | 'a' f 'd' | 'b' f 'c' | 'b' e 'd'; e: 'x'; f: 'x';", &[SameState; 2]),
    ("%define lr.type slr\n%%\ns: l '=' r | r; l: '*' r | 'i'; r: l;", &[NeverFollows(1)]),
];

#[test]
fn known_conflicts_get_the_best_kind_of_example() {
    for (text, wanted) in CASES {
        assert_eq!(likenesses(text), *wanted, "{text}");
    }
}

#[test]
fn a_deep_grammar_does_not_overflow_the_stack() {
    let chain: String = (0..3000).map(|level| format!("n{level}: n{};\n", level + 1)).collect();
    let text = format!("%%\ns: n0 'x' | 'a' 'x';\n{chain}n3000: 'a';");
    assert_eq!(likenesses(&text), [Unifying]);
}

#[test]
fn an_exponential_example_is_left_out() {
    let chain: String = (1..60).map(|level| format!("n{level}: n{0} n{0};\n", level - 1)).collect();
    let (_, found) = run(&format!("%%\ns: a n59 'x' | 'a' 'x';\na: 'a';\nn0: ;\n{chain}"), "cex");
    assert_eq!((found.len(), found[0].notes.len()), (2, 1), "{found:#?}");
}

#[test]
fn every_example_for_random_grammars_derives_from_its_grammar() {
    let mut random = Random::new(1);
    let mut below = |bound| random.below(bound);
    let mut found = Vec::new();
    for _ in 0..300 {
        let method = ["lalr", "lalr", "ielr", "canonical-lr", "slr", "lr0"][below(6)];
        let precedence = ["", "", "%left 'a'", "%nonassoc 'b'\n%right 'a'"][below(4)];
        let (mut text, count) =
            (format!("%define lr.type {method}\n{precedence}\n%%\n"), 1 + below(4));
        for head in 0..count {
            for _ in 0..1 + below(3) {
                let symbols = (0..below(4)).map(|_| match below(12) {
                    0 => "{ } ".to_owned(),
                    1..=5 => format!("n{} ", below(count)),
                    _ => ["'a' ", "'b' ", "'c' "][below(3)].to_owned(),
                });
                text += &format!("n{head}: {};\n", symbols.collect::<String>());
            }
        }
        if let Some(analysis) = run(&text, "none").0.filter(|one| one.tables.conflicts.len() < 12) {
            found.extend(check_all(&analysis, &text));
        }
    }
    for (likeness, least) in [(Unifying, 150), (CommonPrefix, 10), (NeverFollows(1), 10)] {
        let count = found.iter().filter(|&&one| one == likeness).count();
        assert!(count >= least, "only {count} of {likeness:?}");
    }
}
