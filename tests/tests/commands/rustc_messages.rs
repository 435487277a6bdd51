//! What rustc says of an action points at the user's own text.

use yy_tests::{Finish, Scratch, run_grammar, run_scanner};

#[test]
fn an_error_shows_the_users_line_and_column() {
    let finished = run_scanner("%%\na ;\n[0-9]+   { let _: u8 = \"text\"; }\n", "");
    let line = "3 | [0-9]+   { let _: u8 = \"text\"; }";
    finished.ends_with(1, &["error: mismatched types", "--> test.l:3:24", line]);
}

#[test]
fn errors_in_a_grammar_and_its_scanner_name_their_own_files() {
    let grammar = "%scanner \"test.l\"\n%token <u8> N\n%%\ns : N { let _: bool = $1; } ;\n";
    let finished = run_grammar(grammar, "%%\n\n[0-9] return N(nowhere);\n", "");
    finished.ends_with(1, &["--> test.y:4:23", "bool = $1; } ;", "--> test.l:3:16"]);
}

#[test]
fn a_warning_is_shown_on_every_run() {
    for _ in 0..2 {
        let finished = run_scanner("%%\na { let idle = 1; }\n", "");
        finished.ends_with(0, &["warning: unused variable: `idle`", "--> test.l:2:9"]);
    }
}

#[test]
fn plain_rustc_names_the_right_line_too() {
    let scratch = Scratch::new();
    scratch.write("x.l", "%%\na ;\n\nb { nowhere(); }\n%%\nfn main() {}\n");
    scratch.rlex(&["--standalone", "x.l"]).finish("").quiet_success();
    let arguments = ["--edition=2024", "--emit=metadata", "lex_yy.rs"];
    scratch.command("rustc").args(arguments).finish("").ends_with(1, &["--> lex_yy.rs:4:"]);
}

#[test]
fn actions_in_c_get_one_message() {
    let scanner = "%{\n#include <stdio.h>\nint n = 0;\n%}\n%%\na { n++; printf(\"%d\", n); }\n";
    let finished = run_scanner(scanner, "");
    finished.ends_with(1, &[" C"]);
    let errors = finished.stderr.lines().filter(|line| line.starts_with("error"));
    assert_eq!(errors.count(), 1, "{}", finished.stderr);
}
