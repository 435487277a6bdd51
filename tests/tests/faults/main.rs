//! What the commands do when the world is against them: closed pipes, full disks, slips that would
//! destroy a file, and compilers that do not work.

#![cfg(unix)]

mod cache;
mod compiler;
mod inputs;
mod programs;
mod streams;
mod targets;

use std::collections::BTreeMap;
use std::fs;
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::Command;

use yy_tests::{Finish, Finished, Scratch};

const NOBODY: u32 = 65534;
const COUNT_IN_C: &str = "%{\nint n;\n%}\n%%\n[a-z]+  n++;\n%%\nint main() { yylex(); }\n";

/// The usual programs, `count.l` for yyport, and the textbook grammar `expr.txt`.
fn programs() -> Scratch {
    let scratch = Scratch::with_programs();
    scratch.write("count.l", COUNT_IN_C);
    scratch.write("expr.txt", "E -> E + id | id\n");
    scratch
}

/// A command line without quotes or redirections.
fn command(scratch: &Scratch, line: &str) -> Command {
    let words = Vec::from_iter(line.split(' '));
    scratch.tool(words[0], &words[1..])
}

/// A process that file permissions hold for, also where the tests run as root.
fn unprivileged(scratch: &Scratch, tool: &str) -> Command {
    let mut command = scratch.tool(tool, &[]);
    if fs::metadata(scratch.path("")).unwrap().uid() == 0 {
        // The build folder may be closed to others.
        let copy = scratch.path(tool);
        if !copy.exists() {
            scratch
                .shell(r#"cp "$0" "$1""#)
                .arg(command.get_program())
                .arg(&copy)
                .finish("")
                .success();
        }
        set_mode(&scratch.path(""), 0o755);
        set_mode(&copy, 0o755);
        command = scratch.command(copy);
        command.uid(NOBODY).gid(NOBODY);
    }
    command
}

fn set_mode(path: &Path, mode: u32) {
    fs::set_permissions(path, fs::Permissions::from_mode(mode)).unwrap();
}

/// Installs a shell script that stands in for rustc, and gives its path.
fn compiler(scratch: &Scratch, body: &str) -> PathBuf {
    // A file that this process has had open for writing might not start, if a thread forked then.
    let install = "cat > compiler && chmod +x compiler";
    let script = format!("#!/bin/sh\nPATH=$PATH:/usr/bin:/bin\n{body}\n");
    scratch.shell(install).finish(script).success();
    scratch.path("compiler")
}

/// Asserts that the shell line fails with these words, and leaves all files as they were.
#[track_caller]
fn is_refused(scratch: &Scratch, line: &str, phrases: &[&str]) {
    let before = contents(&scratch.path(""));
    let finished: Finished = scratch.shell(line).finish("");
    assert!(contents(&scratch.path("")) == before, "`{line}` has changed or left a file");
    let is_said = phrases.iter().all(|phrase| finished.stderr.contains(phrase));
    assert!(finished.status == Some(1) && is_said, "`{line}`: {finished:?}");
}

fn contents(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let mut found = BTreeMap::new();
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            found.extend(contents(&path));
        } else {
            found.insert(path.clone(), fs::read(path).unwrap_or_default());
        }
    }
    found
}
