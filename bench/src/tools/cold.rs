//! The first `cargo build` of a calculator: the generator, its dependencies, and the crate itself.

use std::path::Path;
use std::process::Command;
use std::time::Duration;

use anyhow::Result;

use super::cargo::{cargo, copy_files, new_crate, our_crate, remove_folder, repository};
use super::trial::{Job, Trial};
use crate::home;
use crate::measures::Settings;

/// By name, LALRPOP's usual set-up and the least with which it still makes the lexer.
const LALRPOP_SET_UPS: [(&str, &str); 2] = [
    (
        "LALRPOP",
        r#"[dependencies]
        lalrpop-util = { version = "0.23", features = ["lexer", "unicode"] }
        [build-dependencies]
        lalrpop = "0.23""#,
    ),
    (
        "LALRPOP without default features",
        r#"[dependencies]
        lalrpop-util = { version = "0.23", default-features = false, features = ["lexer", "std"] }
        [build-dependencies]
        lalrpop = { version = "0.23", default-features = false, features = ["lexer"] }"#,
    ),
];

const PEER_LIMIT: Duration = Duration::from_secs(300);

pub fn calculator(settings: &Settings<'_>) -> Result<Trial> {
    let ryacc = repository().join("ryacc");
    let more =
        format!("[build-dependencies]\nryacc = {{ path = {ryacc:?}, default-features = false }}");
    let ours = our_crate(settings.folder.join("ryacc"), &more)?;
    let files = ["build.rs", "src/main.rs", "src/calc.l", "src/calc.y"];
    copy_files(&repository().join("examples/calc"), &ours, &files)?;
    // Cargo compiles path dependencies incrementally, but not those from git or a registry.
    let as_from_git = |mut build: Command| {
        build.env("CARGO_INCREMENTAL", "0");
        Job::ours("ryacc, as from git", build)
    };
    let by_path = |build| Job::ours("ryacc, by path", build);
    let mut jobs = vec![cold_build(&ours, as_from_git), cold_build(&ours, by_path)];

    for (name, dependencies) in LALRPOP_SET_UPS {
        let folder = settings.folder.join(name.replace(' ', "-"));
        let peer = new_crate(folder, dependencies, &home().join("Cargo.lock"))?;
        let files = ["build.rs", "src/main.rs", "src/calc.lalrpop"];
        copy_files(&home().join("peers/calc"), &peer, &files)?;
        jobs.push(cold_build(&peer, |build| Job::peer(name, build, PEER_LIMIT)));
    }
    Ok(Trial { jobs, budget: Duration::from_secs(45) })
}

fn cold_build(folder: &Path, job: impl FnOnce(Command) -> Job) -> Job {
    let target = folder.join("target");
    job(cargo(folder, &["build", "--offline"])).after(move |_| remove_folder(&target))
}
