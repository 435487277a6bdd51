//! How well the repairing parser gets over one wrong token.

use yy_tests::mutants::{Tally, Verdict, c_unit, mutants};

#[test]
fn one_wrong_token_is_mostly_one_error() {
    let mut tally = Tally::default();
    for mutant in mutants(c_unit, |text| c11::parse(text.as_bytes()).is_ok()) {
        tally.add(&mutant, &Verdict::ours(c11::parse_repairing(mutant.text.as_bytes())));
    }
    // Short of the 85% that is the aim: see "Measured" in docs/beyond-yacc.md.
    tally.assert_good(80);
}
