//! Packing loses nothing, and gains much.

use rlex::dfa::Dfa;
use rlex::spec::TableLayout;
use rlex::tables::{Automaton, Tables};
use yy_runtime::v1::{NoReader, Scanner};
use yy_tests::Random;

use crate::{analysed, rule_sets};

fn packed(dfa: &Dfa, layout: TableLayout) -> Automaton {
    let packed = Automaton::new(dfa, layout);
    for state in dfa.states() {
        for byte in 0..=255 {
            let target = packed.view().step(state.index() as u32, byte);
            assert_eq!(target as usize, dfa.next(state, byte).index());
        }
    }
    packed
}

#[test]
fn both_layouts_keep_every_transition() {
    let mut random = Random::new(2);
    for _ in 0..40 {
        let dfa = analysed(&rule_sets::scanner(&mut random)).dfa;
        packed(&dfa, TableLayout::Compressed);
        packed(&dfa, TableLayout::Full);
    }
}

#[test]
fn states_inside_keywords_take_a_few_cells_each() {
    let dfa = analysed(&crate::shape::keywords(500, "[a-z]+")).dfa;
    assert!(packed(&dfa, TableLayout::Compressed).cells.len() < 3 * dfa.state_count());
}

#[test]
fn lent_tables_serve_reject_and_trailing_context() {
    let analysis = analysed("%%\na+/a*b { REJECT; }\naab { REJECT; }\na {}\n");
    let matches = Tables::new(&analysis, false).lend(|tables| {
        let mut scanner = Scanner::<str, (), _, _>::over("aab", NoReader);
        let first = scanner.scan(tables).ok().flatten();
        let mut matches = vec![(first, scanner.text().len())];
        matches.extend((0..3).map(|_| (scanner.reject(tables).ok(), scanner.text().len())));
        matches
    });
    assert_eq!(matches, [(Some(1), 2), (Some(2), 3), (Some(3), 1), (Some(0), 1)]);
}
