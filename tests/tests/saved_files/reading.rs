//! Finding and refusing input files.

use yy_tests::{Finish, Scratch};

#[test]
fn an_unreadable_file_gets_a_way_out() {
    let scratch = Scratch::with_programs();
    scratch.rlex(&["wrods.l"]).finish("").ends_with(1, &["cannot read", "did you mean `words.l`"]);
    scratch.rlex(&["."]).finish("").ends_with(1, &["cannot read `.`"]);
    let limited = scratch.rlex(&["--size-limit=10", "words.l"]).finish("");
    limited.ends_with(1, &["larger than 10 bytes", "--size-limit"]);
}

#[test]
fn a_dash_is_standard_input() {
    Scratch::new().rlex(&["check", "-"]).finish("%%\n{x} ;\n").ends_with(1, &["<stdin>:2:"]);
}

#[test]
fn the_scanner_is_found_beside_the_grammar() {
    let scratch = Scratch::new();
    scratch.write("deep/g.y", "%scanner \"../lexers/s.l\"\n%%\ns : 'a' ;\n");
    let check = || scratch.ryacc(&["check", "deep/g.y"]).finish("");
    check().ends_with(1, &["cannot read", "--> deep/g.y:1:"]);
    scratch.write("lexers/s.l", "%%\n{x} return 'a';\n");
    check().ends_with(1, &["lexers/s.l:2:"]);
    scratch.write("lexers/s.l", "%%\na return 'a';\n");
    check().quiet_success();
}
