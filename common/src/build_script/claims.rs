//! Keeps two files of one name from overwriting each other's code.
//!
//! The record lives in memory: a build script is one process, so it spans rlex and ryacc, and
//! nothing is left over from an earlier build.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use crate::fault::Fault;
use crate::files::Output;

#[derive(Clone)]
struct Owner {
    as_given: PathBuf,
    real_path: PathBuf,
    options: String,
}

static OWNERS: Mutex<BTreeMap<String, Owner>> = Mutex::new(BTreeMap::new());

/// The folders of the outputs must exist. Building one file twice in the same way is no fault.
pub(super) fn claim(outputs: &[Output], spec: &Path, options: &str) -> Result<(), Fault> {
    let owner = Owner { as_given: spec.to_owned(), real_path: real(spec), options: options.into() };
    let mut owners = OWNERS.lock().unwrap_or_else(PoisonError::into_inner);
    for Output { path, .. } in outputs {
        let Some(earlier) = owners.get(&key(path)) else { continue };
        let rivals = if earlier.real_path != owner.real_path {
            format!("`{}` and `{}`", earlier.as_given.display(), spec.display())
        } else if earlier.options != owner.options {
            format!("two builds of `{}` with different options", spec.display())
        } else {
            continue;
        };
        let name = path.file_name().unwrap_or_default().display();
        return Err(Fault::new(format!("{rivals} would both write `{name}`")).help(
            "give one of them another name with `Builder::new(path).name(\"other\")`, \
             and include it by that name",
        ));
    }
    owners.extend(outputs.iter().map(|output| (key(&output.path), owner.clone())));
    Ok(())
}

/// Names that differ only in case are one file on macOS and Windows, so they clash everywhere.
fn key(path: &Path) -> String {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    real(path.parent().unwrap_or(path)).join(name).to_string_lossy().into_owned()
}

fn real(path: &Path) -> PathBuf {
    fs::canonicalize(path).unwrap_or_else(|_| path.to_owned())
}
