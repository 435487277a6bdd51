//! A folder for one test, and commands that run in it.

use std::env::consts::EXE_SUFFIX;
use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use tempfile::TempDir;

use crate::{Finish, Finished};

/// Removed when it is dropped.
#[derive(Debug)]
pub struct Scratch(TempDir);

impl Default for Scratch {
    fn default() -> Self {
        Self::new()
    }
}

impl Scratch {
    pub fn new() -> Self {
        Self(tempfile::Builder::new().prefix("yy-test-").tempdir().unwrap())
    }

    /// With a copy of each file in `tests/data/programs`.
    pub fn with_programs() -> Self {
        let scratch = Self::new();
        for entry in fs::read_dir(workspace().join("tests/data/programs")).unwrap().flatten() {
            scratch.write(entry.file_name(), fs::read(entry.path()).unwrap());
        }
        scratch
    }

    pub fn path(&self, name: impl AsRef<Path>) -> PathBuf {
        self.0.path().join(name)
    }

    /// Creates the file's folders too.
    pub fn write(&self, name: impl AsRef<Path>, contents: impl AsRef<[u8]>) {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
    }

    #[track_caller]
    pub fn read(&self, name: impl AsRef<Path>) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// Runs in this folder, and keeps clear of the user's own cache.
    pub fn command(&self, program: impl AsRef<OsStr>) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.0.path()).env("XDG_CACHE_HOME", lasting_folder("cache"));
        command
    }

    /// Only the tests of this package can count on the command being built.
    pub fn rlex(&self, arguments: &[&str]) -> Command {
        self.tool("rlex", arguments)
    }

    pub fn ryacc(&self, arguments: &[&str]) -> Command {
        self.tool("ryacc", arguments)
    }

    /// Offline, and in a target folder that all tests share, so that the generators build once.
    pub fn cargo(&self, arguments: &[&str]) -> Command {
        if !self.path("Cargo.lock").exists() {
            // These are the versions that can be had offline.
            fs::copy(workspace().join("Cargo.lock"), self.path("Cargo.lock")).unwrap();
        }
        let mut command = self.command(env!("CARGO"));
        command.args(["--offline", "--color=never"]).args(arguments);
        command.env("CARGO_TARGET_DIR", lasting_folder("outside"));
        command
    }

    /// A line for `sh`, with the three commands on its path, and the system's own such as `cat`,
    /// which a path that holds only Rust would lack.
    #[cfg(unix)]
    pub fn shell(&self, line: &str) -> Command {
        let folder = lasting_folder("bin");
        fs::create_dir_all(&folder).unwrap();
        for name in ["rlex", "ryacc", "yyport"] {
            // Relative, so that it survives a move of the build folder. It may be there already.
            let _ = std::os::unix::fs::symlink(format!("../../test-{name}"), folder.join(name));
        }
        let usual = std::env::var_os("PATH").unwrap_or_default();
        let system = ["/usr/bin", "/bin"].map(PathBuf::from);
        let folders = [folder].into_iter().chain(std::env::split_paths(&usual)).chain(system);
        let path = std::env::join_paths(folders);
        let mut command = self.command("/bin/sh");
        command.args(["-c", line]).env("PATH", path.unwrap());
        command
    }

    /// `rlex`, `ryacc` or `yyport`.
    pub fn tool(&self, name: &str, arguments: &[&str]) -> Command {
        let told = std::env::var_os(format!("CARGO_BIN_EXE_test-{name}")).map(PathBuf::from);
        let usual = || profile_folder().join(format!("test-{name}{EXE_SUFFIX}"));
        let mut command = self.command(told.unwrap_or_else(usual));
        command.args(arguments);
        command
    }
}

/// `rlex run` on a scanner given as text, in a file named `test.l`.
pub fn run_scanner(scanner: &str, input: impl AsRef<[u8]>) -> Finished {
    let scratch = Scratch::new();
    scratch.write("test.l", scanner);
    scratch.rlex(&["run", "test.l"]).finish(input)
}

/// `ryacc run` on a grammar given as text, named `test.y`. It may say `%scanner "test.l"`.
pub fn run_grammar(grammar: &str, scanner: &str, input: impl AsRef<[u8]>) -> Finished {
    let scratch = Scratch::new();
    scratch.write("test.y", grammar);
    scratch.write("test.l", scanner);
    scratch.ryacc(&["run", "test.y"]).finish(input)
}

pub fn workspace() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

/// A folder under `target`, for what is slow to build and can serve the next run too.
pub fn lasting_folder(name: &str) -> PathBuf {
    profile_folder().join("yy-tests").join(name)
}

/// A test program lies in `target/debug/deps`.
fn profile_folder() -> PathBuf {
    std::env::current_exe().unwrap().ancestors().nth(2).unwrap().to_owned()
}
