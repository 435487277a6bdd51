//! Finds and calls the Rust compiler.

use std::ffi::OsString;
use std::io;
use std::path::Path;
use std::process::{Command, Output};

use crate::report::Fault;

/// Level 2 compiles about as quickly as level 1, and its programs are twice as fast. Optimising
/// across codegen units adds a third to the wait, and nothing to their speed. Arithmetic in actions
/// is checked, as under `cargo run`.
const FLAGS: &[&str] = &[
    "--edition=2024",
    "--error-format=json",
    "-Copt-level=2",
    "-Clto=off",
    "-Coverflow-checks=on",
    "-Cembed-bitcode=no",
    "-Cstrip=debuginfo",
];

/// Its hash stands for everything about the compiler that shapes a program.
#[derive(Hash)]
pub(super) struct Rustc {
    program: OsString,
    flags: &'static [&'static str],
    version: Vec<u8>,
}

impl Rustc {
    pub(super) fn find() -> Result<Self, Fault> {
        let program = std::env::var_os("RUSTC").filter(|name| !name.is_empty());
        let program = program.unwrap_or_else(|| "rustc".into());
        let output = call(Command::new(&program).arg("-vV"))?;
        if !output.status.success() {
            let reason = String::from_utf8_lossy(&output.stderr);
            return Err(Fault::new(format!("`{} -vV` failed\n{reason}", program.display()))
                .help("mend the Rust installation, or set `RUSTC` to a compiler that works"));
        }
        Ok(Self { program, flags: FLAGS, version: output.stdout })
    }

    pub(super) fn command(&self, crate_name: &str, root: &Path, product: &Path) -> Command {
        let mut command = Command::new(&self.program);
        command
            .args(self.flags)
            .args(["--crate-name", crate_name])
            .arg(root)
            .arg("-o")
            .arg(product);
        command
    }
}

/// `flag` and `left=right`, without forcing either to be UTF-8.
pub(super) fn pair(flag: &str, left: &Path, right: &Path) -> [OsString; 2] {
    [flag.into(), [left.as_os_str(), right.as_os_str()].join("=".as_ref())]
}

/// The compiler gets no standard input: that is the program's.
pub(super) fn call(command: &mut Command) -> Result<Output, Fault> {
    command.output().map_err(|error| {
        let program = Path::new(command.get_program());
        let fault = match error.kind() {
            io::ErrorKind::NotFound => {
                Fault::new(format!("cannot find `{}`, which `run` needs", program.display()))
            }
            _ => Fault::io("run", program, &error),
        };
        fault.help("install Rust from https://rustup.rs, or set `RUSTC` to the compiler's path")
    })
}
