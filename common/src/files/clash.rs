//! Outputs that would destroy an input, or each other.

use std::fs;
use std::path::{Path, PathBuf};

use super::Input;
use super::paths::{is_standard, is_stream, link_target};
use crate::fault::Fault;

const WAY_OUT: &str = "give the output another name";

pub(super) fn check_distinct(outputs: &[&Path], inputs: &[Input]) -> Result<(), Fault> {
    for (index, path) in outputs.iter().enumerate() {
        inputs.iter().try_for_each(|input| spare_input(path, &input.path))?;
        if outputs[..index].iter().any(|earlier| is_same_output(earlier, path)) {
            let message = format!("two outputs would both be written to `{}`", path.display());
            return Err(Fault::new(message).help(WAY_OUT));
        }
    }
    Ok(())
}

/// Fails if both paths lead to one file. Either may be `-`, since a shell can redirect that too.
pub fn spare_input(output: &Path, input: &Path) -> Result<(), Fault> {
    let written = identity(output, std::io::stdout());
    if written.is_none() || written != identity(input, std::io::stdin()) {
        return Ok(());
    }
    let named = |path: &Path, stream: &str| match is_standard(path) {
        true => stream.to_owned(),
        false => format!("`{}`", path.display()),
    };
    let (output, input) = (named(output, "to standard output"), named(input, "`<stdin>`"));
    Err(Fault::new(format!("writing {output} would overwrite the input {input}")).help(WAY_OUT))
}

fn is_same_output(a: &Path, b: &Path) -> bool {
    let existing = |path| identity(path, std::io::stdout());
    a == b
        || existing(a).is_some_and(|a| Some(a) == existing(b))
        || place(a).is_some_and(|a| Some(a) == place(b))
}

/// Where the file is or will be, however its folder is spelled.
fn place(path: &Path) -> Option<PathBuf> {
    let target = Path::new(".").join(link_target(path));
    let folder = fs::canonicalize(target.parent()?).ok().filter(|_| !is_stream(path))?;
    Some(folder.join(target.file_name()?))
}

/// The same for all names of one regular file. `stream` is what `-` stands for.
#[cfg(unix)]
fn identity(path: &Path, stream: impl std::os::fd::AsFd) -> Option<(u64, u64)> {
    use std::os::unix::fs::MetadataExt;
    let metadata = match is_standard(path) {
        true => fs::File::from(stream.as_fd().try_clone_to_owned().ok()?).metadata(),
        false => fs::metadata(path),
    };
    metadata.ok().filter(fs::Metadata::is_file).map(|file| (file.dev(), file.ino()))
}

#[cfg(not(unix))]
fn identity<Stream>(path: &Path, _stream: Stream) -> Option<PathBuf> {
    fs::canonicalize(path).ok().filter(|_| !is_standard(path))
}
