//! Checks counterexamples against the grammar and the automaton, with none of the search's code.

use ryacc::analysis::Analysis;
use ryacc::automaton::ItemSetId;
use ryacc::counterexample::{Derivation, Explainer, Likeness, Move, Rivals, Step, diagram};
use ryacc::grammar::{Grammar, RuleId, Symbol};

/// Explains and checks every conflict.
pub fn check_all(analysis: &Analysis, text: &str) -> Vec<Likeness> {
    let Analysis { grammar, automaton, tables, .. } = analysis;
    let (explainer, mut found) = (Explainer::new(grammar, automaton), Vec::new());
    for conflict in &tables.conflicts {
        let first = Move::Reduce(conflict.reductions[0]);
        let later = conflict.reductions[1..].iter().map(|&rule| [first, Move::Reduce(rule)]);
        for moves in conflict.can_shift.then_some([Move::Shift, first]).into_iter().chain(later) {
            let rivals =
                Rivals { state: tables[conflict.state].item_set, token: conflict.token, moves };
            let example = explainer.explain(rivals).unwrap();
            let context = format!("{text}\n{rivals:?}\n{example:?}");
            let [a, b] = &example.derivations;
            for (side, derivation) in [a, b].into_iter().enumerate() {
                assert_eq!(derives(grammar, derivation), Some(RuleId::ACCEPT), "{context}");
                let state =
                    stack(derivation).iter().try_fold(ItemSetId::START, |state, &symbol| {
                        automaton[state].successor(symbol)
                    });
                assert_eq!(state, Some(rivals.state), "{context}");
                assert_eq!(next_move(derivation), Some(moves[side]), "{context}");
                let next = derivation.leaves().nth(stack(derivation).len());
                if !matches!(example.likeness, Likeness::NeverFollows(_)) {
                    assert_eq!(next, Some(Symbol::Terminal(rivals.token)), "{context}");
                } else if example.likeness == Likeness::NeverFollows(side) {
                    assert_ne!(next, Some(Symbol::Terminal(rivals.token)), "{context}");
                }
            }
            let cores = Derivation::cores(&example.derivations, grammar);
            let heads = cores.each_ref().map(|core| grammar[derives(grammar, core).unwrap()].lhs);
            assert_eq!(heads[0], heads[1], "{context}");
            assert!(cores.iter().all(|core| diagram(grammar, core)[0].contains('•')), "{context}");
            if matches!(example.likeness, Likeness::Unifying | Likeness::CommonPrefix) {
                assert_eq!(stack(a), stack(b), "{context}");
            }
            if example.likeness == Likeness::Unifying {
                assert!(
                    a.leaves().eq(b.leaves()) && cores[0].leaves().eq(cores[1].leaves()),
                    "{context}"
                );
                assert_ne!(without_dot(a), without_dot(b), "{context}");
            }
            found.push(example.likeness);
        }
    }
    found
}

/// The rule at the root, if this is one tree with one dot whose nodes all match their rules.
fn derives(grammar: &Grammar, derivation: &Derivation) -> Option<RuleId> {
    let mut open = vec![(derivation.root()?, Vec::new())];
    for &step in &derivation.steps {
        match step {
            Step::Open(rule) => open.push((rule, Vec::new())),
            Step::Leaf(symbol) => open.last_mut()?.1.push(symbol),
            Step::Dot => {}
            Step::Close => {
                let (rule, children) = open.pop()?;
                grammar[rule].rhs.iter().map(|part| part.symbol).eq(children).then_some(())?;
                open.last_mut()?.1.push(Symbol::Nonterminal(grammar[rule].lhs));
            }
        }
    }
    let has_one_dot = without_dot(derivation).len() + 1 == derivation.steps.len();
    matches!(&*open, [(_, roots)] if roots.len() == 1 && has_one_dot).then(|| open[0].0)
}

fn stack(derivation: &Derivation) -> Vec<Symbol> {
    let before: Vec<Step> =
        derivation.steps.iter().copied().take_while(|&step| step != Step::Dot).collect();
    assert!(!before.contains(&Step::Close), "a node before the dot is not on the stack");
    Derivation { steps: before }.leaves().collect()
}

fn next_move(derivation: &Derivation) -> Option<Move> {
    let dot = derivation.steps.iter().position(|&step| step == Step::Dot)?;
    let innermost = derivation.steps[..dot].iter().rfind(|step| matches!(step, Step::Open(_)))?;
    match (innermost, derivation.steps[dot + 1]) {
        (_, Step::Leaf(Symbol::Terminal(_))) => Some(Move::Shift),
        (&Step::Open(rule), Step::Close) => Some(Move::Reduce(rule)),
        _ => None,
    }
}

fn without_dot(derivation: &Derivation) -> Vec<Step> {
    derivation.steps.iter().copied().filter(|&step| step != Step::Dot).collect()
}
