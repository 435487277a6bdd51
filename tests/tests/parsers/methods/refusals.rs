//! What `ll1` does not generate.

use yy_tests::{Finish, Scratch};

const DANGLING: &str = "%%\ns: 'i' s t | 'x'; t: 'e' s | %empty";

#[test]
fn each_refusal_gives_its_reason_and_a_way_out() {
    let cases: &[(&str, &[&str])] = &[
        ("%%\ne: e '+' 'n' | 'n';", &["`e` is left recursive, so", "transform --left-recursion"]),
        ("%%\na: b 'x' | 'y'; b: o a 'z'; o: ;", &["`a` is left recursive, so", "through this"]),
        ("%expect 1\n%%\nl: | l 'x';", &["`l` is left recursive, so"]),
        ("%left '+'\n%%\ne: e '+' e | 'n';", &["precedence works only in an LR parser"]),
        ("%expect 1\n%%\ns: 'a' 'b' | 'a' 'c';", &["not LL(1)", "transform --left-factor"]),
        ("%%\ns: a | b; a: ; b: ;", &["not LL(1)", "end of input"]),
        ("%%\ns: 'a' | error ';';", &["`error` rules", "--method lalr"]),
        (DANGLING, &["not LL(1)", "write `%expect 1`"]),
        (&format!("%expect 2\n{DANGLING};"), &["1 found, 2 expected"]),
        (&format!("%expect 1\n%left 'e'\n{DANGLING} %prec 'e';"), &["precedence settles"]),
        ("%expect-rr 1\n%%\ns: 'a';", &["only an LR parser has"]),
    ];
    let scratch = Scratch::new();
    for (grammar, phrases) in cases {
        scratch.write("test.y", grammar);
        scratch.ryacc(&["--method=ll1", "test.y"]).finish("").ends_with(1, phrases);
        assert!(!scratch.path("y_tab.rs").exists());
        let builder = ryacc::Builder::new(scratch.path("test.y")).out_dir(scratch.path("out"));
        let error = builder.method("ll1").build().unwrap_err().to_string();
        assert!(error.contains(phrases[0]), "{error}");
    }
    scratch.write("test.y", DANGLING);
    let refused = scratch.ryacc(&["--method=ll1", "test.y"]).finish("").stderr;
    assert!(refused.starts_with("error") && !refused.contains("warning"), "{refused}");
    scratch.write("test.y", format!("%expect 1\n{DANGLING};"));
    scratch.ryacc(&["--method=ll1", "test.y"]).finish("").quiet_success();
    scratch.write("test.y", "%%\ns: 'a' | error ';';");
    let checked = scratch.ryacc(&["check", "--method=ll1", "test.y"]).finish("");
    checked.ends_with(0, &["warning: an `ll1` parser cannot recover"]);
}
