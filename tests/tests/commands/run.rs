//! `run`: compiling, caching, and standing aside for the program.

use yy_tests::{Finish, Scratch, run_scanner};

use crate::{PROGRAMS, input_and_output};

#[test]
fn every_program_prints_its_output() {
    let scratch = Scratch::with_programs();
    for (tool, file) in PROGRAMS {
        let [input, output] = input_and_output(file).map(|name| scratch.read(name));
        assert_eq!(scratch.tool(tool, &["run", file]).finish(input).quiet_success(), output);
    }
}

#[test]
fn arguments_streams_and_status_are_the_programs_own() {
    let scratch = Scratch::new();
    let main = r#"fn main() {
        Lexer::from_reader(std::io::stdin()).run().unwrap();
        eprint!("{:?}", std::env::args().skip(1).collect::<Vec<_>>());
        std::process::exit(7);
    }"#;
    scratch.write("x.l", format!("%%\na print!(\"b\");\n%%\n{main}\n"));
    let finished = scratch.rlex(&["run", "x.l", "--help", "-Werror", "two words"]).finish("cat\n");
    finished.ends_with(7, &[r#"["--help", "-Werror", "two words"]"#]);
    assert_eq!(finished.stdout, "cbt\n");
    let as_with_cargo = scratch.rlex(&["run", "x.l", "--", "--", "a"]).finish("");
    as_with_cargo.ends_with(7, &[r#"["--", "a"]"#]);
}

#[test]
fn overflow_panics_on_the_users_line() {
    let scanner = "%field count: u8 = 255\n%%\n\na self.count += 1;\n";
    run_scanner(scanner, "a").ends_with(101, &["at test.l:4:", "overflow"]);
}

#[test]
fn files_beside_the_scanner_are_found_and_read_anew() {
    let scratch = Scratch::new();
    scratch.write("sub/x.l", "%{\nmod words;\n%}\n%%\na print!(\"{}\", words::WORD);\n");
    for word in ["first", "second"] {
        scratch.write("sub/words.rs", format!("pub const WORD: &str = {word:?};"));
        assert_eq!(scratch.rlex(&["run", "sub/x.l"]).finish("a").quiet_success(), word);
    }
}

#[cfg(unix)]
#[test]
fn an_unchanged_file_is_not_compiled_again() {
    let scratch = Scratch::with_programs();
    let install =
        "printf '#!/bin/sh\\necho \"$1\" >> calls\\nexec rustc \"$@\"\\n' > spy; chmod +x spy";
    scratch.shell(install).finish("").success();
    let calls_of_a_run = || {
        scratch.write("calls", "");
        scratch.rlex(&["run", "shout.l"]).env("RUSTC", "./spy").finish("").quiet_success();
        scratch.read("calls")
    };
    calls_of_a_run();
    assert_eq!(calls_of_a_run(), "-vV\n");
}

#[test]
fn a_token_scanner_echoes_and_prints_in_order() {
    let scanner = "%token-type i32\n%option default\n%%\na { print!(\"A\"); return 1; }\nb { ECHO; println!(); }\n";
    assert_eq!(yy_tests::run_scanner(scanner, "xayb").success(), "xAyb\n");
}
