//! Outputs that cannot be written.

use std::fs;

use yy_tests::Finish;

use crate::{is_refused, programs, set_mode, unprivileged};

/// Each flag that names an output, which goes where `@` stands.
pub const NAMING: &[&str] = &[
    "rlex -b -o @ words.l",
    "rlex explain shout.l --html @",
    "ryacc -o @ calc.y",
    "ryacc --report-file @ calc.y",
    "ryacc -v --graph=@ calc.y",
    "ryacc check --report-file @ calc.y",
    "ryacc explain calc.y --html @",
];

#[test]
fn a_missing_folder_and_a_folder_as_target_are_named() {
    let scratch = programs();
    scratch.write("folder/file", "");
    for line in NAMING {
        for (target, help) in [
            ("none/x", "folder exists"),
            ("folder/file/x", "folder exists"),
            ("folder", "name a file"),
            ("new/", "name a file"),
        ] {
            is_refused(&scratch, &line.replace('@', target), &["cannot write", help]);
        }
    }
    is_refused(&scratch, "yyport count.l -o calc.y", &["cannot make the folder `calc.y`"]);
}

#[test]
fn one_failure_leaves_all_earlier_output_whole() {
    for (line, outputs) in [
        ("rlex -b words.l", &["lex_yy.rs", "lex.backup"][..]),
        ("ryacc -vg calc.y", &["y_tab.rs", "calc.l.rs", "y.output", "y.gv"]),
    ] {
        for blocked in outputs {
            let scratch = programs();
            scratch.write(format!("{blocked}/in-the-way"), "");
            for other in outputs.iter().filter(|other| *other != blocked) {
                scratch.write(other, "earlier");
            }
            is_refused(&scratch, line, &[&format!("cannot write `{blocked}`")]);
        }
    }
}

#[test]
fn a_fault_in_the_file_leaves_earlier_output_whole() {
    let scratch = programs();
    scratch.write("bad.y", "%%\ns : missing ;\n");
    scratch.write("bad.l", "%%\n{missing} ;\n");
    scratch.write("y_tab.rs", "earlier");
    scratch.write("lex_yy.rs", "earlier");
    is_refused(&scratch, "ryacc bad.y", &["missing"]);
    is_refused(&scratch, "rlex bad.l", &["missing"]);
}

/// `ulimit -f` makes a write fail half-way, as a full disk does.
#[test]
fn a_full_disk_leaves_earlier_output_whole() {
    let scratch = programs();
    scratch.write("count.l", format!("{}/* {} */\n", crate::COUNT_IN_C, "long ".repeat(400)));
    scratch.write("out/count.l", "earlier");
    scratch.write("out/earlier", "earlier");
    let lines = NAMING.iter().map(|line| line.replace('@', "out/earlier"));
    for line in lines.chain(["yyport count.l -o out".to_owned()]) {
        is_refused(&scratch, &format!("ulimit -f 1; {line}"), &["cannot write", "too large"]);
    }
}

#[test]
fn permissions_are_respected() {
    let scratch = programs();
    for (folder, mode) in [("closed", 0o555), ("open", 0o777)] {
        let target = format!("{folder}/x.rs");
        scratch.write(&target, "earlier");
        set_mode(&scratch.path(&target), if folder == "open" { 0o444 } else { 0o666 });
        set_mode(&scratch.path(folder), mode);
        let finished = unprivileged(&scratch, "rlex").args(["-o", &target, "words.l"]).finish("");
        set_mode(&scratch.path(folder), 0o755);
        finished.ends_with(1, &["cannot write", "check the permissions"]);
        assert_eq!(scratch.read(&target), "earlier");
        assert_eq!(fs::read_dir(scratch.path(folder)).unwrap().count(), 1);
    }
}

#[test]
fn a_builder_says_what_it_cannot_write() {
    let scratch = programs();
    scratch.write("out/calc.y.rs", "earlier");
    scratch.write("out/calc.l.rs/in-the-way", "");
    for (folder, phrase) in [("out", "cannot write"), ("calc.in", "cannot create")] {
        let builder = ryacc::Builder::new(scratch.path("calc.y")).out_dir(scratch.path(folder));
        let error = builder.build().unwrap_err().to_string();
        assert!(error.contains(phrase) && !error.contains('\x1b'), "{error}");
    }
    assert_eq!(scratch.read("out/calc.y.rs"), "earlier");
    assert_eq!(fs::read_dir(scratch.path("out")).unwrap().count(), 2);
}
