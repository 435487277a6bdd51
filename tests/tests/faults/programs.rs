//! Generated programs whose own output is closed or full.

use std::fs::File;
use std::process::{Command, Stdio};

use yy_tests::{Finish, Scratch};

use crate::streams::{closed_pipe, full_device};
use crate::{command, programs};

/// Its input chooses how it prints.
const PRINTER: &str = r#"%%
e ECHO;
p say();
w eprintln!("warning");
%%
fn say() { println!("said"); }
fn main() -> Result<(), ScanError> { Lexer::from_reader(std::io::stdin()).run() }
"#;

/// The status, and standard error.
fn ending(
    program: &mut Command,
    scratch: &Scratch,
    input: &str,
    stdout: impl Into<Stdio>,
) -> (Option<i32>, String) {
    scratch.write("input", input);
    let output =
        program.stdin(File::open(scratch.path("input")).unwrap()).stdout(stdout).output().unwrap();
    (output.status.code(), String::from_utf8_lossy(&output.stderr).into_owned())
}

#[track_caller]
fn assert_survives(program: &mut Command, scratch: &Scratch, input: &str) {
    assert_eq!(ending(program, scratch, input, closed_pipe()), (Some(0), String::new()));
    let Some(full) = full_device() else { return };
    let (status, said) = ending(program, scratch, input, full);
    let is_clear = said.contains("No space left") && !said.contains("panicked");
    assert!(status == Some(1) && is_clear, "{status:?} {said}");
}

#[test]
fn under_run() {
    let scratch = programs();
    for (tool, file, input) in [("ryacc", "calc.y", "1\n"), ("rlex", "shout.l", "a")] {
        assert_survives(&mut command(&scratch, &format!("{tool} run {file}")), &scratch, input);
    }
}

#[test]
fn the_supplied_main_does_not_lose_an_unfinished_line() {
    let scratch = Scratch::new();
    scratch.write("x.l", "%%\na say();\n%%\nfn say() { print!(\"said\"); }\n");
    assert_survives(&mut command(&scratch, "rlex run x.l"), &scratch, "a");
}

#[test]
fn standalone() {
    let scratch = Scratch::new();
    scratch.write("x.l", PRINTER);
    let build = "rlex --standalone x.l && rustc --edition 2021 lex_yy.rs";
    scratch.shell(build).finish("").quiet_success();
    let mut program = scratch.command(scratch.path("lex_yy"));
    assert_survives(&mut program, &scratch, "e");
    assert_survives(&mut program, &scratch, "p");
    assert_eq!(ending(program.stderr(closed_pipe()), &scratch, "w", Stdio::piped()).0, Some(1));
}

#[test]
fn a_module_leaves_the_process_to_its_host() {
    let scratch = programs();
    let has_hook = |file| {
        let line = format!("rlex --standalone -t {file}");
        command(&scratch, &line).finish("").success().contains("set_hook")
    };
    assert_eq!([has_hook("words.l"), has_hook("shout.l")], [true, false]);
}
