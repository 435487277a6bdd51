//! Writes `releases.rs`: for each release, one module of its frozen code and one of the code that
//! its specs give today. Both include the release's `checks.rs`.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

/// The crate's strict lints are meant for generated code.
const FOR_CHECKS: &str = "#[allow(unused_qualifications, clippy::pedantic, clippy::nursery)]";

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=.");
    let out_dir = PathBuf::from(env::var("OUT_DIR")?);
    let mut modules = String::new();
    for release in entries(env::var("CARGO_MANIFEST_DIR")?.as_ref())? {
        let checks = release.join("checks.rs");
        if !checks.exists() {
            continue;
        }
        let version = name(&release).replace(['.', '-'], "_");
        let specs: Vec<_> = entries(&release)?.into_iter().filter(|path| is_spec(path)).collect();
        let fresh = out_dir.join(&version);
        for spec in &specs {
            match has_extension(spec, "y") {
                true => ryacc::Builder::new(spec).out_dir(&fresh).build()?,
                false => rlex::Builder::new(spec).out_dir(&fresh).build()?,
            };
        }
        for (kind, folder) in [("fresh", fresh), ("frozen", release.join("frozen"))] {
            // A release that is still being made has no frozen code.
            if folder.exists() {
                let code: String = specs.iter().map(|spec| module(spec, &folder)).collect();
                modules += &format!(
                    "/// One release.\npub mod {kind}_{version} {{\n{code}\
                     #[cfg(test)] {FOR_CHECKS} mod checks {{ include!({checks:?}); }}\n}}\n"
                );
            }
        }
    }
    Ok(fs::write(out_dir.join("releases.rs"), modules)?)
}

fn module(spec: &Path, folder: &Path) -> String {
    let code = folder.join(name(spec) + ".rs");
    let module = name(&spec.with_extension(""));
    format!("/// One spec.\npub mod {module} {{ include!({code:?}); }}\n")
}

/// A scanner that is named like a grammar is that grammar's `%scanner`.
fn is_spec(path: &Path) -> bool {
    has_extension(path, "y") || has_extension(path, "l") && !path.with_extension("y").exists()
}

fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension() == Some(extension.as_ref())
}

fn name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

fn entries(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path()));
    let mut paths = paths.collect::<io::Result<Vec<_>>>()?;
    paths.sort();
    Ok(paths)
}
