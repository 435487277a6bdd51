//! How well the repairing parser gets over one wrong token.

use yy_tests::mutants::{SEED, Tally, Verdict, c_unit, mutants};

#[test]
fn one_wrong_token_is_mostly_one_error() {
    let mut tally = Tally::default();
    for mutant in mutants(SEED, c_unit, |text| c11::parse(text.as_bytes()).is_ok()) {
        tally.add(&mutant, &Verdict::ours(c11::parse_repairing(mutant.text.as_bytes())));
    }
    tally.assert_good();
}

fn errors(text: &str) -> Vec<String> {
    let (unit, errors) = c11::parse_repairing(text.as_bytes());
    assert!(unit.is_some(), "{text}");
    errors.iter().map(|error| format!("{}: {}", error.line(), error.message())).collect()
}

#[test]
fn a_typedef_just_after_an_error_is_still_known() {
    assert_eq!(errors("typedef struct { int a int b; } T; T *c;"), ["1: missing ';'"]);
}

#[test]
fn a_bracket_is_placed_by_what_comes_much_later() {
    let call = "int x = f g + a * b + c * d + e * f + g * h + i * j + k";
    assert_eq!(errors(&format!("{call});")), ["1: missing '('"]);
    assert_ne!(errors(&format!("{call};")), ["1: missing '('"]);
    assert_eq!(errors(&format!("{call};")).len(), 1);
}

#[test]
fn errors_on_neighbouring_lines_are_each_reported() {
    let text = "void f(void) {\n a = (1;\n b = 2];\n c = d[3;\n}\n";
    assert_eq!(errors(text), ["2: missing ')'", "3: unexpected ']'", "4: missing ']'"]);
    assert_eq!(errors(&text.repeat(100)).len(), 300);
}

#[test]
fn a_name_in_place_of_a_mark_is_one_error() {
    assert_eq!(
        errors("int f(void) { return 1 x }"),
        ["1: unexpected identifier and the token after it in place of ';'"]
    );
}
