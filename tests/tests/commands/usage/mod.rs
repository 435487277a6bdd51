//! Help, completions, colour and wrong usage.

#[cfg(unix)]
mod colour;
mod completions;
mod help;

use yy_tests::{Finish, Scratch};

const TOOLS: [&str; 3] = ["rlex", "ryacc", "yyport"];

fn output_of(line: &str) -> String {
    let words = Vec::from_iter(line.split(' '));
    Scratch::new().tool(words[0], &words[1..]).finish("").quiet_success()
}

#[test]
fn wrong_usage_is_status_2() {
    let scratch = Scratch::with_programs();
    for (tool, file) in [("rlex", "words.l"), ("ryacc", "calc.y")] {
        for arguments in [
            &[][..],
            &["run"],
            &["check"],
            &["--standalone"],
            &["--man-page", file],
            &["--no-such-flag", file],
            &["check", "-Wno-such-warning", file],
        ] {
            scratch.tool(tool, arguments).finish("").ends_with(2, &["Usage:"]);
        }
    }
    scratch.rlex(&["chek", "words.l"]).finish("").ends_with(2, &["did you mean `check`"]);
    scratch.rlex(&["words.l", "shout.l"]).finish("").ends_with(2, &["give one file"]);
    scratch.rlex(&["-t", "-o", "x.rs", "words.l"]).finish("").ends_with(2, &["cannot be used"]);
    scratch.rlex(&["-Dnodefalt", "words.l"]).finish("").ends_with(2, &["did you mean `nodefault`"]);
}
