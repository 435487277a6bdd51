//! Finds and calls the Rust compiler.

use std::ffi::OsString;
use std::io;
use std::path::Path;
use std::process::{Command, Output};

use super::cache::Cache;
use super::messages;
use crate::fault::Fault;

const OLDEST: &str = env!("CARGO_PKG_RUST_VERSION");
pub(super) const MEND: &str = "mend the Rust installation, or set `RUSTC` to a compiler that works";
/// How the system, rustc and linkers say that a file did not fit.
const NO_ROOM: [&str; 5] =
    ["No space left", "quota exceeded", "File too large", "File size limit exceeded", "SIGXFSZ"];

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

/// What a compiler that came to a verdict said, as lines of JSON.
pub(super) enum Verdict {
    Compiled(String),
    Rejected(String),
}

impl Rustc {
    pub(super) fn find() -> Result<Self, Fault> {
        let program = std::env::var_os("RUSTC").filter(|name| !name.is_empty());
        let program = program.unwrap_or_else(|| "rustc".into());
        let output = call(Command::new(&program).arg("-vV"))?;
        if !output.status.success() {
            let reason = String::from_utf8_lossy(&output.stderr);
            let (name, status) = (program.display(), output.status);
            return Err(
                Fault::new(format!("`{name} -vV` failed with {status}\n{reason}")).help(MEND)
            );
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

    /// Runs a command that is to make `product` in `cache`. Fails if the code is not to blame.
    pub(super) fn compile(
        &self,
        command: &mut Command,
        product: &Path,
        cache: &Cache,
    ) -> Result<Verdict, Fault> {
        let Output { status, stderr, .. } = call(command)?;
        let said = String::from_utf8_lossy(&stderr).into_owned();
        if status.success() && product.exists() {
            return Ok(Verdict::Compiled(said));
        }
        let remarks = format!("{}{status}", messages::about_no_code(&said));
        if let Some(reason) = NO_ROOM.iter().find(|reason| remarks.contains(*reason)) {
            return Err(cache.is_full(&format!("rustc says \"{reason}\"")));
        }
        if status.code() == Some(1) && messages::has_errors(&said) {
            return Ok(Verdict::Rejected(said));
        }
        let (name, said) = (self.program.display(), messages::as_rustc_shows(&said));
        let fault =
            Fault::new(format!("`{name}` made no program, and ended with {status}\n{said}"));
        Err(self.too_old().unwrap_or(match status.code() {
            None => fault.help("a signal stopped it, perhaps for want of memory; try again"),
            Some(_) => fault.help(MEND),
        }))
    }

    /// Asked only once compiling has failed, since an older compiler may well manage.
    pub(super) fn too_old(&self) -> Option<Fault> {
        let numbers = |version: &str| -> Option<Vec<u32>> {
            version.split('.').take(2).map(|number| number.parse().ok()).collect()
        };
        let version = str::from_utf8(&self.version).ok()?.split_whitespace().nth(1)?;
        (numbers(version)? < numbers(OLDEST)?).then(|| {
            Fault::new(format!("rustc {version} is too old: `run` needs Rust {OLDEST} or later"))
                .help("run `rustup update`, or set `RUSTC` to a newer compiler")
        })
    }
}

/// `flag` and `left=right`, without forcing either to be UTF-8.
pub(super) fn pair(flag: &str, left: &Path, right: &Path) -> [OsString; 2] {
    [flag.into(), [left.as_os_str(), right.as_os_str()].join("=".as_ref())]
}

/// The compiler gets no standard input: that is the program's.
fn call(command: &mut Command) -> Result<Output, Fault> {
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
