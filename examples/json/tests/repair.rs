//! How well the repairing parser gets over one wrong token.

use yy_tests::mutants::{SEED, Tally, Verdict, json_document, mutants};

#[test]
fn one_wrong_token_is_mostly_one_error() {
    let mut tally = Tally::default();
    for mutant in mutants(SEED, json_document, |text| json::parse(text).is_ok()) {
        tally.add(&mutant, &Verdict::ours(json::parse_repairing(&mutant.text)));
    }
    tally.assert_good();
}
