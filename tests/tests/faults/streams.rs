//! Standard output and standard error that are closed or full.

use std::fs::File;
use std::io::PipeWriter;
use std::process::Stdio;

use crate::{command, programs};

/// Each way of printing.
const PRINTING: &[&str] = &[
    "rlex -t words.l",
    "rlex check --json words.l",
    "rlex tokens words.l words.in",
    "rlex tokens words.l words.in --json",
    "rlex explain shout.l",
    "rlex explain shout.l --dot",
    "rlex explain shout.l --html -",
    "rlex --help",
    "rlex run -h",
    "rlex --version",
    "rlex --completions bash",
    "ryacc -o - calc.y",
    "ryacc -o /dev/stdout calc.y",
    "ryacc check --json calc.y",
    "ryacc check --report-file - calc.y",
    "ryacc check --graph=- calc.y",
    "ryacc parse calc.y --tokens NUM\\n --trace",
    "ryacc explain calc.y --json",
    "ryacc transform expr.txt",
    "ryacc --man-page",
    "yyport count.l -o rust",
    "yyport --help",
];

pub fn closed_pipe() -> PipeWriter {
    let (_, mut writer) = std::io::pipe().unwrap();
    // A child of another test holds the other end too, between its fork and its exec.
    while std::io::Write::write_all(&mut writer, b".").is_ok() {
        std::thread::yield_now();
    }
    writer
}

/// None on a system without such a device.
pub fn full_device() -> Option<File> {
    File::options().write(true).open("/dev/full").ok()
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let scratch = programs();
    for line in PRINTING {
        let output = command(&scratch, line).stdout(closed_pipe()).output().unwrap();
        assert!(output.status.success() && output.stderr.is_empty(), "{line}: {output:?}");
    }
}

#[test]
fn a_full_device_is_an_error() {
    let scratch = programs();
    for line in PRINTING {
        let Some(full) = full_device() else { return };
        let output = command(&scratch, line).stdout(full).output().unwrap();
        let said = String::from_utf8_lossy(&output.stderr);
        let is_clear = said.contains("stdout") && said.contains("no space left");
        assert!(output.status.code() == Some(1) && is_clear, "{line}: {output:?}");
    }
}

#[test]
fn without_standard_error_the_status_still_tells() {
    let scratch = programs();
    scratch.write("ambiguous.txt", "E -> E + E | id\n");
    for (line, status) in [
        ("rlex -v words.l", 0),
        ("rlex missing.l", 1),
        ("rlex --no-such-flag", 2),
        ("ryacc parse ambiguous.txt --tokens id+id+id", 0),
        ("ryacc parse ambiguous.txt --tokens id+", 1),
        ("ryacc check -Wno-such calc.y", 2),
        ("yyport words.l -o rust", 1),
    ] {
        for stream in [Stdio::from(closed_pipe())].into_iter().chain(full_device().map(Into::into))
        {
            let output = command(&scratch, line).stderr(stream).output().unwrap();
            assert_eq!(output.status.code(), Some(status), "{line}");
        }
    }
}
