//! The cache of `run`, shared, interrupted, full and out of reach.

use std::fs;
use std::os::unix::fs::MetadataExt;
use std::path::PathBuf;

use yy_tests::{Finish, Scratch};

use crate::{command, compiler, programs, set_mode, unprivileged};

/// Leaves half a product, and kills the `run` that called it.
const KILLING: &str = r#"[ "$1" = -vV ] && exec rustc -vV
while [ "$1" != -o ]; do shift; done
echo half > "$2"; kill -KILL $PPID"#;

/// One test, since a cold cache is slow to fill.
#[test]
fn killed_and_parallel_runs_do_not_disturb_others() {
    let scratch = Scratch::new();
    let run = |folder: &str| {
        let mut run = command(&scratch, "rlex run x.l");
        run.env("RUSTC", scratch.path("compiler")).env("XDG_CACHE_HOME", scratch.path("cache"));
        run.current_dir(scratch.path(folder)).finish("a")
    };
    let kill_a_run = |folder| {
        compiler(&scratch, KILLING);
        assert_eq!(run(folder).status, None);
        compiler(&scratch, "exec rustc \"$@\"");
    };
    for folder in ["one", "two", "three"] {
        scratch.write(format!("{folder}/x.l"), format!("%%\na print!({folder:?});\n"));
    }
    kill_a_run("one");
    std::thread::scope(|scope| {
        for folder in ["one", "one", "two"] {
            scope.spawn(move || assert_eq!(run(folder).quiet_success(), folder));
        }
    });
    kill_a_run("three");
    assert_eq!(run("three").quiet_success(), "three");

    let entries = fs::read_dir(scratch.path("cache/yy-run")).unwrap().flatten();
    let (folders, files): (Vec<_>, Vec<_>) = entries.partition(|entry| entry.path().is_dir());
    assert_eq!(files.len(), 7, "the runtime, and three programs with their messages");
    assert_eq!(folders.len(), 2, "only a killed run leaves its scratch folder, for a day");
}

#[test]
fn the_cache_is_the_first_place_that_is_private() {
    let scratch = programs();
    // It fails, and says where its source lies.
    let compiler =
        compiler(&scratch, "[ \"$1\" = -vV ] || { echo \"$@\" | tr ' ' '\\n' >&2; exit 3; }");
    let folders = [("tmp", 0o777), ("home", 0o777), ("closed", 0o555), ("open/yy-run", 0o777)];
    for (folder, mode) in folders {
        fs::create_dir_all(scratch.path(folder)).unwrap();
        set_mode(&scratch.path(folder), mode);
    }
    let cache_with = |variables: &[(&str, &str)]| {
        let mut run = unprivileged(&scratch, "rlex");
        run.args(["run", "words.l"]).env_clear().env("PATH", "/usr/bin:/bin");
        run.env("RUSTC", &compiler).env("TMPDIR", scratch.path("tmp"));
        let said = run.envs(variables.iter().map(|(k, v)| (k, scratch.path(v)))).finish("").stderr;
        let source = said.lines().find(|line| line.ends_with("yy_runtime.rs")).expect(&said);
        let cache = PathBuf::from(source.trim()).ancestors().nth(2).unwrap().to_owned();
        assert_eq!(fs::metadata(&cache).unwrap().mode() & 0o777, 0o700);
        cache
    };
    for unusable in ["closed", "open", "words.in"] {
        let cache = cache_with(&[("XDG_CACHE_HOME", unusable), ("HOME", "home")]);
        assert_eq!(cache, scratch.path("home/.cache/yy-run"));
    }
    let last_resort = cache_with(&[]);
    let user = fs::metadata(&last_resort).unwrap().uid();
    assert_eq!(last_resort, scratch.path(format!("tmp/yy-run-{user}")));

    set_mode(&last_resort, 0o777);
    let mut run = unprivileged(&scratch, "rlex");
    run.args(["run", "words.l"]).env_clear().env("RUSTC", &compiler);
    let finished = run.env("TMPDIR", scratch.path("tmp")).finish("");
    finished.ends_with(1, &["it is not private", "XDG_CACHE_HOME"]);
}

#[test]
fn a_full_cache_is_named_and_left_clean() {
    let scratch = programs();
    let mut run = scratch.shell("ulimit -f 1; rlex run words.l");
    let finished = run.env("XDG_CACHE_HOME", scratch.path("cache")).finish("");
    finished.ends_with(1, &["cannot keep compiled programs in", "too large", "XDG_CACHE_HOME"]);
    assert_eq!(fs::read_dir(scratch.path("cache/yy-run")).unwrap().count(), 0);
}
