//! A conversation with a scanner through pipes.

use std::io::{Read, Write};
use std::process::Stdio;
use std::sync::mpsc;
use std::time::Duration;

use yy_tests::{Finish, Scratch, runtime};

const SCANNER: &str = r#"%%
[0-9]+  { print!("<"); ECHO; print!(">"); }
[a-z]+  { ECHO; shout(yytext); ECHO; }
\?      { print!("which? "); let answer = input(); print!("{answer:?}"); }
\n      print!("\n> ");
%%
fn shout(text: &str) { print!("{}", text.to_uppercase()); }
fn main() { print!("> "); Lexer::from_reader(std::io::stdin()).run().unwrap(); }
"#;

#[test]
fn each_answer_comes_before_the_next_read() {
    let scratch = Scratch::new();
    scratch.write("talk.l", SCANNER);
    scratch.rlex(&["-o", "talk.rs", "talk.l"]).finish("").quiet_success();
    let mut rustc = scratch.command("rustc");
    rustc.args(["--edition=2021", "talk.rs", "--extern", runtime()]).finish("").quiet_success();
    let mut command = scratch.command(scratch.path("talk"));
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let (sender, printed) = mpsc::channel();
    let bytes = std::io::BufReader::new(stdout).bytes();
    std::thread::spawn(move || bytes.map_while(Result::ok).try_for_each(|byte| sender.send(byte)));
    for (said, answer) in [
        ("", "> "),
        ("12 ab\n", "<12> abABab\n> "),
        ("?", "which? "),
        ("x", "Some('x')"),
        ("-", "-"),
    ] {
        stdin.write_all(said.as_bytes()).unwrap();
        let next = |_| printed.recv_timeout(Duration::from_secs(60)).map(char::from);
        assert_eq!((0..answer.len()).map(next).collect::<Result<String, _>>(), Ok(answer.into()));
    }
    drop(stdin);
    assert!(child.wait().unwrap().success());
}
