//! Running a command to its end, and judging how it went.

use std::io::Write;
use std::process::{Command, Stdio};

#[derive(Clone, Debug)]
#[must_use = "check how the command ended"]
pub struct Finished {
    /// None if a signal ended it.
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

pub trait Finish {
    /// Runs with `input` on standard input.
    fn finish(&mut self, input: impl AsRef<[u8]>) -> Finished;
}

impl Finish for Command {
    fn finish(&mut self, input: impl AsRef<[u8]>) -> Finished {
        let started =
            self.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn();
        let mut child = started.unwrap_or_else(|error| panic!("cannot start {self:?}: {error}"));
        let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref());
        let output = std::thread::scope(|scope| {
            // The command may end without reading it all.
            scope.spawn(move || stdin.write_all(input));
            child.wait_with_output().unwrap()
        });
        let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
        Finished {
            status: output.status.code(),
            stdout: text(&output.stdout),
            stderr: text(&output.stderr),
        }
    }
}

impl Finished {
    /// Asserts status 0, and gives standard output.
    #[track_caller]
    pub fn success(self) -> String {
        assert_eq!(self.status, Some(0), "{}", self.stderr);
        self.stdout
    }

    /// Asserts status 0 and an empty standard error, and gives standard output.
    #[track_caller]
    pub fn quiet_success(self) -> String {
        assert!(self.stderr.is_empty(), "{}", self.stderr);
        self.success()
    }

    /// Asserts the status, and that standard error holds each phrase.
    #[track_caller]
    pub fn ends_with(&self, status: i32, phrases: &[&str]) {
        assert_eq!(self.status, Some(status), "{}", self.stderr);
        for phrase in phrases {
            assert!(self.stderr.contains(phrase), "no {phrase:?} in:\n{}", self.stderr);
        }
    }
}
