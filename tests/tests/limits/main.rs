//! Files that are too large, too deep or explosive end in a refusal with a place and a way out.

mod code;
mod grammars;
mod options;
mod scanners;

use yy_tests::{Finish, Finished, Scratch};

/// As deep as the brackets of a file that was made to overflow a stack.
const DEEP: usize = 200_000;

fn nested(open: &str, inside: &str, close: &str, depth: usize) -> String {
    [&open.repeat(depth), inside, &close.repeat(depth)].concat()
}

/// `line` once for each number below `count`, with that number for `#` and the next for `@`.
fn numbered(line: &str, count: usize) -> String {
    (0..count)
        .map(|n| line.replace('#', &n.to_string()).replace('@', &(n + 1).to_string()))
        .collect()
}

/// Runs rlex on `text`, as `t.l`.
fn rlex(arguments: &[&str], text: &str) -> Finished {
    run("rlex", arguments, "t.l", text)
}

/// Runs ryacc on `text`, as `t.y`.
fn ryacc(arguments: &[&str], text: &str) -> Finished {
    run("ryacc", arguments, "t.y", text)
}

fn run(tool: &str, arguments: &[&str], name: &str, text: &str) -> Finished {
    let scratch = Scratch::new();
    scratch.write(name, text);
    scratch.tool(tool, arguments).arg(name).finish("")
}
