//! Opens a page in headless Chromium and runs a script in it.

use std::process::Command;

use serde_json::Value;
use yy_tests::{Finish, Scratch, has_tools};

const FLAGS: &[&str] = &[
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--window-size=1600,1000",
    "--enable-logging=stderr",
    "--dump-dom",
];
const DRIVER: &str = include_str!("driver.js");

#[must_use]
pub fn is_installed() -> bool {
    has_tools(&["chromium"])
}

/// Runs `script` as the body of a function once the page has loaded, and gives what it returns.
/// Asserts that nothing reached the console.
#[track_caller]
pub fn drive(page: &str, script: &str) -> Value {
    let (result, console) = open(page, script);
    assert_eq!(console, [""; 0]);
    result.expect("the script should finish")
}

/// The script's result, and the console's messages.
pub fn open(page: &str, script: &str) -> (Option<Value>, Vec<String>) {
    let scratch = Scratch::new();
    scratch
        .write("page.html", format!("{page}<script>{DRIVER}report(() => {{{script}}});</script>"));
    let mut chromium = scratch.command("chromium");
    chromium.args(FLAGS).arg(format!("--user-data-dir={}", scratch.path("profile").display()));
    // Chromium will not start its sandbox as root.
    chromium.args(is_root().then_some("--no-sandbox"));
    let finished = chromium.arg(scratch.path("page.html")).finish("");
    let console = finished.stderr.lines().filter(|line| line.contains(":CONSOLE"));
    let console = console.map(str::to_owned).collect();
    let document = finished.success();
    let result = document.split_once("<script id=\"result\" type=\"application/json\">");
    let result = result.and_then(|(_, rest)| rest.split_once("</script>"));
    (result.map(|(json, _)| serde_json::from_str(json).unwrap()), console)
}

fn is_root() -> bool {
    Command::new("id").arg("-u").output().is_ok_and(|id| id.stdout.trim_ascii() == b"0")
}
