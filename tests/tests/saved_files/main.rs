//! Files as editors save them and as slides paste, and names that generated text must hold.

mod columns;
mod habits;
mod names;
mod reading;
mod scanned_text;
mod slips;

use yy_tests::{Finish, Finished, Scratch};

/// Saves the files, and runs a command line whose words are parted by blanks.
fn run(files: &[(&str, impl AsRef<[u8]>)], line: &str, input: impl AsRef<[u8]>) -> Finished {
    let scratch = Scratch::new();
    files.iter().for_each(|(name, bytes)| scratch.write(name, bytes));
    let words: Vec<&str> = line.split(' ').collect();
    scratch.tool(words[0], &words[1..]).finish(input)
}

/// Generates code from a file named `x.l` or `x.y`.
fn generate(name: &str, text: &str) -> Finished {
    let tool = if name.ends_with(".l") { "rlex" } else { "ryacc" };
    run(&[(name, text)], &format!("{tool} -o - {name}"), "")
}

/// Generated code keeps the user's layout, which is no part of its meaning.
fn without_blanks(code: &str) -> String {
    code.split_whitespace().collect()
}
