//! Tests that need more than Rust skip on a user's machine, and fail in CI.

use std::io::Write;
use std::process::Command;

/// Whether every tool answers to `--version`. If not, the test should return: it has been skipped.
#[must_use]
pub fn has_tools(tools: &[&str]) -> bool {
    let works =
        |tool| Command::new(tool).arg("--version").output().is_ok_and(|o| o.status.success());
    let missing = tools.iter().find(|&tool| !works(tool));
    missing.inspect(|tool| skip(&format!("`{tool}` is not installed"))).is_none()
}

pub fn skip(reason: &str) {
    assert!(std::env::var_os("CI").is_none(), "CI must run every test, but {reason}");
    let thread = std::thread::current();
    // The test harness would hide an `eprintln!`.
    let _ = writeln!(std::io::stderr(), "skipping {}: {reason}", thread.name().unwrap_or("a test"));
}
