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

#[test]
fn a_file_of_the_other_kind_is_named() {
    let check = |tool: &str, name: &str, text: &str| {
        crate::run(&[(name, text)], &format!("{tool} check {name}"), "")
    };
    for (tool, name, text) in [
        ("ryacc", "s.l", "%option noyywrap\n%%\na ;\n"),
        ("ryacc", "s.txt", "%x COM\n%%\n<COM>. ;\n"),
        ("ryacc", "s.l", "D [0-9]\n%%\n{D}+ ;\n"),
        ("rlex", "g.y", "%scanner \"s.l\"\n%%\ns : 'a' ;\n"),
        ("rlex", "g", "%token A\n%left '+'\n%%\ns : A\n  | s '+' s ;\n"),
        ("rlex", "g.y", "%%\ns : 'a' ;\n"),
        ("rlex", "g.y", "%%\ns: 'a'\n | 'b' ;\n"),
    ] {
        let said = match tool {
            "ryacc" => ["this file is a scanner, not a grammar", "give it to `rlex`"],
            _ => ["this file is a grammar, not a scanner", "give it to `ryacc`"],
        };
        let found = check(tool, name, text);
        assert_eq!(found.stderr.matches("-->").count(), 1, "{}", found.stderr);
        found.ends_with(1, &said);
    }
    check("rlex", "s.l", "%token A\n%%\n").ends_with(1, &["belongs in the grammar file"]);
    check("ryacc", "g.y", "%option x\n%%\ns: ;").ends_with(1, &["belongs in the scanner file"]);
    check("ryacc", "g.l", "%token A\n%%\ns A;").ends_with(1, &["expected `:`"]);
    check("ryacc", "g.l", "%%\ns: 'a';").success();
    check("rlex", "s.y", "%%\na: ;").success();
}
