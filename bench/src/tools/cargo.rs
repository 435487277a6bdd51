//! Builds our commands, and sets up crates whose builds are timed.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use crate::home;
use crate::peers::run;

#[derive(Clone, Copy)]
pub enum Profile {
    Debug,
    Release,
}

impl Profile {
    pub fn name(self) -> &'static str {
        match self {
            Self::Debug => "debug",
            Self::Release => "release",
        }
    }

    pub fn flags(self) -> &'static [&'static str] {
        match self {
            Self::Debug => &[],
            Self::Release => &["--release"],
        }
    }
}

pub fn repository() -> &'static Path {
    home().parent().expect("the benchmark is a folder of the repository")
}

/// Cargo in `folder`, which keeps its own `target` and uses no cache of compiled crates.
pub fn cargo(folder: &Path, arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO"));
    command.args(arguments).current_dir(folder);
    command.env("CARGO_TARGET_DIR", folder.join("target")).env("RUSTC_WRAPPER", "");
    command
}

/// `rlex`, `ryacc` or `blank`, brought up to date, to run in `folder`.
pub fn our_command(name: &str, profile: Profile, folder: &Path) -> Result<Command> {
    let mut build = cargo(repository(), &["build", "-p", "rlex", "-p", "ryacc", "-p", "blank"]);
    run(build.args(profile.flags()), repository())?;
    let mut command = Command::new(repository().join("target").join(profile.name()).join(name));
    command.current_dir(folder);
    Ok(command)
}

/// Makes a crate named `timed`, with its dependencies downloaded. `lock` pins their versions.
pub fn new_crate(folder: PathBuf, dependencies: &str, lock: &Path) -> Result<PathBuf> {
    fs::create_dir_all(folder.join("src"))?;
    let package = "[package]\nname = \"timed\"\nedition = \"2024\"\n[workspace]\n";
    fs::write(folder.join("Cargo.toml"), format!("{package}{dependencies}"))?;
    fs::copy(lock, folder.join("Cargo.lock"))?;
    fs::write(folder.join("src/main.rs"), "fn main() {}\n")?;
    run(&mut cargo(&folder, &["fetch"]), &folder)?;
    Ok(folder)
}

/// A crate that depends on our runtime, and has `more` in its manifest.
pub fn our_crate(folder: PathBuf, more: &str) -> Result<PathBuf> {
    let runtime = repository().join("runtime");
    let dependencies = format!("[dependencies]\nyy-runtime.path = {runtime:?}\n{more}");
    new_crate(folder, &dependencies, &repository().join("Cargo.lock"))
}

pub fn copy_files(from: &Path, to: &Path, names: &[&str]) -> Result<()> {
    names.iter().try_for_each(|name| Ok(fs::copy(from.join(name), to.join(name)).map(drop)?))
}

pub fn remove_folder(folder: &Path) -> Result<()> {
    if folder.exists() {
        fs::remove_dir_all(folder)?;
    }
    Ok(())
}
