//! Whole programs: a conversation through pipes, and the trace.

use std::io::{BufReader, Read, Write};
use std::process::Stdio;
use std::sync::mpsc;
use std::time::Duration;

use yy_tests::{Finish, Scratch, runtime};

use crate::harness::WORDS;

const GRAMMAR: &str = r#"%scanner "test.l"
%token <i64> NUM
%token <String> ID
%%
lines: { print!("> "); }
     | lines line { print!("> "); } ;
line: NUM '\n' { println!("{}", 2 * $1); }
    | error '\n' { yyerrok; } ;
%%
impl Fields { fn yyerror(&mut self, error: &ParseError) { println!("{}", error.line()); } }
"#;

fn compile(main: &str, flags: &[&str]) -> Scratch {
    let scratch = Scratch::new();
    scratch.write("test.y", format!("{GRAMMAR}fn main() {{ {main} }}"));
    scratch.write("test.l", WORDS.replace("[ \\n]", "\\n return '\\n';"));
    scratch.ryacc(flags).args(["-o", "talk.rs", "test.y"]).finish("").success();
    let mut rustc = scratch.command("rustc");
    rustc.args(["--edition=2021", "talk.rs", "--extern", runtime()]).finish("").quiet_success();
    scratch
}

#[test]
fn each_answer_comes_before_the_next_read() {
    let scratch = compile("let _ = Parser::new().parse_reader(std::io::stdin());", &[]);
    let mut command = scratch.command(scratch.path("talk"));
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let (sender, printed) = mpsc::channel();
    let bytes = BufReader::new(stdout).bytes();
    std::thread::spawn(move || bytes.map_while(Result::ok).try_for_each(|byte| sender.send(byte)));
    for (said, answer) in [("", "> "), ("21\n", "42\n> "), ("x\n", "2\n> "), ("1\n", "2\n> ")] {
        stdin.write_all(said.as_bytes()).unwrap();
        let next = |_| printed.recv_timeout(Duration::from_secs(60)).map(char::from);
        assert_eq!((0..answer.len()).map(next).collect::<Result<String, _>>(), Ok(answer.into()));
    }
    drop(stdin);
    assert!(child.wait().unwrap().success());
}

const TRACE: &str = r"Entering state 0
Reducing stack by rule 1 (line 5): lines: %empty
Entering state 1
Next token is token NUM
Shifting token NUM
Entering state 4
Next token is token ID
Error: popping state 4
Shifting token error
Entering state 3
Discarding token ID
Error: popping state 3
Shifting token error
Entering state 3
Next token is token '\n'
Shifting token '\n'
Entering state 6
Reducing stack by rule 4 (line 8): line: error '\n'
Entering state 5
Reducing stack by rule 2 (line 6): lines: lines line
Entering state 1
Now at end of input.
Shifting token end of input
";

#[test]
fn the_trace_is_on_until_it_is_turned_off() {
    let main = r#"let mut parser = Parser::new();
        let _ = parser.parse("1x\n");
        parser.set_trace(false);
        let _ = parser.parse("2\n");"#;
    let scratch = compile(main, &["-Dparse.trace"]);
    assert_eq!(scratch.command(scratch.path("talk")).finish("").stderr, TRACE);
}
