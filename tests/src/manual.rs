//! Runs the examples in the docs.
//!
//! A fenced block after a line such as `` `calc.l`: `` is a file. In a `console` block, a line that
//! begins with `$ ` is a command, and what follows is its standard output and then its standard
//! error. A command is `rlex`, `ryacc` or `cargo`, with `echo 'text' |` before it or `< file` after
//! it. In a file, `path/to/` is this workspace.

use crate::{Finish, Scratch, workspace};

/// `page` is a path from the workspace, such as `docs/recipes.md`.
pub fn read_page(page: &str) -> String {
    std::fs::read_to_string(workspace().join(page)).unwrap().replace("\r\n", "\n")
}

/// Points each `path/to/` at this workspace.
pub fn in_workspace(text: &str) -> String {
    text.replace("path/to/", &format!("{}/", workspace().display()).replace('\\', "/"))
}

/// Asserts that each command prints what the page shows, and that no whole program is left out.
pub fn run_examples(page: &str) {
    let (scratch, text) = (Scratch::new(), read_page(page));
    let (mut unused, mut mismatches, mut has_commands) = (Vec::new(), String::new(), false);
    for Block { file, language, body } in blocks(&text) {
        if language == "console" {
            for example in format!("\n{body}").split("\n$ ").skip(1) {
                let (command, shown) = example.split_once('\n').unwrap_or((example, ""));
                let printed = run(&scratch, command);
                if printed.trim_end() != shown.trim_end() {
                    mismatches += &format!("$ {command}\n{printed}\nbut the page has\n{shown}\n");
                }
                unused
                    .retain(|file: &String| !command.contains(file) && !command.contains("cargo "));
                has_commands = true;
            }
        } else if let Some(file) = file {
            scratch.write(&file, in_workspace(&body));
            unused.extend(is_program(&language, &body).then_some(file));
        } else {
            assert!(!is_program(&language, &body), "{page}: this needs a file name:\n{body}");
        }
    }
    // A scanner is run through the grammar that names it.
    unused.retain(|file| !text.contains(&format!("%scanner \"{file}\"")));
    assert!(mismatches.is_empty(), "{page}:\n{mismatches}");
    assert!(has_commands, "{page} has no commands");
    assert!(unused.is_empty(), "{page}: no command runs {unused:?}");
}

fn is_program(language: &str, body: &str) -> bool {
    matches!(language, "lex" | "yacc") && body.lines().any(|line| line == "%%")
}

struct Block {
    file: Option<String>,
    language: String,
    body: String,
}

fn blocks(text: &str) -> Vec<Block> {
    let (mut lines, mut blocks, mut file) = (text.lines(), Vec::new(), None);
    while let Some(line) = lines.next() {
        if let Some(language) = line.strip_prefix("```") {
            let inside = lines.by_ref().take_while(|&line| line != "```");
            let body = inside.flat_map(|line| [line, "\n"]).collect();
            blocks.push(Block { file: file.take(), language: language.to_owned(), body });
        } else if !line.is_empty() {
            let name = line.strip_prefix('`').and_then(|rest| rest.strip_suffix("`:"));
            file = name.filter(|name| !name.contains(['`', ' '])).map(str::to_owned);
        }
    }
    blocks
}

fn run(scratch: &Scratch, command: &str) -> String {
    let (words, input) = match words(command)[..] {
        ["echo", text, "|", ref rest @ ..] => (rest.to_vec(), format!("{text}\n")),
        [ref rest @ .., "<", file] => (rest.to_vec(), scratch.read(file)),
        ref all => (all.to_vec(), String::new()),
    };
    let finished = match words[0] {
        "cargo" => scratch.cargo(&words[1..]).finish(input),
        tool => scratch.tool(tool, &words[1..]).finish(input),
    };
    finished.stdout + &finished.stderr
}

/// Blanks separate words, except between single quotes.
fn words(command: &str) -> Vec<&str> {
    let mut words = Vec::new();
    for (index, part) in command.split('\'').enumerate() {
        if index % 2 == 0 {
            words.extend(part.split_whitespace());
        } else {
            words.push(part);
        }
    }
    words
}
