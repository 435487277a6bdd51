//! A rustc that is missing, broken, killed or too old.

use std::fs;

use yy_tests::{Finish, Finished};

use crate::{command, compiler, programs};

const REJECTS: &str =
    r#"echo '{"level":"error","message":"no","rendered":"error: no","spans":[]}' >&2; exit 1"#;

/// Runs a scanner with a compiler that does `work`, and sees that it leaves nothing in the cache.
fn run_with(version: &str, work: &str) -> Finished {
    let scratch = programs();
    let script = format!("if [ \"$1\" = -vV ]; then {version}; exit; fi\n{work}");
    let mut run = command(&scratch, "rlex run words.l");
    run.env("RUSTC", compiler(&scratch, &script)).env("XDG_CACHE_HOME", scratch.path("cache"));
    let finished = run.finish("");
    assert_eq!(fs::read_dir(scratch.path("cache/yy-run")).into_iter().flatten().count(), 0);
    finished
}

#[test]
fn a_missing_compiler_is_named() {
    let scratch = programs();
    for line in ["rlex run words.l", "ryacc run calc.y"] {
        let mut run = command(&scratch, line);
        let finished = run.env_remove("RUSTC").env("PATH", scratch.path("")).finish("");
        finished.ends_with(1, &["cannot find `rustc`", "install Rust"]);
        run.env("RUSTC", "./calc.in").finish("").ends_with(1, &["cannot run `./calc.in`", "RUSTC"]);
    }
}

#[test]
fn a_broken_compiler_is_blamed_and_not_the_file() {
    run_with("echo no toolchain >&2; false", "").ends_with(1, &["-vV` failed", "no toolchain"]);
    for (work, phrases) in [
        ("true", ["made no program", "mend the Rust installation"]),
        ("echo internal error >&2; exit 101", ["internal error", "mend the Rust installation"]),
        ("kill -KILL $$", ["SIGKILL", "a signal stopped it"]),
        (REJECTS, ["cannot compile the runtime", "mend the Rust installation"]),
        ("echo No space left on device >&2; exit 1", ["no room to compile", "XDG_CACHE_HOME"]),
    ] {
        run_with("echo rustc 1.100.0", work).ends_with(1, &phrases);
    }
}

#[test]
fn an_old_compiler_is_told_by_its_version() {
    for work in [REJECTS, "echo unknown edition >&2; exit 1"] {
        let finished = run_with("echo 'rustc 1.63.0 (2022-08-08)'", work);
        finished.ends_with(1, &["rustc 1.63.0 is too old", "rustup update"]);
    }
}
