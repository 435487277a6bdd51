//! The invariants of the automata, and their agreement with a direct reading of the patterns.

use std::collections::{BTreeMap, BTreeSet};

use regex_syntax::hir::{Class, Hir, HirKind};
use rlex::analysis::Analysis;
use rlex::dfa::{Dfa, StateId};
use rlex::spec::{ConditionId, RuleId};
use yy_tests::Random;

use crate::walker::{analysed, scan};

const ATOMS: &[&str] = &[
    "a",
    "é",
    "€",
    "𝄞",
    ".",
    "[^é]",
    "[a-ж]",
    "[é-𝄞]",
    "\\p{Sc}",
    "[a]{-}[a]",
    "[^\\u{D7FF}]",
    "\\u{E000}",
];
const PIECES: &[&str] =
    &["a", "a", "é", "É", "ж", "€", "𝄞", "\n", "\u{D7FF}", "\u{E000}", "\u{10FFFF}"];

/// Where a match of `hir` can end if it begins at one of `starts`.
fn ends(hir: &Hir, text: &str, starts: BTreeSet<usize>) -> BTreeSet<usize> {
    let step = |length: &dyn Fn(&str) -> Option<usize>| {
        starts.iter().filter_map(|&start| Some(start + length(&text[start..])?)).collect()
    };
    match hir.kind() {
        HirKind::Literal(literal) => {
            step(&|rest| rest.as_bytes().starts_with(&literal.0).then_some(literal.0.len()))
        }
        HirKind::Class(Class::Unicode(class)) => step(&|rest| {
            let is_member =
                |c: &char| class.iter().any(|range| (range.start()..=range.end()).contains(c));
            rest.chars().next().filter(is_member).map(char::len_utf8)
        }),
        HirKind::Class(Class::Bytes(_)) => BTreeSet::new(), // The empty class.
        HirKind::Concat(parts) => {
            parts.iter().fold(starts, |starts, part| ends(part, text, starts))
        }
        HirKind::Alternation(choices) => {
            choices.iter().flat_map(|choice| ends(choice, text, starts.clone())).collect()
        }
        HirKind::Repetition(repeat) => {
            let mut latest =
                (0..repeat.min).fold(starts, |starts, _| ends(&repeat.sub, text, starts));
            let mut all = latest.clone();
            for _ in repeat.min..repeat.max.unwrap_or(u32::MAX) {
                latest = &ends(&repeat.sub, text, latest) - &all;
                if latest.is_empty() {
                    break;
                }
                all.extend(&latest);
            }
            all
        }
        _ => starts,
    }
}

fn scan_directly(analysis: &Analysis, mut text: &str) -> Vec<(usize, usize)> {
    let mut matches = Vec::new();
    while let Some(first) = text.chars().next() {
        let (mut best, mut longest) = ((0, first.len_utf8()), 0);
        for pattern in &analysis.patterns {
            for head in ends(&pattern.head, text, [0].into()).into_iter().rev() {
                let whole = pattern
                    .tail
                    .as_ref()
                    .map_or(Some(head), |tail| ends(tail, text, [head].into()).pop_last());
                if let Some(whole) = whole.filter(|&whole| whole > longest) {
                    (best, longest) = ((pattern.rule.index(), head), whole);
                }
            }
        }
        matches.push(best);
        text = &text[best.1..];
    }
    matches
}

/// The number of states that Moore's refinement tells apart.
fn distinct_states(dfa: &Dfa) -> usize {
    let (mut blocks, mut count) = (vec![0; dfa.state_count()], 0);
    loop {
        let mut kinds = BTreeMap::new();
        let refine = |state: StateId| {
            let row: Vec<usize> =
                dfa.row(state).iter().map(|target| blocks[target.index()]).collect();
            let next = kinds.len();
            *kinds.entry((&dfa.accepts[state.index()], row)).or_insert(next)
        };
        blocks = dfa.states().map(refine).collect();
        if std::mem::replace(&mut count, kinds.len()) == kinds.len() {
            return count;
        }
    }
}

#[test]
fn random_unicode_rules_give_right_and_minimal_automata() {
    let mut random = Random::new(2);
    for _ in 0..150 {
        let mut text = String::from("%%\n");
        for _ in 0..=random.below(3) {
            text += &random.pattern(ATOMS, 3);
            if random.below(3) == 0 {
                text += &format!("./{}", random.pattern(ATOMS, 2));
            }
            text += " ;\n";
        }
        let analysis = analysed(&text);
        let input = random.text(PIECES, 40);
        let found = scan(&analysis, ConditionId::INITIAL, input.as_bytes());
        assert_eq!(found, scan_directly(&analysis, &input), "{text}{input:?}");

        let dfa = &analysis.dfa;
        assert_eq!(distinct_states(dfa), dfa.state_count(), "{text}");
        let column = |class| dfa.states().map(|state| dfa.row(state)[class]).collect::<Vec<_>>();
        assert_eq!(
            (0..dfa.class_count).map(column).collect::<BTreeSet<_>>().len(),
            dfa.class_count,
            "{text}"
        );
        assert!(
            dfa.starts
                .iter()
                .all(|start| dfa.winner(*start).is_none() && !dfa.transitions.contains(start))
        );
    }
}

#[test]
fn invalid_utf8_leads_to_the_dead_state() {
    let dfa = analysed("%%\n[^a]+ ;").dfa;
    for input in [
        &b"\x80"[..],
        b"\xc0\x80",
        b"\xe0\x80\x80",
        b"\xed\xa0\x80",
        b"\xf4\x90\x80\x80",
        b"\xc3b",
        b"\xff",
    ] {
        assert_eq!(dfa.walk(dfa.starts[0], input), StateId::DEAD, "{input:?}");
    }
}

#[test]
fn with_reject_every_match_is_kept_and_the_default_rule_comes_last() {
    let accepted = |action: &str| {
        let dfa = analysed(&format!("%%\na {action}\nb ;\n[a-z] ;")).dfa;
        dfa.accepts[dfa.walk(dfa.starts[0], b"a").index()]
            .iter()
            .map(|rule| rule.index())
            .collect::<Vec<_>>()
    };
    assert_eq!(accepted("REJECT;"), [1, 3, 0]);
    assert_eq!(accepted("print!(\"REJECT\"); // REJECT"), [1]);
}

#[test]
fn rules_can_be_left_out() {
    let analysis = analysed("%%\nif ;\nelse ;\n[a-z]+ ;");
    let dfa = analysis.dfa_without(&[RuleId::new(1)]).unwrap();
    let winner = |input: &[u8]| dfa.winner(dfa.walk(dfa.starts[0], input)).map(RuleId::index);
    assert_eq!([winner(b"if"), winner(b"else")], [Some(3), Some(2)]);
    assert_eq!(dfa.state_count(), analysis.dfa.state_count() - 2);
}

#[test]
fn the_deepest_nesting_allowed_fits_the_stack() {
    let pattern = format!("{}a{}", "(b|c".repeat(499), ")d".repeat(499));
    assert!(
        analysed(&format!("%option nesting-limit=500\n%%\n{pattern} ;")).dfa.state_count() > 499
    );
}
