//! What yyport cannot translate is listed by line, and stays beside a `compile_error!`.

use yy_tests::Finish;

use crate::lab::{Lab, stems};

/// Each program, with the lines that must be listed and some of the C that must be kept.
const REFUSED: [(&str, &[u32], &str); 5] = [
    ("addresses", &[5, 7], "(char *) cells + 5"),
    ("foreign_calls", &[6, 8], "abort_all(3)"),
    ("jump", &[6], "goto done"),
    ("not_c", &[6], "n = n + ;"),
    ("shared_member", &[8, 9], "copy = first"),
];

#[test]
fn each_place_is_listed_and_marked() {
    assert_eq!(stems("refused", "l"), REFUSED.map(|(name, ..)| name));
    for (name, lines, kept) in REFUSED {
        let lab = Lab::new(&format!("refused/{name}"));
        let (finished, rust) = (lab.port(), lab.ported_text());
        for line in lines {
            finished.ends_with(1, &[&format!("{name}.l:{line}:"), "help"]);
        }
        assert!(rust.contains("compile_error!") && rust.contains(kept), "{rust}");
        insta::with_settings!({ prepend_module_to_snapshot => false }, {
            insta::assert_snapshot!(format!("refused_{name}"), finished.stderr + &rust);
        });
    }
}

#[test]
fn a_port_with_a_gap_does_not_run() {
    let lab = Lab::new("refused/jump");
    lab.port().ends_with(1, &[]);
    let finished = lab.rust_command().finish("12345");
    finished.ends_with(1, &["compile_error!"]);
    assert_eq!(finished.stdout, "");
}

#[test]
fn a_destructor_with_an_effect_an_address_and_an_inner_function_are_refused() {
    let said = ["does more than call `free`", "an address differs", "a function inside another"];
    Lab::new("refused/cleanup").port().ends_with(1, &said);
}
